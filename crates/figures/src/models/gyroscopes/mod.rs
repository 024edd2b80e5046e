//! Gyroscopic couples.

mod aeroplane;
mod couple_vectors;

pub(super) static FIGURES: super::Topic = &[("gyroscopes.aeroplane", aeroplane::draw)];

pub(super) static DIAGRAMS: super::Diagrams =
    &[("gyroscopes.aeroplane", "Spin, precession and couple vectors", couple_vectors::draw)];
