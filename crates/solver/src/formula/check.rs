//! Checking a formula's names and dimensions before any numbers are drawn.

use super::{Comparison, Node, Scope, ValueKind};
use crate::expr::{Function, Operator};
use crate::units::{Dimension, InputError, Unit};

pub(super) fn number(node: &Node, scope: &Scope, unit: &Unit) -> Result<(), InputError> {
    let found = dimension(node, scope)?;
    if found == unit.dimension() || is_zero(node) {
        return Ok(());
    }
    let declared = match unit.name() {
        "" => "it has no `unit`".to_owned(),
        name => format!("its unit `{name}` is that of {}", unit.describe()),
    };
    let remedy = match found.si_unit().replace("1/s", "rad/s").as_str() {
        "" => "leave out `unit`".to_owned(),
        name => format!("write `unit: {name}`"),
    };
    let hint = format!("mend the formula, or {remedy}. A constant needs its unit too, as in `9.81 m/s^2`");
    Err(InputError::new(format!("the formula gives {}, but {declared}", found.describe()), hint))
}

pub(super) fn condition(node: &Node, scope: &Scope) -> Result<(), InputError> {
    match node {
        Node::And(a, b) | Node::Or(a, b) => condition(a, scope).and_then(|()| condition(b, scope)),
        Node::Not(inner) => condition(inner, scope),
        Node::Compare(comparison, a, b) => match (words(a, scope), words(b, scope)) {
            (None, None) => alike("compare", &[a, b], scope).map(drop),
            _ if !matches!(comparison, Comparison::Equal | Comparison::Unequal) => {
                Err(InputError::new("words have no order", "compare them with `==` or `!=`"))
            }
            (Some(_), Some(_)) => Ok(()),
            (Some(choices), None) => one_of(b, choices),
            (None, Some(choices)) => one_of(a, choices),
        },
        _ => Err(InputError::new(
            "this is a value, not a condition",
            "compare it with something, as in `radius > 40 mm`",
        )),
    }
}

fn words<'s>(node: &Node, scope: &'s Scope) -> Option<&'s [String]> {
    if let ValueKind::Word(words) = scope.get(node.name()?)? { Some(words) } else { None }
}

fn one_of(node: &Node, choices: &[String]) -> Result<(), InputError> {
    match node {
        Node::Name(word) | Node::Word(word) if choices.contains(word) => Ok(()),
        Node::Name(word) | Node::Word(word) => {
            Err(InputError::unknown("choice", word, choices.iter().map(String::as_str)))
        }
        _ => Err(InputError::new(
            "a choice can only be compared with one of its words",
            format!("write one of these, in quotation marks: {}", choices.join(", ")),
        )),
    }
}

fn is_zero(node: &Node) -> bool {
    matches!(node, Node::Literal(quantity) if quantity.number() == 0.0 && quantity.unit().name().is_empty())
}

