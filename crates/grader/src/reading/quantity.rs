//! A number with its unit, brought into the unit that the part asks for.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::f64::consts::TAU;
use std::fmt;

use flyball_exam::issued::DecimalMark;
use flyball_solver::{Unit, number};

use super::direction::{self, Reference};
use super::numeral::{self, Convention};
use super::remarks::Turning;
use super::tidy::{after, tidy};
use super::{Asked, Reading, Sense, Unclear, Unreadable, arithmetic, in_words, remarks, unclear};

/// In characters. With the limit on depth, this bounds the time that a reading takes.
const LONGEST: usize = 200;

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
    asked: &'a Unit,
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

impl Number<'_> {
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

pub(super) fn shown(number: f64, unit: &Unit) -> String {
    // Rounding costs more than all the rest of reading a number.
    let digits = Some(number.to_string()).filter(|digits| is_short(number, digits));
    unit.after(&digits.unwrap_or_else(|| number::pretty(number, FIGURES_SHOWN)))
}

/// Whether the `digits` of `number` need no rounding, minus sign or power of ten.
fn is_short(number: f64, digits: &str) -> bool {
    (1e-4..1e7).contains(&number) && digits.len() <= FIGURES_SHOWN
}

/// Reads `text` as an answer to what is asked in `part`.
pub(super) fn read<'a>(text: &str, part: Asked<'a>, mark: DecimalMark) -> Result<Reading<'a>, Unreadable> {
    let (text, asked) = (text.trim(), part.unit);
    if text.chars().nth(LONGEST).is_some() {
        return Err(Unreadable::TooLong);
    }
    let bare = |value| Number {
        value,
        metric: None,
        doubtful: None,
        unclear: None,
        sense: None,
        turns_as_asked: false,
        typed: (value, Cow::Borrowed(asked)),
        asked,
    };
    // Most answers are plain numbers in the asked unit. Where commas mark decimals, even `3.145` has a second reading.
    let digits = text.split_once(' ').filter(|(_, unit)| *unit == asked.name() && *unit != "hp");
    let digits = digits.map_or(text, |(digits, _)| digits);
    if let Some(value) = digits.parse().ok().filter(|value: &f64| value.is_finite() && mark == DecimalMark::Point) {
        return Ok(Reading::Number(bare(value)));
    }

    let tidied = tidy(text);
    let (tidied, reference) =
        if asked.is_angle() { direction::split(&tidied, part) } else { (tidied, Reference::AsAsked) };
    let (written, sense) = remarks::strip(&tidied)?;
    if unclear::has_spread(written) {
        return Err(Unreadable::Several);
    }
    let written = respelt(&in_words::in_digits(written), asked);
    let convention = Convention { mark, is_reversed: false };
    if let Some((ratio, unclear)) = unclear::ratio_in_words(&written, convention).filter(|_| asked.name().is_empty()) {
        return Ok(Reading::Number(Number {
            unclear,
            sense,
            typed: (ratio, Cow::Owned(asked.clone())),
            ..bare(ratio)
        }));
    }
    let in_brackets = unclear::in_brackets(&written, convention);
    let written = in_brackets.as_deref().unwrap_or(&written);

    let (number, unit_text) = measure(written, convention)?;
    let units = units(unit_text, part)?;
    let Some(unit) = units.iter().find(|unit| unit.fits(asked)) else {
        let unit = units.into_iter().next().ok_or_else(|| Unreadable::Unit(unit_text.to_owned()))?;
        return Ok(Reading::WrongUnit { number, unit, asked });
    };
    let in_asked = |number: f64, unit: &Unit| {
        let value = unit.convert(number, asked).filter(|value| value.is_finite())?;
        let Reference::Compass { start, sign } = reference else { return Some(value) };
        Some((asked.number_of(start.to_radians()) + sign * value).rem_euclid(asked.number_of(TAU)))
    };
    let value = in_asked(number, unit).ok_or(Unreadable::NotFinite)?;
    let metric = units.iter().find(|other| unit.name() == "hp" && other.name() == "PS");
    let reversed = || Some(measure(written, Convention { mark, is_reversed: true }).ok()?.0);
    let other = in_brackets.as_ref().map(|_| -number).or_else(|| unclear::mixed_fraction(written)).or_else(reversed);
    let unclear = if reference == Reference::Other {
        Some(Unclear::Reference)
    } else if in_brackets.is_some() {
        Some(Unclear::Bracketed)
    } else {
        unclear::may_be_range(written, number, convention).then_some(Unclear::Range)
    };
    let turning = sense.and_then(|sense| sense.turning).filter(|_| part.is_direction);
    Ok(Reading::Number(Number {
        metric: metric.and_then(|unit| in_asked(number, unit)),
        doubtful: other.and_then(|other| in_asked(other, unit)).filter(|other| *other != value),
        unclear,
        sense,
        turns_as_asked: turning.is_some_and(|turning| (turning == Turning::Clockwise) == direction::is_clockwise(part)),
        typed: (number, Cow::Owned(unit.clone())),
        ..bare(value)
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
    readings("in").first()?.fits(asked).then_some(respelt)
}

/// The number in `text` and the spelling of its unit.
fn measure(text: &str, convention: Convention) -> Result<(f64, &str), Unreadable> {
    let (number, rest) = arithmetic::read(text, convention)?;
    // The sign of `-0°30'` is on the zero.
    Ok(minutes_of_arc(rest, convention).map_or((number, rest), |degrees| (number + degrees.copysign(number), "deg")))
}

/// The degrees in the `°56'24"` that follows a number.
fn minutes_of_arc(text: &str, convention: Convention) -> Option<f64> {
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

/// [`Unit::readings`], remembered: it costs more than marking does, and a class uses few spellings.
fn readings(spelling: &str) -> Vec<Unit> {
    const MOST_REMEMBERED: usize = 1024;
    thread_local!(static READ: RefCell<BTreeMap<String, Vec<Unit>>> = const { RefCell::new(BTreeMap::new()) });
    READ.with_borrow_mut(|read| {
        if let Some(units) = read.get(spelling) {
            return units.clone();
        } else if read.len() == MOST_REMEMBERED {
            read.clear();
        }
        read.entry(spelling.to_owned()).or_insert_with(|| Unit::readings(spelling)).clone()
    })
}

/// What `spelling` may mean, the likeliest first.
fn units(spelling: &str, part: Asked) -> Result<Vec<Unit>, Unreadable> {
    let asked = part.unit;
    let is_count = || asked.name().is_empty() && in_words::names_what_is_counted(spelling, part.ask);
    if spelling.is_empty() || (spelling == asked.name() && spelling != "hp") || is_count() {
        return Ok(vec![asked.clone()]);
    }
    // The 1 of `(1/s)` is understood only outside brackets.
    let inner = spelling.strip_prefix("(1/").and_then(|rest| rest.strip_suffix(')')).map(|rest| format!("1/{rest}"));
    let mut units = readings(&inner.as_deref().unwrap_or(spelling).replace(" x ", " "));
    units.retain(|unit| !unit.name().is_empty());
    let is_number = |word: &str| word.starts_with(|c: char| c.is_ascii_digit()) && !word.starts_with("1/");
    // In `126 rpm 5` and `4°-6°`, the last number is no power.
    let is_range = spelling.split_once('-').is_some_and(|(unit, rest)| is_number(rest) && rest.ends_with(unit));
    if (is_range || spelling.split([' ', ',', ';']).any(is_number)) && !units.iter().any(|unit| unit.fits(asked)) {
        return Err(Unreadable::Several);
    }
    if units.is_empty() && spelling.starts_with(')') { Err(Unreadable::Brackets) } else { Ok(units) }
}
