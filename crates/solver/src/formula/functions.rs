//! The functions that a formula may call.

use super::Node;
use crate::expr::{Fold, Function, Operator};
use crate::units::InputError;

const FUNCTIONS: [(&str, Function); 19] = [
    ("sqrt", Function::Sqrt),
    ("cbrt", Function::Cbrt),
    ("abs", Function::Abs),
    ("sign", Function::Sign),
    ("sin", Function::Sin),
    ("cos", Function::Cos),
    ("tan", Function::Tan),
    ("asin", Function::Asin),
    ("acos", Function::Acos),
    ("atan", Function::Atan),
    ("sinh", Function::Sinh),
    ("cosh", Function::Cosh),
    ("tanh", Function::Tanh),
    ("exp", Function::Exp),
    ("ln", Function::Ln),
    ("log10", Function::Log10),
    ("round", Function::Round),
    ("floor", Function::Floor),
    ("ceil", Function::Ceil),
];
const OTHER_FUNCTIONS: [&str; 6] = ["min", "max", "sum", "hypot", "atan2", "if"];

/// The node for a call of the function `name`.
pub(super) fn call(name: &str, arguments: Vec<Node>) -> Result<Node, InputError> {
    let boxed = |node: &Node| Box::new(node.clone());
    let squared = |node: &Node| Box::new(Node::Binary(Operator::Power, boxed(node), Node::pure_number(2.0).into()));
    let function = FUNCTIONS.iter().find(|(known, _)| *known == name).map(|(_, function)| *function);
    let pattern = match (name, function, arguments.as_slice()) {
        (_, Some(function), [argument]) => return Ok(Node::Call(function, boxed(argument))),
        ("min", ..) => return Ok(Node::Fold(Fold::Least, arguments)),
        ("max", ..) => return Ok(Node::Fold(Fold::Greatest, arguments)),
        ("sum", ..) => return Ok(Node::Fold(Fold::Sum, arguments)),
        ("hypot", _, [x, y]) => {
            return Ok(Node::Call(Function::Sqrt, Node::Binary(Operator::Add, squared(x), squared(y)).into()));
        }
        ("atan2", _, [y, x]) => return Ok(Node::Atan2(boxed(y), boxed(x))),
        ("if", _, [condition, then, otherwise]) => {
            return Ok(Node::If(boxed(condition), boxed(then), boxed(otherwise)));
        }
        (_, Some(_), _) => "x",
        ("hypot", ..) => "x, y",
        ("atan2", ..) => "y, x",
        ("if", ..) => "condition, value if so, value if not",
        ("log", ..) => return Err(InputError::new("`log` could be to either base", "write `ln` or `log10`")),
        _ => {
            return Err(InputError::unknown(
                "function",
                name,
                FUNCTIONS.iter().map(|(name, _)| *name).chain(OTHER_FUNCTIONS),
            ));
        }
    };
    Err(InputError::new(
        format!("`{name}` cannot take {} values", arguments.len()),
        format!("write `{name}({pattern})`"),
    ))
}
