//! Absorption and transmission dynamometers.

mod belt_transmission;
mod reading;
mod rope_brake;
mod torque_arm;
mod torsion;

use crate::problem::Model;

pub(super) static MODELS: &[&Model] =
    &[&rope_brake::MODEL, &torque_arm::MODEL, &belt_transmission::MODEL, &torsion::MODEL];
