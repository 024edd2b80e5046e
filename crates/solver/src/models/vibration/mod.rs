//! Free and forced vibration.

mod base_excitation;
mod damped_free;
mod damped_free_from_ratio;
mod decay_test;
mod forced;
mod free_response;
mod isolator;
mod peaks;
mod pendulum;
mod resonance;
mod response;
mod rolling_cylinder;
mod rotating_unbalance;
mod single_degree;
mod spring_mass;
mod timed_decay_test;
mod torsional_two_rotor;
mod whirling;

use crate::problem::Model;

pub(super) static MODELS: &[&Model] = &[
    &spring_mass::MODEL,
    &rolling_cylinder::MODEL,
    &pendulum::MODEL,
    &damped_free::MODEL,
    &damped_free_from_ratio::MODEL,
    &free_response::MODEL,
    &decay_test::MODEL,
    &timed_decay_test::MODEL,
    &forced::MODEL,
    &resonance::MODEL,
    &rotating_unbalance::MODEL,
    &base_excitation::MODEL,
    &isolator::MODEL,
    &whirling::MODEL,
    &torsional_two_rotor::MODEL,
];
