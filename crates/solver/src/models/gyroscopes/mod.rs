//! Gyroscopic couples and their effects.

mod aeroplane;
mod axes;
mod banked_rail_car;
mod bearings;
mod disc_on_bearings;
mod four_wheeler;
mod level_turn;
mod pivoted_axle;
mod rotor;
mod rotor_in_vehicle;
mod ship;
mod ship_pitch_rate;
mod ship_pitching;
mod ship_steering;
mod two_wheeler;
mod vehicle;
mod wheelset;

use crate::problem::Model;

pub(super) static MODELS: &[&Model] = &[
    &disc_on_bearings::MODEL,
    &pivoted_axle::MODEL,
    &aeroplane::MODEL,
    &ship_steering::MODEL,
    &ship_pitching::MODEL,
    &ship_pitch_rate::MODEL,
    &four_wheeler::MODEL,
    &banked_rail_car::MODEL,
    &wheelset::MODEL,
    &rotor_in_vehicle::MODEL,
    &two_wheeler::MODEL,
];
