//! Steering gears. Every drawing is a plan, with the front of the car at the top and any turn to the left.

mod axle;
mod gear;
mod gear_in_turn;
mod turn;

pub(super) static FIGURES: super::Topic = &[
    ("steering.correct", turn::of_given_radius),
    ("steering.turning-circle", turn::of_given_lock),
    ("steering.davis", gear::davis),
    ("steering.davis-limit", gear::davis_limit),
    ("steering.ackermann", gear::ackermann),
    ("steering.ackermann-design", gear::ackermann_design),
];

pub(super) static DIAGRAMS: super::Diagrams = &[
    ("steering.davis", "The gear in a left turn", gear_in_turn::davis),
    ("steering.davis-limit", "The gear at full left lock", gear_in_turn::davis_limit),
    ("steering.ackermann", "The linkage in a left turn", gear_in_turn::ackermann),
    ("steering.ackermann-design", "The linkage in a left turn", gear_in_turn::ackermann),
];
