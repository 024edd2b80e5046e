//! Linkages.

mod four_bar;
mod slider_crank;

pub(super) static FIGURES: super::Topic =
    &[("mechanisms.four-bar", four_bar::draw), ("mechanisms.slider-crank", slider_crank::draw)];

pub(super) static DIAGRAMS: super::Diagrams = &[];
