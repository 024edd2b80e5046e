//! Numeric answers: a number with its unit, brought into the unit that the part asks for.

mod arithmetic;
mod direction;
mod in_words;
mod number;
mod numeral;
mod prompt;
mod remarks;
mod unclear;
mod units;

use std::borrow::Cow;
use std::f64::consts::TAU;

use direction::Reference;
use flyball_exam::issued::DecimalMark;
use flyball_solver::Unit;
pub(crate) use number::Number;
pub(super) use number::shown;
use numeral::DigitConvention;
pub(super) use prompt::NumericPrompt;
use remarks::Turning;
pub(crate) use unclear::Unclear;

use super::ParsedAnswer;
use super::tidy::{after, tidy};
use super::unreadable::Unreadable;

/// In characters. With the limit on depth, this bounds the time that a reading takes.
const LONGEST: usize = 200;

/// Reads `text` as an answer to what is asked in `part`.
pub(super) fn read<'a>(text: &str, part: NumericPrompt<'a>, mark: DecimalMark) -> Result<ParsedAnswer<'a>, Unreadable> {
    let text = text.trim();
    let asked = part.unit;
    if text.chars().nth(LONGEST).is_some() {
        return Err(Unreadable::TooLong);
    }
    // Most answers are plain numbers in the asked unit. Where commas mark decimals, even `3.145` has a second reading.
    let digits = text.split_once(' ').filter(|(_, unit)| *unit == asked.name() && *unit != "hp");
    let digits = digits.map_or(text, |(digits, _)| digits);
    if let Some(value) = digits.parse().ok().filter(|value: &f64| value.is_finite() && mark == DecimalMark::Point) {
        return Ok(ParsedAnswer::Number(Number::bare(value, asked)));
    }

    let tidied = tidy(text);
    let (tidied, reference) =
        if asked.is_angle() { direction::split(&tidied, part) } else { (tidied, Reference::AsAsked) };
    let (written, sense) = remarks::strip(&tidied)?;
    if unclear::has_spread(written) {
        return Err(Unreadable::Several);
    }
    let written = respelt(&in_words::in_digits(written), asked);
    let convention = DigitConvention { mark, is_reversed: false };
    if let Some((ratio, unclear)) = unclear::ratio_in_words(&written, convention).filter(|_| asked.name().is_empty()) {
        return Ok(ParsedAnswer::Number(Number {
            unclear,
            sense,
            typed: (ratio, Cow::Owned(asked.clone())),
            ..Number::bare(ratio, asked)
        }));
    }
    let in_brackets = unclear::in_brackets(&written, convention);
    let written = in_brackets.as_deref().unwrap_or(&written);

    let (number, unit_text) = measure(written, convention)?;
    let units = units::candidates(unit_text, part)?;
    let Some(unit) = units.iter().find(|unit| unit.fits(asked)) else {
        let unit = units.into_iter().next().ok_or_else(|| Unreadable::Unit(unit_text.to_owned()))?;
        return Ok(ParsedAnswer::WrongUnit { number, unit, asked });
    };
    let in_asked = |number: f64, unit: &Unit| {
        let value = unit.convert(number, asked).filter(|value| value.is_finite())?;
        let Reference::Compass { start, sign } = reference else { return Some(value) };
        Some((asked.number_of(start.to_radians()) + sign * value).rem_euclid(asked.number_of(TAU)))
    };
    let value = in_asked(number, unit).ok_or(Unreadable::NotFinite)?;
    let metric = units.iter().find(|other| unit.name() == "hp" && other.name() == "PS");
    let reversed = || Some(measure(written, DigitConvention { mark, is_reversed: true }).ok()?.0);
    let other = in_brackets.as_ref().map(|_| -number).or_else(|| unclear::mixed_fraction(written)).or_else(reversed);
    let unclear = if reference == Reference::Other {
        Some(Unclear::Reference)
    } else if in_brackets.is_some() {
        Some(Unclear::Bracketed)
    } else {
        unclear::may_be_range(written, number, convention).then_some(Unclear::Range)
    };
    let turning = sense.and_then(|sense| sense.turning).filter(|_| part.is_direction);
    Ok(ParsedAnswer::Number(Number {
        metric: metric.and_then(|unit| in_asked(number, unit)),
        doubtful: other.and_then(|other| in_asked(other, unit)).filter(|other| *other != value),
        unclear,
        sense,
        turns_as_asked: turning.is_some_and(|turning| (turning == Turning::Clockwise) == direction::is_clockwise(part)),
        typed: (number, Cow::Owned(unit.clone())),
        ..Number::bare(value, asked)
    }))
}

