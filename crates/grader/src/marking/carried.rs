//! Follow-through: a student's earlier answers, put into the working.

use flyball_solver::{Changes, Problem, Solution};

use super::part::{Attempt, Expected, Fit, Gauge, Judgement};
use crate::issued::Answer;
use crate::typed::Reading;

/// An answer further than this factor from its key is taken for a guess, and is not carried.
const FURTHEST: f64 = 2.0;

/// The two ways in which a student may have gone on from their answers so far.
pub(super) struct Carried<'p, 'a> {
    problem: &'p Problem<'a>,
    /// With each answer as it was typed.
    as_typed: Changes,
    /// With each right answer at the full precision that a calculator keeps.
    unrounded: Changes,
    is_empty: bool,
}

impl<'p, 'a> Carried<'p, 'a> {
    pub fn new(problem: &'p Problem<'a>) -> Self {
        Self { problem, as_typed: Changes::new(), unrounded: Changes::new(), is_empty: true }
    }

    /// The best that `attempt` does against what follows from the earlier answers, if it does not miss.
    pub fn follow(&self, attempt: &Attempt) -> Option<Judgement> {
        let ways = [&self.as_typed, &self.unrounded].into_iter().filter(|_| !self.is_empty);
        let expected = ways.filter_map(|way| attempt.expected_from(&self.problem.solve_as_far_as_possible(way)));
        let judged = expected.map(|expected| attempt.judge(expected, true));
        judged.filter(|judgement| judgement.fit != Fit::Miss).min_by_key(|judgement| judgement.fit != Fit::Right)
    }

    /// Takes in the answer of `attempt`, if it is one to carry. `solution` is the problem solved with no changes.
    pub fn carry(&mut self, attempt: &Attempt, judgement: &Judgement, solution: &Solution) -> Option<()> {
        // A word or a sense is carried only if it is right or follows through, and then the working already has it.
        let (Answer::Number { step, .. }, Reading::Number(number), Expected::Number(expected), Some(gauge)) =
            (attempt.answer, &attempt.reading, &judgement.expected, &attempt.gauge)
        else {
            return None;
        };
        let (typed, unrounded) = match judgement.fit {
            Fit::Right if gauge.passes(number.value, *expected) => (number.value, *expected),
            Fit::Right => (number.metric?, *expected),
            Fit::OtherMark(value) => (value, *expected),
            Fit::WordForSign if gauge.passes(number.value, *expected) => (number.value, *expected),
            Fit::WordForSign => (-number.value, *expected),
            Fit::Miss if is_near(gauge, number.value, *expected) => (number.value, number.value),
            Fit::Miss | Fit::Some(_) => return None,
        };
        let step_to_part = attempt.step_to_part(solution)?;
        for (way, value) in [(&mut self.as_typed, typed), (&mut self.unrounded, unrounded)] {
            let mut si = gauge.unit.to_si(value) / step_to_part;
            if gauge.is_size {
                // A size acts in the sense that the student's own working gives it.
                let own = self.problem.solve_as_far_as_possible(way).si(step);
                si = si.copysign(own.or_else(|| solution.si(step))?);
            } else if gauge.is_direction {
                si = si.rem_euclid(std::f64::consts::TAU);
            }
            *way = std::mem::take(way).set(step, si);
        }
        self.is_empty = false;
        Some(())
    }
}

fn is_near(gauge: &Gauge, value: f64, key: f64) -> bool {
    let ratio = if gauge.is_size { (value / key).abs() } else { value / key };
    gauge.is_direction || (1.0 / FURTHEST - 1e-12..=FURTHEST + 1e-12).contains(&ratio)
}
