//! Gyroscopic couples and their effects.

mod aeroplane;
mod axes;
mod rotor;

use crate::Model;

pub(super) static MODELS: &[&Model] = &[&aeroplane::MODEL];
