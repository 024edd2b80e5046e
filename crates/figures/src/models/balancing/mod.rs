//! Balancing of revolving and reciprocating masses.

mod end_view;
mod single_plane;
mod two_plane;

pub(super) static FIGURES: super::Topic =
    &[("balancing.single-plane", single_plane::draw), ("balancing.two-plane", two_plane::draw)];

pub(super) static DIAGRAMS: super::Diagrams = &[];
