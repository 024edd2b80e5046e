//! Couplings between shafts.

mod curves;
mod joints;

pub(super) static FIGURES: super::Topic = &[
    ("couplings.hooke-joint", joints::single),
    ("couplings.hooke-joint-limit", joints::at_its_limit),
    ("couplings.double-hooke-joint", joints::double),
];

pub(super) static DIAGRAMS: super::Diagrams = &[
    ("couplings.hooke-joint", "Speed of the driven shaft", curves::driven_speed),
    ("couplings.hooke-joint", "Acceleration of the driven shaft", curves::driven_acceleration),
    ("couplings.hooke-joint-limit", "Speed of the driven shaft", curves::driven_speed),
    ("couplings.double-hooke-joint", "Speeds of the shafts", curves::double_joint_speeds),
];
