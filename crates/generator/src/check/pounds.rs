//! Values in pounds, which are a mass to a formula though their author may mean a force.

use flyball_exam::Diagnostic;
use flyball_exam::sampling::Distribution;
use flyball_solver::{InputError, Unit};

use crate::bank::Question;

/// The starts of words, in a value's name or beside it in the text.
const OF_A_MASS: [&str; 4] = ["mass", "densit", "inertia", "unbalance"];
const OF_A_FORCE: [&str; 6] = ["weigh", "force", "tension", "thrust", "stiffness", "torque"];
/// The symbols of a mass, a density and a moment of inertia.
const SYMBOLS: [&str; 4] = ["m", "rho", "I", "J"];
const WORDS_BEFORE: usize = 4;
const WORDS_AFTER: usize = 1;

/// A model knows what each of its inputs is, so only the author's own values are in doubt.
pub(super) fn warnings(question: &Question) -> Vec<Diagnostic> {
    let is_input =
        |name: &str| question.definition.recipe.known_model().is_some_and(|model| model.input(name).is_some());
    let warning = |(name, given): (&str, &Distribution)| {
        let kind = given.kind();
        let unit = kind.unit()?;
        let as_force = with_pounds_of_force(unit).filter(|_| !is_input(name) && !is_called_a_mass(question, name))?;
        let problem = format!("`{name}` is in `{unit}`, and `lb` is taken as a mass, not as a weight or a force");
        let hint =
            format!("for a weight or a force write `{as_force}`; if a mass is meant, call it a mass in the text");
        Some(question.diagnostic_at(name, InputError::new(problem, hint)))
    };
    let is_worked_with = !question.definition.recipe.steps.is_empty();
    question.givens().filter(|_| is_worked_with).filter_map(warning).collect()
}

/// `unit` with `lbf` in place of `lb`, if it has that.
fn with_pounds_of_force(unit: &Unit) -> Option<String> {
    let has_pounds = unit.name().split(|c: char| !c.is_alphabetic()).any(|symbol| symbol == "lb");
    has_pounds.then(|| unit.name().replace("lbf", "lb").replace("lb", "lbf"))
}

/// The text decides, and where it says neither, the name does.
fn is_called_a_mass(question: &Question, name: &str) -> bool {
    let says = |word: &str, starts: &[&str]| starts.iter().any(|start| word.to_lowercase().starts_with(start));
    let mut in_name = name.split(|c: char| !c.is_alphabetic());
    let beside = words_beside(question, name);
    match beside.iter().find(|word| says(word, &OF_A_MASS) || says(word, &OF_A_FORCE)) {
        Some(word) => says(word, &OF_A_MASS),
        None => {
            in_name.clone().next().is_some_and(|first| SYMBOLS.contains(&first))
                || in_name.any(|word| says(word, &OF_A_MASS))
        }
    }
}

/// The words around each place where students are shown the value, the nearest first.
fn words_beside<'q>(question: &'q Question, name: &str) -> Vec<&'q str> {
    let words = |text: &'q str| text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    let asks = question.definition.parts.iter().map(|part| &part.ask);
    let mut beside = Vec::new();
    for text in asks.chain([&question.definition.text]) {
        for (at, _) in text.match_indices("{{") {
            let Some((inside, after)) = text[at + 2..].split_once("}}") else { continue };
            if inside.split('[').next().map(str::trim) == Some(name) {
                let before = text[..at].rsplit("}}").next().unwrap_or_default();
                let after = after.split(['{', ',', '.']).next().unwrap_or_default();
                beside.extend(words(after).take(WORDS_AFTER).chain(words(before).rev().take(WORDS_BEFORE)));
            }
        }
    }
    beside
}
