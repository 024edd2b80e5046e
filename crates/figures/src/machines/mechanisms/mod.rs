//! Linkages.

mod driving_chain;
pub(super) mod four_bar;
mod four_bar_motion;
mod geneva;
mod grashof;
mod images;
mod pantograph;
mod quick_return;
mod relative_velocity;
mod sketch;
mod slider_crank;
mod slider_crank_motion;
mod swivel_trunnion;
mod turning_slide;

use super::entry::*;
use super::input_name::input_names;
use images::{ACCELERATION, VELOCITY};

input_names! {
    "mechanisms":
    ARM_ANGLE, ARM_LENGTH, ASSEMBLY, CENTRE_DISTANCE, COUPLER_LENGTH, CRANK_ANGLE, CRANK_ANGULAR_ACCELERATION,
    CRANK_LENGTH, CRANK_SPEED, CYLINDER_ANGLE, CYLINDER_SPEED, FIRST_DIRECTION, FIRST_SPEED, FRAME_LENGTH,
    GUIDE_DISTANCE, LEVER_LENGTH, LINK_LENGTH, METHOD, OUTER_ARM_LENGTH, PIN_DISTANCE, POINT_ANGLE, POINT_DISTANCE,
    RADIUS, RAM_HEIGHT, ROCKER_LENGTH, ROCKER_PIVOT_X, ROCKER_PIVOT_Y, ROD_LENGTH, SECOND_DIRECTION, SECOND_SPEED,
    SLIDER_ROD_LENGTH, SLIDE_ANGLE, SLIDE_OFFSET, SLIDING_ACCELERATION, SLIDING_VELOCITY, SLOTS, TRUNNION_X,
    TRUNNION_Y,
}

pub(super) static FIGURES: &[FigureEntry] = &[
    schematic("mechanisms.coupler-ram", driving_chain::coupler_ram),
    schematic("mechanisms.four-bar", four_bar::draw),
    schematic("mechanisms.geneva", geneva::draw),
    schematic("mechanisms.grashof", grashof::draw),
    schematic("mechanisms.pantograph", pantograph::draw),
    schematic("mechanisms.relative-velocity", relative_velocity::draw),
    schematic("mechanisms.rotary-engine", turning_slide::rotary_engine),
    schematic("mechanisms.rotating-link", turning_slide::rotating_link),
    schematic("mechanisms.six-bar", driving_chain::six_bar),
    schematic("mechanisms.slider-crank", slider_crank::draw),
    schematic("mechanisms.sliding-rod", turning_slide::sliding_rod),
    schematic("mechanisms.slotted-lever", quick_return::slotted_lever),
    schematic("mechanisms.swivel-trunnion", swivel_trunnion::draw),
    schematic("mechanisms.whitworth", quick_return::whitworth),
];

pub(super) static DIAGRAMS: &[DiagramEntry] = &[
    diagram("mechanisms.coupler-ram", "Velocity diagram", four_bar_motion::coupler_ram::<VELOCITY>),
    diagram("mechanisms.coupler-ram", "Acceleration diagram", four_bar_motion::coupler_ram::<ACCELERATION>),
    diagram("mechanisms.four-bar", "Velocity diagram", four_bar_motion::four_bar::<VELOCITY>),
    diagram("mechanisms.four-bar", "Acceleration diagram", four_bar_motion::four_bar::<ACCELERATION>),
    diagram("mechanisms.geneva", "Motion of the wheel", geneva::rates),
    diagram("mechanisms.grashof", "Limits of the rocker", grashof::rocker_limits),
    diagram("mechanisms.relative-velocity", "Velocity diagram", relative_velocity::triangle),
    diagram("mechanisms.rotary-engine", "Velocity diagram", turning_slide::engine_motion::<VELOCITY>),
    diagram("mechanisms.rotary-engine", "Acceleration diagram", turning_slide::engine_motion::<ACCELERATION>),
    diagram("mechanisms.rotating-link", "Velocity diagram", turning_slide::link_motion::<VELOCITY>),
    diagram("mechanisms.rotating-link", "Acceleration diagram", turning_slide::link_motion::<ACCELERATION>),
    diagram("mechanisms.six-bar", "Velocity diagram", four_bar_motion::six_bar::<VELOCITY>),
    diagram("mechanisms.six-bar", "Acceleration diagram", four_bar_motion::six_bar::<ACCELERATION>),
    diagram("mechanisms.slider-crank", "Velocity diagram", slider_crank_motion::velocities),
    diagram("mechanisms.slider-crank", "Acceleration diagram", slider_crank_motion::accelerations),
    diagram("mechanisms.sliding-rod", "Velocity diagram", turning_slide::rod_motion::<VELOCITY>),
    diagram("mechanisms.sliding-rod", "Acceleration diagram", turning_slide::rod_motion::<ACCELERATION>),
    diagram("mechanisms.slotted-lever", "Ends of the stroke", quick_return::ends_of_stroke),
    diagram("mechanisms.slotted-lever", "Velocity diagram", quick_return::motion::<VELOCITY>),
    diagram("mechanisms.slotted-lever", "Acceleration diagram", quick_return::motion::<ACCELERATION>),
    diagram("mechanisms.swivel-trunnion", "Velocity diagram", swivel_trunnion::motion::<VELOCITY>),
    diagram("mechanisms.swivel-trunnion", "Acceleration diagram", swivel_trunnion::motion::<ACCELERATION>),
    diagram("mechanisms.whitworth", "Ends of the stroke", quick_return::ends_of_stroke),
    diagram("mechanisms.whitworth", "Velocity diagram", quick_return::motion::<VELOCITY>),
    diagram("mechanisms.whitworth", "Acceleration diagram", quick_return::motion::<ACCELERATION>),
];
