//! The figure and the diagrams of each model, a folder to a topic. See `docs/developer/figures-guide.md`.

mod balancing;
mod cams;
mod catalogue;
mod couplings;
mod drawing;
mod dynamometers;
mod flywheels;
mod forces;
mod friction;
mod gears;
mod governors;
mod gyroscopes;
mod inputs;
mod mechanisms;
mod steering;
mod vibration;
mod working;

pub use drawing::{has_figure, question, solution};
use prelude::*;

/// What every figure's file uses.
mod prelude {
    pub(super) use super::inputs::FigureInputs;
    pub(super) use super::working::FigureWorking;
    pub(super) use crate::kit::*;
}

/// Draws a question's figure, and says in a sentence or two what it shows.
type Draw = fn(&mut Canvas, &FigureInputs) -> String;

/// Draws a solution's diagram and says what it shows, or declines where it doesn't apply.
type DrawDiagram = fn(&mut Canvas, &FigureInputs, &FigureWorking) -> Option<String>;

/// Models' names, with their figures.
type Topic = &'static [(&'static str, Draw)];

/// Models' names, with a caption and a diagram. A model has an entry for each of its diagrams, in order.
type Diagrams = &'static [(&'static str, &'static str, DrawDiagram)];
