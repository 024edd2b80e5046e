//! Drawing one given value.

use flyball_exam::sampling::{Distribution, on_grid};
use flyball_solver::{Value, Values};
use rand::RngExt;
use rand::rngs::ChaCha8Rng;

/// Draws the value `name` into `values`; `None` if a formula cannot be worked out.
pub(super) fn draw(name: &str, distribution: &Distribution, values: &mut Values, rng: &mut ChaCha8Rng) -> Option<()> {
    if let Distribution::List(items) = distribution {
        // An item's formula may use the items before it.
        let mut drawn = Vec::new();
        for item in items {
            drawn.extend_from_slice(one(item, values, rng)?.quantities());
            values.insert(name.to_owned(), Value::List(drawn.clone()));
        }
    } else {
        let value = one(distribution, values, rng)?;
        values.insert(name.to_owned(), value);
    }
    Some(())
}

fn one(distribution: &Distribution, values: &Values, rng: &mut ChaCha8Rng) -> Option<Value> {
    match distribution {
        Distribution::OneOf(choices) => choices.get(rng.random_range(0..choices.len() as u64) as usize).cloned(),
        Distribution::Grid { from, step, steps } => {
            Some(Value::Quantity(on_grid(from, *step, rng.random_range(0..=*steps))))
        }
        Distribution::Derived(derived) => derived.on_paper(values),
        Distribution::List(_) => None,
    }
}
