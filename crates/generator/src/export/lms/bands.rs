//! The ranges of numbers that earn a part's marks, or that a known slip explains.
//!
//! Ranges are only proposed here. Each is put to Flyball's own marker, and kept if the marker agrees at its middle and
//! at both its ends.

use std::f64::consts::TAU;
use std::iter::once;

use flyball_exam::Marks;
use flyball_exam::instance::{Instance, key_of, other_assumptions};
use flyball_exam::issued::{Answer, Issued, Key, Question, Variant};
use flyball_grader::marking::{Answers, Given, MarkedPart, Marker, Verdict};
use flyball_solver::{Solution, Values};

/// The ends are tried at this share of the margin, so that no rounding decides.
const JUST_INSIDE: f64 = 0.999;
/// The widest that the marker lets a slipped value's range be, as a share of the value.
const WIDEST_SLIP: f64 = 0.05;

#[derive(Debug, Clone)]
pub(super) struct Band {
    pub value: f64,
    pub margin: f64,
    /// What it earns, from 0 to 1.
    pub share: f64,
    /// The mistake, as a clause that does not give the key; `None` if the answer is right.
    pub slip: Option<String>,
}

/// What a slip gives.
struct SlippedValue {
    value: f64,
    /// As the marker names it.
    name: &'static str,
    reason: String,
}

/// Finds the bands of an exam of one variant, by marking answers to it.
pub(super) struct BandFinder<'a> {
    issued: &'a Issued,
    question: &'a Question,
    variant: &'a Variant,
    marker: Marker<'a>,
}

impl<'a> BandFinder<'a> {
    pub fn new(issued: &'a Issued) -> Self {
        let question = &issued.questions[0];
        let paper = &issued.papers[0];
        Self { issued, question, variant: &paper.questions[0].variants[0], marker: Marker::new(issued, paper) }
    }

    /// The share of the part's marks that `typed` earns, with the other parts left blank.
    pub fn share(&self, part: usize, typed: &str) -> f64 {
        share(&self.mark(part, typed))
    }

    /// The right answers, the key first.
    pub fn right(&self, part: usize) -> Vec<Band> {
        let Key::Number(key) = self.variant.parts[part].key else { return Vec::new() };
        let solved = |assumed: &Values| {
            self.number(part, Instance::assuming(self.question, self.variant, assumed).ok()?.solution())
        };
        let assumptions = other_assumptions(&self.issued.marking, self.question, self.variant);
        let others = assumptions.iter().filter_map(solved);
        let mut bands = vec![Band { value: key, margin: self.margin(part, key), share: 1.0, slip: None }];
        for value in once(key).chain(others).flat_map(|value| self.spellings(part, value)) {
            let is_new = bands
                .iter()
                .all(|band| (band.value - value).abs() > band.margin * (1.0 - JUST_INSIDE) + 1e-12 * value.abs());
            let margin = self.margin(part, value);
            if is_new && self.is_throughout(part, value, margin, |marked| marked.verdict == Verdict::Correct) {
                bands.push(Band { value, margin, share: 1.0, slip: None });
            }
        }
        bands
    }

    /// The wrong answers that have a name. The right ones take precedence where they overlap.
    pub fn slips(&self, part: usize) -> Vec<Band> {
        let Key::Number(key) = self.variant.parts[part].key else { return Vec::new() };
        let mut bands: Vec<Band> = Vec::new();
        for SlippedValue { value, name, reason } in
            self.slipped(part, key).into_iter().filter(|slipped| slipped.value.is_finite())
        {
            let marked = self.mark(part, &format!("{value:e}"));
            if marked.slip != Some(name) || bands.iter().any(|band| (band.value - value).abs() < band.margin / 2.0) {
                continue;
            }
            let in_proportion = self.margin(part, key) / key.abs();
            let margins = [self.margin(part, value), in_proportion * value.abs(), WIDEST_SLIP * value.abs()];
            let agrees = |other: &MarkedPart| other.slip.is_some() || other.verdict == Verdict::Correct;
            let holds = |margin: &f64| margin.is_finite() && self.is_throughout(part, value, *margin, agrees);
            let margin = margins.into_iter().find(holds);
            bands.extend(margin.map(|margin| Band { value, margin, share: share(&marked), slip: Some(reason) }));
        }
        bands
    }

    fn slipped(&self, part: usize, key: f64) -> Vec<SlippedValue> {
        let in_answer = |value, name, reason: &str| SlippedValue { value, name, reason: reason.to_owned() };
        let mut slipped = vec![in_answer(-key, "sign", "the sign is wrong")];
        if let Some(turn) = self.turn(part) {
            let opposite = (key + turn / 2.0).rem_euclid(turn);
            slipped.push(in_answer(opposite, "opposite-direction", "it points the opposite way"));
        } else {
            slipped.extend([1e3, 1e-3].map(|by| in_answer(key * by, "power-of-ten", "a unit's prefix was missed")));
        }
        let Ok(instance) = Instance::of(self.question, self.variant) else { return slipped };
        let slips = instance.slips();
        for (slip, solution) in slips.iter().zip(instance.problem().solve_each(&slips)) {
            slipped.extend(self.number(part, &solution).map(|value| SlippedValue {
                value,
                name: slip.name(),
                reason: slip.reason(),
            }));
        }
        slipped
    }

    /// The numbers that mean `value`: a direction from minus one turn to two, and a size with either sign.
    fn spellings(&self, part: usize, value: f64) -> Vec<f64> {
        match (self.turn(part), &self.question.parts[part].answer) {
            (Some(turn), _) => {
                let margin = self.margin(part, value);
                let each = [0.0, -1.0, 1.0, -2.0, 2.0].into_iter();
                let reaches = |angle: &f64| (-turn - margin..=2.0 * turn + margin).contains(angle);
                each.map(|turns| value.rem_euclid(turn) + turns * turn).filter(reaches).collect()
            }
            (None, Answer::Number { size: true, .. }) => vec![value, -value],
            _ => vec![value],
        }
    }

    /// A whole turn in the part's unit, if it asks for a direction.
    fn turn(&self, part: usize) -> Option<f64> {
        let Answer::Number { unit, direction: true, .. } = &self.question.parts[part].answer else { return None };
        Some(unit.number_of(TAU))
    }

    fn number(&self, part: usize, solution: &Solution) -> Option<f64> {
        let Key::Number(number) = key_of(&self.question.parts[part].answer, solution)? else { return None };
        Some(number)
    }

    fn margin(&self, part: usize, value: f64) -> f64 {
        let key = &self.variant.parts[part].key;
        let part = &self.question.parts[part];
        let Answer::Number { unit, .. } = &part.answer else { return 0.0 };
        self.issued.tolerance_of(self.question, part, key).map_or(0.0, |within| within.margin(value, unit))
    }

    fn is_throughout(&self, part: usize, value: f64, margin: f64, holds: impl Fn(&MarkedPart) -> bool) -> bool {
        [-JUST_INSIDE, 0.0, JUST_INSIDE]
            .iter()
            .all(|end| holds(&self.mark(part, &format!("{:e}", value + end * margin))))
    }

    fn mark(&self, part: usize, typed: &str) -> MarkedPart {
        let answers = Answers::from([(self.variant.parts[part].label.clone(), typed.to_owned())]);
        self.marker.mark(&answers, &Given::new()).parts.swap_remove(part)
    }
}

fn share(marked: &MarkedPart) -> f64 {
    if marked.out_of == Marks::ZERO {
        f64::from(marked.verdict == Verdict::Correct)
    } else {
        marked.marks.unwrap_or_default().to_f64() / marked.out_of.to_f64()
    }
}
