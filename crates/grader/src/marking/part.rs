//! Comparing one answer with what was expected.

use std::sync::OnceLock;

use flyball_exam::Marks;
use flyball_exam::issued::{Answer, Issued, Key, PaperPart, Part, Policy, Question, Share};
use flyball_solver::Solution;

use super::comparison::Gauge;
use super::keywords::Rubric;
use super::slips::Mistake;
use super::{ON_PAPER, Verdict};
use crate::reading::{Reading, Unclear, Unreadable};

/// A part of one paper, with what all the answers to it share.
pub(super) struct Target<'a> {
    pub part: &'a Part,
    pub on_paper: &'a PaperPart,
    pub policy: &'a Policy,
    /// The key that was stored when the exam was issued.
    pub key: Expected,
    /// Present if the part takes a number.
    pub gauge: Option<Gauge<'a>>,
    /// The margin and the key in words, once a reason has needed them.
    pub key_in_words: OnceLock<String>,
    /// The unit as it is printed after a number.
    unit_in_words: OnceLock<String>,
    /// The keywords, once a written answer has needed them.
    pub rubric: OnceLock<Rubric>,
    /// Kept once it is known, because finding it reads a unit's name.
    step_to_part: OnceLock<f64>,
}

/// A part together with the answer to it.
pub(super) struct Attempt<'t> {
    pub target: &'t Target<'t>,
    pub typed: &'t str,
    pub reading: Reading<'t>,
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
    /// It is written in a way that only a person can settle.
    Unclear(Unclear),
    /// The number is right, but its unit measures something else.
    NumberOnly,
    /// Some of several options, earning this many marks.
    Some(Marks),
    Miss,
}

/// The outcome for one part under one set of assumptions.
#[derive(Debug, Clone)]
pub(super) struct Judgement<'p> {
    pub fit: Fit,
    pub expected: Expected,
    /// Whether `expected` comes from the student's own earlier answers.
    pub is_followed: bool,
    /// The slip that explains a miss, or the earlier one from which a right answer follows.
    pub slip: Option<Mistake<'p>>,
}

impl<'a> Target<'a> {
    pub fn new(issued: &'a Issued, question: &Question, part: &'a Part, on_paper: &'a PaperPart) -> Self {
        let (policy, rules) = (&issued.marking, issued.marking_rules);
        let gauge = match (&part.answer, issued.tolerance_of(question, part, &on_paper.key)) {
            (&Answer::Number { ref step, ref unit, direction: is_direction, size: is_size }, Some(tolerance)) => {
                let is_signed = is_signed(question, part, step);
                Some(Gauge { answer: &part.answer, unit, tolerance, is_direction, is_size, is_signed, rules })
            }
            _ => None,
        };
        let key = match &on_paper.key {
            Key::Number(number) => Expected::Number(*number),
            Key::Choice { right, .. } => Expected::Options(right.clone()),
            _ => Expected::Prose,
        };
        let (key_in_words, unit_in_words, rubric, step_to_part) = Default::default();
        Self { part, on_paper, policy, key, gauge, key_in_words, unit_in_words, rubric, step_to_part }
    }

    /// What is right according to `solution`; `None` if that does not settle this part.
    pub fn expected_from(&self, solution: &Solution) -> Option<Expected> {
        let authors_place = match &self.part.answer {
            Answer::Number { step, unit, size, .. } => {
                let number = unit.number_of(solution.si(step)?) * self.step_to_part(solution)?;
                return Some(Expected::Number(if *size { number.abs() } else { number }));
            }
            Answer::Word { step, words, .. } => words.iter().position(|word| Some(&**word) == solution.word(step))?,
            Answer::Sense { step, .. } => usize::from(solution.si(step).filter(|si| *si != 0.0)? < 0.0),
            _ => return None,
        };
        let Key::Choice { order, .. } = &self.on_paper.key else { return None };
        Some(Expected::Options(vec![order.iter().position(|place| *place == authors_place)?]))
    }

    /// The factor from the step's plain SI to the part's: 1, unless one counts cycles and the other radians.
    pub fn step_to_part(&self, solution: &Solution) -> Option<f64> {
        let Answer::Number { step, unit, .. } = &self.part.answer else { return None };
        self.step_to_part.get().copied().or_else(|| {
            let value = solution.value(step)?;
            let of_step = value.quantities().first()?.unit();
            let factor = unit.to_si(of_step.convert(of_step.number_of(1.0), unit)?);
            Some(*self.step_to_part.get_or_init(|| factor))
        })
    }

    /// The printed places of the options that an amendment accepts besides the `right` ones.
    pub fn accepted(&self, right: &[usize]) -> Vec<usize> {
        let mut accepted = self.part.accepted_on(&self.on_paper.key);
        accepted.retain(|place| !right.contains(place));
        accepted
    }

    /// `digits` followed by the part's unit.
    pub fn in_unit(&self, digits: &str) -> String {
        let unit = || self.gauge.as_ref().map(|gauge| gauge.unit.after("")).unwrap_or_default();
        [digits, self.unit_in_words.get_or_init(unit)].concat()
    }

    /// Whether two expectations come to the same thing, as far as this part can tell.
    pub fn agree(&self, one: &Expected, other: &Expected) -> bool {
        match (one, other, &self.gauge) {
            (Expected::Number(one), Expected::Number(other), Some(gauge)) => gauge.passes(*one, *other),
            _ => one == other,
        }
    }
}