/// Settles the signs whose meaning depends on what is asked for.
fn respelt(text: &str, asked: &Unit) -> String {
    let is_ratio = || text.starts_with(|c: char| c.is_ascii_digit()) && text.matches(':').count() == 1;
    if asked.name().is_empty() && is_ratio() {
        return text.replace(':', "/");
    }
    // A raised zero or a letter o stands in for the degree sign.
    let degrees = ["^0", "^o", "o"].iter().find_map(|sign| text.strip_suffix(sign));
    match degrees.filter(|rest| asked.is_angle() && rest.ends_with(|c: char| c.is_ascii_digit())) {
        Some(rest) => format!("{rest}°"),
        None => feet_and_inches(text, asked).unwrap_or_else(|| text.to_owned()),
    }
}

/// `12"`, `3'`, `5' 6"` or `5 ft 6 in` with one unit, if a length is `asked` for.
fn feet_and_inches(text: &str, asked: &Unit) -> Option<String> {
    let inches = ["\"", "''", "inches", "inch", "in"].iter().find_map(|sign| text.strip_suffix(sign));
    let feet = ["'", "feet", "foot", "ft"].iter().find_map(|sign| inches.unwrap_or(text).split_once(sign));
    let is_number = |text: &str| text.trim().ends_with(|c: char| c.is_ascii_digit());
    let respelt = match (feet, inches) {
        (Some((feet, inches)), Some(_)) if feet.trim().parse::<u32>().is_ok() && is_number(inches) => {
            format!("12*{feet} + {} in", inches.trim_start_matches([' ', '-']))
        }
        (Some((feet, "")), None) if is_number(feet) => format!("{feet} ft"),
        (None, Some(inches)) if is_number(inches) => format!("{inches} in"),
        _ => return None,
    };
    units::readings("in").first()?.fits(asked).then_some(respelt)
}

/// The number in `text` and the spelling of its unit.
fn measure(text: &str, convention: DigitConvention) -> Result<(f64, &str), Unreadable> {
    let (number, rest) = arithmetic::read(text, convention)?;
    // The sign of `-0°30'` is on the zero.
    Ok(minutes_of_arc(rest, convention).map_or((number, rest), |degrees| (number + degrees.copysign(number), "deg")))
}

/// The degrees in the `°56'24"` that follows a number.
fn minutes_of_arc(text: &str, convention: DigitConvention) -> Option<f64> {
    fn past<'t>(text: &'t str, signs: &[&str]) -> Option<&'t str> {
        signs.iter().find_map(|sign| after(text.trim_start(), sign)).map(str::trim_start)
    }
    let sixtieths = |text, signs: &[&str]| {
        let (number, rest) = numeral::read(text, convention).ok()?.filter(|(number, _)| *number < 60.0)?;
        Some((number / 60.0, past(rest, signs)?))
    };
    let (minutes, rest) = sixtieths(past(text, &["°", "degrees", "degree", "deg"])?, &["'", "minutes", "min"])?;
    if rest.is_empty() {
        return Some(minutes);
    }
    let (seconds, rest) = sixtieths(rest, &["\"", "''", "seconds", "sec"])?;
    rest.is_empty().then_some(minutes + seconds / 60.0)
}
