//! Comparing one answer with what was expected.

use std::cell::OnceCell;
use std::f64::consts::TAU;

use flyball_solver::{Solution, Unit};

use super::Verdict;
use crate::Marks;
use crate::issued::{Answer, Key, PaperPart, Tolerance};
use crate::typed::{Number, Reading};

/// The share of a value that binary arithmetic may lose, which must not push an answer off the edge of a tolerance.
const DUST: f64 = 1e-12;

/// A part together with the answer to it.
pub(super) struct Attempt<'a> {
    pub answer: &'a Answer,
    pub on_paper: &'a PaperPart,
    pub typed: &'a str,
    pub reading: Reading,
    /// Present if the part takes a number.
    pub gauge: Option<Gauge<'a>>,
    /// Kept once it is known, because finding it reads a unit's name.
    pub step_to_part: OnceCell<Option<f64>>,
}

/// How numbers are compared in one part.
pub(super) struct Gauge<'a> {
    pub unit: &'a Unit,
    pub tolerance: Tolerance,
    pub is_direction: bool,
    pub is_size: bool,
}

/// What would be right.
#[derive(Debug, Clone, PartialEq)]
pub(super) enum Expected {
    /// In the part's unit.
    Number(f64),
    /// Printed places, in rising order.
    Options(Vec<usize>),
    Prose,
}

/// How an answer stands to what was expected.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Fit {
    Right,
    /// Right only if its comma or point is read the other way, as this value.
    OtherMark(f64),
    /// The size is right, and a word stands where a sign was expected.
    WordForSign,
    /// Some of several options, earning this many marks.
    Some(Marks),
    Miss,
}

/// The outcome for one part under one set of assumptions.
#[derive(Debug, Clone)]
pub(super) struct Judgement {
    pub fit: Fit,
    pub expected: Expected,
    /// Whether `expected` comes from the student's own earlier answers.
    pub is_followed: bool,
}

impl Attempt<'_> {
    /// The key that was stored when the exam was issued.
    pub fn key(&self) -> Expected {
        match &self.on_paper.key {
            Key::Number(number) => Expected::Number(*number),
            Key::Choice { right, .. } => Expected::Options(right.clone()),
            Key::Written => Expected::Prose,
        }
    }

    /// What is right according to `solution`; `None` if that does not settle this part.
    pub fn expected_from(&self, solution: &Solution) -> Option<Expected> {
        let authors_place = match self.answer {
            Answer::Number { step, unit, size, .. } => {
                let number = unit.number_of(solution.si(step)?) * self.step_to_part(solution)?;
                return Some(Expected::Number(if *size { number.abs() } else { number }));
            }
            Answer::Word { step, words, .. } => words.iter().position(|word| Some(&**word) == solution.word(step))?,
            Answer::Sense { step, .. } => usize::from(solution.si(step).filter(|si| *si != 0.0)? < 0.0),
            Answer::Choice { .. } | Answer::Written { .. } => return None,
        };
        let Key::Choice { order, .. } = &self.on_paper.key else { return None };
        Some(Expected::Options(vec![order.iter().position(|place| *place == authors_place)?]))
    }

    /// The factor from the step's plain SI to the part's: 1, unless one counts cycles and the other radians.
    pub fn step_to_part(&self, solution: &Solution) -> Option<f64> {
        let Answer::Number { step, unit, .. } = self.answer else { return None };
        *self.step_to_part.get_or_init(|| {
            let value = solution.value(step)?;
            let of_step = value.quantities().first()?.unit();
            of_step.convert(of_step.number_of(1.0), unit).map(|number| unit.to_si(number))
        })
    }

    /// Whether two expectations come to the same thing, as far as this part can tell.
    pub fn agree(&self, one: &Expected, other: &Expected) -> bool {
        match (one, other, &self.gauge) {
            (Expected::Number(one), Expected::Number(other), Some(gauge)) => gauge.passes(*one, *other),
            _ => one == other,
        }
    }

    pub fn judge(&self, expected: Expected, is_followed: bool) -> Judgement {
        let fit = match (&self.reading, &expected, &self.gauge) {
            (Reading::Number(number), Expected::Number(expected), Some(gauge)) => gauge.fit(number, *expected),
            (Reading::Options(chosen), Expected::Options(right), _) => self.fit_of_options(chosen, right),
            _ => Fit::Miss,
        };
        Judgement { fit, expected, is_followed }
    }

    /// The share of the right options that were chosen, less the share of the wrong ones, so that choosing
    /// everything earns nothing.
    fn fit_of_options(&self, chosen: &[usize], right: &[usize]) -> Fit {
        if chosen == right {
            return Fit::Right;
        }
        let hits = chosen.iter().filter(|place| right.contains(place)).count();
        let wrong_options = self.answer.options().len().saturating_sub(right.len()).max(1);
        let share = (hits * wrong_options).saturating_sub((chosen.len() - hits) * right.len());
        if right.len() < 2 || share == 0 {
            return Fit::Miss;
        }
        let count = |count: usize| Marks::whole(i32::try_from(count).unwrap_or(i32::MAX));
        Fit::Some(self.on_paper.marks.scaled(count(share), count(right.len() * wrong_options)))
    }

    /// The verdict, and the marks unless they wait for the instructor.
    pub fn award(&self, judgement: &Judgement) -> (Verdict, Option<Marks>) {
        let nothing = |verdict| (verdict, Some(Marks::ZERO));
        match (&self.reading, judgement.fit) {
            (Reading::Blank, _) => nothing(Verdict::Blank),
            (Reading::Unreadable(_), _) => nothing(Verdict::Unreadable),
            (Reading::WrongUnit { .. }, _) => nothing(Verdict::WrongUnit),
            (Reading::Prose, _) | (_, Fit::OtherMark(_) | Fit::WordForSign) => (Verdict::Review, None),
            (_, Fit::Right) if judgement.is_followed => (Verdict::FollowThrough, Some(self.on_paper.marks)),
            (_, Fit::Right) => (Verdict::Correct, Some(self.on_paper.marks)),
            (_, Fit::Some(marks)) => (Verdict::Partial, Some(marks)),
            (_, Fit::Miss) => nothing(Verdict::Wrong),
        }
    }

    /// Whether other assumptions or earlier answers could do better for this answer than `judgement` does.
    pub fn could_gain(&self, judgement: &Judgement) -> bool {
        let is_read = matches!(self.reading, Reading::Number(_) | Reading::Options(_));
        is_read && judgement.fit != Fit::Right && self.answer.step().is_some()
    }
}

impl Gauge<'_> {
    pub fn passes(&self, value: f64, expected: f64) -> bool {
        let gap = if self.is_direction {
            // Whole turns come off first, or a huge answer would swallow the key and leave no gap.
            let turn = self.unit.number_of(TAU);
            let gap = (value % turn - expected).rem_euclid(turn);
            gap.min(turn - gap)
        } else if self.is_size {
            (value.abs() - expected.abs()).abs()
        } else {
            (value - expected).abs()
        };
        let margin = self.tolerance.margin(expected, self.unit);
        gap <= margin + DUST * (margin + expected.abs())
    }

    fn fit(&self, number: &Number, expected: f64) -> Fit {
        let values = || std::iter::once(number.value).chain(number.metric);
        let is_right = values().any(|value| self.passes(value, expected));
        let word_bears_on_it = number.sense.is_some_and(|sense| match self.is_direction {
            true => !(sense.is_anticlockwise && is_right),
            false => !self.is_size && (expected < 0.0 || number.value < 0.0),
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
