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

use images::{ACCELERATION, VELOCITY};

pub(super) static FIGURES: super::Topic = &[
    ("mechanisms.coupler-ram", driving_chain::coupler_ram),
    ("mechanisms.four-bar", four_bar::draw),
    ("mechanisms.geneva", geneva::draw),
    ("mechanisms.grashof", grashof::draw),
    ("mechanisms.pantograph", pantograph::draw),
    ("mechanisms.relative-velocity", relative_velocity::draw),
    ("mechanisms.rotary-engine", turning_slide::rotary_engine),
    ("mechanisms.rotating-link", turning_slide::rotating_link),
    ("mechanisms.six-bar", driving_chain::six_bar),
    ("mechanisms.slider-crank", slider_crank::draw),
    ("mechanisms.sliding-rod", turning_slide::sliding_rod),
    ("mechanisms.slotted-lever", quick_return::slotted_lever),
    ("mechanisms.swivel-trunnion", swivel_trunnion::draw),
    ("mechanisms.whitworth", quick_return::whitworth),
];

pub(super) static DIAGRAMS: super::Diagrams = &[
    ("mechanisms.coupler-ram", "Velocity diagram", four_bar_motion::coupler_ram::<VELOCITY>),
    ("mechanisms.coupler-ram", "Acceleration diagram", four_bar_motion::coupler_ram::<ACCELERATION>),
    ("mechanisms.four-bar", "Velocity diagram", four_bar_motion::four_bar::<VELOCITY>),
    ("mechanisms.four-bar", "Acceleration diagram", four_bar_motion::four_bar::<ACCELERATION>),
    ("mechanisms.geneva", "Motion of the wheel", geneva::rates),
    ("mechanisms.grashof", "Limits of the rocker", grashof::rocker_limits),
    ("mechanisms.relative-velocity", "Velocity diagram", relative_velocity::triangle),
    ("mechanisms.rotary-engine", "Velocity diagram", turning_slide::engine_motion::<VELOCITY>),
    ("mechanisms.rotary-engine", "Acceleration diagram", turning_slide::engine_motion::<ACCELERATION>),
    ("mechanisms.rotating-link", "Velocity diagram", turning_slide::link_motion::<VELOCITY>),
    ("mechanisms.rotating-link", "Acceleration diagram", turning_slide::link_motion::<ACCELERATION>),
    ("mechanisms.six-bar", "Velocity diagram", four_bar_motion::six_bar::<VELOCITY>),
    ("mechanisms.six-bar", "Acceleration diagram", four_bar_motion::six_bar::<ACCELERATION>),
    ("mechanisms.slider-crank", "Velocity diagram", slider_crank_motion::velocities),
    ("mechanisms.slider-crank", "Acceleration diagram", slider_crank_motion::accelerations),
    ("mechanisms.sliding-rod", "Velocity diagram", turning_slide::rod_motion::<VELOCITY>),
    ("mechanisms.sliding-rod", "Acceleration diagram", turning_slide::rod_motion::<ACCELERATION>),
    ("mechanisms.slotted-lever", "Ends of the stroke", quick_return::ends_of_stroke),
    ("mechanisms.slotted-lever", "Velocity diagram", quick_return::motion::<VELOCITY>),
    ("mechanisms.slotted-lever", "Acceleration diagram", quick_return::motion::<ACCELERATION>),
    ("mechanisms.swivel-trunnion", "Velocity diagram", swivel_trunnion::motion::<VELOCITY>),
    ("mechanisms.swivel-trunnion", "Acceleration diagram", swivel_trunnion::motion::<ACCELERATION>),
    ("mechanisms.whitworth", "Ends of the stroke", quick_return::ends_of_stroke),
    ("mechanisms.whitworth", "Velocity diagram", quick_return::motion::<VELOCITY>),
    ("mechanisms.whitworth", "Acceleration diagram", quick_return::motion::<ACCELERATION>),
];
