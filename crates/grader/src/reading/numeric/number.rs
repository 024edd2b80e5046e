//! A number that has been read, and how it is shown to its student.

use std::borrow::Cow;
use std::fmt;

use flyball_solver::{Unit, number};

use super::remarks::Sense;
use super::unclear::Unclear;

/// Enough to show what was typed, without the dust of binary arithmetic.
const FIGURES_SHOWN: usize = 8;

/// An answer that is a number of the right kind.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Number<'a> {
    /// In the part's unit.
    pub value: f64,
    /// The value if `hp` meant metric horsepower, which is as good a reading.
    pub metric: Option<f64>,
    /// The value if a mark as in `3,145`, the brackets of `(0.3)` or the dash of `3-1/2` is taken the other way.
    pub doubtful: Option<f64>,
    pub unclear: Option<Unclear>,
    pub sense: Option<Sense>,
    /// Whether its sense is the one in which the question measures directions.
    pub turns_as_asked: bool,
    /// The number and the unit as they were written.
    pub typed: (f64, Cow<'a, Unit>),
    pub(super) asked: &'a Unit,
}

impl fmt::Display for Number<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (number, unit) = &self.typed;
        f.write_str(&shown(*number, unit))?;
        if *number != self.value {
            write!(f, " = {}", self.asked.after(&number::pretty(self.value, 6)))?;
        }
        if self.unclear == Some(Unclear::Range) {
            f.write_str(" (not read as a range)")?;
        }
        self.sense.map_or(Ok(()), |sense| write!(f, " ({})", sense.word))
    }
}

impl<'a> Number<'a> {
    /// A plain `value` in the `asked` unit, with nothing said beside it.
    pub(super) fn bare(value: f64, asked: &'a Unit) -> Self {
        Self {
            value,
            metric: None,
            doubtful: None,
            unclear: None,
            sense: None,
            turns_as_asked: false,
            typed: (value, Cow::Borrowed(asked)),
            asked,
        }
    }

    /// Whether it is shown as the very `text` that it was read from, followed by the asked unit. Most numbers are.
    pub fn is_shown_as(&self, text: &str) -> bool {
        let is_tidy = match text.as_bytes() {
            [.., b'0' | b'.'] if text.contains('.') => false,
            [b'1'..=b'9', rest @ ..] | [b'0', b'.', rest @ ..] => rest.iter().all(|c| c.is_ascii_digit() || *c == b'.'),
            _ => false,
        };
        is_tidy && matches!(self.typed.1, Cow::Borrowed(_)) && is_short(self.value, text)
    }
}

pub fn shown(number: f64, unit: &Unit) -> String {
    // Rounding costs more than all the rest of reading a number.
    let digits = Some(number.to_string()).filter(|digits| is_short(number, digits));
    unit.after(&digits.unwrap_or_else(|| number::pretty(number, FIGURES_SHOWN)))
}

/// Whether the `digits` of `number` need no rounding, minus sign or power of ten.
fn is_short(number: f64, digits: &str) -> bool {
    (1e-4..1e7).contains(&number) && digits.len() <= FIGURES_SHOWN
}
