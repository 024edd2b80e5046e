//! The steps that an author adds to a model, or writes in place of one.

use serde::{Deserialize, Serialize};

use crate::formula::Formula;
use crate::units::Unit;

/// A step that an author wrote as a formula.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct AuthorStep {
    /// Its name.
    pub name: String,
    /// Its formula, in plain SI.
    pub formula: Formula,
    /// The unit that it is reported in.
    pub unit: Unit,
    /// What it is, in words.
    pub about: String,
    /// Its symbol, if not the one that its name suggests.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub symbol: Option<String>,
    /// Whether it is a direction, the same after a whole turn.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub direction: bool,
}

impl AuthorStep {
    /// A step described by its own name.
    pub fn new(name: &str, formula: Formula, unit: Unit) -> Self {
        Self { name: name.to_owned(), formula, unit, about: name.replace('_', " "), symbol: None, direction: false }
    }
}
