//! Centrifugal governors.

mod porter;

pub(super) static FIGURES: super::Topic = &[("governors.porter", porter::draw)];

pub(super) static DIAGRAMS: super::Diagrams = &[];
