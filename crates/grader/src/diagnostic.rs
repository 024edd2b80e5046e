//! Faults in users' files: where, what, and what to write instead.

use std::fmt;

use flyball_solver::Fault;

/// One fault or warning, with its place.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The file, as the user would name it.
    pub file: String,
    /// The line, from 1, if the fault has one.
    pub line: Option<usize>,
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
        Self { file: file.to_string(), line, problem: problem.into(), hint: hint.into() }
    }

    /// The solver's `fault`, given a place.
    pub fn of(file: impl fmt::Display, line: Option<usize>, fault: Fault) -> Self {
        let input = fault.input.map(|input| format!("{input}: ")).unwrap_or_default();
        Self::new(file, line, input + &fault.problem, fault.hint)
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = self.line.map(|line| format!(":{line}")).unwrap_or_default();
        write!(f, "{}{line}: {}\n  hint: {}", self.file, self.problem, self.hint)
    }
}

impl std::error::Error for Diagnostic {}

/// Every fault that was found, so that they can all be mended at once.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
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
