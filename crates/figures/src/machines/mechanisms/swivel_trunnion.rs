//! A link that hangs from the point C of a connecting rod AB, and slides through a block that swivels at T.

use super::images::*;
use super::input_names::*;
use super::sketch::*;
use crate::machines::prelude::*;

fn has_rocker(given: &FigureInputs) -> bool {
    given.has(ROCKER_LENGTH) && given.has(FRAME_LENGTH)
}

fn has_slider(given: &FigureInputs) -> bool {
    given.has(LINK_LENGTH) && given.has(SLIDER_ROD_LENGTH)
}

/// O, A, B, C, D, T, E and S on paper. One that the mechanism lacks lies on another.
fn layout(given: &FigureInputs) -> [Point; 8] {
    let crank = given.si(CRANK_LENGTH);
    let rod = given.si(ROD_LENGTH);
    let turned = given.si(CRANK_ANGLE);
    let true_a = ORIGIN + polar(crank, turned);
    let (d, b) = if has_rocker(given) {
        let d = at(given.si(FRAME_LENGTH), 0.0);
        (d, joint(true_a, rod, d, given.si(ROCKER_LENGTH)))
    } else {
        (ORIGIN, at(true_a.x + leg(rod, true_a.y), 0.0))
    };
    // A short crank is drawn longer, to leave room for its labels.
    let a = ORIGIN + polar(crank.max(0.3 * rod), turned);
    let c = a.lerp(b, given.si(POINT_DISTANCE) / rod);
    let t = at(given.si(TRUNNION_X), given.si(TRUNNION_Y));
    let overhang = given.si(LINK_LENGTH) - true_a.lerp(b, given.si(POINT_DISTANCE) / rod).distance(t);
    let e = t + unit(t - c) * overhang.max(0.45 * c.distance(t));
    let s = if has_slider(given) { stated_slider_at(given, e, SLIDER_ROD_LENGTH) } else { e };
    fit([ORIGIN, a, b, c, d, t, e, s], 52.0, if is_guide_sloping(given) { 30.0 } else { 41.0 })
}

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let points = layout(given);
    let [o, a, b, pin_c, d, t, e, s] = points;
    let mut sketch = Sketch::new(c, given, &points);
    sketch.bar(o, a, "OA", CRANK_LENGTH);
    sketch.bar(a, b, "AB", ROD_LENGTH);
    sketch.bar(a, pin_c, "AC", POINT_DISTANCE);
    sketch.pivot(o, a, "O");
    sketch.pin(a, "A");
    sketch.pin(pin_c, "C");
    if has_rocker(given) {
        sketch.c.line(Pen::Centre, o, d);
        sketch.bar(d, b, "DB", ROCKER_LENGTH);
        sketch.list("OD", FRAME_LENGTH);
        sketch.pivot(d, b, "D");
        sketch.pin(b, "B");
    } else {
        sketch.c.line(Pen::Centre, o, b);
        sketch.slider(b, RIGHT, a, "B");
    }

    let across = left_of(unit(t - pin_c));
    sketch.c.pivot(t + across * (0.8f64.copysign(across.x)), across * 1f64.copysign(across.x));
    sketch.c.block(t, t - pin_c, 6.0, 3.4);
    sketch.bar(pin_c, e, "CE", LINK_LENGTH);
    sketch.pin(t, "T");
    if given.has(LINK_LENGTH) {
        sketch.pin(e, "E");
    }
    sketch.distance(o, t, if t.y < 0.0 { UP } else { DOWN }, TRUNNION_X);
    sketch.distance(o, t, RIGHT, TRUNNION_Y);
    if has_slider(given) {
        sketch.bar(e, s, "ES", SLIDER_ROD_LENGTH);
        sketch.stated_slider(s, e, "S");
    }
    sketch.drive(o, CRANK_ANGLE, CRANK_SPEED);
    sketch.finish();

    let end = if has_rocker(given) { "is pinned to a rocker about D" } else { "slides on a level line through O" };
    let slider = if has_slider(given) { " A rod from its end E drives the slider S." } else { "" };
    format!(
        "The crank OA turns {} and drives the rod AB, whose end B {end}. A link pinned to the rod at C slides through \
         a block that swivels on the fixed trunnion T.{slider}",
        sense_name(given.si(CRANK_SPEED))
    )
}

pub(super) fn motion<const ORDER: u8>(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let mut images = Images::<ORDER>::new(solved, if has_rocker(given) { "ODT" } else { "OT" });
    let a = images.link(crank(given, solved, "AO")?, Vec2::ZERO);
    let rod = given.si(ROD_LENGTH);
    if has_rocker(given) {
        images.link(driven(solved, "rod", "BA", polar(rod, solved.si("rod_angle")?))?, a);
        let rocker = polar(given.si(ROCKER_LENGTH), solved.si("rocker_angle")?);
        images.turn(driven(solved, "rocker", "BD", rocker)?, Vec2::ZERO);
    } else {
        images.slider(["rod", "piston", "BA"], rod, 0.0, a)?;
    }
    let pin_c = images.carried("point", "C", &[a])?;

    // The model measures the link outwards from T, while Q is reached from C.
    let link = driven(solved, "link", "QC", polar(solved.si("trunnion_distance")?, solved.si("link_angle")?))?;
    let q = images.link(TurningLink { arm: -link.arm, ..link }, pin_c);
    images.slide(link, Vec2::ZERO)?;
    images.explain_coincident("link", "T");
    if let Some(e) = images.carried("link_end", "E", &[q]) {
        images.slider(["slider_rod", "slider", "SE"], given.si(SLIDER_ROD_LENGTH), given.si(SLIDE_ANGLE), e)?;
    }
    images.draw(c, "The sliding of the link through its block leads from the pole to the image of Q.")
}
