//! Comparing one number with another.

use std::f64::consts::TAU;

use flyball_solver::Unit;

use super::part::Fit;
use crate::issued::Tolerance;
use crate::typed::Number;

/// The share of a value that binary arithmetic may lose, which must not push an answer off the edge of a tolerance.
const DUST: f64 = 1e-12;

/// How numbers are compared in one part.
pub(super) struct Gauge<'a> {
    pub unit: &'a Unit,
    pub tolerance: Tolerance,
    pub is_direction: bool,
    pub is_size: bool,
    /// Whether even a positive key says which way something acts.
    pub is_signed: bool,
}

impl Gauge<'_> {
    pub fn gap(&self, value: f64, expected: f64) -> f64 {
        if self.is_direction {
            // Whole turns come off first, or a huge answer would swallow the key and leave no gap.
            let turn = self.unit.number_of(TAU);
            let gap = (value % turn - expected).rem_euclid(turn);
            gap.min(turn - gap)
        } else if self.is_size {
            (value.abs() - expected.abs()).abs()
        } else {
            (value - expected).abs()
        }
    }

    pub fn passes(&self, value: f64, expected: f64) -> bool {
        is_within(self.gap(value, expected), self.tolerance.margin(expected, self.unit), expected)
    }

    pub fn fit(&self, number: &Number, expected: f64) -> Fit {
        let values = || std::iter::once(number.value).chain(number.metric);
        let is_right = values().any(|value| self.passes(value, expected));
        let word_bears_on_it = number.sense.is_some_and(|sense| match self.is_direction {
            true => !(sense.is_anticlockwise && is_right),
            false => !self.is_size && (self.is_signed || expected < 0.0 || number.value < 0.0),
        });
        if word_bears_on_it && (is_right || values().any(|value| self.passes(-value, expected))) {
            Fit::WordForSign
        } else if is_right {
            Fit::Right
        } else {
            number.doubtful.filter(|value| self.passes(*value, expected)).map_or(Fit::Miss, Fit::OtherMark)
        }
    }
}

/// Whether a `gap` from `expected` is no more than `margin`.
pub(super) fn is_within(gap: f64, margin: f64, expected: f64) -> bool {
    gap <= margin + DUST * (margin + expected.abs())
}
