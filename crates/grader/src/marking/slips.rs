//! Naming the mistake behind a wrong number.

use std::f64::consts::{PI, TAU};
use std::sync::LazyLock;

use flyball_exam::issued::{Rules, Tolerance, is_within};
use flyball_solver::{Unit, number};

use super::comparison::Gauge;
use super::part::Expected;
use super::posed::Slipped;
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

/// Distances that differ by less than this are a tie.
const TIE: f64 = 1e-9;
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

/// What went wrong. Most are in the answer itself, and hold the factor by which it is out.
#[derive(Debug, Clone, Copy)]
pub(super) enum Mistake<'p> {
    Sign,
    OppositeDirection,
    PowerOfTen(f64),
    OtherUnit(f64),
    MassForWeight(f64),
    OtherAngle(f64),
    Working(&'p Slipped),
}

impl Mistake<'_> {
    pub fn name(self) -> &'static str {
        match self {
            Self::Sign => "sign",
            Self::OppositeDirection => "opposite-direction",
            Self::PowerOfTen(_) => "power-of-ten",
            Self::OtherUnit(_) => "unit-not-converted",
            Self::MassForWeight(_) => "mass-for-weight",
            Self::OtherAngle(_) => "degrees-for-radians",
            Self::Working(slipped) => slipped.slip.name(),
        }
    }

    /// What was done, as a clause.
    pub fn reason(self) -> String {
        let out_by = |factor: f64| match factor > 1.0 {
            true => format!("it is {} times too large", number::pretty(factor, 4)),
            false => format!("it is {} times too small", number::pretty(1.0 / factor, 4)),
        };
        match self {
            Self::Sign => "it has the opposite sign".to_owned(),
            Self::OppositeDirection => "it points the opposite way".to_owned(),
            Self::PowerOfTen(factor) => out_by(factor),
            Self::OtherUnit(factor) => out_by(factor) + ", as when a number is left in another unit",
            Self::MassForWeight(factor) => out_by(factor) + ", as when a mass and a weight are confused",
            Self::OtherAngle(factor) => out_by(factor) + ", as when degrees and radians are confused",
            Self::Working(slipped) => slipped.slip.reason(),
        }
    }

    /// Whether the two are one mistake, made in two answers.
    pub fn repeats(self, earlier: Self) -> bool {
        match (self, earlier) {
            (Self::Working(one), Self::Working(other)) => std::ptr::eq(one, other),
            (Self::Working(_), _) | (_, Self::Working(_)) => false,
            _ => self.name() == earlier.name() && (self.factor() / earlier.factor() - 1.0).abs() < TIE,
        }
    }

    fn factor(self) -> f64 {
        match self {
            Self::Sign => -1.0,
            Self::PowerOfTen(by) | Self::OtherUnit(by) | Self::MassForWeight(by) | Self::OtherAngle(by) => by,
            Self::OppositeDirection | Self::Working(_) => 1.0,
        }
    }
}

/// A mistake that would give the answer.
#[derive(Debug, Clone, Copy)]
pub(super) struct Suspect<'p> {
    pub mistake: Mistake<'p>,
    /// From what the mistake gives: a share of that, or the angle for a direction.
    distance: f64,
}

/// The closest of `suspects`, and on a tie the first in [`ORDER`].
pub(super) fn closest<'p>(suspects: impl Iterator<Item = Suspect<'p>> + Clone) -> Option<Mistake<'p>> {
    let least = suspects.clone().map(|suspect| suspect.distance).reduce(f64::min)?;
    let tied = suspects.filter(|suspect| suspect.distance <= least + TIE).map(|suspect| suspect.mistake);
    tied.min_by_key(|mistake| ORDER.iter().position(|name| *name == mistake.name()).unwrap_or(ORDER.len()))
}

