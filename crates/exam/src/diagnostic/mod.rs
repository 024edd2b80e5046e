//! Faults in users' files: where, what, and what to write instead.

mod key_path;
mod kind;

use std::fmt;

use flyball_solver::InputError;
pub use key_path::{KeyPath, PathSegment};
pub use kind::DiagnosticKind;
use serde::{Deserialize, Serialize};

/// One fault or warning, with its place. Two are equal if they are shown alike, whatever their paths and kinds.
#[derive(Debug, Clone, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The file, as the user would name it; empty if the fault is in none.
    pub file: String,
    /// The line, from 1, if the fault has one.
    pub line: Option<usize>,
    /// The key at fault, in a file that has keys.
    pub path: KeyPath,
    /// Which fault it is, for a page that words some in its own way.
    #[doc(hidden)]
    pub kind: DiagnosticKind,
    /// What is wrong.
    pub problem: String,
    /// What to do about it.
    pub hint: String,
}

impl Diagnostic {
    /// A fault at `line` of `file`.
    pub fn new(
        file: impl fmt::Display,
        line: Option<usize>,
        problem: impl Into<String>,
        hint: impl Into<String>,
    ) -> Self {
        Self {
            file: file.to_string(),
            line,
            path: KeyPath::default(),
            kind: DiagnosticKind::Other,
            problem: problem.into(),
            hint: hint.into(),
        }
    }

    /// A fault that is in no file.
    pub fn unplaced(problem: impl Into<String>, hint: impl Into<String>) -> Self {
        Self::new("", None, problem, hint)
    }

    /// The same fault, known as this `kind`.
    #[doc(hidden)]
    pub fn of_kind(self, kind: DiagnosticKind) -> Self {
        Self { kind, ..self }
    }

    /// The same fault, in the key at `path`.
    pub fn at_key(self, path: KeyPath) -> Self {
        Self { path, ..self }
    }

    /// The solver's `fault`, given a place.
    pub fn of(file: impl fmt::Display, line: Option<usize>, fault: InputError) -> Self {
        let input = fault.input.map(|input| format!("{input}: ")).unwrap_or_default();
        Self::new(file, line, input + &fault.problem, fault.hint)
    }
}

impl PartialEq for Diagnostic {
    fn eq(&self, other: &Self) -> bool {
        self.file == other.file && self.line == other.line && self.problem == other.problem && self.hint == other.hint
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{}:{line}: ", self.file)?,
            None if self.file.is_empty() => {}
            None => write!(f, "{}: ", self.file)?,
        }
        write!(f, "{}\n  hint: {}", self.problem, self.hint)
    }
}

impl std::error::Error for Diagnostic {}

/// Every fault that was found, so that they can all be corrected at once.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagnostics(pub Vec<Diagnostic>);

impl Diagnostics {
    /// `value` if there are no faults.
    pub fn or<T>(self, value: T) -> Result<T, Self> {
        if self.0.is_empty() { Ok(value) } else { Err(self) }
    }
}

impl From<Diagnostic> for Diagnostics {
    fn from(diagnostic: Diagnostic) -> Self {
        Self(vec![diagnostic])
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(Diagnostic::to_string).collect::<Vec<_>>().join("\n"))
    }
}

impl std::error::Error for Diagnostics {}
