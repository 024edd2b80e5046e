//! Naming the mistake behind a wrong number.

use std::f64::consts::{PI, TAU};
use std::sync::LazyLock;

use flyball_exam::instance::Comparator;
use flyball_exam::issued::{Rules, is_within};
use flyball_solver::Unit;

use crate::marking::part::{Expected, Mistake, Slipped, TIE};
use crate::reading::Number;

/// Of slips that fit equally well, the first here is named. A model's own come after them all.
const ORDER: [&str; 7] = [
    "sign",
    "opposite-direction",
    "power-of-ten",
    "unit-not-converted",
    "diameter-for-radius",
    "mass-for-weight",
    "degrees-for-radians",
];

/// From nano to giga.
const MOST_POWERS: f64 = 9.0;
/// The most that a fixed margin is worth, as a share, once it is moved to a slipped value.
const WIDEST: f64 = 0.05;
/// The same where a slip enlarges a direction: about a degree in half a turn.
const WIDEST_OF_A_DIRECTION: f64 = 0.005;
const GRAVITY: f64 = 9.81;

/// Units in which a working may leave a number. Those a power of ten apart need no entry.
static WORKING_UNITS: LazyLock<Vec<Unit>> =
    LazyLock::new(|| units(&["rad/s", "rpm", "Hz", "m/s", "km/h", "s", "min", "rad", "deg"]));
/// Units of a weight or its moment.
static WEIGHTS: LazyLock<Vec<Unit>> = LazyLock::new(|| units(&["N", "N*m"]));
static MASSES: LazyLock<Vec<Unit>> = LazyLock::new(|| units(&["kg"]));

fn units(names: &[&str]) -> Vec<Unit> {
    names.iter().filter_map(|name| name.parse().ok()).collect()
}

/// A mistake that would give the answer.
#[derive(Debug, Clone, Copy)]
pub struct Candidate<'p> {
    pub mistake: Mistake<'p>,
    /// From what the mistake gives: a share of that, or the angle for a direction.
    distance: f64,
}

/// The closest of `candidates`, and on a tie the first in [`ORDER`].
pub fn closest<'p>(candidates: impl Iterator<Item = Candidate<'p>> + Clone) -> Option<Mistake<'p>> {
    let least = candidates.clone().map(|candidate| candidate.distance).reduce(f64::min)?;
    let tied = candidates.filter(|candidate| candidate.distance <= least + TIE).map(|candidate| candidate.mistake);
    tied.min_by_key(|mistake| ORDER.iter().position(|name| *name == mistake.name()).unwrap_or(ORDER.len()))
}

/// The mistakes in the answer itself that would turn `right` into `number`.
pub fn in_answer(comparator: &Comparator, number: &Number, right: f64) -> Vec<Candidate<'static>> {
    let value = number.value;
    let unit = comparator.unit;
    let mut candidates = Vec::new();
    // The mistake is undone, so that the tolerance applies where its author meant it to.
    let mut consider = |mistake: Mistake<'static>| {
        let undone = match mistake {
            Mistake::OppositeDirection => value + unit.number_of(PI),
            _ => value / mistake.factor(),
        };
        // A scaled direction would wrap round until it fitted, and nothing scales to or from zero.
        let is_sane = match mistake {
            Mistake::Sign | Mistake::OppositeDirection => true,
            _ if comparator.is_direction => undone.abs() <= unit.number_of(TAU) && value != 0.0,
            _ => !comparator.passes(0.0, right),
        };
        if is_sane && comparator.passes(undone, right) && is_singled_out(comparator, mistake, undone, right) {
            candidates.push(Candidate { mistake, distance: distance(comparator, undone, right) });
        }
    };
    if !comparator.is_size {
        consider(Mistake::Sign);
    }
    let power = libm::log10((value / right).abs()).round();
    if comparator.is_direction {
        consider(Mistake::OppositeDirection);
    } else if (1.0..=MOST_POWERS).contains(&power.abs()) {
        consider(Mistake::PowerOfTen(libm::pow(10.0, power)));
    }

    let in_other_unit = if unit.is_angle() { Mistake::OtherAngle } else { Mistake::OtherUnit };
    // The right number, with another unit written after it.
    if let Some(factor) = number.typed.1.convert(1.0, unit).filter(|factor| *factor != 1.0) {
        consider(in_other_unit(factor));
    }
    for factor in WORKING_UNITS.iter().filter_map(|other| unit.convert(1.0, other)).filter(|factor| *factor != 1.0) {
        consider(in_other_unit(factor));
        // The conversion was made the wrong way round, or once too often.
        consider(in_other_unit(1.0 / factor));
    }
    for (kinds, factor) in [(&WEIGHTS, 1.0 / GRAVITY), (&MASSES, GRAVITY)] {
        if kinds.iter().any(|kind| kind.fits(unit)) {
            consider(Mistake::MassForWeight(factor));
        }
    }
    candidates
}

/// Whether an answer that is `undone` by scaling is near enough to `right` to show the `mistake`. A margin is scaled
/// with the answer: 1° around 5° would become 57° around 286°, which a third of all guesses would hit.
fn is_singled_out(comparator: &Comparator, mistake: Mistake, undone: f64, right: f64) -> bool {
    let factor = mistake.factor().abs();
    if comparator.rules < Rules::SECOND || factor == 1.0 || !comparator.is_direction && !comparator.has_fixed_margin() {
        return true;
    }
    let share = if comparator.is_direction && factor > 1.0 { WIDEST_OF_A_DIRECTION } else { WIDEST };
    is_within(comparator.gap(undone, right), share * undone.abs(), right)
}

/// The `slips` in the working that give `value` for the part at `place`, whose key is `key`.
pub fn in_working<'p>(
    comparator: &Comparator,
    value: f64,
    key: f64,
    slips: &'p [Slipped],
    place: usize,
) -> impl Iterator<Item = Candidate<'p>> {
    slips.iter().filter_map(move |slipped| {
        let Some(Some(Expected::Number(gives))) = slipped.answers.get(place) else { return None };
        let candidate =
            || Candidate { mistake: Mistake::Working(slipped), distance: distance(comparator, value, *gives) };
        is_near_slipped(comparator, value, *gives, key).then(candidate)
    })
}

/// Whether `value` is what a slip `gives`. A fixed margin shrinks or grows with the value, or it would let any
/// small number pass for a tiny one.
pub fn is_near_slipped(comparator: &Comparator, value: f64, gives: f64, key: f64) -> bool {
    // A slip that shrinks an angle gives nearly 0°, and so does a student who has no idea.
    let is_past_zero =
        || comparator.gap(value, gives) <= WIDEST * comparator.gap(0.0, gives) && comparator.gap(0.0, value) > 0.0;
    if comparator.is_direction && comparator.rules >= Rules::SECOND && !is_past_zero() {
        return false;
    }
    if comparator.is_direction || !comparator.has_fixed_margin() {
        return (comparator.is_direction || gives != 0.0) && comparator.passes(value, gives);
    }
    let share = (comparator.margin(key) / key.abs()).min(WIDEST);
    gives != 0.0 && is_within(comparator.gap(value, gives), share * gives.abs(), gives)
}

fn distance(comparator: &Comparator, value: f64, expected: f64) -> f64 {
    comparator.gap(value, expected) / if comparator.is_direction { 1.0 } else { expected.abs() }
}
