//! Engines with one crank at the origin, seen along the shaft: a single cylinder, a V-twin and a radial.

use super::input_names::*;
use crate::machines::prelude::*;

/// Any more cylinders than this would overlap.
const MOST_CYLINDERS: f64 = 12.0;

/// Draws a line of stroke in the direction `axis`, with a piston `bore` wide and its rod. It returns the piston pin.
fn cylinder(c: &mut Canvas, pin: Point, axis: Vec2, rod: f64, bore: f64) -> Point {
    let crank = pin - ORIGIN;
    let across = left_of(axis);
    let piston = ORIGIN + axis * (crank.dot(axis) + leg(rod, crank.dot(across)));
    let mouth = piston - axis * (0.7 * bore);
    let head = ORIGIN + axis * (length(crank) + rod + 0.75 * bore);
    let wall = across * (bore / 2.0 + 0.5);
    c.block(piston, axis, bore, bore);
    c.draw(Pen::Outline, Shape::polyline([mouth + wall, head + wall, head - wall, mouth - wall]));
    c.line(Pen::Centre, ORIGIN, head + axis * 1.5);
    c.line(Pen::Link, pin, piston);
    c.pin(piston);
    piston
}

fn crank(c: &mut Canvas, pin: Point) {
    c.line(Pen::Link, ORIGIN, pin);
    c.pin(pin);
    c.section(Shape::circle(ORIGIN, 1.4));
}

/// The data that have no part to stand by, in a column whose left edge is at `place`.
fn key(c: &mut Canvas, given: &FigureInputs, place: Point) {
    let rows = [
        ("Reciprocating, each", RECIPROCATING_MASS),
        ("Crank", CRANK_LENGTH),
        ("Each rod", ROD_LENGTH),
        ("Speed", CRANK_SPEED),
    ];
    for ((part, name), row) in rows.into_iter().filter(|&(_, name)| given.shows(name)).zip(0..) {
        c.label(
            &format!("{part}: {}", given.label(name)),
            Placement::beside(place + DOWN * (4.2 * f64::from(row)), RIGHT),
        );
    }
}

/// The piston is on the right, so that the crank turns anticlockwise from inner dead centre.
pub(super) fn single(c: &mut Canvas, given: &FigureInputs) -> String {
    const CRANK: f64 = 15.0;
    let ratio = if given.has(ROD_LENGTH) { given.si(ROD_LENGTH) / given.si(CRANK_LENGTH) } else { 3.5 };
    let turned = within_turn(given.si(CRANK_ANGLE));
    let pin = ORIGIN + polar(CRANK, turned);
    let outside = if pin.y < 0.0 { DOWN } else { UP };
    let piston = cylinder(c, pin, RIGHT, CRANK * ratio.clamp(2.6, 3.8), 6.0);

    c.angle(ORIGIN, 5.0, 0.0, turned, &given.value(CRANK_ANGLE));
    c.label(&given.value(CRANK_LENGTH), Placement::along(ORIGIN, pin, left_of(pin - ORIGIN) * outside.y));
    c.label(&given.value(ROD_LENGTH), Placement::along(pin, piston, outside));
    c.label(&given.label(RECIPROCATING_MASS), Placement::beside(piston + outside * 3.6, outside));
    let mut scene =
        "A single cylinder lies to the right of its shaft. The crank turns anticlockwise, and its angle is \
                     measured from inner dead centre."
            .to_owned();
    if given.has(COUNTER_RADIUS) {
        let counter = ORIGIN + polar(-0.9 * CRANK, turned);
        c.line(Pen::Outline, ORIGIN, counter);
        c.ball(counter, 3.0, LEFT, &format!("$m_B$\n{}", given.label(COUNTER_RADIUS)));
        scene.push_str(" A counter mass is opposite the crank.");
    }
    crank(c, pin);
    if given.has(REVOLVING_MASS) {
        c.ball(pin, 1.6, outside, &given.label(REVOLVING_MASS));
    }
    // The quarter of the circle that neither the crank, the rod nor the counter mass is in.
    let clear = if pin.x > 0.0 { -0.25 * PI } else { -0.75 * PI };
    c.rotation(ORIGIN, 13.0, clear * outside.y, 1.0, &given.label(CRANK_SPEED));
    if given.has(BALANCED_FRACTION) {
        c.note(&format!("Fraction of $m$ that is balanced: {}", given.label(BALANCED_FRACTION)));
    }
    scene
}

