//! Forces in linkages, from loads and from inertia.

mod crank_effort;
mod engine;
mod equilibrium;
mod four_bar_inertia;
mod four_bar_static;
mod slider_crank_static;

use crate::problem::Model;

pub(super) static MODELS: &[&Model] =
    &[&slider_crank_static::MODEL, &engine::MODEL, &four_bar_static::MODEL, &four_bar_inertia::MODEL];
