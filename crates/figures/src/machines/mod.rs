//! The figure and the diagrams of each model, a folder to a topic. See `docs/developer/figures-guide.md`.

mod balancing;
mod cams;
mod catalogue;
mod couplings;
mod drawing;
mod dynamometers;
mod entry;
mod flywheels;
mod forces;
mod friction;
mod gears;
mod governors;
mod gyroscopes;
mod input_name;
mod inputs;
mod mechanisms;
mod steering;
mod vibration;
mod working;

pub use drawing::{has_figure, question, solution};

/// What every figure's file uses.
mod prelude {
    pub(super) use super::input_name::InputName;
    pub(super) use super::inputs::FigureInputs;
    pub(super) use super::working::FigureWorking;
    pub(super) use crate::kit::*;
}
