//! Problems to draw: a model's examples, with their values moved about.

use flyball_solver::{Input, Model, Problem, Quantity, Value, Values, number};
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

/// The models whose names start with one of the comma-separated prefixes.
pub fn models_named(prefixes: String) -> impl Iterator<Item = &'static Model> {
    flyball_solver::models().filter(move |model| prefixes.split(',').any(|prefix| model.name.starts_with(prefix)))
}

pub fn examples(model: &'static Model) -> Vec<Problem<'static>> {
    model.examples().filter_map(|example| model.read(example).ok()).collect()
}

/// What each example states, without the defaults.
pub fn stated(model: &'static Model) -> Vec<Values> {
    let read = |(name, text): (&str, &str)| {
        Some((name.to_owned(), Value::parse_like(text, Some(&model.input(name)?.unit())).ok()?))
    };
    model.examples().map(|example| example.into_iter().filter_map(read).collect()).collect()
}

pub fn solvable(model: &'static Model, values: &Values) -> Option<Problem<'static>> {
    model.pose(values).ok().filter(|problem| problem.solve().is_ok())
}

pub fn renumbered(value: &Value, mut change: impl FnMut(&Quantity) -> f64) -> Value {
    let mut one = |quantity: &Quantity| Quantity::new(change(quantity), quantity.unit().clone());
    match value {
        Value::Quantity(quantity) => Value::Quantity(one(quantity)),
        Value::List(quantities) => Value::List(quantities.iter().map(one).collect()),
        Value::Word(_) => value.clone(),
    }
}

fn perturbed(input: &Input, value: &Value, rng: &mut ChaCha8Rng) -> Value {
    if !input.choices.is_empty() {
        return Value::Word(input.choices[rng.random_range(0..input.choices.len())].to_owned());
    }
    // Some lists must add up to nothing, and only do so still if they are scaled as a whole.
    let common = rng.random_bool(0.3).then(|| f64::from(rng.random_range(1..=4)) / 2.0);
    renumbered(value, |quantity| {
        if input.direction {
            return quantity.unit().number_of(f64::from(5 * rng.random_range(0..72)).to_radians());
        }
        let moved = number::round(quantity.number() * common.unwrap_or_else(|| rng.random_range(0.6..1.6)), 3);
        if input.whole { moved.round() } else { moved }
    })
}

/// Problems that an exam might set, the same on every run.
pub fn ordinary(model: &'static Model, count: usize) -> Vec<Problem<'static>> {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let examples = stated(model);
    let tries = examples.iter().cycle().take(count * 100).filter_map(|example| {
        let moved = |(name, value): (&String, _)| Some((name.clone(), perturbed(model.input(name)?, value, &mut rng)));
        solvable(model, &example.iter().filter_map(moved).collect())
    });
    tries.take(count).collect()
}

/// Problems that solve but that nobody would set: one input huge, tiny or zero, or every list as long as can be.
pub fn extreme(model: &'static Model) -> Vec<Problem<'static>> {
    let mut all = Vec::new();
    for example in stated(model) {
        for (name, value) in &example {
            for factor in [0.0, 1e-9, 0.1, 10.0, 1e9, -1.0] {
                let mut values = example.clone();
                values.insert(name.clone(), renumbered(value, |quantity| quantity.number() * factor));
                all.push(values);
            }
        }
        for longest in [1, 12, 200] {
            let mut values = example.clone();
            for value in values.values_mut() {
                if let Value::List(items) = value {
                    let length = if longest < items.len() { longest } else { longest - longest % items.len() };
                    *items = items.iter().cycle().take(length).cloned().collect();
                }
            }
            all.extend((values != example).then_some(values));
        }
    }
    all.iter().filter_map(|values| solvable(model, values)).collect()
}