/// Whether the model gives `step` a sign, or the paper says which way is positive.
fn is_signed(question: &Question, part: &Part, step: &str) -> bool {
    let output = || question.recipe.known_model()?.output(step.split('[').next()?);
    let states_signs = |text: &str| ["positive", "Positive", "negative", "Negative"].iter().any(|w| text.contains(w));
    output().is_some_and(|output| output.signed) || states_signs(&part.ask) || states_signs(&question.text)
}

impl Attempt<'_> {
    pub fn read_as(&self) -> Option<String> {
        match &self.reading {
            Reading::Number(number) if number.is_shown_as(self.typed) => Some(self.target.in_unit(self.typed)),
            reading => reading.read_as(),
        }
    }

    pub fn judge(&self, expected: Expected, is_followed: bool) -> Judgement<'static> {
        let fit = match (&self.reading, &expected, &self.target.gauge) {
            (Reading::Number(number), Expected::Number(expected), Some(gauge)) => gauge.fit(number, *expected),
            (Reading::WrongUnit { number, .. }, Expected::Number(expected), Some(gauge))
                if gauge.passes(*number, *expected) =>
            {
                Fit::NumberOnly
            }
            (Reading::Options(chosen), Expected::Options(right), _) => self.fit_of_options(chosen, right),
            _ => Fit::Miss,
        };
        Judgement { fit, expected, is_followed, slip: None }
    }

    /// The share of the right options that were chosen, less the share of the wrong ones, so that choosing
    /// everything earns nothing. An option that is accepted too may stand for a right one, and is never a wrong one.
    fn fit_of_options(&self, chosen: &[usize], right: &[usize]) -> Fit {
        if chosen == right {
            return Fit::Right;
        }
        let accepted = self.target.accepted(right);
        let misses = chosen.iter().filter(|place| !right.contains(place) && !accepted.contains(place)).count();
        let hits = (chosen.len() - misses).min(right.len());
        if misses == 0 && hits == right.len() {
            return Fit::Right;
        }
        let options = self.target.part.answer.options().len();
        let wrong_options = options.saturating_sub(right.len() + accepted.len()).max(1);
        let share = (hits * wrong_options).saturating_sub(misses * right.len());
        if right.len() < 2 || share == 0 {
            return Fit::Miss;
        }
        let count = |count: usize| Marks::whole(i32::try_from(count).unwrap_or(i32::MAX));
        Fit::Some(self.target.on_paper.marks.scaled(count(share), count(right.len() * wrong_options)))
    }

    /// The verdict, and the marks unless they wait for the instructor.
    pub fn award(&self, judgement: &Judgement) -> (Verdict, Option<Marks>) {
        let (policy, full) = (self.target.policy, self.target.on_paper.marks);
        if self.target.part.overrides.void.is_some() {
            // A blank stays one, so that a question that was left out does not become one that was attempted.
            let is_blank = matches!(self.reading, Reading::Blank) || self.typed == ON_PAPER;
            return (if is_blank { Verdict::Blank } else { Verdict::Void }, Some(full));
        }
        let worth = if judgement.is_followed { policy.follow_through_credit.of(full) } else { full };
        let (verdict, marks) = match (&self.reading, judgement.fit) {
            (Reading::Blank, _) => (Verdict::Blank, Marks::ZERO),
            (Reading::Unreadable(Unreadable::Altered), _) => return (Verdict::Review, None),
            (Reading::Unreadable(_), _) => (Verdict::Unreadable, Marks::ZERO),
            (_, Fit::NumberOnly) => (Verdict::WrongUnit, policy.wrong_unit_credit.of(worth)),
            (Reading::WrongUnit { .. }, _) => (Verdict::WrongUnit, Marks::ZERO),
            (Reading::Prose, _) | (_, Fit::OtherMark(_) | Fit::WordForSign | Fit::Unclear(_)) => {
                return (Verdict::Review, None);
            }
            (_, Fit::Right) if judgement.is_followed => (Verdict::FollowThrough, worth),
            (_, Fit::Right) => (Verdict::Correct, worth),
            (_, Fit::Some(marks)) => (Verdict::Partial, marks),
            (Reading::Options(_), Fit::Miss) if policy.negative_marking != Share::NONE => {
                (Verdict::Wrong, policy.negative_marking.of(full).scaled(Marks::whole(-1), Marks::whole(1)))
            }
            (_, Fit::Miss) if judgement.slip.is_some() => (Verdict::Wrong, policy.slip_credit.of(worth)),
            (_, Fit::Miss) => (Verdict::Wrong, Marks::ZERO),
        };
        (verdict, Some(marks))
    }

    /// Whether other assumptions or earlier answers could do better for this answer than `judgement` does.
    pub fn could_gain(&self, judgement: &Judgement) -> bool {
        let is_read = matches!(self.reading, Reading::Number(_) | Reading::Options(_) | Reading::WrongUnit { .. });
        let is_docked = judgement.is_followed && self.target.policy.follow_through_credit != Share::all();
        is_read && (judgement.fit != Fit::Right || is_docked) && self.target.part.answer.step().is_some()
    }
}
