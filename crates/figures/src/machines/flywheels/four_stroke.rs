//! The four triangles of a four-stroke cylinder's turning moment.

use super::input_names::*;
use super::turning_moment::*;
use crate::machines::prelude::*;

/// Each stroke's name and area, and the side of the zero line that it lies on.
const STROKES: [(&str, InputName, f64); 4] = [
    ("Suction", SUCTION_AREA, -1.0),
    ("Compression", COMPRESSION_AREA, -1.0),
    ("Expansion", EXPANSION_AREA, 1.0),
    ("Exhaust", EXHAUST_AREA, -1.0),
];
const STROKE_WIDTH: f64 = 19.0;
const TALLEST: f64 = 26.0;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let heights = shares(STROKES.iter().map(|stroke| given.si(stroke.1)));
    for (((name, area, side), share), i) in STROKES.into_iter().zip(heights).zip(0..) {
        let [start, end] = [i, i + 1].map(|strokes| at(STROKE_WIDTH * f64::from(strokes), 0.0));
        let height = if share == 0.0 { 0.0 } else { (TALLEST * share).max(2.0) };
        let apex = start.midpoint(end) + UP * (side * height);
        c.section(Shape::polygon([start, apex, end]));
        c.label(&format!("{name}\n{}", given.value(area)), Placement::near(apex, 0.0, UP * side));
        let angle = format!("{}°", 180 * (i + 1));
        c.label(&angle, Placement::near(end, 0.5, if i == 1 { UP + LEFT } else { UP + RIGHT }));
    }
    sketch_axes(c, ORIGIN, 4.0 * STROKE_WIDTH + 9.0, TALLEST + 2.0, ["Crank\nangle", "Turning moment"]);
    c.label("0", Placement::beside(ORIGIN, LEFT));
    c.note(&format!("Sketch of a drawing with a scale of {}", given.value(ENERGY_SCALE)));
    "Turning moment against crank angle over two revolutions. Each stroke is a triangle on 180° of the zero line: \
     suction and compression below it, expansion above it, and exhaust below it."
        .to_owned()
}

pub(super) fn diagram(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let mut points = vec![(0.0, 0.0)];
    for ((_, area, side), i) in STROKES.into_iter().zip(0..) {
        let start = PI * f64::from(i);
        let work = side * given.si(area) * given.si(ENERGY_SCALE);
        points.extend([(start + FRAC_PI_2, 2.0 * work / PI), (start + PI, 0.0)]);
    }
    Curve { points, mean: solved.si("mean_torque")? }.plot(c, solved, extremes_of_speed(solved)?)
}
