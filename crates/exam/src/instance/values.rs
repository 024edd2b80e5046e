//! The values that a paper's keys are worked out from, and the others that a student may fairly use.

use flyball_solver::{Quantity, Value, Values};

use crate::issued::{Policy, Question, Variant};
use crate::sampling::Sampling;

/// The input by which a model offers more than one accepted way to work.
pub const METHOD: &str = "method";

/// The values that a paper's keys to `question` are worked out from.
pub fn values(question: &Question, variant: &Variant) -> Values {
    assuming(question, variant, &Values::new())
}

/// The same values under each of the [`other_assumptions`].
pub fn other_values(policy: &Policy, question: &Question, variant: &Variant) -> Vec<Values> {
    let others = other_assumptions(policy, question, variant);
    others.iter().map(|assumed| assuming(question, variant, assumed)).collect()
}

/// Each other constant that the exam accepts, each method that the question leaves open, and each pair of the two. A
/// set holds only the values in which it differs from the paper's own.
pub fn other_assumptions(policy: &Policy, question: &Question, variant: &Variant) -> Vec<Values> {
    let replacements = policy.also_accept.iter().map(|accepted| replacements(variant, accepted));
    let constants: Vec<Values> = replacements.filter(|set| !set.is_empty()).collect();
    let mut sets = constants.clone();
    for method in other_methods(question, variant) {
        for mut set in std::iter::once(Values::new()).chain(constants.iter().cloned()) {
            set.insert(METHOD.to_owned(), method.clone());
            sets.push(set);
        }
    }
    sets
}

/// Those of the `accepted` values that the paper has, and has otherwise.
fn replacements(variant: &Variant, accepted: &Values) -> Values {
    let mut replaced = Values::new();
    for (name, value) in accepted {
        let Some(own) = variant.values.get(name).or_else(|| variant.defaults.get(name)) else { continue };
        if let Some(value) = in_place_of(own, value).filter(|value| value != own) {
            replaced.insert(name.clone(), value);
        }
    }
    replaced
}

/// `accepted` in the unit of the paper's `own` value; `None` if the two only share a name.
fn in_place_of(own: &Value, accepted: &Value) -> Option<Value> {
    match (own, accepted) {
        (Value::Quantity(own), Value::Quantity(accepted)) => {
            Some(Value::Quantity(Quantity::new(accepted.number_in(own.unit())?, own.unit().clone())))
        }
        (Value::List(_), Value::List(_)) | (Value::Word(_), Value::Word(_)) => Some(accepted.clone()),
        _ => None,
    }
}

/// The model's methods but for the one that gave the keys; none if the paper says which to use.
fn other_methods(question: &Question, variant: &Variant) -> Vec<Value> {
    let input = question.recipe.known_model().and_then(|model| model.input(METHOD));
    let Some(input) = input.filter(|_| !variant.values.contains_key(METHOD)) else { return Vec::new() };
    let word = |word: &str| Value::Word(word.to_owned());
    let usual = variant.defaults.get(METHOD).cloned().or_else(|| input.default.map(word));
    input.choices.iter().map(|choice| word(choice)).filter(|method| Some(method) != usual.as_ref()).collect()
}

/// The values to solve with: the paper's, with the `assumed` ones in their place.
pub(super) fn assuming(question: &Question, variant: &Variant, assumed: &Values) -> Values {
    let model = question.recipe.known_model();
    let default_now = |name: &str| model?.input(name)?.default_value();
    // A model may work differently when an input is stated, so a default is stated only if it has since changed.
    let changed_defaults = variant.defaults.iter().filter(|(name, value)| default_now(name).as_ref() != Some(value));
    let stated = variant.values.iter().chain(changed_defaults).chain(assumed);
    let mut values: Values = stated.map(|(name, value)| (name.clone(), value.clone())).collect();
    if !assumed.is_empty() && !question.unlabelled.is_empty() {
        values.extend(derived_again(question, variant, assumed));
    }
    values
}

/// The values that the paper leaves the student to work out, where the `assumed` ones change them. A derived value
/// that is printed stays as it is, since the student reads it off the paper.
fn derived_again(question: &Question, variant: &Variant, assumed: &Values) -> Values {
    let mut known = variant.values_and_defaults();
    known.extend(assumed.clone());
    let mut changed = Values::new();
    for (name, derived) in Sampling::of(question).unwrap_or_default().derived() {
        let is_left_to_student = question.unlabelled.contains(name) && !assumed.contains_key(name);
        let has_changed = |used: &&str| assumed.contains_key(*used) || changed.contains_key(*used);
        if is_left_to_student
            && derived.formula.names().iter().any(has_changed)
            && let Some(value) = derived.worked_out(&known)
        {
            known.insert(name.clone(), value.clone());
            changed.insert(name.clone(), value);
        }
    }
    changed
}
