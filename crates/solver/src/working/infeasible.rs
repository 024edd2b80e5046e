//! The error for a machine that cannot exist.

use std::borrow::Borrow;

use super::Input;

/// What a model, or a part of one, comes to, unless the machine cannot exist.
pub(crate) type Feasible<T = ()> = Result<T, Infeasible>;

/// Why a machine cannot exist or run, although each input is sound on its own.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{}: {reason}", inputs.join(", "))]
#[non_exhaustive]
pub struct Infeasible {
    /// The inputs at fault.
    pub inputs: Vec<String>,
    /// What cannot be.
    pub reason: String,
}

impl Infeasible {
    #[cold]
    pub(crate) fn new(inputs: &[impl Borrow<Input>], reason: impl Into<String>) -> Self {
        Self { inputs: inputs.iter().map(|input| input.borrow().name.to_owned()).collect(), reason: reason.into() }
    }
}
