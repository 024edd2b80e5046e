//! One number in digits, with any country's decimal mark and grouping.

use flyball_exam::issued::DecimalMark;

use crate::reading::tidy::split_digits;
use crate::reading::unreadable::Unreadable;

/// How to take the lone mark in `3,145` or `3.145`, which may part either decimals or thousands.
#[derive(Debug, Clone, Copy)]
pub(super) struct DigitConvention {
    pub mark: DecimalMark,
    /// Whether to take the less likely of the two readings.
    pub is_reversed: bool,
}

impl DigitConvention {
    fn groups_with(self, lone: char) -> bool {
        match (lone, self.mark) {
            (',', DecimalMark::Point) => !self.is_reversed,
            (_, DecimalMark::Comma) => self.is_reversed,
            _ => false,
        }
    }
}

/// The number that `text` starts with, and the rest; `None` if it starts with something else.
pub(super) fn read(text: &str, convention: DigitConvention) -> Result<Option<(f64, &str)>, Unreadable> {
    let (written, rest) = text.split_at(extent(text));
    if written.is_empty() {
        return Ok(None);
    }
    let malformed = || Unreadable::Digits(written.to_owned());
    let digits = ungrouped(&written.replace('·', "."), convention).ok_or_else(malformed)?;
    if let Some((fraction, rest)) = rest.strip_prefix(' ').and_then(proper_fraction).filter(|_| !digits.contains('.')) {
        return Ok(Some((digits.parse::<f64>().map_err(|_| malformed())? + fraction, rest)));
    }
    // A point may end a number, as in `5.e3`.
    let rest = rest.strip_prefix('.').filter(|rest| rest.starts_with(['e', 'E', ' '])).unwrap_or(rest);
    let (power, rest) = rest.trim_start().strip_prefix(['e', 'E']).and_then(exponent).unwrap_or((0, rest));
    Ok(Some((format!("{digits}e{power}").parse().map_err(|_| malformed())?, rest)))
}

/// The signed whole number that `text` starts with, and the rest.
pub(super) fn exponent(text: &str) -> Option<(i32, &str)> {
    let text = text.trim_start();
    let (digits, rest) = split_digits(text.strip_prefix(['+', '-']).unwrap_or(text).trim_start());
    let size: i32 = digits.parse().ok()?;
    Some((if text.starts_with('-') { -size } else { size }, rest))
}

/// The length of the run of digits and marks that `text` starts with.
fn extent(text: &str) -> usize {
    let mut end = split_digits(text).0.len();
    loop {
        let so_far = &text[..end];
        let mut ahead = text[end..].chars();
        let Some(mark) = ahead.next() else { return end };
        let (digits, rest) = split_digits(ahead.as_str());
        let has_point = so_far.contains(['.', '·']);
        let starts_power = digits == "10" && rest.starts_with('^');
        let joins = match mark {
            '.' => !(starts_power && so_far.contains(['.', ','])),
            ',' => true,
            _ if so_far.is_empty() || starts_power => false,
            // A raised dot is a decimal point in `126·5`, and multiplies in `2·3.14`.
            '·' => !has_point && !so_far.contains(',') && !rest.starts_with(['.', ',', '·']),
            '\'' | '_' => digits.len() == 3,
            // Not the 1 of `24 1/s`, nor the top of the fraction in `1 11/16`.
            ' ' => digits.len() == 3 || (!rest.starts_with('/') && (has_point || digits.len() == 2)),
            _ => false,
        };
        if digits.is_empty() || !joins {
            return end;
        }
        end = text.len() - rest.len();
    }
}

/// `written` with a decimal point and no grouping; `None` if its marks fit no country's habit.
fn ungrouped(written: &str, convention: DigitConvention) -> Option<String> {
    let point = written.rfind(['.', ',']).filter(|&at| {
        let whole = &written[..at];
        let mark = char::from(written.as_bytes()[at]);
        let may_group = whole.bytes().all(|c| c.is_ascii_digit()) && is_grouped(written, mark);
        !(whole.contains(mark) || may_group && convention.groups_with(mark))
    });
    let (whole, decimals) = point.map_or((written, None), |at| (&written[..at], Some(&written[at + 1..])));
    if whole.chars().find(|c| !c.is_ascii_digit()).is_some_and(|mark| !is_grouped(whole, mark)) {
        return None;
    }
    let mut digits: String = whole.chars().filter(char::is_ascii_digit).collect();
    if let Some(decimals) = decimals {
        if decimals.rsplit(' ').skip(1).any(|group| group.len() != 3) {
            return None;
        }
        digits.push('.');
        digits.extend(decimals.split(' '));
    }
    Some(digits)
}

/// Whether `mark` groups `whole` in threes, or in the Indian way: twos and a last three.
fn is_grouped(whole: &str, mark: char) -> bool {
    let groups: Vec<&str> = whole.split(mark).collect();
    let [first, middle @ .., last] = groups.as_slice() else { return false };
    let in_groups_of = |size| (1..=size).contains(&first.len()) && middle.iter().all(|group| group.len() == size);
    groups.iter().all(|group| group.bytes().all(|c| c.is_ascii_digit()))
        && !first.starts_with('0')
        && last.len() == 3
        && (in_groups_of(3) || in_groups_of(2))
}

/// The `1/2` of `3 1/2`, and the rest.
pub(super) fn proper_fraction(text: &str) -> Option<(f64, &str)> {
    let (above, rest) = split_digits(text);
    let (below, rest) = split_digits(rest.strip_prefix('/')?);
    let above = above.parse::<u8>().ok()?;
    let below = below.parse::<u8>().ok()?;
    (above < below).then(|| (f64::from(above) / f64::from(below), rest))
}
