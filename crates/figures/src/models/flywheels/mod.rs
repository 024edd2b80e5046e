//! Flywheels and turning moment diagrams.

mod loop_areas;
mod punching_press;

pub(super) static FIGURES: super::Topic =
    &[("flywheels.loop-areas", loop_areas::draw), ("flywheels.punching-press", punching_press::draw)];

pub(super) static DIAGRAMS: super::Diagrams = &[];
