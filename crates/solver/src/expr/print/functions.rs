//! Writing the call of a function.

use super::Printer;
use super::fragment::{Fragment, Precedence};
use crate::expr::{Expr, Function, shown_units};
use crate::units::Unit;

impl Printer {
    pub(super) fn call(&self, function: Function, argument: &Expr, unit: Option<&Unit>, raised: &str) -> Fragment {
        let degrees = shown_units::for_angle(argument).filter(|_| function.takes_angle());
        let inner = self.fragment(argument, function.unit_power().and(unit).or(degrees.as_ref()));
        let around = |text: (&str, &str), typst: (&str, &str), precedence: Precedence| {
            let (open, close) = if self.is_typst() { typst } else { text };
            Fragment::new(format!("{open}{}{close}", inner.text), precedence)
        };
        let name = match function {
            Function::Negate if inner.text == "0" => return inner,
            Function::Negate => {
                return Fragment::new(format!("−{}", inner.bracketed_below(Precedence::Product)), Precedence::Product);
            }
            Function::Sqrt => return around(("√(", ")"), ("sqrt(", ")"), Precedence::Power),
            Function::Cbrt => return around(("∛(", ")"), ("root(3, ", ")"), Precedence::Power),
            Function::Abs => return around(("|", "|"), ("abs(", ")"), Precedence::Atom),
            Function::Floor => return around(("⌊", "⌋"), ("floor(", ")"), Precedence::Atom),
            Function::Ceil => return around(("⌈", "⌉"), ("ceil(", ")"), Precedence::Atom),
            // A fraction would be too small to read as a power.
            Function::Exp if inner.text.contains("frac(") => return around(("", ""), ("exp(", ")"), Precedence::Power),
            Function::Exp => return around(("exp(", ")"), ("e^(", ")"), Precedence::Power),
            Function::Sign => return around(("sign(", ")"), ("op(\"sign\")(", ")"), Precedence::Atom),
            Function::Round => return around(("round(", ")"), ("op(\"round\")(", ")"), Precedence::Atom),
            Function::Log10 => return around(("log₁₀(", ")"), ("log_10 (", ")"), Precedence::Power),
            Function::Sin | Function::Asin => "sin",
            Function::Cos | Function::Acos => "cos",
            Function::Tan | Function::Atan => "tan",
            Function::Sinh => "sinh",
            Function::Cosh => "cosh",
            Function::Tanh => "tanh",
            Function::Ln => "ln",
        };
        let inverse = if self.is_typst() { "^(-1)" } else { "⁻¹" };
        let raised = if function.gives_angle() { inverse } else { raised };
        let in_radians = function.takes_angle() && degrees.is_none() && self.has_numbers() && !argument.is_zero();
        let argument = if in_radians && self.is_typst() {
            format!(" ({} thin \"rad\")", inner.into_first_factor())
        } else if in_radians {
            format!("({} rad)", inner.into_first_factor())
        } else if self.is_typst() && matches!(argument, Expr::Leaf(_)) {
            format!(" {}", inner.bracketed_below(Precedence::Power))
        } else if self.is_typst() && !raised.is_empty() {
            format!(" ({})", inner.text)
        } else {
            format!("({})", inner.text)
        };
        Fragment::new(format!("{name}{raised}{argument}"), Precedence::Power)
    }
}
