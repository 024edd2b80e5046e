//! Why a task gave no output.

use std::fmt::Display;

use flyball_exam::issued::OpenError;
use flyball_exam::{Diagnostic, Diagnostics};
use flyball_solver::InputError;
use serde::{Deserialize, Serialize};

use crate::blocking::Interrupted;

/// It crosses from the worker's process to the server as it is.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum TaskError {
    /// Something is wrong with what was typed or uploaded.
    Invalid(Vec<Diagnostic>),
    /// The watchdog stopped the work on this file, which took too much time or memory.
    OverLimit(Diagnostic),
    /// The worker sent nothing for too long.
    TimedOut,
    /// The worker is of another release than the server.
    UnknownTask,
    /// The worker could not be started.
    NotStarted { cause: String },
    /// The worker ended without a reply.
    Crashed { stderr: String },
    /// A file could not be read or written.
    Io { cause: String },
    /// A failing of Flyball's own.
    Internal { cause: String },
}

impl TaskError {
    /// A fault that has no place in a file.
    pub fn invalid(problem: impl Into<String>, hint: impl Into<String>) -> Self {
        Diagnostic::unplaced(problem, hint).into()
    }

    pub fn internal(cause: impl Display) -> Self {
        Self::Internal { cause: cause.to_string() }
    }
}

impl From<Vec<Diagnostic>> for TaskError {
    fn from(faults: Vec<Diagnostic>) -> Self {
        Self::Invalid(faults)
    }
}

impl From<Diagnostics> for TaskError {
    fn from(Diagnostics(faults): Diagnostics) -> Self {
        Self::Invalid(faults)
    }
}

impl From<Diagnostic> for TaskError {
    fn from(fault: Diagnostic) -> Self {
        Self::Invalid(vec![fault])
    }
}

impl From<InputError> for TaskError {
    fn from(fault: InputError) -> Self {
        Self::invalid(fault.problem, fault.hint)
    }
}

impl From<OpenError> for TaskError {
    fn from(error: OpenError) -> Self {
        Diagnostic::from(error).into()
    }
}

impl From<std::io::Error> for TaskError {
    fn from(error: std::io::Error) -> Self {
        Self::Io { cause: error.to_string() }
    }
}

impl From<serde_json::Error> for TaskError {
    fn from(error: serde_json::Error) -> Self {
        Self::internal(error)
    }
}

impl From<Interrupted> for TaskError {
    fn from(error: Interrupted) -> Self {
        Self::internal(error)
    }
}
