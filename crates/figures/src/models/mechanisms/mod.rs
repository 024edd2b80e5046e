//! Linkages.

mod four_bar;
mod four_bar_motion;
mod slider_crank;
mod slider_crank_motion;

pub(super) static FIGURES: super::Topic =
    &[("mechanisms.four-bar", four_bar::draw), ("mechanisms.slider-crank", slider_crank::draw)];

pub(super) static DIAGRAMS: super::Diagrams = &[
    ("mechanisms.four-bar", "Velocity diagram", four_bar_motion::velocities),
    ("mechanisms.four-bar", "Acceleration diagram", four_bar_motion::accelerations),
    ("mechanisms.slider-crank", "Velocity diagram", slider_crank_motion::velocities),
    ("mechanisms.slider-crank", "Acceleration diagram", slider_crank_motion::accelerations),
];
