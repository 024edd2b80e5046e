//! Centrifugal governors.

mod ball_forces;
mod porter;

pub(super) static FIGURES: super::Topic = &[("governors.porter", porter::draw)];

pub(super) static DIAGRAMS: super::Diagrams = &[("governors.porter", "Forces on a ball", ball_forces::porter)];
