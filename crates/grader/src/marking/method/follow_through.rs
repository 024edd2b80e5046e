//! Follow-through: a student's earlier answers and slips, put into the working.

use std::f64::consts::{FRAC_PI_2, TAU};

use flyball_exam::instance::Comparator;
use flyball_exam::issued::Rules;
use flyball_solver::{StepOverrides, Value};

use super::slips;
use super::solved_variant::SolvedVariant;
use crate::marking::part::{Expected, Judgement, Match, Mistake, PartKey, Response};
use crate::reading::{Number, ParsedAnswer};

/// An answer further than this factor from its key is taken for a guess, and is not carried.
const FURTHEST: f64 = 2.0;
/// Numbers that differ by less than this share are the same one.
const SAME: f64 = 1e-9;

/// The ways in which a student may have gone on from their answers so far.
pub struct FollowThrough<'p> {
    solved: &'p SolvedVariant<'p>,
    keys: &'p [PartKey<'p>],
    /// With each answer as it was typed.
    as_typed: StudentWorking,
    /// With the values that a calculator kept: unrounded, and free of slips made only in writing them down.
    as_kept: StudentWorking,
    /// Every slip that would explain an earlier wrong answer. Each has cost its marks already.
    charged: Vec<Mistake<'p>>,
}

/// The working, with a student's values in place of some steps.
#[derive(Default)]
struct StudentWorking {
    steps: StepOverrides,
    /// Whether it has left the worked solution.
    differs: bool,
}

/// The value that an answer puts into each of the two workings.
struct CarriedValue {
    typed: f64,
    kept: f64,
}

impl<'p> FollowThrough<'p> {
    pub fn new(solved: &'p SolvedVariant<'p>, keys: &'p [PartKey<'p>]) -> Self {
        Self {
            solved,
            keys,
            as_typed: StudentWorking::default(),
            as_kept: StudentWorking::default(),
            charged: Vec::new(),
        }
    }

    /// The best that can be made of the part at `place`, whose judgement `against_key` is less than right.
    pub fn reconsider(&mut self, place: usize, response: &Response, against_key: Judgement<'p>) -> Judgement<'p> {
        let mut best = against_key;
        // What the earlier answers lead to, where this one is not that either.
        let mut followed = Vec::new();
        // Where the working has no say, only slips in the answer itself can be told.
        if self.solved.leads_to(place) {
            for working in [&self.as_typed, &self.as_kept] {
                let Some(judgement) = self.judge_against(working, response) else { continue };
                match judgement.matched {
                    Match::Right => return judgement,
                    Match::Miss => followed.push(judgement.expected),
                    _ if best.matched == Match::Miss => best = judgement,
                    _ => {}
                }
            }
            if let Some(judgement) = self.after_a_slip(response, &best.expected) {
                return judgement;
            }
        }
        match (&response.reading, &response.key.comparator) {
            (ParsedAnswer::Number(number), Some(comparator)) if best.matched == Match::Miss => {
                self.name_slip(place, comparator, number, best, &followed)
            }
            _ => best,
        }
    }

    /// `None` if `working` is the worked solution itself, or does not get as far as this part.
    fn judge_against(&self, working: &StudentWorking, response: &Response) -> Option<Judgement<'p>> {
        if !working.differs {
            return None;
        }
        let solution = self.solved.instance.problem().solve_as_far_as_possible(&working.steps);
        let expected = response.key.expected_from(&solution)?;
        Some(response.judge(expected, true))
    }

    /// The judgement of an answer that is right if an earlier slip in the working and the answers since are granted.
    fn after_a_slip(&self, response: &Response, key: &Expected) -> Option<Judgement<'p>> {
        for &mistake in &self.charged {
            let Mistake::Working(slipped) = mistake else { continue };
            let solution = self.solved.instance.problem().solve_slipped(&slipped.slip, &self.as_typed.steps);
            let Some(expected) = response.key.expected_from(&solution) else { continue };
            let judgement = response.judge(expected, true);
            if judgement.matched == Match::Right && is_near_slipped(response, &judgement.expected, key) {
                return Some(Judgement { slip: Some(mistake), ..judgement });
            }
        }
        None
    }

    /// Adds to a `miss` the slip that explains it, or lets it follow through if that slip has been charged already.
    /// `followed` is what the earlier answers lead to.
    fn name_slip(
        &mut self,
        place: usize,
        comparator: &Comparator,
        number: &Number,
        miss: Judgement<'p>,
        followed: &[Expected],
    ) -> Judgement<'p> {
        let Expected::Number(key) = miss.expected else { return miss };
        let mut candidates = slips::in_answer(comparator, number, key);
        candidates.extend(slips::in_working(comparator, number.value, key, self.solved.slips(self.keys), place));

        let repeated = candidates.iter().copied().filter(|candidate| self.is_charged(candidate.mistake));
        if let Some(mistake) = slips::closest(repeated) {
            let expected = match mistake {
                Mistake::Working(slipped) => slipped.answers.get(place).cloned().flatten().unwrap_or(miss.expected),
                _ => miss.expected,
            };
            return Judgement { matched: Match::Right, expected, is_followed: true, slip: Some(mistake) };
        }

        // If no slip leads from the key to the answer, one may lead from what the earlier answers give.
        let mut judgement = miss;
        for expected in followed {
            if candidates.is_empty()
                && let Expected::Number(right) = expected
            {
                candidates = slips::in_answer(comparator, number, *right);
                if !candidates.is_empty() {
                    judgement.expected = expected.clone();
                    judgement.is_followed = true;
                }
            }
        }
        self.charged.extend(candidates.iter().map(|candidate| candidate.mistake));
        judgement.slip = slips::closest(candidates.iter().copied());
        judgement
    }

    fn is_charged(&self, mistake: Mistake<'p>) -> bool {
        self.charged.iter().any(|earlier| mistake.repeats(*earlier))
    }

    /// Takes an answer into the student's workings, if it is one to carry. Only a number can be: a word or a sense is
    /// carried only if it is right or follows through, and then the working already has it.
    pub fn carry(&mut self, response: &Response, judgement: &Judgement) {
        let key = response.key;
        let ParsedAnswer::Number(number) = &response.reading else { return };
        let Expected::Number(expected) = judgement.expected else { return };
        let Some(comparator) = &key.comparator else { return };
        let Some(CarriedValue { typed, kept }) = self.value_to_carry(comparator, number, expected, judgement) else {
            return;
        };
        for (working, value) in [(&mut self.as_typed, typed), (&mut self.as_kept, kept)] {
            if working.set(self.solved, key, value).is_some() {
                working.differs |= judgement.is_followed || value != expected;
            }
        }
    }

    fn value_to_carry(
        &self,
        comparator: &Comparator,
        number: &Number,
        expected: f64,
        judgement: &Judgement,
    ) -> Option<CarriedValue> {
        let value = number.value;
        // The student's working gave this wrong value.
        let worked_out = CarriedValue { typed: value, kept: value };
        // The student's working gave what was expected, and this is how they wrote it down.
        let written_as = |typed: f64| CarriedValue { typed, kept: expected };
        match (judgement.matched, judgement.slip) {
            (Match::Miss, Some(Mistake::Working(_))) => Some(worked_out),
            (_, Some(_)) => Some(written_as(value)),
            (Match::Right | Match::WordForSign, _) if comparator.passes(value, expected) => Some(written_as(value)),
            (Match::Right, _) => number.metric.map(written_as),
            (Match::OtherMark(other), _) => Some(written_as(other)),
            (Match::WordForSign, _) => Some(written_as(-value)),
            (Match::Miss, _) if self.may_be_worked_out(comparator, value, expected) => Some(worked_out),
            (Match::Miss | Match::Partial(_) | Match::NumberOnly | Match::Unclear(_), _) => None,
        }
    }

    /// Whether `value`, which is wrong and which no slip explains, may still have come from some working.
    fn may_be_worked_out(&self, comparator: &Comparator, value: f64, key: f64) -> bool {
        is_near(comparator, value, key)
            && (comparator.rules < Rules::SECOND || !self.takes_no_working(comparator, value))
    }

    /// Whether `value` is a whole number of right angles, a ratio of one, or a given value. With such a first answer the
    /// later ones need no working either.
    fn takes_no_working(&self, comparator: &Comparator, value: f64) -> bool {
        let unit = comparator.unit;
        let is_value = |other: f64| comparator.gap(value, other) <= SAME * other.abs();
        let is_ratio_of_one = unit.name().is_empty() && is_value(1.0);
        let mut given = self.solved.instance.problem().values().values().flat_map(Value::quantities);
        is_right_angle(comparator, value)
            || is_ratio_of_one
            || given.any(|given| given.number_in(unit).is_some_and(is_value))
    }
}

