//! The working of given values that a paper leaves to the student, such as a crank from a stroke.

use flyball_solver::{AuthorStep, Input, Notation, Quantity, Recipe, Value};

use crate::issued::{Question, Variant};
use crate::sampling::{Derived, Sampling};

/// How one derived value is worked out.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Derivation {
    /// What the value is, in lower case.
    pub about: String,
    /// Its symbol, its formula, the formula with numbers, and the result.
    pub chain: Vec<String>,
    /// The rounded value that the keys rest on, if that shows in four figures.
    pub taken_as: Option<Quantity>,
}

/// The working of each value that the paper does not show and that the answers depend on, in order.
pub fn derivations(question: &Question, variant: &Variant, notation: Notation) -> Vec<Derivation> {
    let in_steps = question.recipe.steps.iter().flat_map(|step| step.formula.names());
    let sampling = Sampling::of(question).unwrap_or_default();
    let mut needed: Vec<&str> = in_steps.collect();
    needed.extend(inputs(question).iter().map(|input| -> &str { input.name }));
    let mut derivations = Vec::new();
    // From the last, since a value that is needed makes those in its formula needed too.
    for (name, derived) in sampling.derived().rev() {
        if question.unlabelled.contains(name) && needed.contains(&name.as_str()) {
            needed.extend(derived.formula.names());
            derivations.extend(derivation(question, variant, name, derived, notation));
        }
    }
    derivations.reverse();
    derivations
}

fn inputs(question: &Question) -> &'static [Input] {
    question.recipe.known_model().map_or(&[], |model| model.inputs)
}

/// Explains the formula as the one step of a recipe of its own. The value on the paper stands, whatever that gives.
fn derivation(
    question: &Question,
    variant: &Variant,
    name: &str,
    derived: &Derived,
    notation: Notation,
) -> Option<Derivation> {
    let mut recipe = Recipe::default();
    recipe.symbols = question.recipe.symbols.clone();
    recipe.symbols.extend(inputs(question).iter().map(|input| (input.name.to_owned(), input.symbol.to_owned())));
    let mut own_step = AuthorStep::new(name, derived.formula.clone(), derived.unit.clone());
    own_step.symbol = recipe.symbols.get(name).cloned();
    recipe.steps.push(own_step);

    let mut values = variant.values_and_defaults();
    let Value::Quantity(on_paper) = values.shift_remove(name)? else { return None };
    let explanation = recipe.pose(&values).ok()?.explain().ok()?;
    let step = explanation.step(name)?;
    let is_rounded = matches!(step.value(), Value::Quantity(exact) if exact.rounded(4) != on_paper.rounded(4));
    Some(Derivation {
        about: step.about().to_owned(),
        chain: step.chain(notation),
        taken_as: is_rounded.then_some(on_paper),
    })
}
