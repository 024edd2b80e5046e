//! A pantograph, with its fixed point O on the left.

use super::input_names::*;
use crate::machines::prelude::*;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    // A is drawn out of its place, so that neither AD nor the magnification can be measured.
    let share = given.si(PIN_DISTANCE) / given.si(ARM_LENGTH);
    let share = if share < 0.5 { share.max(0.2) + 0.1 } else { share.min(0.8) - 0.1 };
    let outer = (given.si(OUTER_ARM_LENGTH) / given.si(ARM_LENGTH)).clamp(0.8, 1.6);
    let hinge = ORIGIN + polar(1.0, 0.8);
    let [o, b, e] = fit([ORIGIN, hinge, at(hinge.x + leg(outer, hinge.y), 0.0)], 60.0, 32.0);
    let a = o.lerp(b, share);
    let pin_c = b.lerp(e, share);
    let d = o.lerp(e, share);

    c.line(Pen::Centre, o, e);
    c.draw(Pen::Link, Shape::polyline([o, b, e]));
    c.draw(Pen::Link, Shape::polyline([a, d, pin_c]));
    let outside = left_of(unit(b - o));
    c.dimension(o, a, outside * 6.0, &given.value(PIN_DISTANCE));
    c.dimension(o, b, outside * 11.0, &given.value(ARM_LENGTH));
    c.dimension(b, e, left_of(unit(e - b)) * 7.0, &given.value(OUTER_ARM_LENGTH));
    c.pivot(o, DOWN);
    for (pin, side, letter) in
        [(o, LEFT, "O"), (a, UP, "A"), (b, UP, "B"), (pin_c, UP + RIGHT, "C"), (d, DOWN, "D"), (e, DOWN, "E")]
    {
        c.pin(pin);
        c.name(pin, side, letter);
    }
    c.note("Not to scale");
    "A pantograph. The arm OAB turns about the fixed point O, and the arm BCE is hinged to it at B. The links AD and DC \
     complete the parallelogram ABCD, and O, D and E are in line."
        .to_owned()
}
