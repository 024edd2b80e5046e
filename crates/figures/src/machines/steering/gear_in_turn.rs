//! Davis and Ackermann gears in a turn, with their angles true. A gear too odd to fit the sheet is not drawn.

use super::axle::*;
use super::input_names::*;
use crate::machines::prelude::*;

pub(super) fn davis(c: &mut Canvas, _: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    sliding_rod(c, solved, UP, &solved.label("tie_rod_travel"))
}

pub(super) fn davis_limit(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let side = if given.si(TIE_ROD_LENGTH) > given.si(KINGPIN_DISTANCE) { DOWN } else { UP };
    sliding_rod(c, solved, side, &given.label(TIE_ROD_TRAVEL))
}

/// A Davis gear whose rod is on this `side` of the axle.
fn sliding_rod(c: &mut Canvas, solved: &FigureWorking, side: Vec2, travel: &str) -> Option<String> {
    let alpha = solved.si("arm_angle")?;
    let [inner, outer] = locks(solved)?;
    if (inner - alpha).max(alpha + outer) > 52_f64.to_radians() {
        return None;
    }
    let block = |kingpin: Point, lean: f64| kingpin + (side + left_of(side) * libm::tan(lean)) * ROD_DISTANCE;
    let ends = [block(KINGPINS[0], inner - alpha), block(KINGPINS[1], alpha + outer)];
    let centred = block(KINGPINS[1], alpha);
    turned_wheels(c, solved, [inner, outer]);
    c.line(Pen::Dashed, KINGPINS[0], block(KINGPINS[0], -alpha));
    c.line(Pen::Dashed, KINGPINS[1], centred);
    slotted_arms(c, ends);
    c.dimension(centred, ends[1], side * 8.0, travel);
    c.note("Dashed: the arms when running straight. Only the angles are to scale.");
    Some(
        "Plan of the Davis gear. The tie rod has slid sideways, and has turned the inner wheel further than the outer."
            .to_owned(),
    )
}

pub(super) fn ackermann(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let [a, b] = KINGPINS;
    let arm = solved.si("arm_length")? / given.si(KINGPIN_DISTANCE) * a.distance(b);
    if !(3.0..30.0).contains(&arm) {
        return None;
    }
    let leans = [solved.si("inner_arm_angle")?, solved.si("outer_arm_angle")?];
    let locks = locks(solved)?;
    let ends = |[left, right]: [f64; 2]| [a + polar(arm, left - FRAC_PI_2), b + polar(arm, -right - FRAC_PI_2)];
    let [p, q] = ends(leans);
    let [left, right] = ends([leans[0] - locks[0]; 2]);
    turned_wheels(c, solved, locks);
    c.draw(Pen::Dashed, Shape::polyline([a, left, right, b]));
    if solved.si("diagonal_length").is_some() {
        c.line(Pen::Thin, b, p);
    }
    pinned_arms(c, [p, q]);
    for (point, toward, letter) in [(a, UP + RIGHT, "A"), (b, UP + LEFT, "B"), (p, DOWN, "P"), (q, DOWN, "Q")] {
        c.name(point, toward, letter);
    }
    c.note("Dashed: the linkage when running straight.");
    Some(
        "Plan of the Ackermann linkage, to scale. AP is the inner arm, BQ the outer arm, and PQ the tie rod."
            .to_owned(),
    )
}

fn locks(solved: &FigureWorking) -> Option<[f64; 2]> {
    Some([solved.si("inner_wheel_angle")?, solved.si("outer_wheel_angle")?])
}

/// The axle and wheels, with each lock marked between the line of the beam and the wheel's axis.
fn turned_wheels(c: &mut Canvas, solved: &FigureWorking, locks: [f64; 2]) {
    front_axle(c, locks);
    for (kingpin, start, lock, step) in
        [(KINGPINS[0], PI, locks[0], "inner_wheel_angle"), (KINGPINS[1], 0.0, locks[1], "outer_wheel_angle")]
    {
        for angle in [start, start + lock] {
            c.line(Pen::Centre, kingpin, kingpin + polar(17.0, angle));
        }
        c.angle_arc(kingpin, 15.0, start, lock);
        // The label goes on the far side of the beam's line, where there is always room.
        let outwards = polar(1.0, start);
        let aside = left_of(polar(-1.0, start));
        c.label(&solved.label(step), Placement::beside(kingpin + outwards * 15.0 + aside * 1.0, aside + outwards));
    }
}
