//! A point P that slides along a link as that turns about O: by itself, on a guided rod, or as a rotary engine's piston.

use super::images::*;
use super::input_names::*;
use super::sketch::*;
use crate::machines::prelude::*;

/// The direction in which a link is drawn where its problem has none.
const ANY_ANGLE: f64 = 0.55;

fn slides(given: &FigureInputs) -> bool {
    given.has(SLIDING_VELOCITY) || given.has(SLIDING_ACCELERATION)
}

pub(super) fn rotating_link(c: &mut Canvas, given: &FigureInputs) -> String {
    let along = polar(1.0, ANY_ANGLE);
    let p = ORIGIN + along * 32.0;
    let end = ORIGIN + along * 46.0;
    let above = left_of(along);
    if slides(given) {
        c.block(p, along, 7.0, 4.0);
    }
    c.line(Pen::Link, ORIGIN, end);
    c.pivot(ORIGIN, DOWN);
    c.dot(p);
    c.dimension(ORIGIN, p, above * 6.0, &given.label(RADIUS));
    c.name(ORIGIN, LEFT, "O");
    c.label("P", Placement::beside(p + above * 2.2 + along * 2.6, above));
    for (input, radius) in [(CRANK_SPEED, 50.0), (CRANK_ANGULAR_ACCELERATION, 15.0)] {
        if given.has(input) {
            let side = if radius > 46.0 { ANY_ANGLE } else { ANY_ANGLE - 0.45 };
            c.rotation(ORIGIN, radius, side, given.si(input), &given.size(input));
        }
    }
    for (input, gap) in [(SLIDING_VELOCITY, 4.5), (SLIDING_ACCELERATION, 10.5)] {
        if given.has(input) {
            let middle = p + along * 4.0 - above * gap;
            let half = along * 5f64.copysign(given.si(input));
            c.arrow(Pen::Outline, middle - half, middle + half);
            c.label(&given.size_or_symbol(input), Placement::beside(middle + along * 5.0, RIGHT - above * 0.3));
        }
    }
    let point = if slides(given) { "A block P slides along it" } else { "P is a point fixed on it" };
    format!("A link turns {} about the fixed pivot O. {point}.", sense_name(given.si(CRANK_SPEED)))
}

pub(super) fn sliding_rod(c: &mut Canvas, given: &FigureInputs) -> String {
    let turned = within_turn(given.si(CRANK_ANGLE));
    let reach = (28.0 / libm::sin(turned)).min(42.0);
    let p = ORIGIN + polar(reach, turned);
    let ends = [p + LEFT * 24.0, p + RIGHT * 24.0];
    let mut sketch = Sketch::new(c, given, &[ORIGIN, ends[0] + RIGHT * 6.0, ends[1] + LEFT * 6.0]);
    sketch.c.draw(Pen::Body, Shape::bar(ends[0], ends[1], 2.0));
    for guide in [LEFT, RIGHT].map(|end| p + end * 17.0) {
        for side in [UP, DOWN] {
            sketch.c.wall(guide + side * 1.4, side, 6.0);
        }
    }
    sketch.c.block(p, p - ORIGIN, 7.0, 4.0);
    sketch.c.line(Pen::Link, ORIGIN, p + polar(10.0, turned));
    sketch.pivot(ORIGIN, p, "O");
    sketch.pin(p, "P");
    sketch.distance(ORIGIN, ends[1], RIGHT, GUIDE_DISTANCE);
    sketch.accelerating_drive(ORIGIN);
    sketch.finish();
    format!(
        "A level rod slides in fixed guides above the pivot O. A crank turns {} about O, and runs through a block \
         that swivels on the rod at P.",
        sense_name(given.si(CRANK_SPEED))
    )
}

