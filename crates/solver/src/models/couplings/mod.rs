//! Couplings.

use crate::Model;

pub(super) static MODELS: &[&Model] = &[];
