//! Flywheels and turning moment diagrams.

mod energy_levels;
mod loop_areas;
mod punching_press;

pub(super) static FIGURES: super::Topic =
    &[("flywheels.loop-areas", loop_areas::draw), ("flywheels.punching-press", punching_press::draw)];

pub(super) static DIAGRAMS: super::Diagrams =
    &[("flywheels.loop-areas", "Energy levels", energy_levels::of_loop_areas)];
