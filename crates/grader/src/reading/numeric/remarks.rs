//! The words around a value: `N =` before it, and `clockwise` or `approx.` after it.

use crate::reading::tidy::after;
use crate::reading::unreadable::Unreadable;

/// Words before or after a value that say nothing about it.
const ASIDES: &str = "approximately, approx, about, around, nearly, roughly, environ, rounded, answer, ans, ratio, \
    no units, no unit, unitless, dimensionless";

/// A longer spelling stands before any that it ends with, so these come before the clockwise ones.
const ANTICLOCKWISE: &str = "anticlockwise, anti-clockwise, anti clockwise, anti clock wise, anti-clock wise, anticlock wise, \
    counterclockwise, counter-clockwise, counter clockwise, ccw, c.c.w, acw, a.c.w, antihoraire, anti-horaire, ↺, ⟲";
const CLOCKWISE: &str = "clockwise, clock wise, clock-wise, cw, c.w, horaire, ↻, ⟳";
const STRAIGHT: &str = "upwards, upward, up, ↑, downwards, downward, down, ↓, inwards, inward, outwards, outward, \
    to the left, leftwards, left, ←, to the right, rightwards, right, →, forwards, forward, backwards, backward, \
    towards the centre, toward the center, towards the center, away from the centre, away from the center, tension, \
    tensile, compression, compressive, lagging, lag, leading, lead, retardation, deceleration";

/// Words that add nothing to the sense that follows them.
const BEFORE_A_SENSE: [&str; 5] = ["sens", "the", "radially", "vertically", "acting"];

/// Which way something turns.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Turning {
    Anticlockwise,
    Clockwise,
}

/// A word beside a value that says which way it acts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Sense {
    pub word: &'static str,
    pub turning: Option<Turning>,
}

fn senses() -> impl Iterator<Item = Sense> {
    let lists =
        [(ANTICLOCKWISE, Some(Turning::Anticlockwise)), (CLOCKWISE, Some(Turning::Clockwise)), (STRAIGHT, None)];
    lists.into_iter().flat_map(|(words, turning)| words.split(", ").map(move |word| Sense { word, turning }))
}

/// The value in tidied `text`, and the sense that stands before or after it.
pub(super) fn strip(text: &str) -> Result<(&str, Option<Sense>), Unreadable> {
    let mut value = without_lead(text)?;
    let mut sense = None;
    if let Some((rest, first)) = leading_sense(value) {
        value = rest;
        sense = Some(first);
    }
    loop {
        value = value.trim_end_matches([' ', '.', ',', ';']);
        if let Some((rest, last)) = trailing_sense(value).filter(|_| sense.is_none()) {
            value = rest;
            sense = Some(last);
        } else if let Some(rest) = ASIDES.split(", ").find_map(|word| before(value, word)) {
            value = rest;
        } else {
            return Ok((value, sense));
        }
    }
}

fn leading_sense(text: &str) -> Option<(&str, Sense)> {
    if text.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    senses().find_map(|sense| {
        let rest = after(text, sense.word).filter(|rest| !rest.starts_with(char::is_alphabetic))?;
        Some((rest.trim_start_matches([' ', ',']), sense))
    })
}

fn trailing_sense(text: &str) -> Option<(&str, Sense)> {
    if text.ends_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    if let Some((rest, inside)) = text.strip_suffix(')').and_then(|text| text.rsplit_once('(')) {
        let (left, sense) = trailing_sense(inside.trim_end_matches([' ', '.']))?;
        return left.trim().is_empty().then_some((rest, sense));
    }
    let bare = ["direction", "sense"].iter().find_map(|word| before(text, word)).unwrap_or(text).trim_end();
    let (mut rest, sense) = senses().find_map(|sense| Some((before(bare, sense.word)?, sense)))?;
    for word in BEFORE_A_SENSE {
        rest = before(rest.trim_end(), word).unwrap_or(rest);
    }
    // `in` goes with "the", "direction" and "tension". Anywhere else it is the inch.
    let takes_in = bare.len() < text.len() || sense.word.ends_with("sion") || text[rest.len()..].contains("the ");
    if takes_in
        && let Some(shorter) =
            before(rest.trim_end(), "in").filter(|rest| rest.is_empty() || rest.ends_with([' ', '°']))
    {
        rest = shorter;
    }
    Some((rest, sense))
}

/// Of a chain such as `ω = √600 = 24.49`, the last link is the answer.
fn without_lead(text: &str) -> Result<&str, Unreadable> {
    let (lead, value) = text.rsplit_once('=').unwrap_or(("", text));
    let lead = lead.to_lowercase();
    let lists_values = lead.contains('=') && lead.contains(", ");
    if lists_values || [" or ", " and ", ";", "<", ">", "!"].iter().any(|sign| lead.contains(sign)) {
        return Err(Unreadable::Several);
    }
    let is_name = |name: &str| name.trim_start().starts_with(char::is_alphabetic) && !name.contains('(');
    // The colon of `about 2.5:1` makes a ratio, where that of `Speed 2: 126` ends a name.
    let is_ratio = |name: &str, rest: &str| {
        let ends_in_number =
            name.split_whitespace().last().is_some_and(|word| word.starts_with(|c: char| c.is_ascii_digit()));
        ends_in_number && name.ends_with(' ') == rest.starts_with(' ')
    };
    let named = value.split_once(':').filter(|(name, rest)| is_name(name) && !is_ratio(name, rest));
    let value = named.map_or(value, |(_, value)| value).trim();
    let value = value.strip_prefix('"').and_then(|quoted| quoted.strip_suffix('"')).unwrap_or(value);
    let value = match ASIDES.split(", ").find_map(|word| after(value, word)) {
        Some(rest) => rest.strip_prefix(". ").unwrap_or(rest),
        None => value,
    };
    // A spreadsheet's apostrophe keeps `-4.2` as text.
    Ok(value.trim_start_matches([' ', '~', '\'']))
}

/// `text` before its last word, if that is `word`, bare or in brackets.
fn before<'t>(text: &'t str, word: &str) -> Option<&'t str> {
    let bracketed = text.strip_suffix(')').map(|inner| inner.trim_end_matches([' ', '.']));
    let inner = bracketed.unwrap_or(text);
    let (rest, last) = inner.split_at_checked(inner.len().checked_sub(word.len())?)?;
    if !last.eq_ignore_ascii_case(word) || rest.ends_with(char::is_alphabetic) {
        return None;
    }
    if bracketed.is_some() { rest.trim_end().strip_suffix('(') } else { Some(rest) }
}
