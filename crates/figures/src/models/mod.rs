//! The figure of each model, a folder to a topic. `docs/figures-guide.md` says how one is written.

mod balancing;
mod flywheels;
mod governors;
mod gyroscopes;
mod mechanisms;
mod vibration;

use prelude::*;

/// What every figure's file uses.
mod prelude {
    pub(super) use crate::given::Given;
    pub(super) use crate::kit::*;
}

/// Draws a figure, and says in a sentence or two what it shows.
type Draw = fn(&mut Canvas, &Given) -> String;

/// Models' names, with their figures.
type Topic = &'static [(&'static str, Draw)];

static TOPICS: &[Topic] = &[
    balancing::FIGURES,
    flywheels::FIGURES,
    governors::FIGURES,
    gyroscopes::FIGURES,
    mechanisms::FIGURES,
    vibration::FIGURES,
];

pub(crate) fn find(model: &str) -> Option<Draw> {
    TOPICS.iter().copied().flatten().find(|(name, _)| *name == model).map(|&(_, draw)| draw)
}
