//! How a question's answers are worked out: a model, an author's own steps, or both.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{Fault, Faults, Formula, Model, Problem, Unit, Values, model};

/// A step that an author wrote as a formula.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct OwnStep {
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

impl OwnStep {
    /// A step described by its own name.
    pub fn new(name: &str, formula: Formula, unit: Unit) -> Self {
        Self { name: name.to_owned(), formula, unit, about: name.replace('_', " "), symbol: None, direction: false }
    }
}

/// A model, followed by an author's own steps. Either may be absent.
///
/// ```
/// use flyball_solver::{OwnStep, Recipe, Values};
/// let mut recipe = Recipe::default();
/// recipe.steps.push(OwnStep::new("omega", "sqrt(k / m)".parse()?, "rad/s".parse()?));
/// let values = Values::from([("k".into(), "10 kN/m".parse()?), ("m".into(), "25 kg".parse()?)]);
/// let working = recipe.pose(&values)?.explain()?.to_string();
/// assert!(working.contains("ω = √(k / m) = √(10000 / 25) = 20 rad/s"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Recipe {
    /// The name of the model.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub model: Option<String>,
    /// The author's steps, in order.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub steps: Vec<OwnStep>,
    /// Symbols for given values, where the author chose them.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub symbols: BTreeMap<String, String>,
}

impl Recipe {
    /// Its model; `None` if it names none, or one that this release lacks.
    pub fn known_model(&self) -> Option<&'static Model> {
        model(self.model.as_deref()?).ok()
    }

    /// Checks `values` against the model's inputs. Those that the model does not take are for the author's steps.
    pub fn pose(&self, values: &Values) -> Result<Problem<'_>, Faults> {
        let model = self.model.as_deref().map(model).transpose().map_err(|fault: Fault| Faults(vec![fault]))?;
        let mut problem = Problem::new(model, &self.steps, values, Vec::new())?;
        problem.symbols = Some(&self.symbols);
        Ok(problem)
    }
}
