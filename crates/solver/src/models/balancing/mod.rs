//! Balancing of revolving and reciprocating masses.

mod rotating_sum;
mod single_plane;
mod two_plane;

use crate::Model;

pub(super) static MODELS: &[&Model] = &[&single_plane::MODEL, &two_plane::MODEL];
