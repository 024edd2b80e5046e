//! Cams.

mod follower_motion;
mod law;
mod profile;
mod stroke;

use crate::problem::Model;

pub(super) static MODELS: &[&Model] = &[&follower_motion::MODEL, &profile::MODEL];
