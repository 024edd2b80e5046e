//! Ids, which are text, and the ways in which typists and spreadsheets change them.

use std::collections::HashMap;

use flyball_exam::issued::Issued;
use unicode_normalization::UnicodeNormalization;

use crate::reading::altered::is_altered;
use crate::reading::tidy::is_invisible;

/// The hint for an id that [`is_spoilt`].
pub(crate) const AS_TEXT: &str = "format the column as text, and enter the ids again";

/// Whether a spreadsheet has rounded `id` to `1.2E+11`, or made a date or an error of it. Real ids such as
/// `21-03-04` look like dates, so of the dates in figures only the form that a date cell is read in counts.
pub(crate) fn is_spoilt(id: &str) -> bool {
    let is_rounded = (id.contains("E+") || id.contains("e+")) && id.replace(',', ".").parse::<f64>().is_ok();
    let is_iso = id.len() == 10 && id.find('-') == Some(4);
    is_rounded || (is_iso || id.contains(|c: char| c.is_alphabetic() || c == '#')) && is_altered(id)
}

/// The id in a cell, without unseen characters or the apostrophe that keeps `'0001` as text.
pub(crate) fn clean(cell: &str) -> String {
    let id = cell.strip_prefix('\'').filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit())).unwrap_or(cell);
    id.nfc().filter(|c| !is_invisible(*c)).collect::<String>().trim().to_owned()
}

/// What ids have in common if they differ only in case or leading zeros, or by the `.0` of a number.
pub(crate) fn likeness(id: &str) -> String {
    let id = id.strip_suffix(".0").filter(|digits| digits.bytes().all(|c| c.is_ascii_digit())).unwrap_or(id);
    id.trim_start_matches('0').to_lowercase()
}

/// Known ids, to be found from what was typed.
pub(crate) struct Ids<'a>(HashMap<String, Vec<(usize, &'a str)>>);

impl<'a> Ids<'a> {
    pub fn new(ids: impl Iterator<Item = &'a str>) -> Self {
        let mut alike: HashMap<_, Vec<_>> = HashMap::new();
        for (place, id) in ids.enumerate() {
            alike.entry(likeness(id)).or_default().push((place, id));
        }
        Self(alike)
    }

    pub fn of_papers(issued: &'a Issued) -> Self {
        Self::new(issued.papers.iter().map(|paper| paper.id.as_str()))
    }

    /// The place and spelling of the id that is `typed` exactly, or else of each that it could be.
    pub fn fitting(&self, typed: &str) -> &[(usize, &'a str)] {
        let alike = self.0.get(&likeness(typed)).filter(|_| !typed.is_empty()).map_or(&[][..], Vec::as_slice);
        alike.iter().find(|(_, id)| *id == typed).map_or(alike, std::slice::from_ref)
    }
}
