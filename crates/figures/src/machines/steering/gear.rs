//! Davis and Ackermann gears with the wheels straight. The arms have a fixed slope, since theirs is often an answer.

use super::axle::*;
use super::input_names::*;
use crate::machines::prelude::*;

/// How far the end of an arm is drawn to the side of its kingpin.
const OFFSET: f64 = 6.5;

pub(super) fn davis(c: &mut Canvas, given: &FigureInputs) -> String {
    let rod = Rod { distance: given.label(TIE_ROD_DISTANCE), ..Rod::unknown() };
    davis_gear(c, given, false, &rod)
}

pub(super) fn davis_limit(c: &mut Canvas, given: &FigureInputs) -> String {
    let rod = Rod { length: given.label(TIE_ROD_LENGTH), ..Rod::unknown() };
    davis_gear(c, given, given.si(TIE_ROD_LENGTH) > given.si(KINGPIN_DISTANCE), &rod)
}

pub(super) fn ackermann(c: &mut Canvas, given: &FigureInputs) -> String {
    let rod = Rod { length: given.label(TIE_ROD_LENGTH), distance: given.label(TIE_ROD_DISTANCE), ..Rod::unknown() };
    ackermann_gear(c, given, &rod)
}

pub(super) fn ackermann_design(c: &mut Canvas, given: &FigureInputs) -> String {
    ackermann_gear(c, given, &Rod { length: "$l$".to_owned(), arm_angle: given.label(ARM_ANGLE), ..Rod::unknown() })
}

/// The labels that place a tie rod.
struct Rod {
    length: String,
    distance: String,
    arm_angle: String,
}

impl Rod {
    fn unknown() -> Self {
        Self { length: String::new(), distance: "$h$".to_owned(), arm_angle: "$α$".to_owned() }
    }
}

/// The inner wheel turns the further only if a short rod is ahead of the axle, or a long one behind it.
fn davis_gear(c: &mut Canvas, given: &FigureInputs, is_long: bool, rod: &Rod) -> String {
    let (end, place, lean) = if is_long {
        (KINGPINS[1] + Vec2::new(OFFSET, -ROD_DISTANCE), "behind", "outwards")
    } else {
        (KINGPINS[1] + Vec2::new(-OFFSET, ROD_DISTANCE), "ahead of", "inwards")
    };
    straight(c, given, end, rod, slotted_arms);
    format!(
        "Plan of a Davis gear with the wheels straight. A tie rod slides in guides {place} the front axle. A block at \
         each end of it runs in a slotted arm, which leans {lean} from a kingpin."
    )
}

fn ackermann_gear(c: &mut Canvas, given: &FigureInputs, rod: &Rod) -> String {
    straight(c, given, KINGPINS[1] + Vec2::new(-OFFSET, -ROD_DISTANCE), rod, pinned_arms);
    "Plan of an Ackermann gear with the wheels straight. An arm reaches back and inwards from each kingpin, and a tie \
     rod is pinned to their ends."
        .to_owned()
}

/// The gear whose right-hand arm ends at `end`, with its dimensions.
fn straight(c: &mut Canvas, given: &FigureInputs, end: Point, rod: &Rod, arms: fn(&mut Canvas, [Point; 2])) {
    let [left, right] = KINGPINS;
    let other_end = at(-end.x, end.y);
    let side = UP * end.y.signum();
    front_axle(c, [0.0; 2]);
    arms(c, [other_end, end]);
    c.dimension(left, right, side * -7.0, &given.label(KINGPIN_DISTANCE));
    c.dimension(other_end, end, side * 8.5, &rod.length);
    let [on_axle, on_rod] = [0.0, end.y].map(|y| at(-14.0, y));
    c.line(Pen::Centre, left, right);
    for tip in [on_axle, on_rod] {
        c.arrow(Pen::Thin, on_axle.midpoint(on_rod), tip);
    }
    c.label(&rod.distance, Placement::beside(on_axle.midpoint(on_rod), RIGHT));

    let start = angle_of(side);
    let sweep = angle_of(end - right) - angle_of(side);
    c.line(Pen::Centre, right, right + side * 14.0);
    c.angle_arc(right, 10.0, start, sweep);
    c.label(&rod.arm_angle, Placement::beside(right + side * 10.5, if end.x < right.x { RIGHT } else { LEFT }));
    c.pull(at(-47.0, -4.0), UP, 9.0, "Front");
    c.note(&format!("Plan, not to scale. Wheelbase {}.", given.label(WHEELBASE)));
}