pub(super) fn rotary_engine(c: &mut Canvas, given: &FigureInputs) -> String {
    // The rod is drawn short, so that the piston's place cannot be measured.
    let ratio = (0.75 * given.si(ROD_LENGTH) / given.si(CRANK_LENGTH)).clamp(1.2, 2.6);
    let crank = 14.0;
    let axis = polar(1.0, given.si(CYLINDER_ANGLE));
    let a = at(crank, 0.0);
    let p = ORIGIN + axis * (crank * axis.x + leg(crank * ratio, crank * axis.y));
    let head = p + axis * 7.0;
    let skirt = p - axis * 4.0;
    let wall = left_of(axis) * 4.0;
    let mut sketch = Sketch::new(c, given, &[ORIGIN, a, head]);
    sketch.c.draw(Pen::Outline, Shape::polyline([skirt + wall, head + wall, head - wall, skirt - wall]));
    sketch.c.block(p, axis, 5.0, 7.0);
    sketch.c.line(Pen::Centre, ORIGIN, head + axis * 2.5);
    sketch.bar(ORIGIN, a, "OA", CRANK_LENGTH);
    sketch.bar(a, p, "AP", ROD_LENGTH);
    sketch.pivot(ORIGIN, p, "O");
    sketch.pivot(a, p, "A");
    sketch.pin(p, "");
    sketch.c.label("P", Placement::near(p, 4.6, left_of(axis)));
    sketch.drive(ORIGIN, CYLINDER_ANGLE, CYLINDER_SPEED);
    sketch.finish();
    format!(
        "One cylinder of a rotary engine turns {} about O. Its piston P is joined by a rod to the fixed pin A, which \
         is to the right of O. The cylinder's angle is measured anticlockwise from OA.",
        sense_name(given.si(CYLINDER_SPEED))
    )
}

const SLIDING: &str = "The sliding leads from the image of Q to that of P.";

/// The crank, out to the point Q that is `arm` from its pivot.
fn crank_to(given: &FigureInputs, solved: &FigureWorking, letters: &'static str, arm: Vec2) -> Option<TurningLink> {
    let omega = solved.si("crank_angular_velocity")?;
    let alpha = given.si(CRANK_ANGULAR_ACCELERATION);
    Some(TurningLink { letters, arm, omega, alpha })
}

pub(super) fn link_motion<const ORDER: u8>(
    c: &mut Canvas,
    given: &FigureInputs,
    solved: &FigureWorking,
) -> Option<String> {
    let link = crank_to(given, solved, if slides(given) { "QO" } else { "PO" }, polar(given.si(RADIUS), ANY_ANGLE))?;
    let mut images = Images::<ORDER>::new(solved, "O");
    let q = images.link(link, Vec2::ZERO);
    if !slides(given) {
        // One velocity by itself makes no diagram.
        return images.draw(c, "They end at the image of P.").filter(|_| ORDER == ACCELERATION);
    }
    let p = images.slide_at(link, q, [SLIDING_VELOCITY, SLIDING_ACCELERATION].map(|name| given.si(name)));
    images.absolute(Pen::Dashed, p, "point");
    images.letter(p, "P");
    images.explain_coincident("link", "P");
    images.draw(c, SLIDING)
}

pub(super) fn rod_motion<const ORDER: u8>(
    c: &mut Canvas,
    given: &FigureInputs,
    solved: &FigureWorking,
) -> Option<String> {
    let crank = crank_to(given, solved, "QO", polar(solved.si("block_distance")?, given.si(CRANK_ANGLE)))?;
    let mut images = Images::<ORDER>::new(solved, "O");
    let q = images.link(crank, Vec2::ZERO);
    let p = images.slide(crank, q)?;
    images.absolute(Pen::Outline, p, "rod");
    images.letter(p, "P");
    images.explain_coincident("crank", "P");
    images.draw(c, SLIDING)
}

pub(super) fn engine_motion<const ORDER: u8>(
    c: &mut Canvas,
    given: &FigureInputs,
    solved: &FigureWorking,
) -> Option<String> {
    let arm = polar(solved.si("piston_radius")?, given.si(CYLINDER_ANGLE));
    let cylinder = TurningLink { letters: "QO", arm, omega: solved.si("cylinder_angular_velocity")?, alpha: 0.0 };
    let mut images = Images::<ORDER>::new(solved, "OA");
    let q = images.link(cylinder, Vec2::ZERO);
    images.slide(cylinder, q)?;
    images.link(driven(solved, "rod", "PA", arm - RIGHT * given.si(CRANK_LENGTH))?, Vec2::ZERO);
    images.explain_coincident("cylinder", "P");
    images.draw(c, SLIDING)
}
