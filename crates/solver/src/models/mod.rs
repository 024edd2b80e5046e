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

    pub(super) const GRAVITY: Input = input("gravity", "g", "m/s^2", "acceleration of free fall").default("9.81 m/s^2");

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

/// The model of this name, or a fault that suggests the nearest.
pub fn model(name: &str) -> Result<&'static Model, InputError> {
    let unknown = || InputError::unknown("model", name, models().map(|model| model.name));
    models().find(|model| model.name == name).ok_or_else(unknown)
}
