//! The drawing kit, which knows nothing of models. Lengths are millimetres of paper, y points up, and angles are radians
//! anticlockwise from +x.
//!
//! A figure draws strokes and asks for labels on a [`Canvas`], mostly through `symbols` and `graphs`. The canvas then
//! places the labels and writes the SVG.

mod canvas;
mod geometry;
mod graphs;
mod labels;
mod shape;
mod stroke;
mod svg;
mod symbols;

pub(crate) use canvas::Canvas;
pub(crate) use geometry::*;
pub(crate) use graphs::{Axis, Plot, TurningLink, VectorDiagram, samples};
pub(crate) use labels::{HIDDEN, Placement, in_a_row, plain_symbol, plain_text, sense_name, stated};
pub(crate) use shape::Shape;
pub(crate) use stroke::Pen;
