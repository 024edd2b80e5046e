//! The formulas that authors write under `formula:` and `require:`.

mod check;
mod evaluate;
mod functions;
mod hand_conversions;
mod parse;
mod scope;

use std::fmt;
use std::str::FromStr;

pub(crate) use evaluate::Evaluator;
pub use scope::{Scope, ValueKind};

use crate::expr::{Fold, Function, Operator, PI, Term};
use crate::units::{InputError, Quantity, Unit, Values, known_unit};
use crate::working::{Solution, StepId, StepOverrides, Working, given_term};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Comparison {
    Less,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Greater,
}

#[derive(Debug, Clone, PartialEq)]
enum Node {
    Literal(Quantity),
    Pi,
    /// A value, a step, or the bare word that a choice is compared with.
    Name(String),
    /// An item of a list, counting from 1.
    Item(String, usize),
    Word(String),
    Binary(Operator, Box<Node>, Box<Node>),
    Call(Function, Box<Node>),
    Fold(Fold, Vec<Node>),
    /// The direction of a vector, from its y and its x.
    Atan2(Box<Node>, Box<Node>),
    If(Box<Node>, Box<Node>, Box<Node>),
    Compare(Comparison, Box<Node>, Box<Node>),
    And(Box<Node>, Box<Node>),
    Or(Box<Node>, Box<Node>),
    Not(Box<Node>),
}

impl Node {
    fn pure_number(number: f64) -> Self {
        Self::Literal(Quantity::new(number, Unit::none()))
    }

    fn operands(&self) -> Vec<&Self> {
        match self {
            Self::Literal(_) | Self::Pi | Self::Name(_) | Self::Item(..) | Self::Word(_) => Vec::new(),
            Self::Call(_, a) | Self::Not(a) => vec![a],
            Self::Binary(_, a, b) | Self::Atan2(a, b) | Self::Compare(_, a, b) | Self::And(a, b) | Self::Or(a, b) => {
                vec![a, b]
            }
            Self::If(a, b, c) => vec![a, b, c],
            Self::Fold(_, operands) => operands.iter().collect(),
        }
    }

    /// This node and all below it.
    fn walk(&self) -> Vec<&Self> {
        std::iter::once(self).chain(self.operands().into_iter().flat_map(Self::walk)).collect()
    }

    fn name(&self) -> Option<&str> {
        if let Self::Name(name) | Self::Item(name, _) = self { Some(name) } else { None }
    }
}

/// A formula or a condition. It works in plain SI: a radian is 1, a hertz is 1/s, and a speed given in rpm is
/// already in rad/s.
///
/// ```
/// use flyball_solver::{Formula, Scope, Values};
/// let values = Values::from([("radius".into(), "280 mm".parse()?), ("arm".into(), "0.3 m".parse()?)]);
/// let rule: Formula = "radius <= arm - 20 mm".parse()?;
/// rule.check_condition(&Scope::of(&values))?;
/// assert_eq!(rule.holds(&values, None), Some(true));
/// # Ok::<(), flyball_solver::InputError>(())
/// ```
#[derive(Debug, Clone, PartialEq, serde::Serialize, serde::Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Formula {
    text: String,
    root: Node,
}

impl Formula {
    /// The names that it mentions.
    pub fn names(&self) -> Vec<&str> {
        self.root.walk().into_iter().filter_map(Node::name).collect()
    }

    /// Whether the last thing that it does is to round to a whole number.
    pub(crate) fn is_rounded(&self) -> bool {
        matches!(self.root, Node::Call(Function::Round | Function::Floor | Function::Ceil, _))
    }

    /// The name that it consists of, if it is nothing but a name or an item of a list.
    pub(crate) fn sole_name(&self) -> Option<&str> {
        self.root.name()
    }

    /// Checks that it is a number that can be reported in `unit`, and that it makes no slip with 2π or 60.
    pub fn check_number(&self, scope: &Scope, unit: &Unit) -> Result<(), InputError> {
        check::number(&self.root, scope, unit)?;
        hand_conversions::check(&self.root, scope, Some(unit))
    }

    /// Checks that it is a condition, and that it compares like with like.
    pub fn check_condition(&self, scope: &Scope) -> Result<(), InputError> {
        check::condition(&self.root, scope)?;
        hand_conversions::check(&self.root, scope, None)
    }

    /// Its value in plain SI; `None` if a name in it has no value or the result is not finite.
    pub fn value(&self, values: &Values) -> Option<f64> {
        with_evaluator(values, None, |evaluator| self.term(evaluator))
            .map(Term::value)
            .filter(|value| value.is_finite())
    }

    /// Whether the condition holds; `None` if a name in it has no value. Values within rounding of each other are equal.
    pub fn holds(&self, values: &Values, solution: Option<&Solution>) -> Option<bool> {
        with_evaluator(values, solution, |evaluator| evaluator.truth(&self.root))
    }

    /// If it is just the name of a speed given in rpm, that speed as a student turns it into rad/s.
    pub(crate) fn rpm_converted(&self, evaluator: &Evaluator) -> Option<Term> {
        let Node::Name(name) = &self.root else { return None };
        let speed = evaluator.values.get(name)?.quantities().first().filter(|speed| speed.unit().name() == "rpm")?;
        let count = Quantity::new(speed.number(), known_unit("1/s"));
        Some(2.0 * PI * given_term(StepId::named(name), || (evaluator.symbol)(name), &count) / 60.0)
    }

    pub(crate) fn term(&self, evaluator: &Evaluator) -> Option<Term> {
        evaluator.number(&self.root)
    }
}

fn with_evaluator<T>(values: &Values, solution: Option<&Solution>, evaluate: impl FnOnce(&Evaluator) -> T) -> T {
    let overrides = StepOverrides::new();
    let working = Working::after(solution, &overrides);
    evaluate(&Evaluator { values, working: &working, symbol: &str::to_owned })
}

impl FromStr for Formula {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        Ok(Self { text: text.trim().to_owned(), root: parse::parse(text)? })
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl TryFrom<String> for Formula {
    type Error = InputError;

    fn try_from(text: String) -> Result<Self, InputError> {
        text.parse()
    }
}

impl From<Formula> for String {
    fn from(formula: Formula) -> Self {
        formula.text
    }
}
