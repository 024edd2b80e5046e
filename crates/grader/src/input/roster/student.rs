//! One student, and what is asked of an id and a name.

use flyball_exam::DiagnosticKind;
use unicode_normalization::UnicodeNormalization;

use crate::input::ids;

/// In characters. Both have to fit at the head of a paper.
const LONGEST_ID: usize = 100;
const LONGEST_NAME: usize = 200;

/// One student.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Student {
    /// Text, never a number: `0001` keeps its zeros.
    pub id: String,
    /// May be empty.
    pub name: String,
}

impl Student {
    /// A student with this id and name.
    pub fn new(id: impl Into<String>, name: impl Into<String>) -> Self {
        Self { id: id.into(), name: name.into() }
    }

    /// The student whose id and pieces of a name are written so.
    pub(super) fn tidied<'a>(id: &str, names: impl Iterator<Item = &'a str>) -> Self {
        let name = names.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ");
        Self::new(ids::clean(id), name.nfc().collect::<String>())
    }

    pub(super) fn check(&self) -> Result<(), StudentError> {
        let Self { id, name } = self;
        if id.is_empty() {
            Err(StudentError::NoId)
        } else if id.contains(char::is_control) || id.chars().count() > LONGEST_ID {
            Err(StudentError::IdNotOneLine)
        } else if name.chars().count() > LONGEST_NAME {
            Err(StudentError::LongName)
        } else if name.contains(char::is_control) {
            Err(StudentError::UnprintableName)
        } else if ids::is_altered_id(id) {
            Err(StudentError::AlteredId(id.clone()))
        } else {
            Ok(())
        }
    }
}

/// What is wrong with a student's own cells.
#[derive(Debug, thiserror::Error)]
pub(super) enum StudentError {
    #[error("this row has no id")]
    NoId,
    #[error("the id is not one line of at most {LONGEST_ID} characters")]
    IdNotOneLine,
    #[error("the name is longer than {LONGEST_NAME} characters")]
    LongName,
    #[error("the name has a control character in it, which cannot be printed")]
    UnprintableName,
    #[error("a spreadsheet has rounded or changed the id to `{0}`")]
    AlteredId(String),
}

impl StudentError {
    pub fn kind(&self) -> DiagnosticKind {
        if matches!(self, Self::NoId) { DiagnosticKind::MapColumn } else { DiagnosticKind::Other }
    }

    /// What to do about it in a file.
    pub fn hint(&self) -> &'static str {
        match self {
            Self::NoId => {
                "write the id, remove the row, or take ids from another column with --map \"student=HEADING\""
            }
            Self::IdNotOneLine => "write only the id in this cell",
            Self::LongName => "write only the name in this cell",
            Self::UnprintableName => "type the name again",
            Self::AlteredId(_) => ids::AS_TEXT,
        }
    }
}
