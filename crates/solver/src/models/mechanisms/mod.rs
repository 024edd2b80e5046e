//! Velocities and accelerations in mechanisms.

mod coupler_ram;
mod crank;
mod driving_chain;
mod four_bar;
mod geneva;
mod grashof;
mod mobility;
mod pantograph;
mod quick_return;
mod rates;
mod relative_velocity;
mod rotary_engine;
mod rotating_link;
mod six_bar;
mod slider_crank;
mod sliding_rod;
mod slotted_lever;
mod swivel_trunnion;
mod whitworth;

use crate::problem::Model;

pub(super) static MODELS: &[&Model] = &[
    &mobility::MODEL,
    &grashof::MODEL,
    &rotating_link::MODEL,
    &slider_crank::MODEL,
    &four_bar::MODEL,
    &six_bar::MODEL,
    &slotted_lever::MODEL,
    &whitworth::MODEL,
    &swivel_trunnion::MODEL,
    &rotary_engine::MODEL,
    &sliding_rod::MODEL,
    &geneva::MODEL,
    &pantograph::MODEL,
    &relative_velocity::MODEL,
    &coupler_ram::MODEL,
];
