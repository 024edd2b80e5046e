//! The straight line of a spring governor's controlling force.

use super::input_names::*;
use crate::machines::prelude::*;

const ENDS: [[InputName; 2]; 2] = [[MIN_RADIUS, MIN_CONTROLLING_FORCE], [MAX_RADIUS, MAX_CONTROLLING_FORCE]];

/// The same line for every problem, on axes that do not meet, since its intercept would show the stability.
pub(super) fn sketch(c: &mut Canvas, given: &FigureInputs) -> String {
    c.arrow(Pen::Thin, at(5.0, 0.0), at(56.0, 0.0));
    c.arrow(Pen::Thin, at(0.0, 5.0), at(0.0, 34.0));
    c.label("Radius", Placement::beside(at(56.0, 0.0), RIGHT));
    c.label("Controlling force", Placement::beside(at(0.0, 34.0), UP));
    let points = [at(17.0, 11.0), at(45.0, 28.0)];
    c.line(Pen::Outline, points[0], points[1]);
    for (point, [radius, force]) in points.into_iter().zip(ENDS) {
        c.draw(Pen::Dashed, Shape::polyline([at(0.0, point.y), point, at(point.x, 0.0)]));
        c.dot(point);
        c.label(&given.label(radius), Placement::beside(at(point.x, 0.0), DOWN));
        c.label(&given.label(force), Placement::beside(at(0.0, point.y), LEFT));
    }
    c.note("Not to scale");
    "A sketch of the controlling force, which rises in a straight line from the least radius to the greatest."
        .to_owned()
}

pub(super) fn to_scale(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let ends @ [inner, outer] = ENDS.map(|[radius, force]| (given.si(radius) * 1e3, given.si(force)));
    let intercept = (0.0, solved.si("force_intercept")?);
    let isochronous = (outer.0, outer.1 - intercept.1);
    let x = Axis::over("$r$ (mm)", [0.0, outer.0]);
    let plot = Plot::new(c, x, Axis::over("$F$ (N)", [0.0, intercept.1, outer.1, isochronous.1]));
    plot.curve(c, Pen::Outline, &ends);
    plot.curve(c, Pen::Dashed, &[intercept, inner]);
    plot.curve(c, Pen::Centre, &[(0.0, 0.0), isochronous]);
    let side = if intercept.1 < 0.0 { DOWN } else { UP };
    for (point, step) in ends.into_iter().zip(["min_speed", "max_speed"]) {
        plot.dot(c, point, side - RIGHT * side.y, &solved.label(step));
    }
    c.dot(plot.at(intercept));
    c.note(&format!(
        "Intercept {}. Chain line: isochronous, {}.",
        solved.label("force_intercept"),
        solved.label("isochronous_speed")
    ));
    Some(
        "The line of controlling force, produced back to the axis of force, and the parallel line through the origin \
         that would make the governor isochronous."
            .to_owned(),
    )
}
