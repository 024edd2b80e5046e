//! Choosing the units in which numbers are put into a formula.
//!
//! Numbers go in as plain SI, unless the formula is just as true in the unit that they already have: nobody turns
//! two speeds into rad/s to subtract them, or an angle into radians to take its sine.

use super::operations::Operator;
use super::tree::{Expr, Leaf};
use crate::units::{Dimension, Unit, known_unit};

/// Whether `formula` gives a number of `unit` when its values are put in as numbers of `unit`.
pub(crate) fn works_in(formula: &Expr, unit: &Unit) -> bool {
    unit.name() != "%" && power_of(formula, unit).is_some_and(|power| (power - 1.0).abs() < 1e-9)
}

/// Whether `formula` gives a number of `unit` when each value is put in as a number of its own unit, as an area in
/// mm² times J/mm² gives joules.
pub(crate) fn works_as_written(formula: &Expr, unit: &Unit) -> bool {
    // Prefixes that merely cancel, as in kN × mm, would leave the reader guessing which unit each number is in.
    let is_plain =
        |unit: &Unit| unit.to_si(1.0) == 1.0 || (unit.name().contains("mm") && !unit.name().starts_with('k'));
    let all_plain = is_plain(unit) && formula.leaves().iter().all(|leaf| is_plain(&leaf.unit));
    all_plain && !unit.is_angle() && size_of(formula).is_some_and(|size| is_same_size(size, unit.to_si(1.0)))
}

/// The size in SI of the unit that `formula` comes out in, when each value is put in as a number of its own unit.
fn size_of(formula: &Expr) -> Option<f64> {
    match formula {
        Expr::Number(_) | Expr::Pi | Expr::Omitted => Some(1.0),
        Expr::Leaf(leaf) => (!leaf.unit.is_angle()).then(|| leaf.unit.to_si(1.0)),
        Expr::Binary(Operator::Add | Operator::Subtract, ..) | Expr::Fold(..) => formula.common(size_of, 1.0),
        Expr::Binary(Operator::Multiply, a, b) => Some(size_of(a)? * size_of(b)?),
        Expr::Binary(Operator::Divide, a, b) => Some(size_of(a)? / size_of(b)?),
        Expr::Binary(Operator::Power, base, exponent) => match **exponent {
            Expr::Number(power) => Some(libm::pow(size_of(base)?, power)),
            _ => None,
        },
        Expr::Call(function, argument) => Some(libm::pow(size_of(argument)?, function.unit_power()?)),
    }
}

fn is_same_size(a: f64, b: f64) -> bool {
    (a / b - 1.0).abs() < 1e-9
}

/// Degrees, if a sine or the like can take `angle` in them.
pub(crate) fn for_angle(angle: &Expr) -> Option<Unit> {
    Some(known_unit("deg")).filter(|degrees| works_in(angle, degrees))
}

/// Degrees or rpm, if that unit cancels between `above` and `below`.
pub(crate) fn for_ratio(above: &Expr, below: &Expr) -> Option<Unit> {
    let cancels = |unit: &Unit| power_of(above, unit).is_some_and(|p| p != 0.0 && power_of(below, unit) == Some(p));
    ["deg", "rpm"].into_iter().map(known_unit).find(cancels)
}

/// Whether `formula` is a pure number, which owes nothing to the `unit` around it.
pub(crate) fn is_pure_number(formula: &Expr, unit: &Unit) -> bool {
    power_of(formula, unit) == Some(0.0)
}

/// The power of `unit` that `formula` is in; `None` if other units come into it.
fn power_of(formula: &Expr, unit: &Unit) -> Option<f64> {
    let power = |operand: &Expr| power_of(operand, unit);
    let found = match formula {
        Expr::Number(_) | Expr::Pi | Expr::Omitted => Some(0.0),
        Expr::Leaf(leaf) => (leaf.unit == *unit).then_some(1.0),
        Expr::Binary(Operator::Add | Operator::Subtract, ..) | Expr::Fold(..) => formula.common(power, 0.0),
        Expr::Binary(Operator::Multiply, a, b) => power(a).zip(power(b)).map(|(a, b)| a + b),
        Expr::Binary(Operator::Divide, a, b) => power(a).zip(power(b)).map(|(a, b)| a - b),
        Expr::Binary(Operator::Power, base, exponent) => power(base).map(|p| p * exponent.value(&|leaf| leaf.si)),
        Expr::Call(function, _) if function.gives_angle() => Some(if unit.name() == "deg" { 1.0 } else { 0.0 }),
        Expr::Call(function, argument) => match function.unit_power() {
            Some(raised) => power(argument).map(|power| power * raised),
            None => Some(0.0),
        },
    };
    // A ratio of other quantities is a pure number, unless an angle in the unit itself is loose in it.
    let in_unit = |leaf: &&Leaf| leaf.unit == *unit && unit.is_angle();
    let is_pure = || formula.dimension() == Some(Dimension::NONE) && !formula.leaves().iter().any(in_unit);
    found.or_else(|| is_pure().then_some(0.0))
}
