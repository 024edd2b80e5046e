//! What the spelling of a unit may mean.

use std::cell::RefCell;
use std::collections::BTreeMap;

use flyball_solver::Unit;

use super::in_words;
use super::prompt::NumericPrompt;
use crate::reading::unreadable::Unreadable;

/// [`Unit::readings`], remembered: it costs more than marking does, and a class uses few spellings.
pub(super) fn readings(spelling: &str) -> Vec<Unit> {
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
pub(super) fn candidates(spelling: &str, part: NumericPrompt) -> Result<Vec<Unit>, Unreadable> {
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
