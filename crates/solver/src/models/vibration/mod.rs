//! Free and forced vibration.

mod damped_free_from_ratio;
mod forced;
mod single_degree;

use crate::Model;

pub(super) static MODELS: &[&Model] = &[&damped_free_from_ratio::MODEL, &forced::MODEL];
