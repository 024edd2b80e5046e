//! Balancing of revolving and reciprocating masses.

mod bearing_reactions;
mod end_view;
mod engines;
mod four_mass_complete;
mod inline_engine;
mod locomotive;
mod polygons;
mod shaking_forces;
mod side_view;
mod single_plane;
mod three_mass_angles;
mod two_plane;

pub(super) static FIGURES: super::Topic = &[
    ("balancing.single-plane", single_plane::draw),
    ("balancing.three-mass-angles", three_mass_angles::draw),
    ("balancing.two-plane", two_plane::draw),
    ("balancing.four-mass-complete", four_mass_complete::draw),
    ("balancing.bearing-reactions", bearing_reactions::draw),
    ("balancing.reciprocating", engines::single),
    ("balancing.locomotive", locomotive::draw),
    ("balancing.inline-engine", inline_engine::draw),
    ("balancing.v-engine", engines::vee),
    ("balancing.radial-engine", engines::radial),
];

pub(super) static DIAGRAMS: super::Diagrams = &[
    ("balancing.single-plane", "Force polygon", polygons::one_plane_forces),
    ("balancing.three-mass-angles", "Force triangle", polygons::three_mass_forces),
    ("balancing.two-plane", "Couple polygon, about plane L", polygons::two_plane_couples),
    ("balancing.two-plane", "Force polygon", polygons::two_plane_forces),
    ("balancing.four-mass-complete", "Couple polygon, about plane A", polygons::four_mass_couples),
    ("balancing.four-mass-complete", "Force polygon", polygons::four_mass_forces),
    ("balancing.bearing-reactions", "Couple polygon, about bearing L", polygons::bearing_couples),
    ("balancing.bearing-reactions", "Loads on the bearings", polygons::bearing_forces),
    ("balancing.reciprocating", "Shaking forces before balancing", shaking_forces::single),
    ("balancing.reciprocating", "Residual force", shaking_forces::residual),
    ("balancing.locomotive", "Couple polygon, about wheel L", polygons::locomotive_couples),
    ("balancing.locomotive", "Where the counter masses go", locomotive::counter_masses),
    ("balancing.inline-engine", "Primary force polygon", |c, g, s| polygons::inline(c, g, s, "unbalances", 1.0)),
    ("balancing.inline-engine", "Primary couple polygon", |c, g, s| polygons::inline(c, g, s, "couples", 1.0)),
    ("balancing.inline-engine", "Secondary force polygon", |c, g, s| polygons::inline(c, g, s, "unbalances", 2.0)),
    ("balancing.inline-engine", "Secondary couple polygon", |c, g, s| polygons::inline(c, g, s, "couples", 2.0)),
    ("balancing.v-engine", "Resultant forces through one turn", shaking_forces::vee),
    ("balancing.radial-engine", "Direct and reverse cranks", engines::direct_and_reverse_cranks),
];
