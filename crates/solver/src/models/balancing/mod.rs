//! Balancing of revolving and reciprocating masses.

mod bearing_reactions;
mod cylinder;
mod four_mass_complete;
mod inline_engine;
mod locomotive;
mod radial_engine;
mod reciprocating;
mod rotating_sum;
mod single_plane;
mod three_mass_angles;
mod two_plane;
mod v_engine;

use crate::problem::Model;

pub(super) static MODELS: &[&Model] = &[
    &single_plane::MODEL,
    &three_mass_angles::MODEL,
    &two_plane::MODEL,
    &four_mass_complete::MODEL,
    &bearing_reactions::MODEL,
    &reciprocating::MODEL,
    &locomotive::MODEL,
    &inline_engine::MODEL,
    &v_engine::MODEL,
    &radial_engine::MODEL,
];
