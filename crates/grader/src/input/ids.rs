//! Ids, which are text, and the ways in which typists and spreadsheets change them.

use std::collections::HashMap;

use flyball_exam::issued::Issued;
use unicode_normalization::UnicodeNormalization;

use crate::reading::altered::is_altered;
use crate::reading::tidy::is_invisible;

/// The hint for an id that a spreadsheet [has altered](is_altered_id).
pub(crate) const AS_TEXT: &str = "format the column as text, and enter the ids again";

/// Whether a spreadsheet has rounded `id` to `1.2E+11`, or made a date or an error of it. Real ids such as
/// `21-03-04` look like dates, so of the dates in figures only the form that a date cell is read in counts.
pub(crate) fn is_altered_id(id: &str) -> bool {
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
pub(crate) fn loose_form(id: &str) -> String {
    let id = id.strip_suffix(".0").filter(|digits| digits.bytes().all(|c| c.is_ascii_digit())).unwrap_or(id);
    id.trim_start_matches('0').to_lowercase()
}

/// One of the known ids.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct KnownId<'a> {
    /// Its place among them.
    pub place: usize,
    pub id: &'a str,
}

/// Known ids, to be found from what was typed.
pub(crate) struct Ids<'a>(HashMap<String, Vec<KnownId<'a>>>);

impl<'a> Ids<'a> {
    pub fn new(ids: impl Iterator<Item = &'a str>) -> Self {
        let mut alike: HashMap<_, Vec<_>> = HashMap::new();
        for (place, id) in ids.enumerate() {
            alike.entry(loose_form(id)).or_default().push(KnownId { place, id });
        }
        Self(alike)
    }

    pub fn of_papers(issued: &'a Issued) -> Self {
        Self::new(issued.papers.iter().map(|paper| paper.id.as_str()))
    }

    /// The id that is `typed` exactly, or else each that it could be.
    pub fn fitting(&self, typed: &str) -> &[KnownId<'a>] {
        let alike = self.0.get(&loose_form(typed)).filter(|_| !typed.is_empty()).map_or(&[][..], Vec::as_slice);
        alike.iter().find(|known| known.id == typed).map_or(alike, std::slice::from_ref)
    }

    /// The one id that `typed` can be.
    pub fn only(&self, typed: &str) -> Option<KnownId<'a>> {
        match self.fitting(typed) {
            [only] => Some(*only),
            _ => None,
        }
    }
}
