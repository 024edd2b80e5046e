//! The working of given values that a paper leaves to the student, such as a crank from a stroke.

use flyball_solver::{Notation, OwnStep, Recipe, Value, Values};

use super::solution::LineView;
use crate::bank::question::given::Given;
use crate::issue::sampling::Sampling;
use crate::render::question_text::QuestionText;

/// The lines that work out each value that the paper does not show, and that the answers depend on.
pub(super) fn lines(wording: &QuestionText) -> Vec<LineView> {
    let (question, variant) = (wording.question, wording.variant);
    let model = question.recipe.known_model();
    let inputs = model.into_iter().flat_map(|model| model.inputs);
    let mut recipe = Recipe::default();
    recipe.symbols = question.recipe.symbols.clone();
    recipe.symbols.extend(inputs.clone().map(|input| (input.name.to_owned(), input.symbol.to_owned())));
    let values: Values = variant.defaults.clone().into_iter().chain(variant.values.clone()).collect();

    let drawing = Sampling::of(question).unwrap_or_default();
    let in_steps = question.recipe.steps.iter().flat_map(|step| step.formula.names());
    let mut needed: Vec<&str> = in_steps.chain(inputs.map(|input| -> &str { input.name })).collect();
    let mut worked = Vec::new();
    for (name, given) in drawing.given.iter().rev() {
        if let Given::Derived { formula, unit, .. } = given
            && question.unlabelled.contains(name)
            && needed.contains(&name.as_str())
        {
            needed.extend(formula.names());
            let mut step = OwnStep::new(name, formula.clone(), unit.clone());
            step.symbol = recipe.symbols.get(name).cloned();
            recipe.steps = vec![step];
            worked.extend(line(name, &recipe, values.clone()));
        }
    }
    worked.reverse();
    worked
}

/// `recipe` has the one step, which gives the value `name`.
fn line(name: &str, recipe: &Recipe, mut values: Values) -> Option<LineView> {
    let Value::Quantity(taken) = values.shift_remove(name)? else { return None };
    let working = recipe.pose(&values).ok()?.explain().ok()?;
    let step = working.step(name)?;
    let mut about = crate::bank::question::capitalised(step.about());
    if matches!(step.value(), Value::Quantity(exact) if exact.rounded(4) != taken.rounded(4)) {
        about += &format!(", taken as {}", taken.pretty());
    }
    Some(LineView::Step { about, chain_typ: step.chain(Notation::Typst) })
}