impl StudentWorking {
    /// Makes the step that gives `key` come to `value`, which is in the part's unit.
    fn set(&mut self, solved: &SolvedVariant, key: &PartKey, value: f64) -> Option<()> {
        let step = key.part.answer.step()?;
        let comparator = key.comparator.as_ref()?;
        let solution = solved.instance.solution();
        let mut si = key.reader.step_value(value, solution)?;
        if comparator.is_size {
            // A size acts in the sense that the student's own working gives it.
            let problem = solved.instance.problem();
            let own = if self.differs { problem.solve_as_far_as_possible(&self.steps).si(step) } else { None };
            si = si.copysign(own.or_else(|| solution.si(step))?);
        } else if comparator.is_direction {
            si = si.rem_euclid(TAU);
        }
        self.steps = std::mem::take(&mut self.steps).set(step, si);
        Some(())
    }
}

/// Whether a number is near enough to what a slip `gives` to show it. Any other answer that matches is.
fn is_near_slipped(response: &Response, gives: &Expected, key: &Expected) -> bool {
    match (&response.reading, &response.key.comparator, gives, key) {
        (ParsedAnswer::Number(number), Some(comparator), Expected::Number(gives), Expected::Number(key)) => {
            slips::is_near_slipped(comparator, number.value, *gives, *key)
        }
        _ => true,
    }
}

/// A degree to one side of a right angle counts, since it makes the later answers just as easy.
fn is_right_angle(comparator: &Comparator, value: f64) -> bool {
    let unit = comparator.unit;
    let degree = unit.number_of(1_f64.to_radians());
    let mut right_angles = (0..=4).map(|count| unit.number_of(f64::from(count) * FRAC_PI_2));
    unit.is_angle() && right_angles.any(|angle| comparator.gap(value, angle) <= degree)
}

fn is_near(comparator: &Comparator, value: f64, key: f64) -> bool {
    let ratio = if comparator.is_size { (value / key).abs() } else { value / key };
    comparator.is_direction || (1.0 / FURTHEST - 1e-12..=FURTHEST + 1e-12).contains(&ratio)
}
