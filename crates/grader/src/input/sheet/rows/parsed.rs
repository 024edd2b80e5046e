//! What is made of one row.

use crate::marking::{Pending, Script};
use crate::reading::tidy::is_blank;

/// What one row says of one student.
pub struct ParsedRow {
    pub line: usize,
    /// The same for all of a student's rows.
    pub key: String,
    pub script: Script,
    /// The place of the script's paper.
    pub paper: usize,
    /// Whether the row says that there is no script. Its `script` then has only the student's id.
    pub is_absent: bool,
    /// Whether a form or a quiz recorded it, so that it is a script even if it is empty.
    pub is_handed_in: bool,
    /// The labels that have a dash for their marks, which says that they were left blank.
    pub dashed: Vec<usize>,
}

impl ParsedRow {
    pub fn has_answers(&self) -> bool {
        self.script.answers.values().any(|text| !is_blank(text))
    }
}

/// Keeps the total of `script` from being final. Of several reasons, the one that is hardest to settle stands.
pub fn make_provisional(script: &mut Script, pending: Pending) {
    script.pending = script.pending.max(Some(pending));
}
