//! The drawing kit. Lengths are millimetres of paper, y points up, and angles are radians anticlockwise from +x.

mod annotation;
mod canvas;
mod frame;
mod geometry;
mod label;
mod machine;
mod motion;
mod place;
mod plot;
mod scale;
mod shape;
mod svg;
mod text;
mod transmission;
mod vectors;
mod widths;
mod withheld;

pub(crate) use canvas::{Canvas, Pen};
pub(crate) use geometry::*;
pub(crate) use motion::TurningLink;
pub(crate) use place::Place;
pub(crate) use plot::{Plot, samples};
pub(crate) use scale::Axis;
pub(crate) use shape::Shape;
pub(crate) use text::{in_a_row, plain_symbol, plain_text, sense_name, stated};
pub(crate) use vectors::Vectors;
pub(crate) use withheld::WITHHELD;
