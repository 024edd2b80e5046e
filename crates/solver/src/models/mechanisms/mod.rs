//! Velocities and accelerations in mechanisms.

mod four_bar;
mod slider_crank;

use crate::Model;

pub(super) static MODELS: &[&Model] = &[&slider_crank::MODEL, &four_bar::MODEL];
