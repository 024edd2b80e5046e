//! The quick-return mechanisms. The lever turns about O, and the crank AB about A, straight above it.

use super::images::*;
use super::input_names::*;
use super::sketch::*;
use crate::machines::prelude::*;

/// Where the crank is drawn if the problem gives no angle.
const ANY_ANGLE: f64 = 0.5;

pub(super) fn slotted_lever(c: &mut Canvas, given: &FigureInputs) -> String {
    let [a, b, top] = crank_points(given);
    let has_ram = given.has(LEVER_LENGTH);
    let lever = if has_ram { given.si(LEVER_LENGTH) } else { 1.2 * top.y };
    let p = ORIGIN + unit(b - ORIGIN) * lever;
    let has_rod = has_ram && given.has(ROD_LENGTH);
    let height = if given.has(RAM_HEIGHT) { given.si(RAM_HEIGHT) } else { lever };
    let r = if has_rod { slider_at(p, given.si(ROD_LENGTH), RIGHT, height) } else { p };
    let points = fit([ORIGIN, a, b, p, r, top, a + RIGHT * given.si(CRANK_LENGTH)], 50.0, 47.0);
    let [o, a, b, p, r, ..] = points;

    let mut sketch = Sketch::new(c, given, &points);
    crank_and_block(&mut sketch, [a, b]);
    sketch.bar(o, p, "OP", LEVER_LENGTH);
    sketch.pivot(o, p, "O");
    sketch.pin(p, "P");
    if has_rod {
        sketch.bar(p, r, "PR", ROD_LENGTH);
        sketch.slider(r, RIGHT, p, "R");
        sketch.distance(o, r, RIGHT, if given.has(RAM_HEIGHT) { RAM_HEIGHT } else { LEVER_LENGTH });
    } else if has_ram {
        // A fork lets P rise and fall while it carries the ram along.
        let ram = p + UP * 5.0;
        sketch.slider(ram, RIGHT, p, "");
        sketch.c.label("R", Placement::beside(ram + RIGHT * 4.0, RIGHT));
        for side in [LEFT, RIGHT] {
            sketch.c.line(Pen::Outline, ram + side * 1.2 + DOWN * 2.5, p + side * 1.2 + DOWN * 1.5);
        }
    }
    sketch.drive(a, CRANK_ANGLE, CRANK_SPEED);
    sketch.finish();
    let ram = if has_ram { " Its tip P drives the ram R along a level guide." } else { "" };
    format!("{} The lever rocks.{ram}", scene(given))
}

pub(super) fn whitworth(c: &mut Canvas, given: &FigureInputs) -> String {
    let [a, b, top] = crank_points(given);
    let radius = given.si(CRANK_LENGTH);
    let along = unit(b - ORIGIN);
    let p = ORIGIN - along * given.si(ARM_LENGTH);
    let has_ram = given.has(ARM_LENGTH) && given.has(ROD_LENGTH);
    // However short its rod, the ram is kept clear of the pivot.
    let r = if has_ram { at(slider_at(p, given.si(ROD_LENGTH), RIGHT, 0.0).x.max(radius), 0.0) } else { p };
    let points = fit([ORIGIN, a, b, p, r, top, a + DOWN * radius, a + LEFT * radius, a + RIGHT * radius], 70.0, 46.0);
    let [o, a, b, p, r, ..] = points;

    let mut sketch = Sketch::new(c, given, &points);
    crank_and_block(&mut sketch, [a, b]);
    sketch.bar(p, b + along * 6.0, "OP", ARM_LENGTH);
    sketch.pivot(o, o, "O");
    if given.has(ARM_LENGTH) {
        sketch.pin(p, "P");
    }
    if has_ram {
        sketch.c.line(Pen::Centre, o, r);
        sketch.bar(p, r, "PR", ROD_LENGTH);
        sketch.slider(r, RIGHT, p, "R");
    }
    sketch.drive(a, CRANK_ANGLE, CRANK_SPEED);
    sketch.finish();
    let ram = if has_ram {
        " From P, on its far side of O, a rod drives the ram R, right of O and level with it."
    } else {
        ""
    };
    format!("{} The lever turns right round.{ram}", scene(given))
}

