//! Follow-through: a student's earlier answers and slips, put into the working.

use std::f64::consts::{FRAC_PI_2, TAU};

use flyball_exam::issued::{Answer, Rules};
use flyball_solver::{Changes, Value};

use super::comparison::Gauge;
use super::part::{Attempt, Expected, Fit, Judgement, Target};
use super::posed::Posed;
use super::slips::{self, Mistake};
use crate::reading::{Number, Reading};

/// An answer further than this factor from its key is taken for a guess, and is not carried.
const FURTHEST: f64 = 2.0;
/// Numbers that differ by less than this share are the same one.
const SAME: f64 = 1e-9;

/// The ways in which a student may have gone on from their answers so far.
pub(super) struct Carried<'p> {
    posed: &'p Posed<'p>,
    targets: &'p [Target<'p>],
    /// With each answer as it was typed.
    as_typed: Changes,
    /// With the values that a calculator kept: unrounded, and free of slips made only in writing them down.
    as_kept: Changes,
    /// Whether each of those two ways has left the worked solution.
    has_strayed: [bool; 2],
    /// Every slip that would explain an earlier wrong answer. Each has been paid for.
    shown: Vec<Mistake<'p>>,
}

impl<'p> Carried<'p> {
    pub fn new(posed: &'p Posed<'p>, targets: &'p [Target<'p>]) -> Self {
        let (as_typed, as_kept) = (Changes::new(), Changes::new());
        Self { posed, targets, as_typed, as_kept, has_strayed: [false; 2], shown: Vec::new() }
    }

    /// The best that can be made of the part at `place`, whose judgement `against_key` is less than right.
    pub fn reconsider(&mut self, place: usize, attempt: &Attempt, against_key: Judgement<'p>) -> Judgement<'p> {
        let mut best = against_key;
        let mut followed = Vec::new();
        // Where the working has no say, only slips in the answer itself can be told.
        let is_worked = self.posed.keys.get(place).is_some_and(Option::is_some);
        let ways = [&self.as_typed, &self.as_kept].into_iter().zip(self.has_strayed);
        for (way, _) in ways.filter(|(_, has_strayed)| is_worked && *has_strayed) {
            let solution = self.posed.problem.solve_as_far_as_possible(way);
            let Some(expected) = attempt.target.expected_from(&solution) else { continue };
            let judgement = attempt.judge(expected, true);
            match judgement.fit {
                Fit::Right => return judgement,
                Fit::Miss => followed.push(judgement.expected),
                _ if best.fit == Fit::Miss => best = judgement,
                _ => {}
            }
        }
        if is_worked && let Some(judgement) = self.after_a_slip(attempt, &best.expected) {
            return judgement;
        }
        match (&attempt.reading, &attempt.target.gauge) {
            (Reading::Number(number), Some(gauge)) if best.fit == Fit::Miss => {
                self.name_slip(place, gauge, number, best, &followed)
            }
            _ => best,
        }
    }

    /// The judgement of an answer that is right if an earlier slip in the working and the answers since are granted.
    fn after_a_slip(&self, attempt: &Attempt, key: &Expected) -> Option<Judgement<'p>> {
        self.shown.iter().find_map(|&mistake| {
            let Mistake::Working(slipped) = mistake else { return None };
            let solution = self.posed.problem.solve_slipped(&slipped.slip, &self.as_typed);
            let judgement = attempt.judge(attempt.target.expected_from(&solution)?, true);
            let is_near = match (&attempt.reading, &attempt.target.gauge, &judgement.expected, key) {
                (Reading::Number(number), Some(gauge), Expected::Number(gives), Expected::Number(key)) => {
                    slips::is_near_slipped(gauge, number.value, *gives, *key)
                }
                _ => true,
            };
            (judgement.fit == Fit::Right && is_near).then_some(Judgement { slip: Some(mistake), ..judgement })
        })
    }

    /// Adds to a `miss` the slip that explains it, or lets it follow through if that slip has been paid for.
    /// `followed` is what the earlier answers lead to.
    fn name_slip(
        &mut self,
        place: usize,
        gauge: &Gauge,
        number: &Number,
        miss: Judgement<'p>,
        followed: &[Expected],
    ) -> Judgement<'p> {
        let Expected::Number(key) = miss.expected else { return miss };
        let mut suspects = slips::in_answer(gauge, number, key);
        suspects.extend(slips::in_working(gauge, number.value, key, self.posed.slips(self.targets), place));
        let is_paid_for = |mistake: Mistake<'p>| self.shown.iter().any(|earlier| mistake.repeats(*earlier));
        if let Some(mistake) = slips::closest(suspects.iter().copied().filter(|suspect| is_paid_for(suspect.mistake))) {
            let expected = match mistake {
                Mistake::Working(slipped) => slipped.answers.get(place).cloned().flatten().unwrap_or(miss.expected),
                _ => miss.expected,
            };
            return Judgement { fit: Fit::Right, expected, is_followed: true, slip: Some(mistake) };
        }

        let mut judgement = miss;
        for expected in followed {
            if let (Expected::Number(right), true) = (expected, suspects.is_empty()) {
                suspects = slips::in_answer(gauge, number, *right);
                if !suspects.is_empty() {
                    (judgement.expected, judgement.is_followed) = (expected.clone(), true);
                }
            }
        }
        self.shown.extend(suspects.iter().map(|suspect| suspect.mistake));
        Judgement { slip: slips::closest(suspects.iter().copied()), ..judgement }
    }

    /// Takes in the answer of `attempt`, if it is one to carry.
    pub fn carry(&mut self, attempt: &Attempt, judgement: &Judgement) -> Option<()> {
        // A word or a sense is carried only if it is right or follows through, and then the working already has it.
        let (Answer::Number { step, .. }, Reading::Number(number), Expected::Number(expected), Some(gauge)) =
            (&attempt.target.part.answer, &attempt.reading, &judgement.expected, &attempt.target.gauge)
        else {
            return None;
        };
        let (typed, kept) = match (judgement.fit, judgement.slip) {
            (Fit::Miss, Some(Mistake::Working(_))) => (number.value, number.value),
            (_, Some(_)) => (number.value, *expected),
            (Fit::Right | Fit::WordForSign, _) if gauge.passes(number.value, *expected) => (number.value, *expected),
            (Fit::Right, _) => (number.metric?, *expected),
            (Fit::OtherMark(value), _) => (value, *expected),
            (Fit::WordForSign, _) => (-number.value, *expected),
            (Fit::Miss, _) if self.may_be_worked_out(gauge, number.value, *expected) => (number.value, number.value),
            (Fit::Miss | Fit::Some(_) | Fit::NumberOnly | Fit::Unclear(_), _) => return None,
        };
        let Posed { problem, solution, .. } = self.posed;
        let step_to_part = attempt.target.step_to_part(solution)?;
        let ways = [(&mut self.as_typed, typed), (&mut self.as_kept, kept)];
        for ((way, value), has_strayed) in ways.into_iter().zip(&mut self.has_strayed) {
            let mut si = gauge.unit.to_si(value) / step_to_part;
            if gauge.is_size {
                // A size acts in the sense that the student's own working gives it.
                let own = has_strayed.then(|| problem.solve_as_far_as_possible(way).si(step)).flatten();
                si = si.copysign(own.or_else(|| solution.si(step))?);
            } else if gauge.is_direction {
                si = si.rem_euclid(TAU);
            }
            *way = std::mem::take(way).set(step, si);
            *has_strayed |= judgement.is_followed || value != *expected;
        }
        Some(())
    }

    /// Whether `value`, which is wrong and which no slip explains, may still have come from some working.
    fn may_be_worked_out(&self, gauge: &Gauge, value: f64, key: f64) -> bool {
        is_near(gauge, value, key) && (gauge.rules < Rules::SECOND || !self.takes_no_working(gauge, value))
    }

    /// Whether `value` is a whole number of right angles, a ratio of one, or a given value. With such a first answer the
    /// later ones need no working either.
    fn takes_no_working(&self, gauge: &Gauge, value: f64) -> bool {
        let is_value = |other: f64| gauge.gap(value, other) <= SAME * other.abs();
        // A degree to one side of a right angle makes the later answers just as easy.
        let is_right_angle = |angle: f64| gauge.gap(value, angle) <= gauge.unit.number_of(1_f64.to_radians());
        let mut right_angles = (0..=4).map(|count| gauge.unit.number_of(f64::from(count) * FRAC_PI_2));
        let mut given = self.posed.problem.values().values().flat_map(Value::quantities);
        gauge.unit.is_angle() && right_angles.any(is_right_angle)
            || gauge.unit.name().is_empty() && is_value(1.0)
            || given.any(|given| given.number_in(gauge.unit).is_some_and(is_value))
    }
}

fn is_near(gauge: &Gauge, value: f64, key: f64) -> bool {
    let ratio = if gauge.is_size { (value / key).abs() } else { value / key };
    gauge.is_direction || (1.0 / FURTHEST - 1e-12..=FURTHEST + 1e-12).contains(&ratio)
}
