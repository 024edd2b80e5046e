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

use super::entry::*;
use super::input_name::input_names;

input_names! {
    "balancing":
    ANGLES, ANGLE_A, ANGLE_C, BALANCED_FRACTION, BEARING_SPAN, COUNTER_RADIUS, CRANK_ANGLE, CRANK_ANGLES,
    CRANK_LENGTH, CRANK_SPEED, CYLINDER_COUNT, CYLINDER_SPACING, DISTANCE_AB, DISTANCE_BC, FIRST_COUNTER_POSITION,
    FIRST_COUNTER_RADIUS, MASSES, MASS_B, MASS_C, POSITIONS, RADII, RADIUS_A, RADIUS_B, RADIUS_C, RADIUS_D,
    RECIPROCATING_MASS, RECIPROCATING_MASSES, REVOLVING_MASS, ROD_LENGTH, SECOND_COUNTER_POSITION,
    SECOND_COUNTER_RADIUS, SPEED, VEE_ANGLE, WHEEL_SPACING,
}

pub(super) static FIGURES: &[FigureEntry] = &[
    schematic("balancing.single-plane", single_plane::draw),
    schematic("balancing.three-mass-angles", three_mass_angles::draw),
    schematic("balancing.two-plane", two_plane::draw),
    schematic("balancing.four-mass-complete", four_mass_complete::draw),
    schematic("balancing.bearing-reactions", bearing_reactions::draw),
    schematic("balancing.reciprocating", engines::single),
    schematic("balancing.locomotive", locomotive::draw),
    schematic("balancing.inline-engine", inline_engine::draw),
    schematic("balancing.v-engine", engines::vee),
    schematic("balancing.radial-engine", engines::radial),
];

pub(super) static DIAGRAMS: &[DiagramEntry] = &[
    diagram("balancing.single-plane", "Force polygon", polygons::one_plane_forces),
    diagram("balancing.three-mass-angles", "Force triangle", polygons::three_mass_forces),
    diagram("balancing.two-plane", "Couple polygon, about plane L", polygons::two_plane_couples),
    diagram("balancing.two-plane", "Force polygon", polygons::two_plane_forces),
    diagram("balancing.four-mass-complete", "Couple polygon, about plane A", polygons::four_mass_couples),
    diagram("balancing.four-mass-complete", "Force polygon", polygons::four_mass_forces),
    diagram("balancing.bearing-reactions", "Couple polygon, about bearing L", polygons::bearing_couples),
    diagram("balancing.bearing-reactions", "Loads on the bearings", polygons::bearing_forces),
    diagram("balancing.reciprocating", "Shaking forces before balancing", shaking_forces::single),
    diagram("balancing.reciprocating", "Residual force", shaking_forces::residual),
    diagram("balancing.locomotive", "Couple polygon, about wheel L", polygons::locomotive_couples),
    diagram("balancing.locomotive", "Where the counter masses go", locomotive::counter_masses),
    diagram("balancing.inline-engine", "Primary force polygon", |c, g, s| polygons::inline(c, g, s, "unbalances", 1.0)),
    diagram("balancing.inline-engine", "Primary couple polygon", |c, g, s| polygons::inline(c, g, s, "couples", 1.0)),
    diagram("balancing.inline-engine", "Secondary force polygon", |c, g, s| {
        polygons::inline(c, g, s, "unbalances", 2.0)
    }),
    diagram("balancing.inline-engine", "Secondary couple polygon", |c, g, s| polygons::inline(c, g, s, "couples", 2.0)),
    diagram("balancing.v-engine", "Resultant forces through one turn", shaking_forces::vee),
    diagram("balancing.radial-engine", "Direct and reverse cranks", engines::direct_and_reverse_cranks),
];
