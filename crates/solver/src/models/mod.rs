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

use crate::{Fault, Model};

/// What every model's file uses.
mod prelude {
    pub(super) use crate::Model;
    pub(super) use crate::model::*;
    pub(super) use crate::slips::Mistake;
    pub(super) use crate::working::term::*;
    pub(super) use crate::working::{Label, Outcome, Working};

    pub(super) const GRAVITY: Input = input("gravity", "g", "m/s^2", "acceleration of free fall").default("9.81 m/s^2");

    pub(super) const HALF_THE_FLUCTUATION: Mistake =
        ("half-the-fluctuation", "the swing to one side of the mean was confused with the whole range");
    pub(super) const ROOT_DROPPED: Mistake = ("square-root-dropped", "the square root was not taken in the {}");
    pub(super) const STROKE_FOR_CRANK: Mistake =
        ("stroke-for-crank", "the stroke was used for the crank, which is half as long");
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
pub fn model(name: &str) -> Result<&'static Model, Fault> {
    let unknown = || Fault::unknown("model", name, models().map(|model| model.name));
    models().find(|model| model.name == name).ok_or_else(unknown)
}
