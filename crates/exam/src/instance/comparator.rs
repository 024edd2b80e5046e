//! Whether a number is near enough to another to earn a part's marks.

use flyball_solver::Unit;

use crate::issued::{Answer, Issued, Key, Part, Question, Rules, Tolerance};

/// How numbers are compared in one part. All of them are in the part's unit.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Comparator<'a> {
    answer: &'a Answer,
    /// The unit printed beside the box.
    pub unit: &'a Unit,
    /// How near is near enough.
    pub tolerance: Tolerance,
    /// Whether numbers are the same after a whole turn.
    pub is_direction: bool,
    /// Whether the sign does not count.
    pub is_size: bool,
    /// The rules that the part is marked under.
    pub rules: Rules,
}

impl<'a> Comparator<'a> {
    /// For marking `part` on a paper where its key is `key`; `None` unless it takes a number.
    pub fn new(issued: &Issued, question: &Question, part: &'a Part, key: &Key) -> Option<Self> {
        Self::within(part, issued.tolerance_of(question, part, key)?, issued.marking_rules)
    }

    /// For judging whether a draw is fair, where `exam` is the exam's tolerance. This is always done under the first
    /// rules, or a new rule of marking would change the values that a seed draws.
    pub fn for_drawing(question: &Question, part: &'a Part, exam: Option<&Tolerance>) -> Option<Self> {
        Self::within(part, question.tolerance_of(part, exam)?, Rules::FIRST)
    }

    fn within(part: &'a Part, tolerance: Tolerance, rules: Rules) -> Option<Self> {
        let Answer::Number { unit, direction, size, .. } = &part.answer else { return None };
        Some(Self { answer: &part.answer, unit, tolerance, is_direction: *direction, is_size: *size, rules })
    }

    /// How far `value` lies from `expected`.
    #[inline]
    pub fn gap(&self, value: f64, expected: f64) -> f64 {
        if self.is_size && !self.is_direction {
            self.answer.gap(value.abs(), expected.abs())
        } else {
            self.answer.gap(value, expected)
        }
    }

    /// How far either side of `expected` a number may lie.
    pub fn margin(&self, expected: f64) -> f64 {
        self.tolerance.margin(expected, self.unit)
    }

    /// Whether the margin is the same however large the key is.
    pub fn has_fixed_margin(&self) -> bool {
        matches!(self.tolerance, Tolerance::Absolute(_) | Tolerance::Decimals(_))
    }

    /// Whether `value` earns the marks where `expected` is right.
    #[inline]
    pub fn passes(&self, value: f64, expected: f64) -> bool {
        self.tolerance.allows(self.gap(value, expected), expected, self.unit)
    }

    /// The same, but the sign counts even if only a size is asked for.
    pub fn passes_with_sign(&self, value: f64, expected: f64) -> bool {
        self.tolerance.allows(self.answer.gap(value, expected), expected, self.unit)
    }
}