pub(super) fn dimension(node: &Node, scope: &Scope) -> Result<Dimension, InputError> {
    let of_name = |name: &str| match scope.find("name", name)? {
        ValueKind::Number(unit) | ValueKind::Direction(unit) => Ok(unit.dimension()),
        ValueKind::List(..) => {
            Err(InputError::new(format!("`{name}` is a list"), format!("write an item, `{name}[1]`, or `sum({name})`")))
        }
        ValueKind::Word(_) => Err(InputError::new(
            format!("`{name}` is a word, not a number"),
            format!("use it in `if({name} == …, …, …)`"),
        )),
    };
    match node {
        Node::Literal(quantity) => Ok(quantity.unit().dimension()),
        Node::Pi => Ok(Dimension::NONE),
        Node::Name(name) => of_name(name),
        Node::Item(name, item) => of_name(&format!("{name}[{item}]")),
        Node::Binary(Operator::Add, a, b) => alike("add", &[a, b], scope),
        Node::Binary(Operator::Subtract, a, b) => alike("subtract", &[a, b], scope),
        Node::Binary(Operator::Multiply, a, b) => Ok(dimension(a, scope)?.times(dimension(b, scope)?)),
        Node::Binary(Operator::Divide, a, b) => Ok(dimension(a, scope)?.over(dimension(b, scope)?)),
        Node::Binary(Operator::Power, base, power) => raised(dimension(base, scope)?, power, scope),
        Node::Call(function, argument) => {
            let found = dimension(argument, scope)?;
            function.dimension(found).ok_or_else(|| {
                let name = format!("{function:?}").to_lowercase();
                InputError::new(
                    format!("`{name}` cannot take {}", found.describe()),
                    "give it a pure number or an angle",
                )
            })
        }
        Node::Fold(_, operands) => {
            // A whole list stands for its items, which are all alike.
            let first_item = |node: &Node| match (node, node.name().and_then(|name| scope.get(name))) {
                (Node::Name(name), Some(ValueKind::List(..))) => Node::Item(name.clone(), 1),
                _ => node.clone(),
            };
            let operands: Vec<Node> = operands.iter().map(first_item).collect();
            alike("combine", &operands.iter().collect::<Vec<_>>(), scope)
        }
        Node::Atan2(y, x) => alike("combine", &[y, x], scope).map(|_| Dimension::NONE),
        Node::If(test, then, otherwise) => {
            condition(test, scope).and_then(|()| alike("choose between", &[then, otherwise], scope))
        }
        Node::Word(word) => {
            Err(InputError::new(format!("\"{word}\" is a word, not a number"), "compare it with a choice"))
        }
        Node::Compare(..) | Node::And(..) | Node::Or(..) | Node::Not(_) => Err(InputError::new(
            "a condition stands where a value should",
            "write `if(condition, value if so, value if not)`",
        )),
    }
}

/// The dimension that `operands` must share.
fn alike(verb: &str, operands: &[&Node], scope: &Scope) -> Result<Dimension, InputError> {
    let mut shared = None;
    for operand in operands.iter().filter(|operand| !is_zero(operand)) {
        let found = dimension(operand, scope)?;
        let first = *shared.get_or_insert(found);
        if first != found {
            let hint = match [first, found] {
                [Dimension::NONE, other] | [other, Dimension::NONE] => {
                    format!("give the number its unit, as in `40 {}`", other.si_unit().replace("1/s", "rad/s"))
                }
                _ => "look for a missing factor or power".to_owned(),
            };
            return Err(InputError::new(format!("cannot {verb} {} and {}", first.describe(), found.describe()), hint));
        }
    }
    // 30 beside an angle would be 30 radians, which nobody means.
    let is_angle = |node: &&Node| node.name().and_then(|name| scope.get(name)?.unit()).is_some_and(Unit::is_angle);
    let bare = operands.iter().filter_map(|node| constant(node)).find(|number| number.abs() > std::f64::consts::TAU);
    match bare.filter(|_| operands.iter().any(is_angle)) {
        Some(number) => {
            Err(InputError::new(format!("{number} beside an angle is in radians"), format!("write `{number} deg`")))
        }
        None => Ok(shared.unwrap_or(Dimension::NONE)),
    }
}

fn raised(base: Dimension, power: &Node, scope: &Scope) -> Result<Dimension, InputError> {
    let found = dimension(power, scope)?;
    if found != Dimension::NONE {
        return Err(InputError::new(format!("a power cannot be {}", found.describe()), "make it a pure number"));
    }
    if base == Dimension::NONE {
        return Ok(base);
    }
    constant(power).and_then(|power| base.to_power(power)).ok_or_else(|| {
        InputError::new(
            format!("{} cannot be raised to this power", base.describe()),
            "use a fixed power, such as `^2` or `^(1/3)`",
        )
    })
}

/// The value of arithmetic on pure numbers, if it is finite.
pub(super) fn constant(node: &Node) -> Option<f64> {
    match node {
        Node::Literal(quantity) if quantity.unit().name().is_empty() => Some(quantity.number()),
        Node::Binary(operator, a, b) => {
            Some(operator.apply(constant(a)?, constant(b)?)).filter(|value| value.is_finite())
        }
        Node::Call(Function::Negate, inner) => Some(-constant(inner)?),
        _ => None,
    }
}
