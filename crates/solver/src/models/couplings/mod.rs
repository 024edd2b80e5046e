//! Hooke's joints, single and double.

mod double_hooke_joint;
mod hooke_joint;
mod hooke_joint_limit;
mod joint;

use crate::problem::Model;

pub(super) static MODELS: &[&Model] = &[&hooke_joint::MODEL, &hooke_joint_limit::MODEL, &double_hooke_joint::MODEL];
