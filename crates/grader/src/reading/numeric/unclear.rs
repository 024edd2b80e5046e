//! Ways of writing a number that people mean in more than one way.

use super::numeral::{self, DigitConvention};
use crate::reading::tidy::{after, split_digits};

/// Two falling numbers that are closer than this share may be the ends of a range.
const CLOSE: f64 = 0.9;

/// Why a number may not mean the value that was read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Unclear {
    /// `(0.3)` is how accounts, and some spreadsheets, write −0.3.
    Bracketed,
    /// `199-201` was read as a subtraction, or `2 to 3` as a ratio.
    Range,
    /// An angle is measured from something that the question does not name.
    Reference,
}

/// Whether `text` gives a value with a spread, as `200 ± 5` and `200 +- 5` do.
pub(super) fn has_spread(text: &str) -> bool {
    let close_set = text.replace(' ', "");
    ["±", "∓", "+-", "-+", "+/-", "-/+"].iter().any(|sign| close_set.contains(sign))
}

/// The number inside the brackets that `text` starts with, with its unit, if they hold no sign and no arithmetic.
pub(super) fn in_brackets(text: &str, convention: DigitConvention) -> Option<String> {
    let (inside, after) = text.strip_prefix('(')?.split_once(')')?;
    let (_, unit) = numeral::read(inside.trim(), convention).ok()??;
    let is_unit = |text: &str| text.trim().chars().next().is_none_or(|c| c.is_alphabetic() || "°%".contains(c));
    (is_unit(unit) && is_unit(after)).then(|| format!("{inside}{after}"))
}

/// Whether `text`, which was read as `value`, is two numbers with a dash between that could be the ends of a range.
pub(super) fn may_be_range(text: &str, value: f64, convention: DigitConvention) -> bool {
    let is_range = |(first, second): (f64, f64)| value == first - second && (first < second || second >= CLOSE * first);
    pair(text, &["-"], convention).is_some_and(|(numbers, _)| is_range(numbers))
}

/// `2.5 to 1` or `1 in 20` as a fraction, and whether it could be a range too.
pub(super) fn ratio_in_words(text: &str, convention: DigitConvention) -> Option<(f64, Option<Unclear>)> {
    let text = text.strip_suffix("one").map_or_else(|| text.to_owned(), |start| format!("{start}1"));
    let ((first, second), rest) = pair(&text, &["to", "-to-", "is to", "in", "à", "pour", "sur"], convention)?;
    let may_be_range = first < second && first != 1.0;
    let ratio = Some(first / second).filter(|ratio| ratio.is_finite() && rest.trim().is_empty())?;
    Some((ratio, may_be_range.then_some(Unclear::Range)))
}

/// The value of `3-1/2` as three and a half, which is how inches are often written.
pub(super) fn mixed_fraction(text: &str) -> Option<f64> {
    let (whole, rest) = split_digits(text);
    let (fraction, _) = numeral::proper_fraction(rest.strip_prefix('-')?)?;
    Some(whole.parse::<f64>().ok()? + fraction)
}

/// The two numbers that `text` starts with, which have one of `links` between them, and the rest.
fn pair<'t>(text: &'t str, links: &[&str], convention: DigitConvention) -> Option<((f64, f64), &'t str)> {
    let signed = |text: &'t str| {
        let unsigned = text.trim_start().strip_prefix('-');
        let (size, rest) = numeral::read(unsigned.unwrap_or(text).trim_start(), convention).ok()??;
        Some((if unsigned.is_some() { -size } else { size }, rest))
    };
    let (first, rest) = signed(text)?;
    let (second, rest) = signed(links.iter().find_map(|link| after(rest.trim_start(), link))?)?;
    Some(((first, second), rest))
}
