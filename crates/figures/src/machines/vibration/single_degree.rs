//! A mass that stands on a spring and a damper.

use super::input_names::*;
use crate::machines::prelude::*;

const WIDTH: f64 = 24.0;
const HEIGHT: f64 = 9.0;
pub(super) const UNDERSIDE: f64 = 17.0;
/// The middle of the top of the mass.
pub(super) const TOP: Point = at(0.0, UNDERSIDE + HEIGHT);
/// The inputs of a model that takes its damping either way.
pub(super) const EITHER_DAMPING: &[InputName] = &[DAMPING_COEFFICIENT, DAMPING_RATIO];

/// Draws the inputs `mass` and `stiffness` on fixed ground, with a damper if any of the inputs `damping` is stated,
/// and says what it drew.
pub(super) fn draw(c: &mut Canvas, given: &FigureInputs, damping: &[InputName]) -> String {
    c.ground(at(-16.0, 0.0), at(16.0, 0.0));
    standing_on(c, given, damping, "fixed ground")
}

/// The same without the `support`, whose top is at the height of the origin.
pub(super) fn standing_on(c: &mut Canvas, given: &FigureInputs, damping: &[InputName], support: &str) -> String {
    let damping = given.labels(damping);
    let is_damped = !damping.trim().is_empty();
    mass(c, given, TOP + DOWN * (HEIGHT / 2.0), WIDTH);

    let x = if is_damped { 6.5 } else { 0.0 };
    c.spring(at(-x, 0.0), at(-x, UNDERSIDE), LEFT, &given.label(STIFFNESS));
    if is_damped {
        c.dashpot(at(x, 0.0), at(x, UNDERSIDE), RIGHT, &damping);
    }
    coordinate(c, TOP + Vec2::new(WIDTH / 2.0, -HEIGHT / 2.0), "$x$");

    let supports = if is_damped { "a spring and a damper, side by side" } else { "a spring" };
    format!("A mass stands on {supports}, on {support}. Its displacement x is measured upwards.")
}

/// A block that is labelled with the input `mass`, and has its top at the returned point.
pub(super) fn mass(c: &mut Canvas, given: &FigureInputs, centre: Point, width: f64) -> Point {
    c.draw(Pen::Body, Shape::rectangle(centre, width, HEIGHT));
    c.label(&given.label(MASS), Placement::on(centre).or(Placement::beside(centre + LEFT * (width / 2.0), LEFT)));
    centre + UP * (HEIGHT / 2.0)
}

/// An upward displacement, measured from a point on the right `edge` of a body.
pub(super) fn coordinate(c: &mut Canvas, edge: Point, label: &str) {
    let datum = edge + RIGHT * 4.0;
    c.line(Pen::Thin, datum + LEFT * 3.2, datum + RIGHT * 1.5);
    c.arrow(Pen::Thin, datum, datum + UP * 6.0);
    c.label(label, Placement::beside(datum + UP * 4.5, RIGHT));
}

/// The damping ratio, whether it was stated or worked out.
pub(super) fn damping_ratio(given: &FigureInputs, solved: &FigureWorking) -> f64 {
    solved.si("damping_factor").or(solved.si("damping_ratio")).unwrap_or_else(|| given.si(DAMPING_RATIO))
}
