//! Belts, brakes, clutches and thrust bearings.

mod annulus;
mod band;
mod band_brake;
mod band_brake_lever;
mod belt;
mod belt_drive;
mod belt_max_power;
mod belt_max_power_from_stress;
mod belt_slip;
mod block_brake;
mod centrifugal_clutch;
mod cone_clutch;
mod contact;
mod drum;
mod internal_shoe_brake;
mod pivot_bearing;
mod plate_clutch;
pub(super) mod shaft;

use crate::problem::Model;

pub(super) static MODELS: &[&Model] = &[
    &belt_drive::MODEL,
    &belt_max_power::MODEL,
    &belt_max_power_from_stress::MODEL,
    &belt_slip::MODEL,
    &band_brake::MODEL,
    &band_brake_lever::MODEL,
    &block_brake::MODEL,
    &internal_shoe_brake::MODEL,
    &plate_clutch::MODEL,
    &cone_clutch::MODEL,
    &centrifugal_clutch::MODEL,
    &pivot_bearing::MODEL,
];