/// The middle of the V points up the page.
pub(super) fn vee(c: &mut Canvas, given: &FigureInputs) -> String {
    // A narrow V is opened out, or its cylinders would overlap.
    let half = (given.si(VEE_ANGLE) / 2.0).max(0.26);
    let turned = if given.has(CRANK_ANGLE) { within_turn(given.si(CRANK_ANGLE)) } else { -half - 0.5 };
    let pin = ORIGIN + polar(9.0, FRAC_PI_2 + turned);
    for lean in [-half, half] {
        cylinder(c, pin, polar(1.0, FRAC_PI_2 + lean), 31.0, 5.0);
    }
    c.line(Pen::Centre, ORIGIN, at(0.0, 19.0));
    c.angle(ORIGIN, 20.0, FRAC_PI_2 - half, 2.0 * half, &given.value(VEE_ANGLE));
    crank(c, pin);
    let column = polar(44.0, FRAC_PI_2 - half).x.max(14.0) + 5.0;
    key(c, given, at(column, 16.0));
    c.label("Not to scale", Placement::beside(at(column, -5.0), RIGHT));
    let scene = "Two cylinders form an upright V, and their rods share one crank pin.";
    if !given.has(CRANK_ANGLE) {
        return scene.to_owned();
    }
    // The angle is marked beyond the crank pin, since both rods cross the space inside it.
    let [from, head, to] = [10.3, 13.0, 14.5].map(|radius| ORIGIN + polar(radius, FRAC_PI_2 + turned));
    c.line(Pen::Thin, from, to);
    c.angle_arc(ORIGIN, 13.0, FRAC_PI_2, turned);
    c.label(
        "$θ$",
        Placement::outside_arc(ORIGIN, 13.0, FRAC_PI_2 + turned, -turned.min(0.6)).or(Placement::near(
            head,
            1.0,
            head - ORIGIN,
        )),
    );
    c.label(&format!("Crank angle: {}", given.label(CRANK_ANGLE)), Placement::beside(at(column, -0.8), RIGHT));
    format!("{scene} The angle of the crank runs anticlockwise from the middle of the V.")
}

/// The directions of a radial engine's cylinders, anticlockwise from the first.
fn spread(count: f64) -> impl Iterator<Item = f64> + Clone {
    (0..count as u8).map(move |i| TAU * f64::from(i) / count)
}

pub(super) fn radial(c: &mut Canvas, given: &FigureInputs) -> String {
    let count = given.si(CYLINDER_COUNT);
    let pin = ORIGIN + polar(4.5, 0.9);
    for angle in spread(count.min(MOST_CYLINDERS)) {
        cylinder(c, pin, polar(1.0, FRAC_PI_2 + angle), 18.0, (28.0 / count).clamp(2.6, 4.0));
    }
    crank(c, pin);
    key(c, given, at(32.0, 8.0));
    let drawn = if count > MOST_CYLINDERS { ", not all drawn" } else { "" };
    c.label(&format!("Cylinders: {}{drawn}", given.label(CYLINDER_COUNT)), Placement::beside(at(32.0, 12.2), RIGHT));
    "Cylinders are spaced evenly round a shaft, and all their rods bear on one crank pin.".to_owned()
}

pub(super) fn direct_and_reverse_cranks(c: &mut Canvas, given: &FigureInputs, _: &FigureWorking) -> Option<String> {
    let count = Some(given.si(CYLINDER_COUNT)).filter(|&count| count <= MOST_CYLINDERS)?;
    // With the crank along cylinder 1, it is at −γ from a cylinder at γ. Cranks of order k lie at γ ∓ kγ.
    let sets = [
        ("Primary\ndirect, $ω$", 0.0, 1.0),
        ("Primary\nreverse, $ω$", 2.0, -1.0),
        ("Secondary\ndirect, 2$ω$", -1.0, 1.0),
        ("Secondary\nreverse, 2$ω$", 3.0, -1.0),
    ];
    for ((title, multiple, sense), column) in sets.into_iter().zip(0..) {
        let centre = at(28.0 * f64::from(column), 0.0);
        let angles = spread(count).map(|angle| FRAC_PI_2 + multiple * angle);
        super::end_view::star(c, centre, 7.5, angles);
        c.rotation(centre, 13.0, -FRAC_PI_2, sense, "");
        c.label(title, Placement::beside(centre + DOWN * 14.0, DOWN));
    }
    Some(
        "The four sets of cranks, numbered by cylinder, when the real crank points up along cylinder 1. A set that is \
         evenly spread is in balance."
            .to_owned(),
    )
}
