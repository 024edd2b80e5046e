//! The values under a question's `given`: how each is written, and how it is drawn.

use flyball_solver::{Fault, Formula, Input, Kind, Quantity, Unit, Value, Values, number};
use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use crate::support::yaml::{Fields, Node};

const MOST_STEPS: f64 = 1e9;
/// A derived value that is not already round keeps this many figures.
const DERIVED_FIGURES: usize = 4;

/// How one value comes about. Issued exams keep it, so the names here are part of their format.
#[derive(Debug, Clone, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Given {
    /// One of these, each as likely. A fixed value is the only one.
    OneOf(Vec<Value>),
    /// `from`, or up to `steps` whole steps above it.
    Grid {
        from: Quantity,
        step: f64,
        steps: u64,
    },
    /// Worked out from other values, then rounded to a multiple of `round` in `unit`.
    Derived {
        formula: Formula,
        unit: Unit,
        round: Option<f64>,
    },
    List(Vec<Given>),
}

impl Given {
    /// `input` is the model's, if the value is for one. Each formula is put in `formulas`, to be checked later.
    pub fn read<'d>(node: Node<'d>, input: Option<&Input>, formulas: &mut Vec<Node<'d>>) -> Option<Self> {
        let expected = input.map(Input::unit);
        if node.is_list() {
            let item = |item: Node<'d>| match Self::read(item, input, formulas)? {
                given if matches!(given.kind(), Kind::Number(_)) => Some(given),
                _ => {
                    item.fault("a list can hold only numbers", "to draw one of several words, write `{one_of: [a, b]}`")
                }
            };
            return alike(node, node.each("value", item)?, Self::kind).map(Self::List);
        }
        if !node.is_map() {
            return value(node, expected.as_ref()).map(|value| Self::OneOf(vec![value]));
        }
        let fields = node.fields(&["from", "to", "step", "one_of", "formula", "unit", "round", "symbol"]);
        if let Some(choices) = fields.get("one_of") {
            fields.forbid(&["from", "to", "step", "formula", "unit", "round"], "`one_of`");
            alike(node, choices.each("value", |choice| value(choice, expected.as_ref()))?, Kind::of).map(Self::OneOf)
        } else if let Some(formula) = fields.get("formula") {
            fields.forbid(&["from", "to", "step"], "`formula`");
            let given = Self::derived(&fields, formula, expected)?;
            formulas.push(formula);
            Some(given)
        } else {
            fields.forbid(&["unit", "round"], "`from` and `to`, which carry their own units");
            Self::grid(&fields, expected.as_ref())
        }
    }

    fn derived(fields: &Fields, formula: Node, expected: Option<Unit>) -> Option<Self> {
        let (formula, unit) = (formula.parse(), fields.get("unit").map(Node::parse));
        let unit = unit.unwrap_or(Some(expected.unwrap_or_else(Unit::none)))?;
        let round = match fields.get("round") {
            Some(node) => Some(positive_step(node, &unit)?),
            None => None,
        };
        Some(Self::Derived { formula: formula?, unit, round })
    }

    fn grid(fields: &Fields, expected: Option<&Unit>) -> Option<Self> {
        let [from, to, step] =
            [("from", "200 mm"), ("to", "300 mm"), ("step", "10 mm")].map(|(key, example)| fields.need(key, example));
        let first = quantity(from?, expected)?;
        let (last, size) =
            (to.and_then(|to| number_in(to, first.unit())), step.and_then(|step| positive_step(step, first.unit())));
        let steps = ((last? - first.number()) / size? + 1e-9).floor();
        if steps < 0.0 {
            return to?.fault("`to` is less than `from`", "put the smaller value first");
        } else if steps > MOST_STEPS || steps.is_nan() {
            return step?.fault("the step is too fine for this range", "use a step that a student could write down");
        }
        Some(Self::Grid { from: first, step: size?, steps: steps as u64 })
    }

    pub fn kind(&self) -> Kind {
        match self {
            Self::OneOf(values) => match values.first().map(Kind::of) {
                Some(Kind::List(unit, _)) => {
                    Kind::List(unit, values.iter().map(|value| value.quantities().len()).min())
                }
                Some(Kind::Word(_)) | None => Kind::Word(values.iter().map(Value::to_string).collect()),
                Some(kind) => kind,
            },
            Self::Grid { from, .. } => Kind::Number(from.unit().clone()),
            Self::Derived { unit, .. } => Kind::Number(unit.clone()),
            Self::List(items) => {
                let unit = items.first().and_then(|item| item.kind().unit().cloned());
                Kind::List(unit.unwrap_or_else(Unit::none), Some(items.len()))
            }
        }
    }

    /// Values that between them show whether every draw suits an input. A formula stands as 1 of its unit.
    pub fn extremes(&self) -> Vec<Value> {
        match self {
            Self::OneOf(values) => values.clone(),
            Self::Grid { from, step, steps } => {
                [0, 1.min(*steps), *steps].map(|place| Value::Quantity(on_grid(from, *step, place))).to_vec()
            }
            Self::Derived { unit, .. } => vec![Value::Quantity(Quantity::new(1.0, unit.clone()))],
            Self::List(items) => {
                let list = |pick: fn(&[Value]) -> Option<&Value>| {
                    Value::List(
                        items.iter().filter_map(|item| pick(&item.extremes())?.quantities().first().cloned()).collect(),
                    )
                };
                vec![list(<[Value]>::first), list(<[Value]>::last)]
            }
        }
    }

    /// Its formulas with their units, in order.
    pub fn formulas(&self) -> Vec<(&Formula, &Unit)> {
        match self {
            Self::Derived { formula, unit, .. } => vec![(formula, unit)],
            Self::List(items) => items.iter().flat_map(Self::formulas).collect(),
            Self::OneOf(_) | Self::Grid { .. } => Vec::new(),
        }
    }

    /// How many values it can take.
    pub fn combinations(&self) -> f64 {
        match self {
            Self::OneOf(values) => values.len() as f64,
            Self::Grid { steps, .. } => *steps as f64 + 1.0,
            Self::Derived { .. } => 1.0,
            Self::List(items) => items.iter().map(Self::combinations).product(),
        }
    }

    /// Works the value `name` out afresh from `values`, if it is derived.
    pub fn derive_again(&self, name: &str, values: &mut Values) {
        if let Some(value) = self.derived_value(values) {
            values.insert(name.to_owned(), value);
        }
    }

    /// Draws the value `name` into `values`; `None` if a formula cannot be worked out.
    pub fn draw(&self, name: &str, values: &mut Values, rng: &mut ChaCha8Rng) -> Option<()> {
        if let Self::List(items) = self {
            // An item's formula may use the items before it.
            let mut drawn = Vec::new();
            for item in items {
                drawn.extend_from_slice(item.one(values, rng)?.quantities());
                values.insert(name.to_owned(), Value::List(drawn.clone()));
            }
        } else {
            let value = self.one(values, rng)?;
            values.insert(name.to_owned(), value);
        }
        Some(())
    }

    fn one(&self, values: &Values, rng: &mut ChaCha8Rng) -> Option<Value> {
        match self {
            Self::OneOf(choices) => choices.get(rng.random_range(0..choices.len() as u64) as usize).cloned(),
            Self::Grid { from, step, steps } => {
                Some(Value::Quantity(on_grid(from, *step, rng.random_range(0..=*steps))))
            }
            Self::Derived { .. } => self.derived_value(values),
            Self::List(_) => None,
        }
    }

    fn derived_value(&self, values: &Values) -> Option<Value> {
        let Self::Derived { formula, unit, round } = self else { return None };
        let exact = number::round(unit.number_of(formula.value(values)?), 12);
        let rounded = match round {
            Some(step) => number::round((exact / step).round() * step, 12),
            None if number::round(exact, DERIVED_FIGURES + 2) == exact => exact,
            None => number::round(exact, DERIVED_FIGURES),
        };
        Some(Value::Quantity(Quantity::new(rounded, unit.clone())))
    }
}

