//! A pinion and a gear as their pitch circles, with the line of action through the pitch point.

use super::input_names::*;
use crate::machines::prelude::*;

const LARGER_RADIUS: f64 = 19.0;
const REACH: f64 = 25.0;

pub(super) fn with_teeth(c: &mut Canvas, given: &FigureInputs) -> String {
    let labels = [[PINION_TEETH, PINION_ADDENDUM], [GEAR_TEETH, GEAR_ADDENDUM]].map(|names| given.labels(&names));
    let (centre, radius) = pair(c, given, given.si(GEAR_TEETH) / given.si(PINION_TEETH), labels);
    c.rotation(centre, radius + 2.0, 0.6 * PI, 1.0, &given.label(PINION_SPEED));
    c.note(&format!("Module {}", given.label(MODULE)));
    "The pitch circles of a pinion and the gear that it drives, with the line of action through the pitch point P."
        .to_owned()
}

pub(super) fn with_ratio(c: &mut Canvas, given: &FigureInputs) -> String {
    pair(c, given, given.si(GEAR_RATIO), ["$t$ teeth".to_owned(), "$Gt$ teeth".to_owned()]);
    c.note(&format!("Ratio {}", given.label(GEAR_RATIO)));
    "The pitch circles of a pinion and a gear, with the line of action through the pitch point P.".to_owned()
}

/// The pinion is on the left, and turns anticlockwise. Gives its centre and radius.
fn pair(c: &mut Canvas, given: &FigureInputs, ratio: f64, [pinion_label, gear_label]: [String; 2]) -> (Point, f64) {
    let [pinion, gear] = [1.0 / ratio, ratio].map(|share| LARGER_RADIUS * share.clamp(0.25, 1.0));
    let left = at(-pinion, 0.0);
    let right = at(gear, 0.0);
    c.gear(left, pinion);
    c.gear(right, gear);
    c.label(&format!("Pinion\n{pinion_label}"), Placement::near(left, pinion, LEFT));
    c.label(&format!("Gear\n{gear_label}"), Placement::beside(right + DOWN, DOWN));

    let angle = given.si(PRESSURE_ANGLE);
    let action = polar(REACH, FRAC_PI_2 - angle);
    c.line(Pen::Thin, ORIGIN + DOWN * 10.0, ORIGIN + UP * REACH);
    c.line(Pen::Outline, ORIGIN - action * 0.7, ORIGIN + action);
    c.angle(ORIGIN, REACH - 1.5, FRAC_PI_2, -angle, &given.label(PRESSURE_ANGLE));
    c.label("Line of action", Placement::near(ORIGIN - action * 0.7, 0.3, DOWN + LEFT));
    c.dot(ORIGIN);
    c.name(ORIGIN, RIGHT, "P");
    (left, pinion)
}