/// A, B and the top of the crank's circle, in metres.
fn crank_points(given: &FigureInputs) -> [Point; 3] {
    let turned = if given.has(CRANK_ANGLE) { given.si(CRANK_ANGLE) } else { ANY_ANGLE };
    let a = at(0.0, given.si(CENTRE_DISTANCE));
    let radius = given.si(CRANK_LENGTH);
    [a, a + polar(radius, turned), a + UP * radius]
}

fn crank_and_block(sketch: &mut Sketch, [a, b]: [Point; 2]) {
    sketch.c.block(b, b - ORIGIN, 5.5, 3.4);
    sketch.c.line(Pen::Centre, ORIGIN, a);
    sketch.list("OA", CENTRE_DISTANCE);
    sketch.bar(a, b, "AB", CRANK_LENGTH);
    sketch.pivot(a, b, "A");
    sketch.pin(b, "B");
}

fn scene(given: &FigureInputs) -> String {
    let sense = if given.has(CRANK_SPEED) { sense_name(given.si(CRANK_SPEED)) } else { "steadily" };
    format!("The crank AB turns {sense} about A, and a block on B slides along a lever pivoted at O, straight below A.")
}

pub(super) fn ends_of_stroke(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let quick = solved.si("return_angle")?;
    let [a, _, top] = crank_points(given);
    let [left, right] = [-0.5, 0.5].map(|side| a + polar(top.y - a.y, side * quick - FRAC_PI_2));
    let [o, a, left, right, top, _] = fit([ORIGIN, a, left, right, top, a - (top - a)], 50.0, 42.0);
    let radius = top.y - a.y;
    c.draw(Pen::Centre, Shape::circle(a, radius));
    c.line(Pen::Centre, o, a);
    for (b, letter) in [(left, "B$_1$"), (right, "B$_2$")] {
        c.line(Pen::Outline, o, b + unit(b - o) * (0.5 * radius));
        c.line(Pen::Link, a, b);
        c.pin(b);
        c.name(b, b - a, letter);
    }
    let arc = (0.35 * radius).max(3.5);
    c.angle(a, arc, -FRAC_PI_2 - quick / 2.0, quick, "$θ_q$");
    c.angle(a, arc + 1.0, quick / 2.0 - FRAC_PI_2, TAU - quick, "$θ_s$");
    c.pivot(o, DOWN);
    c.pin(a);
    c.name(a, UP, "A");
    c.name(o, LEFT + DOWN * 0.3, "O");
    let key = solved.labels(&["return_angle", "forward_angle"]);
    c.label(&key, Placement::beside(at(1.5 * radius + 4.0, a.y), RIGHT));
    Some(
        "The crank and the lever at both ends of the stroke, which cut the crank's circle into unequal arcs."
            .to_owned(),
    )
}

pub(super) fn motion<const ORDER: u8>(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let lever = driven(solved, "lever", "QO", polar(solved.si("block_distance")?, solved.si("lever_angle")?))?;
    let mut images = Images::<ORDER>::new(solved, "OA");
    images.link(crank(given, solved, "BA")?, Vec2::ZERO);
    let q = images.link(lever, Vec2::ZERO);
    images.slide(lever, q)?;
    images.explain_coincident("lever", "B");
    if let Some(p) = ["tip", "arm_pin"].into_iter().find_map(|name| images.carried(name, "P", &[q]))
        && images.slider(["rod", "ram", "RP"], given.si(ROD_LENGTH), 0.0, p).is_none()
    {
        // With no rod, the ram keeps pace with P.
        let r = RIGHT * p.x;
        images.diagram.line(Pen::Thin, p, r);
        images.absolute(Pen::Outline, r, "ram");
        images.letter(r, "R");
    }
    images.draw(c, "The sliding of the block leads from the image of Q to that of B.")
}
