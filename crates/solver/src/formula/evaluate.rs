//! Working a formula out, on the same terms that models use, so that it is recorded in the same way.

use super::{Comparison, Node};
use crate::expr::{PI, Term, term};
use crate::units::{Value, Values};
use crate::working::{StepId, Working, given_term};

/// Where a formula's names find their values: first among the steps so far, then among the given values.
pub(crate) struct Evaluator<'n, 'a, 'p> {
    pub values: &'n Values,
    pub working: &'n Working<'a, 'p>,
    pub symbol: &'n dyn Fn(&str) -> String,
}

impl Evaluator<'_, '_, '_> {
    pub(super) fn number(&self, node: &Node) -> Option<Term> {
        match node {
            Node::Literal(quantity) if quantity.unit().name().is_empty() => Some(quantity.number().into()),
            Node::Literal(quantity) => Some(Term::constant(quantity.si(), || quantity.unit().clone())),
            Node::Pi => Some(PI),
            Node::Name(name) => self.term(StepId::named(name)),
            Node::Item(name, item) => self.term(StepId::item(name, *item)),
            Node::Binary(operator, a, b) => Some(self.number(a)?.combine(*operator, self.number(b)?)),
            Node::Call(function, argument) => Some(self.number(argument)?.call(*function)),
            Node::Fold(fold, operands) => {
                let lists: Option<Vec<Vec<Term>>> = operands.iter().map(|operand| self.items(operand)).collect();
                Some(Term::fold(*fold, &lists?.concat()))
            }
            Node::Atan2(y, x) => {
                let angle = term::angle_of(self.number(x)?, self.number(y)?);
                Some(if angle > PI { angle - term::degrees(360.0) } else { angle })
            }
            Node::If(test, then, otherwise) => self.number(if self.truth(test)? { then } else { otherwise }),
            Node::Word(_) | Node::Compare(..) | Node::And(..) | Node::Or(..) | Node::Not(_) => None,
        }
    }

    pub(super) fn truth(&self, node: &Node) -> Option<bool> {
        match node {
            Node::And(a, b) => Some(self.truth(a)? && self.truth(b)?),
            Node::Or(a, b) => Some(self.truth(a)? || self.truth(b)?),
            Node::Not(inner) => Some(!self.truth(inner)?),
            Node::Compare(comparison, a, b) => {
                let order = match (self.word(a), self.word(b)) {
                    (None, None) => self.number(a)?.partial_cmp(&self.number(b)?)?,
                    (first, second) => first.or(a.name())?.cmp(second.or(b.name())?),
                };
                Some(match comparison {
                    Comparison::Less => order.is_lt(),
                    Comparison::AtMost => order.is_le(),
                    Comparison::Equal => order.is_eq(),
                    Comparison::Unequal => order.is_ne(),
                    Comparison::AtLeast => order.is_ge(),
                    Comparison::Greater => order.is_gt(),
                })
            }
            _ => None,
        }
    }

    fn word<'w>(&'w self, node: &'w Node) -> Option<&'w str> {
        match node {
            Node::Word(word) => Some(word),
            Node::Name(name) => match self.values.get(name) {
                Some(Value::Word(word)) => Some(word),
                _ => self.working.solution().word(name),
            },
            _ => None,
        }
    }

    fn term(&self, id: StepId<'_>) -> Option<Term> {
        if let Some(record) = self.working.solution().record(id) {
            return (!record.is_word).then(|| self.working.recall(record));
        }
        let quantity = match (self.values.get(id.name)?, id.item) {
            (Value::Quantity(quantity), None) => quantity,
            (Value::List(items), Some(item)) => items.get(item.checked_sub(1)?)?,
            _ => return None,
        };
        Some(given_term(id, || (self.symbol)(id.name), quantity))
    }

    /// The items of a whole list, or else the one value.
    fn items(&self, node: &Node) -> Option<Vec<Term>> {
        let items = |name: &str| (1..).map_while(|item| self.term(StepId::item(name, item))).collect::<Vec<_>>();
        match node {
            Node::Name(name) if self.term(StepId::item(name, 1)).is_some() => Some(items(name)),
            _ => Some(vec![self.number(node)?]),
        }
    }
}
