//! What the figures of rotors share: the path of a turn in plan, and a rotation seen along its axis.

use super::input_names::*;
use crate::machines::prelude::*;

pub(super) const ROTOR_RADIUS: f64 = 7.0;
const PATH_RADIUS: f64 = 30.0;
/// The level of the words under each view.
const CAPTIONS: f64 = -15.5;

pub(super) fn caption(c: &mut Canvas, x: f64, words: &str) {
    c.label(words, Placement::beside(at(x, CAPTIONS), DOWN));
}

/// A closed outline from its right half.
pub(super) fn mirrored<const N: usize>(half: [(f64, f64); N]) -> Shape {
    let side = |sign: f64| half.map(|(x, y)| at(sign * x, y));
    Shape::polygon(side(1.0).into_iter().chain(side(-1.0).into_iter().rev()))
}

/// The path and speed of a craft at the origin, which heads up the page and reaches `half_length` each way.
/// Gives the hub of a view of its rotor that stands clear of them.
pub(super) fn turn_in_plan(c: &mut Canvas, given: &FigureInputs, half_length: f64) -> Point {
    let turn = given.word(TURN);
    if let Some(turn) = turn {
        let inward = if turn == "left" { LEFT } else { RIGHT };
        let centre = ORIGIN + inward * PATH_RADIUS;
        let outward = angle_of(-inward);
        let ahead = -inward.x;
        let end = half_length / PATH_RADIUS;
        c.draw(Pen::Centre, Shape::arc(centre, PATH_RADIUS, outward + end * ahead, 0.42 * ahead));
        c.draw(Pen::Centre, Shape::arc(centre, PATH_RADIUS, outward - end * ahead, (end - 0.5) * ahead));
        let on_path = centre + polar(PATH_RADIUS, outward + (end + 0.27) * ahead);
        c.dot(centre);
        c.arrow(Pen::Thin, centre, on_path);
        c.label(&given.label(TURNING_RADIUS), Placement::along(centre, on_path, UP));
    } else {
        c.note(&given.label(TURNING_RADIUS));
    }
    c.arrow(Pen::Outline, at(0.0, half_length), at(0.0, half_length + 10.0));
    let (outside, hub) = if turn == Some("right") { (LEFT, 52.0) } else { (RIGHT, 32.0) };
    c.label(&given.label(VEHICLE_SPEED), Placement::beside(at(0.0, half_length + 7.0), outside));
    caption(c, 0.0, "Plan");
    at(hub, 1.0)
}

/// An arrow over a circle of [`ROTOR_RADIUS`], or the label alone if the sense is hidden.
pub(super) fn turning(c: &mut Canvas, hub: Point, sense: Option<&str>, speed: &str) {
    match sense {
        Some(sense) => {
            c.rotation(hub, ROTOR_RADIUS + 2.0, FRAC_PI_2, if sense == "clockwise" { -1.0 } else { 1.0 }, speed);
        }
        None => c.label(speed, Placement::near(hub, ROTOR_RADIUS, UP)),
    }
}

/// Letters the end view of a craft's rotor, and gives a clause about its sense for the alt text.
pub(super) fn spin_from_end(c: &mut Canvas, given: &FigureInputs, hub: Point) -> String {
    let view = given.word(VIEWED_FROM);
    // The sense means nothing without the end that it is seen from.
    let sense = view.and(given.word(ROTOR_SENSE));
    turning(c, hub, sense, &given.label(ROTOR_SPEED));
    c.label(&given.labels(&[ROTOR_MASS, RADIUS_OF_GYRATION]), Placement::near(hub, ROTOR_RADIUS, DOWN));
    caption(c, hub.x, &view.map_or_else(|| "Rotor".to_owned(), |view| format!("Seen from the {view}")));
    sense.zip(view).map(|(sense, view)| format!(", which turns {sense} seen from the {view}")).unwrap_or_default()
}
