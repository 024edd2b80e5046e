//! Involute teeth, and trains of gears.

mod compound_train;
mod epicyclic;
mod interference;
mod involute;
mod spur_geometry;

use crate::problem::Model;

pub(super) static MODELS: &[&Model] =
    &[&spur_geometry::MODEL, &interference::MODEL, &compound_train::MODEL, &epicyclic::MODEL];
