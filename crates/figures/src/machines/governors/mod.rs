//! Centrifugal governors.

mod ball_forces;
mod bell_crank;
mod controlling_force;
mod lever_forces;
mod pickering;
mod porter;
mod spindle;
mod watt;

pub(super) static FIGURES: super::Topic = &[
    ("governors.watt", watt::with_arms),
    ("governors.watt-height", watt::at_two_speeds),
    ("governors.porter", porter::draw),
    ("governors.effort-power", porter::at_one_radius),
    ("governors.proell", porter::proell),
    ("governors.hartnell", bell_crank::hartnell),
    ("governors.hartung", bell_crank::hartung),
    ("governors.wilson-hartnell", bell_crank::wilson_hartnell),
    ("governors.spring-gravity", bell_crank::spring_gravity),
    ("governors.pickering", pickering::draw),
    ("governors.controlling-force", controlling_force::sketch),
];

pub(super) static DIAGRAMS: super::Diagrams = &[
    ("governors.watt", "Forces on an arm", lever_forces::watt),
    ("governors.porter", "Forces on a ball", ball_forces::porter),
    ("governors.proell", "Moments about the instantaneous centre I", lever_forces::proell),
    ("governors.hartnell", "Moments about the pivot O of a bell crank", lever_forces::hartnell),
    ("governors.hartung", "Moments about the pivot O of a bell crank", lever_forces::hartung),
    ("governors.spring-gravity", "Moments about the instantaneous centre I", lever_forces::spring_gravity),
    ("governors.controlling-force", "Controlling force against radius", controlling_force::to_scale),
];
