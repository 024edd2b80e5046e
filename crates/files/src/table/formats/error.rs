//! Why a file cannot be read as a table.

use flyball_exam::Diagnostic;

pub(super) enum FormatError {
    TooLarge,
    /// It has more than this many of these.
    TooMany(usize, &'static str),
    Damaged(String),
    /// It has a password.
    Locked,
}

impl FormatError {
    pub fn cut_short() -> Self {
        Self::Damaged("a part of it is missing".to_owned())
    }

    /// What the user is told of `file`.
    pub fn in_file(self, file: &str) -> Diagnostic {
        let (problem, hint) = match self {
            Self::TooLarge => ("it is too large when unpacked".to_owned(), "save only the table, as CSV"),
            Self::TooMany(most, what) => {
                (format!("it has more than {most} {what}"), "check that it is the right file, and save only the table")
            }
            Self::Damaged(cause) => {
                (format!("it is damaged: {cause}"), "download or save it again, as .xlsx, .ods or .csv")
            }
            Self::Locked => ("it has a password".to_owned(), "open it, and save a copy with no password"),
        };
        Diagnostic::new(file, None, problem, hint)
    }
}

impl<E: std::error::Error> From<E> for FormatError {
    fn from(cause: E) -> Self {
        Self::Damaged(cause.to_string())
    }
}
