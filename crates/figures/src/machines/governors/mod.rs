//! Centrifugal governors.

mod ball_forces;
mod bell_crank;
mod controlling_force;
mod lever_forces;
mod pickering;
mod porter;
mod spindle;
mod watt;

use super::entry::*;
use super::input_name::input_names;

input_names! {
    "governors":
    BALL_ARM_LENGTH, BALL_MASS, EXTENSION_LENGTH, LEVER_RATIO, LOWER_ARM_LENGTH, LOWER_PIVOT_OFFSET,
    MAIN_SPRING_STIFFNESS, MAX_ARM_ANGLE, MAX_CONTROLLING_FORCE, MAX_JOINT_RADIUS, MAX_RADIUS, MAX_SPEED, MID_RADIUS,
    MIN_ARM_ANGLE, MIN_CONTROLLING_FORCE, MIN_RADIUS, MIN_SPEED, RADIUS, REST_RADIUS, ROLLER_ARM_LENGTH,
    SLEEVE_ARM_LENGTH, SLEEVE_FRICTION, SLEEVE_MASS, SPRING_LENGTH, SPRING_STIFFNESS, SPRING_THICKNESS, SPRING_WIDTH,
    UPPER_ARM_LENGTH, UPPER_PIVOT_OFFSET,
}

pub(super) static FIGURES: &[FigureEntry] = &[
    schematic("governors.watt", watt::with_arms),
    schematic("governors.watt-height", watt::at_two_speeds),
    schematic("governors.porter", porter::draw),
    schematic("governors.effort-power", porter::at_one_radius),
    schematic("governors.proell", porter::proell),
    schematic("governors.hartnell", bell_crank::hartnell),
    schematic("governors.hartung", bell_crank::hartung),
    schematic("governors.wilson-hartnell", bell_crank::wilson_hartnell),
    schematic("governors.spring-gravity", bell_crank::spring_gravity),
    schematic("governors.pickering", pickering::draw),
    schematic("governors.controlling-force", controlling_force::sketch),
];

pub(super) static DIAGRAMS: &[DiagramEntry] = &[
    diagram("governors.watt", "Forces on an arm", lever_forces::watt),
    diagram("governors.porter", "Forces on a ball", ball_forces::porter),
    diagram("governors.proell", "Moments about the instantaneous centre I", lever_forces::proell),
    diagram("governors.hartnell", "Moments about the pivot O of a bell crank", lever_forces::hartnell),
    diagram("governors.hartung", "Moments about the pivot O of a bell crank", lever_forces::hartung),
    diagram("governors.spring-gravity", "Moments about the instantaneous centre I", lever_forces::spring_gravity),
    diagram("governors.controlling-force", "Controlling force against radius", controlling_force::to_scale),
];
