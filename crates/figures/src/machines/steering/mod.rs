//! Steering gears. Every drawing is a plan, with the front of the car at the top and any turn to the left.

mod axle;
mod gear;
mod gear_in_turn;
mod turn;

use super::entry::*;
use super::input_name::input_names;

input_names! {
    "steering":
    ARM_ANGLE, INNER_WHEEL_ANGLE, KINGPIN_DISTANCE, TIE_ROD_DISTANCE, TIE_ROD_LENGTH, TIE_ROD_TRAVEL, TRACK,
    TURNING_RADIUS, WHEELBASE,
}

pub(super) static FIGURES: &[FigureEntry] = &[
    schematic("steering.correct", turn::of_given_radius),
    schematic("steering.turning-circle", turn::of_given_lock),
    schematic("steering.davis", gear::davis),
    schematic("steering.davis-limit", gear::davis_limit),
    schematic("steering.ackermann", gear::ackermann),
    schematic("steering.ackermann-design", gear::ackermann_design),
];

pub(super) static DIAGRAMS: &[DiagramEntry] = &[
    diagram("steering.davis", "The gear in a left turn", gear_in_turn::davis),
    diagram("steering.davis-limit", "The gear at full left lock", gear_in_turn::davis_limit),
    diagram("steering.ackermann", "The linkage in a left turn", gear_in_turn::ackermann),
    diagram("steering.ackermann-design", "The linkage in a left turn", gear_in_turn::ackermann),
];
