//! A given value that is worked out from others, such as a crank from a stroke.

use flyball_solver::{Formula, Quantity, Unit, Value, Values, number};
use serde::{Deserialize, Serialize};

/// A value that is not already round is printed with this many figures.
const PRINTED_FIGURES: usize = 4;
/// A value with no more figures than this counts as round.
const ROUND_FIGURES: usize = 6;
/// Figures beyond these are only the error of binary arithmetic.
pub(super) const SURE_FIGURES: usize = 12;

/// The formula of a derived value, and how it is rounded.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Derived {
    /// In plain SI.
    pub formula: Formula,
    /// The unit that the value is given in.
    pub unit: Unit,
    /// The value is a multiple of this many of `unit`.
    pub round: Option<f64>,
}

impl Derived {
    /// The value that a paper gets: rounded as the question says, or else so that it can be printed.
    pub fn on_paper(&self, values: &Values) -> Option<Value> {
        let number = self.number(values)?;
        let is_round = self.round.is_some() || number::round(number, ROUND_FIGURES) == number;
        Some(self.with_unit(if is_round { number } else { number::round(number, PRINTED_FIGURES) }))
    }

    /// The value that a student gets by working it out, which is rounded only if the question says so.
    pub fn worked_out(&self, values: &Values) -> Option<Value> {
        self.number(values).map(|number| self.with_unit(number))
    }

    fn number(&self, values: &Values) -> Option<f64> {
        let exact = number::round(self.unit.number_of(self.formula.value(values)?), SURE_FIGURES);
        Some(match self.round {
            Some(step) => number::round((exact / step).round() * step, SURE_FIGURES),
            None => exact,
        })
    }

    fn with_unit(&self, number: f64) -> Value {
        Value::Quantity(Quantity::new(number, self.unit.clone()))
    }
}
