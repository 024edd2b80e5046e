//! Gears and gear trains.

mod compound_train;
mod contact;
mod epicyclic;
mod pair;

pub(super) static FIGURES: super::Topic = &[
    ("gears.spur-geometry", pair::with_teeth),
    ("gears.interference", pair::with_ratio),
    ("gears.compound-train", compound_train::draw),
    ("gears.epicyclic", epicyclic::draw),
];

pub(super) static DIAGRAMS: super::Diagrams = &[
    ("gears.spur-geometry", "Path of contact", contact::path),
    ("gears.interference", "The mesh when interference is about to begin", contact::limit),
    ("gears.epicyclic", "Velocities across a planet", epicyclic::velocities),
];
