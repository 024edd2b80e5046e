//! The words around a value: `N =` before it, and `clockwise` or `approx.` after it.

use super::Unreadable;
use super::tidy::after;

const ASIDES: [&str; 8] = ["approximately", "approx", "about", "around", "nearly", "roughly", "answer", "ans"];

/// A longer spelling stands before any that it ends with.
const SENSES: [&str; 29] = [
    "anticlockwise",
    "anti-clockwise",
    "anti clockwise",
    "counterclockwise",
    "counter-clockwise",
    "counter clockwise",
    "ccw",
    "c.c.w",
    "acw",
    "a.c.w",
    "clockwise",
    "cw",
    "c.w",
    "upwards",
    "upward",
    "up",
    "downwards",
    "downward",
    "down",
    "inwards",
    "inward",
    "outwards",
    "outward",
    "tension",
    "tensile",
    "compression",
    "compressive",
    "lagging",
    "leading",
];
const ANTICLOCKWISE_SPELLINGS: usize = 10;

/// A word after a value that says which way it acts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Sense {
    pub word: &'static str,
    pub is_anticlockwise: bool,
}

/// The value in tidied `text`, and the sense that follows it.
pub(super) fn strip(text: &str) -> Result<(&str, Option<Sense>), Unreadable> {
    let mut value = without_lead(text)?;
    let mut sense = None;
    loop {
        value = value.trim_end_matches([' ', '.', ',', ';']);
        let mut senses = SENSES.iter().enumerate().filter(|_| sense.is_none());
        if let Some((rest, place, word)) = senses.find_map(|(place, word)| Some((before(value, word)?, place, word))) {
            (value, sense) = (rest, Some(Sense { word, is_anticlockwise: place < ANTICLOCKWISE_SPELLINGS }));
        } else if let Some(rest) = ASIDES.iter().find_map(|word| before(value, word)) {
            value = rest;
        } else {
            return Ok((value, sense));
        }
    }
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
    let value = value.split_once(':').filter(|(name, _)| is_name(name)).map_or(value, |(_, value)| value).trim();
    let value = value.strip_prefix('"').and_then(|quoted| quoted.strip_suffix('"')).unwrap_or(value);
    let value = match ASIDES.iter().find_map(|word| after(value, word)) {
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
