//! The sets of values that a question may fairly be worked with.

use flyball_exam::issued::{Policy, Question, Variant};
use flyball_solver::{Formula, Quantity, Unit, Value, Values};
use serde::Deserialize;

/// The input by which a model offers more than one accepted way to work.
const METHOD: &str = "method";

/// Each other set of assumptions, as the values in which it differs from the paper's own.
pub(super) fn others(policy: &Policy, question: &Question, variant: &Variant) -> Vec<Values> {
    let replacing = |accepted: &Values| -> Values {
        let replacement = |(name, value): (&String, &Value)| {
            let own = variant.values.get(name).or_else(|| variant.defaults.get(name))?;
            Some((name.clone(), in_place_of(own, value).filter(|value| value != own)?))
        };
        accepted.iter().filter_map(replacement).collect()
    };
    let mut sets: Vec<Values> = policy.also_accept.iter().map(replacing).filter(|set| !set.is_empty()).collect();

    let input = question.recipe.known_model().and_then(|model| model.input(METHOD));
    let Some(input) = input.filter(|_| !variant.values.contains_key(METHOD)) else { return sets };
    let word = |word: &str| Value::Word(word.to_owned());
    let usual = variant.defaults.get(METHOD).cloned().or_else(|| input.default.map(word));
    let constants: Vec<Values> = std::iter::once(Values::new()).chain(sets.iter().cloned()).collect();
    for method in input.choices.iter().map(|choice| word(choice)).filter(|method| Some(method) != usual.as_ref()) {
        for mut set in constants.iter().cloned() {
            set.insert(METHOD.to_owned(), method.clone());
            sets.push(set);
        }
    }
    sets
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

/// The values to solve with: the paper's, with the `assumed` ones in their place.
pub(super) fn values(question: &Question, variant: &Variant, assumed: &Values) -> Values {
    let model = question.recipe.known_model();
    let default_now = |name: &str| model?.input(name)?.default_value();
    // A model may work differently when an input is stated, so a default is stated only if it has since changed.
    let frozen = variant.defaults.iter().filter(|(name, value)| default_now(name).as_ref() != Some(value));
    let owned = |(name, value): (&String, &Value)| (name.clone(), value.clone());
    let mut values: Values = variant.values.iter().chain(frozen).chain(assumed).map(owned).collect();
    if !assumed.is_empty() && !question.unlabelled.is_empty() {
        values.extend(derived(question, variant, assumed));
    }
    values
}

/// A value that the question works out from others, as its `drawing` keeps it.
#[derive(Deserialize)]
struct Derived {
    formula: Formula,
    unit: Unit,
    round: Option<f64>,
}

/// The values that the paper leaves the student to work out, where the `assumed` ones change them. A derived value
/// that is printed stays as it is, since the student reads it off the paper.
fn derived(question: &Question, variant: &Variant, assumed: &Values) -> Values {
    let mut known = variant.defaults.clone();
    known.extend(variant.values.clone().into_iter().chain(assumed.clone()));
    let mut changed = Values::new();
    for entry in question.drawing["given"].as_array().into_iter().flatten() {
        let is_open = |name: &&String| entry[0] == **name && !assumed.contains_key(*name);
        let Some(name) = question.unlabelled.iter().find(is_open) else { continue };
        let Ok(Derived { formula, unit, round }) = Derived::deserialize(&entry[1]["derived"]) else { continue };
        let is_affected = formula.names().iter().any(|used| assumed.contains_key(*used) || changed.contains_key(*used));
        let Some(exact) = formula.value(&known).filter(|_| is_affected).map(|si| unit.number_of(si)) else { continue };
        let value = Value::Quantity(Quantity::new(round.map_or(exact, |step| (exact / step).round() * step), unit));
        known.insert(name.clone(), value.clone());
        changed.insert(name.clone(), value);
    }
    changed
}
