//! Gyroscopic couples.

mod aeroplane;

pub(super) static FIGURES: super::Topic = &[("gyroscopes.aeroplane", aeroplane::draw)];

pub(super) static DIAGRAMS: super::Diagrams = &[];
