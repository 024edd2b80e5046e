//! Balancing of revolving and reciprocating masses.

mod end_view;
mod polygons;
mod single_plane;
mod two_plane;

pub(super) static FIGURES: super::Topic =
    &[("balancing.single-plane", single_plane::draw), ("balancing.two-plane", two_plane::draw)];

pub(super) static DIAGRAMS: super::Diagrams = &[
    ("balancing.single-plane", "Force polygon", polygons::one_plane_forces),
    ("balancing.two-plane", "Couple polygon, about plane L", polygons::two_plane_couples),
    ("balancing.two-plane", "Force polygon", polygons::two_plane_forces),
];
