//! Two shoes inside a drum, hinged at the bottom and spread at the top.

use super::input_names::*;
use super::parts::{hollow_drum, schematic_key, sector};
use crate::machines::prelude::*;

const RADIUS: f64 = 20.0;
const HINGE_RADIUS: f64 = 16.0;
/// How far each hinge, and each tip, is round from the upright centre line.
const SPLAY: f64 = 0.3;
const SHOE_ARC: f64 = PI - 2.0 * SPLAY;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let toe = given.si(LINING_END_ANGLE).clamp(0.6, SHOE_ARC);
    let heel = if given.has(LINING_START_ANGLE) { given.si(LINING_START_ANGLE).clamp(0.2, toe - 0.3) } else { 0.0 };
    hollow_drum(c, RADIUS);
    // The side is 1 for the right shoe and −1 for the left. The right one carries the toe's angle, the left the heel's.
    for (side, angle, input) in [(1.0, toe, LINING_END_ANGLE), (-1.0, heel, LINING_START_ANGLE)] {
        let datum = side * SPLAY - FRAC_PI_2;
        let place = |radius, turn: f64| ORIGIN + polar(radius, datum + side * turn);
        let hinge = place(HINGE_RADIUS, 0.0);
        let tip = place(HINGE_RADIUS, SHOE_ARC);
        c.draw(Pen::Body, sector(HINGE_RADIUS - 2.0, RADIUS - 1.8, datum - side * 0.13, side * (SHOE_ARC + 0.13)));
        c.draw(Pen::Solid, sector(RADIUS - 1.8, RADIUS - 0.5, datum + side * heel, side * (toe - heel)));
        c.arrow(Pen::Outline, at(side * 0.5, tip.y), tip);
        c.line(Pen::Thin, ORIGIN, place(RADIUS + 5.5, 0.0));
        if angle > 0.0 {
            c.line(Pen::Thin, ORIGIN, place(RADIUS + 5.5, angle));
            c.angle(ORIGIN, RADIUS + 4.5, datum, side * angle, &given.label(input));
        }
        if side < 0.0 {
            c.dimension(hinge, tip, LEFT * (RADIUS + 2.0), &given.label(ACTUATING_ARM));
        } else {
            for end in [0.8, HINGE_RADIUS - 0.8] {
                c.arrow(Pen::Thin, ORIGIN.midpoint(hinge), place(end, 0.0));
            }
            c.label("$a$", Placement::along(ORIGIN, hinge, RIGHT));
        }
        c.pin(hinge);
    }
    c.dot(ORIGIN);
    c.label("$F$", Placement::on(at(0.0, HINGE_RADIUS - 3.6)));
    c.rotation(ORIGIN, RADIUS + 3.6, 0.6 * PI, -1.0, &given.label(SPEED));
    let listed = [DRUM_DIAMETER, HINGE_DISTANCE, LINING_WIDTH, FRICTION_COEFFICIENT, ACTUATING_FORCE];
    schematic_key(c, at(RADIUS + 9.0, 13.0), &given.labels(&listed));
    "Two lined shoes inside a drum are hinged at the bottom, and pushed apart at the top by equal forces. The drum \
     turns clockwise. Angles are measured at its axis, from each shoe's hinge."
        .to_owned()
}

pub(super) fn pressures(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let heel = given.si(LINING_START_ANGLE);
    let toe = given.si(LINING_END_ANGLE);
    let x = Axis::stepped("Angle from the hinge (°)", 0.0, 180.0, 30.0);
    let highest = solved.si("leading_max_pressure")?.max(solved.si("trailing_max_pressure")?);
    let plot = Plot::new(c, x, Axis::over("Pressure (kPa)", [0.0, 1.1 * highest / 1e3]));
    for (shoe, name, toward) in [("leading", "Leading", UP), ("trailing", "Trailing", DOWN)] {
        let constant = solved.si(&format!("{shoe}_pressure_constant"))? / 1e3;
        let point = |angle: f64| (angle.to_degrees(), constant * libm::sin(angle));
        plot.curve(c, Pen::Outline, &samples(heel, toe, 40).map(point).collect::<Vec<_>>());
        let label = format!("{name}: {}", solved.value(&format!("{shoe}_max_pressure")));
        plot.dot(c, point(FRAC_PI_2.max(heel).min(toe)), toward, &label);
    }
    Some("On each lining the pressure follows the sine of the angle from the hinge. Dots mark the peaks.".to_owned())
}
