//! Whether one draw of a question's values is fair to the student who gets it.
//!
//! What is decided here steers the values that a seed draws, so it never changes.

use flyball_exam::instance::{Comparator, Instance, KeyReader, WorkedAnswer, key_of};
use flyball_exam::issued::{Key, Part, Question, Tolerance};
use flyball_solver::{Solution, StepOverrides};

use super::rejection::Rejection;

/// A student is taken to round every step to this many figures.
const STUDENTS_FIGURES: usize = 4;

/// Judges the draws of one question.
pub(super) struct Fairness<'q> {
    parts: Vec<PartCheck<'q>>,
}

struct PartCheck<'q> {
    part: &'q Part,
    reader: KeyReader<'q>,
    /// Present if the part takes a number.
    comparator: Option<Comparator<'q>>,
}

/// A part that takes a number, with its key in one draw.
struct NumberKey<'c> {
    check: &'c PartCheck<'c>,
    comparator: &'c Comparator<'c>,
    key: f64,
}

impl<'q> Fairness<'q> {
    /// `tolerance` is the exam's.
    pub fn new(question: &'q Question, tolerance: Option<&Tolerance>) -> Self {
        let check = |part: &'q Part| PartCheck {
            part,
            reader: KeyReader::new(&part.answer),
            comparator: Comparator::for_drawing(question, part, tolerance),
        };
        Self { parts: question.parts.iter().map(check).collect() }
    }

    /// The key to each part, if a student who rounds every step earns all the marks.
    pub fn keys(&self, instance: &Instance) -> Result<Vec<Key>, Rejection> {
        let rounded = instance.problem().solve_as_far_as_possible(&StepOverrides::new().round_to(STUDENTS_FIGURES));
        self.parts.iter().map(|check| check.fair_key(instance.solution(), &rounded)).collect()
    }

    /// How many times a slip on the way to a number would still earn its marks.
    pub fn passing_slips(&self, instance: &Instance, keys: &[Key]) -> usize {
        let numbers: Vec<NumberKey> =
            self.parts.iter().zip(keys).filter_map(|(check, key)| check.with_key(key)).collect();
        let problem = instance.problem();
        let mut passing = numbers.iter().filter(|number| number.passes_with_wrong_sign()).count();
        for slip in problem.slips_for_drawing(instance.solution()) {
            let slipped = problem.solve_slipped(&slip, &StepOverrides::new());
            // An arbitrary error at the same place shows whether the slip is on the way to a number at all.
            let disturbed = problem.solve_slipped(&slip.arbitrary(), &StepOverrides::new());
            passing +=
                numbers.iter().filter(|number| number.passes(&slipped) && number.is_moved_in(&disturbed)).count();
        }
        passing
    }
}

impl PartCheck<'_> {
    fn fair_key(&self, exact: &Solution, rounded: &Solution) -> Result<Key, Rejection> {
        let answer = &self.part.answer;
        let step = || answer.step().unwrap_or_default().to_owned();
        let is_zero = answer.step().and_then(|step| exact.si(step)) == Some(0.0);
        if is_zero && !self.comparator.as_ref().is_some_and(Comparator::has_fixed_margin) {
            return Err(Rejection::Zero(step()));
        }
        let key = key_of(answer, exact).ok_or_else(|| Rejection::Absent(step()))?;
        let passes = match self.with_key(&key) {
            Some(number) => number.passes(rounded),
            None => key_of(answer, rounded).as_ref() == Some(&key),
        };
        if passes { Ok(key) } else { Err(Rejection::Rounding(step())) }
    }

    fn with_key(&self, key: &Key) -> Option<NumberKey<'_>> {
        let Key::Number(key) = *key else { return None };
        Some(NumberKey { check: self, comparator: self.comparator.as_ref()?, key })
    }
}

impl NumberKey<'_> {
    fn found_in(&self, solution: &Solution) -> Option<f64> {
        match self.check.reader.read(solution)? {
            WorkedAnswer::Number(number) => Some(number),
            WorkedAnswer::Option(_) => None,
        }
    }

    fn passes(&self, solution: &Solution) -> bool {
        self.found_in(solution).is_some_and(|found| self.comparator.passes_with_sign(found, self.key))
    }

    fn is_moved_in(&self, solution: &Solution) -> bool {
        self.found_in(solution).is_some_and(|found| self.check.part.answer.differ(self.key, found))
    }

    /// That happens where the key is within its margin of zero.
    fn passes_with_wrong_sign(&self) -> bool {
        self.key != 0.0 && self.comparator.passes_with_sign(-self.key, self.key)
    }
}
