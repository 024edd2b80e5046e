//! Simple and compound pendulums.

use super::input_names::*;
use crate::machines::prelude::*;

const SWING: f64 = 0.3;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let along = polar(1.0, SWING - FRAC_PI_2);
    let across = left_of(along);
    let is_compound = given.has(RADIUS_OF_GYRATION);
    let centre = ORIGIN + along * if is_compound { 25.0 } else { 34.0 };
    if is_compound {
        let on = |down: f64, side: f64| ORIGIN + along * down + across * side;
        let body = Shape::arc(ORIGIN, 3.0, SWING, PI)
            .curve_to(on(10.0, -3.0), on(20.0, -6.5), on(32.0, -6.5))
            .curve_to(on(43.0, -6.5), on(43.0, 6.5), on(32.0, 6.5))
            .curve_to(on(20.0, 6.5), on(10.0, 3.0), on(0.0, 3.0));
        c.draw(Pen::Outline, Shape::polyline([at(-3.6, 5.0), at(-2.2, 2.0)]));
        c.draw(Pen::Outline, Shape::polyline([at(3.6, 5.0), at(2.2, 2.0)]));
        c.wall(at(0.0, 5.0), UP, 14.0);
        c.draw(Pen::Body, body.closed());
        c.line(Pen::Centre, ORIGIN, centre);
        c.pin(ORIGIN);
        c.dot(centre);
        c.label("G", Placement::on(centre + along * 3.4));
        c.note(&format!("Radius of gyration about G: {}", given.label(RADIUS_OF_GYRATION)));
    } else {
        c.line(Pen::Outline, ORIGIN, centre);
        c.ball(centre, 2.6, RIGHT, "");
        c.pivot(ORIGIN, UP);
    }
    c.line(Pen::Centre, ORIGIN, at(0.0, -42.0));
    c.label("O", Placement::beside(at(-3.4, -0.5), LEFT));
    c.dimension(ORIGIN, centre, across * 11.0, &given.label(PIVOT_DISTANCE));
    let hanging =
        if is_compound { "A rigid body, with its centre of mass at G, hangs" } else { "A bob on a cord hangs" };
    format!("{hanging} from a fixed pivot O, and has swung a little from the vertical.")
}

pub(super) fn periods(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let k = given.si(RADIUS_OF_GYRATION);
    let least = solved.si("min_period")?;
    let point = (given.si(PIVOT_DISTANCE), solved.si("period")?);
    let x = Axis::over("Distance $h$ of the pivot from G (m)", [0.0, 2.5 * k, 1.2 * point.0]);
    let curve = solved.sweep(PIVOT_DISTANCE, samples(0.0, x.high, 120), "period");
    let plot = Plot::new(c, x, Axis::over("Period (s)", [0.0, 1.8 * least, 1.2 * point.1]));
    plot.curve(c, Pen::Outline, &curve);
    plot.level(c, least, &solved.label("min_period"));
    plot.mark(c, point, UP, &solved.label("period"));
    Some("The period is least when the pivot is one radius of gyration from G. A dot marks this pendulum.".to_owned())
}
