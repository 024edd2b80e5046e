//! Catching slips with 2π, 60 and 180, which have no dimension for the other checks to see.

use std::f64::consts::{PI, TAU};

use super::check::{constant, dimension};
use super::{Node, Scope};
use crate::expr::{Function, Operator};
use crate::units::{Dimension, InputError, Unit};

const ALREADY_CONVERTED: &str = "leave the conversion out: in a formula a speed is already in rad/s, whatever unit it \
                                 was given in, and `unit: rpm` reports a result in rpm";

/// `declared` is the unit of the result, if the formula is a number.
pub(super) fn check(root: &Node, scope: &Scope, declared: Option<&Unit>) -> Result<(), InputError> {
    let has = |node: &Node, is_kind: fn(&Unit) -> bool| {
        node.walk().into_iter().filter_map(|node| unit_of(node, scope)).any(is_kind)
    };
    for node in root.walk() {
        let product = Product::of(node);
        let is_result = |is_kind: fn(&Unit) -> bool| std::ptr::eq(node, root) && declared.is_some_and(is_kind);
        let turns = has(node, Unit::is_angular_speed) || is_result(Unit::is_angular_speed);
        let speeds = product.power_of(&|factor| unit_of(factor, scope).is_some_and(Unit::is_angular_speed));
        let per_minute = speeds != 0.0 && product.power_of(&|factor| constant(factor) == Some(60.0)) == -speeds;
        let to_minutes =
            is_result(|unit| unit.name() == "rpm") && product.power_of(&|f| constant(f) == Some(60.0)) > 0.0;
        if per_minute || to_minutes || (turns && product.converts(&[60.0, 30.0], 60.0 / TAU)) {
            return Err(InputError::new("the formula converts rpm by hand", ALREADY_CONVERTED));
        }
        let has_angle = |factor: &Node| unit_of(factor, scope).is_some_and(Unit::is_angle) || gives_angle(factor);
        let angles = product.factors.iter().any(|(factor, _)| has_angle(factor)) || is_result(Unit::is_angle);
        if angles && product.converts(&[180.0], 180.0 / PI) {
            let hint = "leave the conversion out: an angle is already in radians, and `unit: deg` reports degrees";
            return Err(InputError::new("the formula converts degrees by hand", hint));
        }
        if let Node::Call(function, angle) = node
            && let Some(number) = constant(angle).filter(|number| function.takes_angle() && number.abs() > TAU)
        {
            return Err(InputError::new(
                format!("{number} as an angle is in radians"),
                format!("write `{number} deg`"),
            ));
        }
    }
    declared.map_or(Ok(()), |unit| check_two_pi(root, scope, unit))
}

/// An angular speed and a frequency differ by 2π, which the formula has to show.
fn check_two_pi(root: &Node, scope: &Scope, declared: &Unit) -> Result<(), InputError> {
    let is_pi = |node: &Node| *node == Node::Pi || [PI, TAU, 1.0 / TAU].iter().any(|&pi| is_about(node, pi));
    let product = Product::of(root);
    let pis = product.power_of(&is_pi);
    let radians =
        product.power_of(&|factor| is_in(factor, scope, Unit::is_angular_speed) || is_root_rate(factor, scope));
    let cycles = product.power_of(&|factor| is_in(factor, scope, Unit::is_frequency));
    let has_angle = product.factors.iter().any(|(factor, _)| is_in(factor, scope, Unit::is_angle));
    if declared.is_frequency() && radians > 0.0 && pis == 0.0 && !has_angle {
        let problem = format!("the formula gives an angular speed in rad/s, but its unit is `{declared}`");
        Err(InputError::new(problem, "divide by `(2 * pi)`, or write `unit: rad/s`"))
    } else if declared.is_angular_speed() && cycles > 0.0 && pis == 0.0 && !has_angle {
        let problem = format!("the formula gives a frequency in Hz, but its unit is `{declared}`");
        Err(InputError::new(problem, "multiply by `2 * pi`, or write `unit: Hz`"))
    } else if declared.is_angular_speed() && radians > 0.0 && pis < 0.0 && !has_angle {
        Err(InputError::new(format!("the formula divides by pi, but its unit is `{declared}`"), ALREADY_CONVERTED))
    } else {
        Ok(())
    }
}

fn unit_of<'a>(node: &'a Node, scope: &'a Scope) -> Option<&'a Unit> {
    if let Node::Literal(quantity) = node { Some(quantity.unit()) } else { scope.get(node.name()?)?.unit() }
}

/// Whether `node` is a value of this kind, or a sum or the like of such values.
fn is_in(node: &Node, scope: &Scope, is_kind: fn(&Unit) -> bool) -> bool {
    match node {
        Node::Binary(Operator::Add | Operator::Subtract, ..) | Node::Fold(..) | Node::Call(Function::Abs, _) => {
            node.operands().into_iter().any(|operand| is_in(operand, scope, is_kind))
        }
        _ => unit_of(node, scope).is_some_and(is_kind),
    }
}

/// Whether `node` is a root such as that of k / m, which is in rad/s.
fn is_root_rate(node: &Node, scope: &Scope) -> bool {
    let is_root = match node {
        Node::Binary(Operator::Power, _, power) => constant(power) == Some(0.5),
        _ => matches!(node, Node::Call(Function::Sqrt, _)),
    };
    let has_frequency = || node.walk().into_iter().filter_map(|node| unit_of(node, scope)).any(Unit::is_frequency);
    is_root && dimension(node, scope) == Ok(Dimension::RATE) && !has_frequency()
}

fn gives_angle(node: &Node) -> bool {
    matches!(node, Node::Atan2(..)) || matches!(node, Node::Call(function, _) if function.gives_angle())
}

fn is_about(node: &Node, value: f64) -> bool {
    constant(node).is_some_and(|number| (number / value - 1.0).abs() < 3e-3)
}

struct Product<'a> {
    /// Each factor with its power.
    factors: Vec<(&'a Node, f64)>,
}

impl<'a> Product<'a> {
    fn of(node: &'a Node) -> Self {
        let raised = |node: &'a Node, power: f64| {
            Self::of(node).factors.into_iter().map(move |(factor, own)| (factor, own * power))
        };
        let factors = match node {
            Node::Binary(Operator::Multiply, a, b) => raised(a, 1.0).chain(raised(b, 1.0)).collect(),
            Node::Binary(Operator::Divide, a, b) => raised(a, 1.0).chain(raised(b, -1.0)).collect(),
            Node::Call(Function::Negate, inner) => raised(inner, 1.0).collect(),
            _ => vec![(node, 1.0)],
        };
        Self { factors }
    }

    fn power_of(&self, is_wanted: &dyn Fn(&Node) -> bool) -> f64 {
        self.factors.iter().filter(|(factor, _)| is_wanted(factor)).map(|(_, power)| power).sum()
    }

    /// Whether it sets one of `divisors` against π, or has their `quotient` already worked out.
    fn converts(&self, divisors: &[f64], quotient: f64) -> bool {
        let pis = self.power_of(&|factor| *factor == Node::Pi || is_about(factor, PI) || is_about(factor, TAU));
        let against_pi = self.power_of(&|factor| constant(factor).is_some_and(|number| divisors.contains(&number)));
        let worked_out =
            self.factors.iter().any(|(factor, _)| is_about(factor, quotient) || is_about(factor, 1.0 / quotient));
        pis * against_pi < 0.0 || (worked_out && self.factors.len() > 1)
    }
}
