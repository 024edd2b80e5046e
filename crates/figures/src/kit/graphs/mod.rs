//! Plots and vector diagrams, which are given in true units and scaled to the sheet.

mod axis;
mod motion;
mod plot;
mod vector_diagram;

pub(crate) use axis::Axis;
pub(crate) use motion::TurningLink;
pub(crate) use plot::{Plot, samples};
pub(crate) use vector_diagram::VectorDiagram;
