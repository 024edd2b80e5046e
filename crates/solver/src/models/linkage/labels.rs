//! What the steps of a linkage are called. The macros spell them all out from a name and a letter, when compiling.

use crate::models::prelude::*;

/// The x and y parts of a point's motion.
pub(in crate::models) struct PointLabels {
    pub position: [Label; 2],
    pub velocity: [Label; 2],
    pub acceleration: [Label; 2],
}

/// `point_labels!("crank_pin", "B")` gives `crank_pin_x`, `crank_pin_velocity_x`, `crank_pin_acceleration_x` and so on.
macro_rules! point_labels {
    ($name:literal, $letter:literal) => {
        $crate::models::linkage::labels::PointLabels {
            position: [
                (concat!($name, "_x"), concat!("x_", $letter), concat!("Position of ", $letter, " along x")),
                (concat!($name, "_y"), concat!("y_", $letter), concat!("Position of ", $letter, " along y")),
            ],
            velocity: point_labels!(parts $name, $letter, "_velocity", "v_", "Velocity"),
            acceleration: point_labels!(parts $name, $letter, "_acceleration", "a_", "Acceleration"),
        }
    };
    (parts $name:literal, $letter:literal, $kind:literal, $symbol:literal, $words:literal) => {
        [
            (concat!($name, $kind, "_x"), concat!($symbol, $letter, "x"), concat!($words, " of ", $letter, " along x")),
            (concat!($name, $kind, "_y"), concat!($symbol, $letter, "y"), concat!($words, " of ", $letter, " along y")),
        ]
    };
}

/// The turning of a link, and the motion of its tip relative to its base.
pub(in crate::models) struct LinkLabels {
    pub angle: Label,
    pub angular_velocity: Label,
    pub angular_acceleration: Label,
    pub tangential_velocity: Label,
    pub radial_acceleration: Label,
    pub tangential_acceleration: Label,
}

/// `link_labels!("coupler", "3", "B", "C")`, for link 3 from B to C, gives `coupler_angle`,
/// `coupler_angular_velocity`, `coupler_radial_acceleration` and so on.
macro_rules! link_labels {
    ($name:literal, $mark:literal, $base:literal, $tip:literal) => {
        $crate::models::linkage::labels::LinkLabels {
            angle: (concat!($name, "_angle"), concat!("θ_", $mark), concat!("Direction from ", $base, " to ", $tip)),
            angular_velocity: (
                concat!($name, "_angular_velocity"),
                concat!("ω_", $mark),
                concat!("Angular velocity of the ", $name, " ", $base, $tip),
            ),
            angular_acceleration: (
                concat!($name, "_angular_acceleration"),
                concat!("α_", $mark),
                concat!("Angular acceleration of the ", $name, " ", $base, $tip),
            ),
            tangential_velocity: (
                concat!($name, "_tangential_velocity"),
                concat!("v_", $tip, $base),
                concat!("Velocity of ", $tip, " about ", $base, ", square to ", $base, $tip),
            ),
            radial_acceleration: (
                concat!($name, "_radial_acceleration"),
                concat!("a_", $tip, $base, "^r"),
                concat!("Radial acceleration of ", $tip, " about ", $base, ", towards ", $base),
            ),
            tangential_acceleration: (
                concat!($name, "_tangential_acceleration"),
                concat!("a_", $tip, $base, "^t"),
                concat!("Tangential acceleration of ", $tip, " about ", $base, ", square to ", $base, $tip),
            ),
        }
    };
}

pub(in crate::models) use {link_labels, point_labels};
