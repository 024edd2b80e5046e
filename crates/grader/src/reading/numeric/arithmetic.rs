//! Arithmetic as it is typed on a calculator: `2*pi*3.898`, `1.07 x 10^4`, `√600`.
//!
//! It stops at the first thing that cannot go on the sum, which is where the unit starts.

use std::f64::consts::PI;

use super::numeral::{self, DigitConvention};
use crate::reading::tidy::{after, split_digits};
use crate::reading::unreadable::Unreadable;

const DEEPEST: usize = 24;

const CONSTANTS: [(&str, f64); 5] = [("pi", PI), ("π", PI), ("Π", PI), ("zero", 0.0), ("nil", 0.0)];

type Function = fn(f64) -> f64;

/// Trigonometry is left out, because nothing says whether its angles are degrees or radians.
const FUNCTIONS: [(&str, Function); 7] = [
    ("sqrt", libm::sqrt),
    ("root", libm::sqrt),
    ("√", libm::sqrt),
    ("cbrt", libm::cbrt),
    ("∛", libm::cbrt),
    ("ln", libm::log),
    ("exp", libm::exp),
];

/// The value of the sum that `text` starts with, and the rest.
pub(super) fn read(text: &str, convention: DigitConvention) -> Outcome<(f64, &str)> {
    let mut parser = SumParser { rest: text, convention, depth: 0 };
    let value = parser.sum()?;
    Ok((value, parser.rest.trim()))
}

type Outcome<T = f64> = Result<T, Unreadable>;

struct SumParser<'t> {
    rest: &'t str,
    convention: DigitConvention,
    depth: usize,
}

impl SumParser<'_> {
    fn sum(&mut self) -> Outcome {
        let mut total = self.product()?;
        while let Some(sign) = self.operator(&["+", "-"]) {
            let term = self.product()?;
            total = finite(if sign == "+" { total + term } else { total - term })?;
        }
        Ok(total)
    }

    fn product(&mut self) -> Outcome {
        let mut total = self.signed()?;
        while let Some(sign) = self.operator(&["/", "*", "×", "x", "·", "\\times", "\\cdot", "times"]) {
            total = finite(match sign {
                "/" => total / self.signed()?,
                _ => total * self.flattened_power_of_ten(sign).map_or_else(|| self.signed(), Ok)?,
            })?;
        }
        Ok(total)
    }

    fn signed(&mut self) -> Outcome {
        let sign = self.sign();
        let mut total = self.power()?;
        // Factors side by side bind first, so that `24.5/2π` is a frequency.
        loop {
            let ahead = self.rest.trim_start();
            let ahead = ahead.strip_prefix('.').filter(|rest| rest.starts_with("10^")).unwrap_or(ahead);
            let is_factor = !ahead.starts_with(|c: char| c.is_ascii_digit() || ".,+-".contains(c));
            // `126 (127)` offers two values, where `2(63)` is a product.
            let is_aside = self.rest.starts_with(" (");
            if !(ahead.starts_with("10^") || is_factor && !is_aside && starts_operand(ahead)) {
                return Ok(sign * total);
            }
            self.rest = ahead;
            total = finite(total * self.power()?)?;
        }
    }

    fn power(&mut self) -> Outcome {
        self.nested(|parser| {
            let base = parser.operand()?;
            if parser.operator(&["^", "**"]).is_none() {
                return Ok(base);
            }
            let sign = parser.sign();
            finite(libm::pow(base, sign * parser.power()?))
        })
    }

    fn operand(&mut self) -> Outcome {
        self.rest = self.rest.trim_start();
        if let Some((value, rest)) = numeral::read(self.rest, self.convention)? {
            self.rest = rest;
            finite(value)
        } else if let Some(rest) = self.rest.strip_prefix('(') {
            self.rest = rest;
            let value = self.sum()?;
            self.rest = self.rest.trim_start().strip_prefix(')').ok_or(Unreadable::Brackets)?;
            Ok(value)
        } else if let Some((value, rest)) = named(self.rest, &CONSTANTS) {
            self.rest = rest;
            Ok(value)
        } else if let Some((function, rest)) = named(self.rest, &FUNCTIONS) {
            self.rest = rest;
            finite(function(self.nested(Self::operand)?))
        } else {
            Err(Unreadable::NoNumber)
        }
    }

    /// `×10-2` and `×10e4` are powers of ten from someone with no `^` to hand.
    fn flattened_power_of_ten(&mut self, times: &str) -> Option<f64> {
        let rest = self.rest.trim_start().strip_prefix("10")?;
        let lost_its_height = matches!(times, "x" | "×") && rest.starts_with('-');
        let (power, rest) = numeral::exponent(if lost_its_height { rest } else { rest.strip_prefix(['e', 'E'])? })?;
        self.rest = rest;
        Some(libm::pow(10.0, f64::from(power)))
    }

    fn sign(&mut self) -> f64 {
        if self.operator(&["+", "-"]) == Some("-") { -1.0 } else { 1.0 }
    }

    /// Takes one of `signs`, but only if a number follows: the `/` of `24/s` belongs to the unit.
    fn operator(&mut self, signs: &[&'static str]) -> Option<&'static str> {
        let ahead = self.rest.trim_start();
        let (sign, rest) = signs.iter().find_map(|sign| Some((*sign, after(ahead, sign)?)))?;
        starts_operand(rest).then(|| {
            self.rest = rest;
            sign
        })
    }

    fn nested(&mut self, read: impl FnOnce(&mut Self) -> Outcome) -> Outcome {
        if self.depth == DEEPEST {
            return Err(Unreadable::TooLong);
        }
        self.depth += 1;
        let value = read(self);
        self.depth -= 1;
        value
    }
}

fn starts_operand(text: &str) -> bool {
    let inner = text.trim_start_matches([' ', '(', '+', '-']);
    let (digits, rest) = split_digits(inner.strip_prefix(['.', ',']).unwrap_or(inner));
    let is_unit = digits == "1" && rest.strip_prefix('/').is_some_and(|unit| unit.starts_with(['s', 'm', 'h']));
    let is_root = || rest.starts_with("/sqrt");
    (!digits.is_empty() && (!is_unit || is_root()))
        || named(inner, &CONSTANTS).is_some()
        || named(inner, &FUNCTIONS).is_some()
}

/// The entry of `table` that `text` starts with as a whole word, and the rest.
fn named<'t, T: Copy>(text: &'t str, table: &[(&str, T)]) -> Option<(T, &'t str)> {
    let text = text.strip_prefix('\\').unwrap_or(text);
    table.iter().find_map(|(name, entry)| {
        let rest = after(text, name)?;
        let runs_on = name.is_ascii() && rest.starts_with(|c: char| c.is_ascii_alphabetic() && c != 'x');
        (!runs_on).then_some((*entry, rest))
    })
}

fn finite(value: f64) -> Outcome {
    if value.is_finite() { Ok(value) } else { Err(Unreadable::NotFinite) }
}
