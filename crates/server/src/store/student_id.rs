//! The forms in which a student's id is compared.

use indexmap::IndexSet;
use unicode_normalization::UnicodeNormalization;

/// An id as it is stored for look-ups that ignore case.
pub fn fold(student: &str) -> String {
    student.trim().to_lowercase()
}

/// An id without the apostrophe that a spreadsheet puts before `+44x` or `007`, and with a phone's curly ones straight.
pub fn bare(student: &str) -> String {
    let straight: String = student.nfc().map(|c| if matches!(c, '‘' | '’') { '\'' } else { c }).collect();
    straight.trim().trim_start_matches('\'').to_owned()
}

/// What the roster may have, where a student has typed `student`. The code tells which it is.
pub fn spellings(student: &str) -> IndexSet<String> {
    let bare = bare(student);
    IndexSet::from([student.trim().to_owned(), format!("'{bare}"), bare.replace('\'', "’"), bare])
}
