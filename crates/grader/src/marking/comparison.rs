//! Comparing one number with another.

use flyball_exam::issued::{Answer, Rules, Tolerance};
use flyball_solver::Unit;

use super::part::Fit;
use crate::reading::{Number, Unclear};

/// How numbers are compared in one part.
pub(super) struct Gauge<'a> {
    pub answer: &'a Answer,
    pub unit: &'a Unit,
    pub tolerance: Tolerance,
    pub is_direction: bool,
    pub is_size: bool,
    /// Whether even a positive key says which way something acts.
    pub is_signed: bool,
    pub rules: Rules,
}

impl Gauge<'_> {
    pub fn gap(&self, value: f64, expected: f64) -> f64 {
        match self.is_size && !self.is_direction {
            true => self.answer.gap(value.abs(), expected.abs()),
            false => self.answer.gap(value, expected),
        }
    }

    pub fn passes(&self, value: f64, expected: f64) -> bool {
        self.tolerance.allows(self.gap(value, expected), expected, self.unit)
    }

    pub fn fit(&self, number: &Number, expected: f64) -> Fit {
        let values = || std::iter::once(number.value).chain(number.metric);
        let is_right = values().any(|value| self.passes(value, expected));
        let word_bears_on_it = number.sense.is_some_and(|_| match self.is_direction {
            true => !(number.turns_as_asked && is_right),
            false => !self.is_size && (self.is_signed || expected < 0.0 || number.value < 0.0),
        });
        if let Some(why) = number.unclear.filter(|why| self.matters(*why, number.value, expected)) {
            Fit::Unclear(why)
        } else if word_bears_on_it && (is_right || values().any(|value| self.passes(-value, expected))) {
            Fit::WordForSign
        } else if is_right {
            Fit::Right
        } else {
            number.doubtful.filter(|value| self.passes(*value, expected)).map_or(Fit::Miss, Fit::OtherMark)
        }
    }

    /// Whether an answer that was read as `value`, and is `unclear`, needs a person.
    fn matters(&self, unclear: Unclear, value: f64, expected: f64) -> bool {
        match unclear {
            Unclear::Reference => true,
            // Even for a size the sign counts here, or `100-300` would pass for 200.
            Unclear::Range => !self.tolerance.allows(self.answer.gap(value, expected), expected, self.unit),
            Unclear::Bracketed => self.is_signed && self.passes(value, expected) && !self.passes(-value, expected),
        }
    }
}
