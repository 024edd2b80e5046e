//! Turning moment diagrams and flywheels.

mod loop_areas;
mod punching_press;
mod sizing;

use crate::Model;

pub(super) static MODELS: &[&Model] = &[&loop_areas::MODEL, &punching_press::MODEL];
