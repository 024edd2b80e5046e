//! A mass that stands on a spring and a damper.

use crate::models::prelude::*;

const WIDTH: f64 = 24.0;
const HEIGHT: f64 = 9.0;
const UNDERSIDE: f64 = 17.0;
/// The middle of the top of the mass.
pub(super) const TOP: Point = at(0.0, UNDERSIDE + HEIGHT);

/// Draws the inputs `mass` and `stiffness`, with a damper if it has a label, and says what it drew.
pub(super) fn draw(c: &mut Canvas, given: &Given, damping: &str) -> String {
    let is_damped = !damping.trim().is_empty();
    let centre = TOP + DOWN * (HEIGHT / 2.0);
    c.draw(Pen::Body, Shape::rectangle(centre, WIDTH, HEIGHT));
    c.label(&given.label("mass"), Place::on(centre).or(Place::beside(centre + LEFT * (WIDTH / 2.0), LEFT)));
    c.ground(at(-16.0, 0.0), at(16.0, 0.0));

    let x = if is_damped { 6.5 } else { 0.0 };
    c.spring(at(-x, 0.0), at(-x, UNDERSIDE), LEFT, &given.label("stiffness"));
    if is_damped {
        c.dashpot(at(x, 0.0), at(x, UNDERSIDE), RIGHT, damping);
    }

    let datum = centre + RIGHT * (WIDTH / 2.0 + 4.0);
    c.line(Pen::Thin, datum + LEFT * 3.2, datum + RIGHT * 1.5);
    c.arrow(Pen::Thin, datum, datum + UP * 6.0);
    c.label("$x$", Place::beside(datum + UP * 4.5, RIGHT));

    let supports = if is_damped { "a spring and a damper, side by side" } else { "a spring" };
    format!("A mass stands on {supports}, on fixed ground. Its displacement x is measured upwards.")
}
