//! Static and inertia forces in mechanisms.

pub(super) static FIGURES: super::Topic = &[];

pub(super) static DIAGRAMS: super::Diagrams = &[];