/// The decimal number that lies `place` steps above `from`, free of the error of adding doubles.
fn on_grid(from: &Quantity, step: f64, place: u64) -> Quantity {
    let value = from.number() + step * place as f64;
    Quantity::new(if value.abs() < step * 1e-9 { 0.0 } else { number::round(value, 12) }, from.unit().clone())
}

pub(crate) fn value(node: Node, expected: Option<&Unit>) -> Option<Value> {
    if node.is_list() {
        return node.each("value", |item| quantity(item, expected)).map(Value::List);
    }
    node.check(Value::parse_like(node.text()?, expected))
}

fn quantity(node: Node, expected: Option<&Unit>) -> Option<Quantity> {
    let text = node.text()?;
    node.check(expected.map_or_else(|| text.parse(), |unit| Quantity::parse_like(text, unit)))
}

fn number_in(node: Node, unit: &Unit) -> Option<f64> {
    let quantity = quantity(node, Some(unit))?;
    quantity.number_in(unit).or_else(|| {
        let problem = format!("`{quantity}` is {}, not {}", quantity.unit().describe(), unit.describe());
        node.fault(problem, format!("write `{}`", Quantity::new(quantity.number(), unit.clone())))
    })
}

fn positive_step(node: Node, unit: &Unit) -> Option<f64> {
    let step = number_in(node, unit)?;
    if step > 0.0 { Some(step) } else { node.fault("a step must be more than zero", "write the gap between values") }
}

/// `items`, if they are all the same kind of thing.
fn alike<T>(node: Node, items: Vec<T>, kind: impl Fn(&T) -> Kind) -> Option<Vec<T>> {
    let differ = |pair: &[T]| {
        let (a, b) = (kind(&pair[0]), kind(&pair[1]));
        let units_differ =
            a.unit().zip(b.unit()).is_some_and(|(a, b)| !a.fits(b) || a.is_frequency() != b.is_frequency());
        units_differ || std::mem::discriminant(&a) != std::mem::discriminant(&b)
    };
    let fault = || Fault::new("these values are not all of one kind", "give each its unit, as in `[8 kg, 12 kg]`");
    node.check(if items.windows(2).any(differ) { Err(fault()) } else { Ok(items) })
}
