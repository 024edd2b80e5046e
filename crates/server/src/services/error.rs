//! Why a service did not do what an instructor asked.

use std::fmt::Display;

use flyball_exam::issued::OpenError;
use flyball_exam::{Diagnostic, Diagnostics};
use flyball_solver::InputError;

use crate::blocking::Interrupted;
use crate::jobs::TaskError;
use crate::store::StoreError;

#[derive(Debug)]
pub enum ServiceError {
    /// Something is wrong with what was typed or uploaded.
    Invalid(Vec<Diagnostic>),
    /// Things do not stand as the instructor saw them, or as they must.
    Conflict(Diagnostic),
    /// The request names something that does not exist.
    NotFound,
    Store(StoreError),
    /// A task did not come to its end. The faults that one finds in its input are `Invalid`.
    Task(TaskError),
    Io(std::io::Error),
    /// A failing of Flyball's own.
    Internal(String),
}

impl ServiceError {
    pub fn invalid(problem: impl Into<String>, hint: impl Into<String>) -> Self {
        Diagnostic::unplaced(problem, hint).into()
    }

    pub fn conflict(problem: impl Into<String>, hint: impl Into<String>) -> Self {
        Self::Conflict(Diagnostic::unplaced(problem, hint))
    }

    pub fn internal(cause: impl Display) -> Self {
        Self::Internal(cause.to_string())
    }
}

impl From<Vec<Diagnostic>> for ServiceError {
    fn from(faults: Vec<Diagnostic>) -> Self {
        Self::Invalid(faults)
    }
}

impl From<Diagnostics> for ServiceError {
    fn from(Diagnostics(faults): Diagnostics) -> Self {
        Self::Invalid(faults)
    }
}

impl From<Diagnostic> for ServiceError {
    fn from(fault: Diagnostic) -> Self {
        Self::Invalid(vec![fault])
    }
}

impl From<InputError> for ServiceError {
    fn from(fault: InputError) -> Self {
        Self::invalid(fault.problem, fault.hint)
    }
}

impl From<OpenError> for ServiceError {
    fn from(error: OpenError) -> Self {
        Diagnostic::from(error).into()
    }
}

impl From<StoreError> for ServiceError {
    fn from(error: StoreError) -> Self {
        Self::Store(error)
    }
}

impl From<TaskError> for ServiceError {
    fn from(error: TaskError) -> Self {
        match error {
            TaskError::Invalid(faults) => Self::Invalid(faults),
            failure => Self::Task(failure),
        }
    }
}

impl From<std::io::Error> for ServiceError {
    fn from(error: std::io::Error) -> Self {
        Self::Io(error)
    }
}

impl From<Interrupted> for ServiceError {
    fn from(error: Interrupted) -> Self {
        Self::internal(error)
    }
}
