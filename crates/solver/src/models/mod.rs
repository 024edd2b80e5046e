//! The models, a folder to a topic. `docs/developer/models-guide.md` says how one is written.

mod balancing;
mod cams;
mod couplings;
mod dynamometers;
mod flywheels;
mod forces;
mod friction;
mod gears;
mod governors;
mod gyroscopes;
mod linkage;
mod mechanisms;
mod steering;
mod vibration;

use crate::problem::Model;
use crate::units::InputError;

/// What every model's file uses.
mod prelude {
    pub(super) use crate::expr::term::*;
    pub(super) use crate::problem::Model;
    pub(super) use crate::working::{
        Feasible, Input, Label, Output, SlipKind, Working, choice, input, output, verdict,
    };

    pub(super) const GRAVITY: Input =
        input("gravity", "g", "m/s^2", "acceleration of free fall").default("9.81 m/s^2").gravity().usually(9.78, 10.0);

    pub(super) const HALF_THE_FLUCTUATION: SlipKind =
        SlipKind::new("half-the-fluctuation", "the swing to one side of the mean was confused with the whole range");
    pub(super) const ROOT_DROPPED: SlipKind =
        SlipKind::new("square-root-dropped", "the square root was not taken in the {}");
    pub(super) const STROKE_FOR_CRANK: SlipKind =
        SlipKind::new("stroke-for-crank", "the stroke was used for the crank, which is half as long");
}

static TOPICS: &[&[&Model]] = &[
    balancing::MODELS,
    governors::MODELS,
    gyroscopes::MODELS,
    flywheels::MODELS,
    vibration::MODELS,
    mechanisms::MODELS,
    forces::MODELS,
    couplings::MODELS,
    steering::MODELS,
    cams::MODELS,
    gears::MODELS,
    friction::MODELS,
    dynamometers::MODELS,
];

/// Every model, topic by topic.
pub fn models() -> impl Iterator<Item = &'static Model> {
    TOPICS.iter().flat_map(|topic| topic.iter().copied())
}

/// The name of an input that a model of `topic` takes, from the same name in any case. It is for constants, in which
/// a misspelt input does not compile:
///
/// ```
/// const NAME: &str = flyball_solver::input_name("governors", "BALL_MASS").unwrap();
/// assert_eq!(NAME, "ball_mass");
/// ```
///
/// ```compile_fail,E0080
/// const NAME: &str = flyball_solver::input_name("governors", "BALL_MAS").unwrap();
/// ```
///
/// ```compile_fail,E0080
/// const NAME: &str = flyball_solver::input_name("cams", "BALL_MASS").unwrap();
/// ```
#[doc(hidden)]
pub const fn input_name(topic: &str, name: &str) -> Option<&'static str> {
    // A constant function has no iterators.
    let mut topics = TOPICS;
    while let [models, later_topics @ ..] = topics {
        if let [first, ..] = models
            && let Some((prefix, _)) = first.name.split_at_checked(topic.len())
            && prefix.eq_ignore_ascii_case(topic)
        {
            return input_name_among(models, name);
        }
        topics = later_topics;
    }
    None
}

const fn input_name_among(mut models: &[&Model], name: &str) -> Option<&'static str> {
    while let [model, later_models @ ..] = models {
        let mut inputs = model.inputs;
        while let [input, later_inputs @ ..] = inputs {
            if input.name.eq_ignore_ascii_case(name) {
                return Some(input.name);
            }
            inputs = later_inputs;
        }
        models = later_models;
    }
    None
}

/// The model of this name, or an error that suggests the nearest.
pub fn model(name: &str) -> Result<&'static Model, InputError> {
    let unknown = || InputError::unknown("model", name, models().map(|model| model.name));
    models().find(|model| model.name == name).ok_or_else(unknown)
}
