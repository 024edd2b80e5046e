//! The values that one entry under a question's `given` can take.

use flyball_solver::{Formula, Quantity, Unit, Value, ValueKind, number};
use serde::{Deserialize, Serialize};

use super::derived::{Derived, SURE_FIGURES};

/// How one given value comes about.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Distribution {
    /// One of these, each as likely. A fixed value is the only one.
    OneOf(Vec<Value>),
    /// Evenly spaced values, each as likely.
    Grid {
        /// The least.
        from: Quantity,
        /// The gap between neighbours, in the unit of `from`.
        step: f64,
        /// How many steps the greatest lies above the least.
        steps: u64,
    },
    /// Worked out from other values.
    Derived(Derived),
    /// A list, whose items are drawn in turn.
    List(Vec<Distribution>),
}

impl Distribution {
    /// What kind of value it gives.
    pub fn kind(&self) -> ValueKind {
        match self {
            Self::OneOf(values) => match values.first().map(ValueKind::of) {
                Some(ValueKind::List(unit, _)) => {
                    let shortest = values.iter().map(|value| value.quantities().len()).min();
                    ValueKind::List(unit, shortest)
                }
                Some(ValueKind::Word(_)) | None => ValueKind::Word(values.iter().map(Value::to_string).collect()),
                Some(kind) => kind,
            },
            Self::Grid { from, .. } => ValueKind::Number(from.unit().clone()),
            Self::Derived(derived) => ValueKind::Number(derived.unit.clone()),
            Self::List(items) => {
                let unit = items.first().and_then(|item| item.kind().unit().cloned());
                ValueKind::List(unit.unwrap_or_else(Unit::none), Some(items.len()))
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
            Self::Derived(derived) => vec![Value::Quantity(Quantity::new(1.0, derived.unit.clone()))],
            Self::List(items) => {
                let mut firsts = Vec::new();
                let mut lasts = Vec::new();
                for extremes in items.iter().map(Self::extremes) {
                    firsts.extend(extremes.first().and_then(|value| value.quantities().first()).cloned());
                    lasts.extend(extremes.last().and_then(|value| value.quantities().first()).cloned());
                }
                vec![Value::List(firsts), Value::List(lasts)]
            }
        }
    }

    /// Its formulas with their units, in order.
    pub fn formulas(&self) -> Vec<(&Formula, &Unit)> {
        match self {
            Self::Derived(derived) => vec![(&derived.formula, &derived.unit)],
            Self::List(items) => items.iter().flat_map(Self::formulas).collect(),
            Self::OneOf(_) | Self::Grid { .. } => Vec::new(),
        }
    }

    /// How many values it can take.
    pub fn combinations(&self) -> f64 {
        match self {
            Self::OneOf(values) => values.len() as f64,
            Self::Grid { steps, .. } => *steps as f64 + 1.0,
            Self::Derived(_) => 1.0,
            Self::List(items) => items.iter().map(Self::combinations).product(),
        }
    }
}

/// The decimal number that lies `place` steps above `from`, free of the error of adding doubles.
pub fn on_grid(from: &Quantity, step: f64, place: u64) -> Quantity {
    let sum = from.number() + step * place as f64;
    let number = if sum.abs() < step * 1e-9 { 0.0 } else { number::round(sum, SURE_FIGURES) };
    Quantity::new(number, from.unit().clone())
}
