//! Governors.

mod arms;
mod porter;
mod speed_range;

use crate::Model;

pub(super) static MODELS: &[&Model] = &[&porter::MODEL];
