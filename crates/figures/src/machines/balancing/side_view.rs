//! A shaft seen from the side, with the planes in which things lie along it.

use std::collections::BTreeSet;

use super::input_names::*;
use crate::machines::prelude::*;

/// From the last plane to the nearest mass of an end view, whose label goes between them.
pub(super) const BETWEEN_VIEWS: f64 = 29.0;
const SPAN: f64 = 36.0;
const PLANE_TOP: f64 = 17.0;
const PLANE_FOOT: f64 = 1.0;
const AXIS: f64 = 9.0;
/// Planes are drawn at least this far apart, to leave room for their labels.
const LEAST_GAP: f64 = 4.4;

/// What is drawn in a plane.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Part {
    Nothing,
    Bearing,
    Mass,
    Piston,
}

impl Part {
    fn draw(self, c: &mut Canvas, centre: Point) {
        match self {
            Self::Nothing => {}
            Self::Bearing => c.bearing(centre, RIGHT),
            Self::Mass => c.block(centre, RIGHT, 1.6, 11.0),
            Self::Piston => {
                c.line(Pen::Link, centre, centre + UP * 5.0);
                c.block(centre, RIGHT, 2.4, 4.0);
                c.block(centre + UP * 6.0, RIGHT, 3.6, 3.0);
            }
        }
    }
}

pub(super) struct Plane {
    position: f64,
    name: String,
    label: String,
    part: Part,
}

impl Plane {
    pub fn new(part: Part, name: &str, position: f64, label: &str) -> Self {
        Self { position, name: name.to_owned(), label: label.to_owned(), part }
    }

    /// A plane for each of the input `positions`, numbered from 1.
    pub fn numbered(given: &FigureInputs, part: Part) -> Vec<Self> {
        let planes = given.items(POSITIONS).into_iter().zip(1..).map(|(item, number)| {
            let name = if item.label.is_empty() { String::new() } else { format!("{number}") };
            Self::new(part, &name, item.si, &item.label)
        });
        planes.collect()
    }
}

/// Draws the planes in order, with the last at `right`. It returns the foot of each line drawn, from left to right.
pub(super) fn draw(c: &mut Canvas, mut planes: Vec<Plane>, right: f64) -> Vec<Point> {
    planes.sort_by(|a, b| a.position.total_cmp(&b.position));
    let groups: Vec<_> = planes.chunk_by(|a, b| a.position == b.position).collect();
    let gaps = shares(groups.windows(2).map(|pair| pair[1][0].position - pair[0][0].position));
    let least_gap = LEAST_GAP.min(2.0 * SPAN / planes.len() as f64);
    let spare = (SPAN - least_gap * (planes.len() - 1) as f64).max(0.0) / gaps.iter().sum::<f64>();

    // It is laid out from right to left, so that a crowded shaft grows away from the end view.
    let mut xs = vec![right];
    for (pair, gap) in groups.windows(2).zip(gaps).rev() {
        xs.push(xs[xs.len() - 1] - spare * gap - least_gap * (pair[0].len() + pair[1].len()) as f64 / 2.0);
    }
    let left = xs[xs.len() - 1];
    c.shaft(at(left - 3.0, AXIS), at(right + 3.0, AXIS), &[]);
    c.line(Pen::Centre, at(left - 5.0, AXIS), at(right + 5.0, AXIS));

    xs.reverse();
    for (group, &x) in groups.iter().zip(&xs) {
        let top = at(x, PLANE_TOP);
        let foot = at(x, PLANE_FOOT);
        let parts: BTreeSet<_> = group.iter().map(|plane| plane.part).collect();
        c.line(if parts.iter().all(|&part| part == Part::Nothing) { Pen::Dashed } else { Pen::Thin }, top, foot);
        for part in parts {
            part.draw(c, at(x, AXIS));
        }
        let names: Vec<_> = group.iter().map(|plane| plane.name.as_str()).filter(|name| !name.is_empty()).collect();
        let labels: Vec<_> = group.iter().map(|plane| plane.label.as_str()).collect();
        c.label(&names.join(", "), Placement::beside(top, UP));
        c.label(&labels.join("\n"), Placement::beside(foot, DOWN).upright());
    }
    xs.into_iter().map(|x| at(x, PLANE_FOOT)).collect()
}
