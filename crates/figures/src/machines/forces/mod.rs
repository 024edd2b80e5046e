//! Static and inertia forces in mechanisms.

mod crank_effort;
mod engine;
mod four_bar;
mod free_links;

use super::entry::*;
use super::input_name::input_names;

input_names! {
    "forces":
    BACK_PRESSURE, BORE, COUPLER_LENGTH, COUPLER_MASS, CRANK_ANGLE, CRANK_ANGULAR_ACCELERATION, CRANK_INERTIA,
    CRANK_LENGTH, CRANK_MASS, CRANK_MASS_CENTRE, CRANK_SPEED, FORCE_ANGLES, FORCE_DISTANCES, FRAME_LENGTH,
    FRICTION_FORCE, LINK_FORCES, ORIENTATION, PISTON_EFFORT, PISTON_ROD_DIAMETER, PRESSURE, RECIPROCATING_MASS,
    ROCKER_LENGTH, ROCKER_MASS, ROCKER_TORQUE, ROD_LENGTH,
}

pub(super) static FIGURES: &[FigureEntry] = &[
    schematic("forces.engine", engine::running),
    not_misleading("forces.four-bar-inertia", four_bar::moving),
    not_misleading("forces.four-bar-static", four_bar::loaded),
    schematic("forces.slider-crank-static", engine::held),
];

pub(super) static DIAGRAMS: &[DiagramEntry] = &[
    diagram("forces.engine", "Forces along the stroke", crank_effort::on_piston),
    diagram("forces.engine", "The force in the rod, resolved at each end", crank_effort::of_engine),
    diagram("forces.four-bar-inertia", four_bar::ACCELERATIONS, four_bar::accelerations),
    diagram("forces.four-bar-inertia", "Free bodies, with their inertia forces and couples", free_links::with_inertia),
    diagram("forces.four-bar-static", "Free bodies", free_links::with_loads),
    diagram("forces.slider-crank-static", "The force in the rod, resolved at each end", crank_effort::of_slider_crank),
];
