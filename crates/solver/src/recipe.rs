//! How a question's answers are worked out: a model, an author's own steps, or both.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::models::model;
use crate::problem::{AuthorStep, Model, Problem};
use crate::units::{InputErrors, Values};

/// A model, followed by an author's own steps. Either may be absent.
///
/// ```
/// use flyball_solver::{AuthorStep, Recipe, Values};
/// let mut recipe = Recipe::default();
/// recipe.steps.push(AuthorStep::new("omega", "sqrt(k / m)".parse()?, "rad/s".parse()?));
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
    pub steps: Vec<AuthorStep>,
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
    pub fn pose(&self, values: &Values) -> Result<Problem<'_>, InputErrors> {
        let model = self.model.as_deref().map(model).transpose().map_err(|error| InputErrors(vec![error]))?;
        let mut problem = Problem::new(model, &self.steps, values, Vec::new())?;
        problem.symbols = Some(&self.symbols);
        Ok(problem)
    }

    /// Whether the step of this name is a count by the way that it is worked out.
    #[doc(hidden)]
    pub fn is_whole(&self, step: &str) -> bool {
        let of_model =
            |name: &str| self.known_model().and_then(|model| model.output(name)).is_some_and(|output| output.whole);
        match self.steps.iter().find(|author_step| author_step.name == step) {
            Some(author_step) => {
                author_step.formula.is_rounded() || author_step.formula.sole_name().is_some_and(of_model)
            }
            None => of_model(step),
        }
    }
}