/// The mistakes in the answer itself that would turn `right` into `number`.
pub(super) fn in_answer(gauge: &Gauge, number: &Number, right: f64) -> Vec<Suspect<'static>> {
    let (value, unit) = (number.value, gauge.unit);
    let mut suspects = Vec::new();
    // The mistake is undone, so that the tolerance applies where its author meant it to.
    let mut consider = |mistake: Mistake<'static>| {
        let undone = match mistake {
            Mistake::OppositeDirection => value + unit.number_of(PI),
            _ => value / mistake.factor(),
        };
        // A scaled direction would wrap round until it fitted, and nothing scales to or from zero.
        let is_sane = match mistake {
            Mistake::Sign | Mistake::OppositeDirection => true,
            _ if gauge.is_direction => undone.abs() <= unit.number_of(TAU) && value != 0.0,
            _ => !gauge.passes(0.0, right),
        };
        if is_sane && gauge.passes(undone, right) && is_singled_out(gauge, mistake, undone, right) {
            suspects.push(Suspect { mistake, distance: distance(gauge, undone, right) });
        }
    };
    if !gauge.is_size {
        consider(Mistake::Sign);
    }
    let power = libm::log10((value / right).abs()).round();
    if gauge.is_direction {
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
    suspects
}

/// Whether an answer that is `undone` by scaling is near enough to `right` to show the `mistake`. A margin is scaled
/// with the answer: 1° around 5° would become 57° around 286°, which a third of all guesses would hit.
fn is_singled_out(gauge: &Gauge, mistake: Mistake, undone: f64, right: f64) -> bool {
    let factor = mistake.factor().abs();
    if gauge.rules < Rules::SECOND || factor == 1.0 || !gauge.is_direction && !has_fixed_margin(gauge) {
        return true;
    }
    let share = if gauge.is_direction && factor > 1.0 { WIDEST_OF_A_DIRECTION } else { WIDEST };
    is_within(gauge.gap(undone, right), share * undone.abs(), right)
}

fn has_fixed_margin(gauge: &Gauge) -> bool {
    matches!(gauge.tolerance, Tolerance::Absolute(_) | Tolerance::Decimals(_))
}

/// The `slips` in the working that give `value` for the part at `place`, whose key is `key`.
pub(super) fn in_working<'p>(
    gauge: &Gauge,
    value: f64,
    key: f64,
    slips: &'p [Slipped],
    place: usize,
) -> impl Iterator<Item = Suspect<'p>> {
    slips.iter().filter_map(move |slipped| {
        let Some(Some(Expected::Number(gives))) = slipped.answers.get(place) else { return None };
        let suspect = || Suspect { mistake: Mistake::Working(slipped), distance: distance(gauge, value, *gives) };
        is_near_slipped(gauge, value, *gives, key).then(suspect)
    })
}

/// Whether `value` is what a slip `gives`. A fixed margin shrinks or grows with the value, or it would let any
/// small number pass for a tiny one.
pub(super) fn is_near_slipped(gauge: &Gauge, value: f64, gives: f64, key: f64) -> bool {
    // A slip that shrinks an angle gives nearly 0°, and so does a student who has no idea.
    let is_past_zero = || gauge.gap(value, gives) <= WIDEST * gauge.gap(0.0, gives) && gauge.gap(0.0, value) > 0.0;
    if gauge.is_direction && gauge.rules >= Rules::SECOND && !is_past_zero() {
        return false;
    }
    if gauge.is_direction || !has_fixed_margin(gauge) {
        return (gauge.is_direction || gives != 0.0) && gauge.passes(value, gives);
    }
    let share = (gauge.tolerance.margin(key, gauge.unit) / key.abs()).min(WIDEST);
    gives != 0.0 && is_within(gauge.gap(value, gives), share * gives.abs(), gives)
}

fn distance(gauge: &Gauge, value: f64, expected: f64) -> f64 {
    gauge.gap(value, expected) / if gauge.is_direction { 1.0 } else { expected.abs() }
}
