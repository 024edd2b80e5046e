//! Dynamometers.

pub(super) static FIGURES: super::Topic = &[];

pub(super) static DIAGRAMS: super::Diagrams = &[];
