//! The crank and slotted lever of a shaping machine.

use super::crank::*;
use super::quick_return::*;
use crate::models::linkage::labels::{LinkLabels, PointLabels, link_labels, point_labels};
use crate::models::linkage::link::Link;
use crate::models::linkage::slider_pair::{Guide, SliderPair};
use crate::models::linkage::{Motion, Vector};
use crate::models::prelude::*;

const LEVER_LENGTH: Input =
    input("lever_length", "L", "mm", "from the pivot O to the tip P").optional().usually(200.0, 1500.0);
const RAM_HEIGHT: Input = input("ram_height", "H", "mm", "of the ram's line above O; if left out, the lever's length")
    .optional()
    .signed()
    .usually(200.0, 1500.0);

pub(super) static MODEL: Model = Model {
    name: "mechanisms.slotted-lever",
    title: "Crank and slotted lever quick-return mechanism",
    about: "The lever OP rocks about the origin O. The crank AB turns steadily about A, on the +y axis, and a block on B \
            slides in the lever. Angles and angular rates are anticlockwise positive, from +x. The ram slides parallel \
            to x, on the +x side of the tip P if a rod joins them; with no rod it keeps the x of P. The stroke is its \
            travel between the lever's limits. Rates need both crank_angle and crank_speed, and the ram's need \
            lever_length as well. The crank must be shorter than OA, the lever long enough to keep the block, and \
            the rod long enough to reach the ram's line all through the swing.",
    inputs: &[
        CRANK_LENGTH,
        CENTRE_DISTANCE,
        LEVER_LENGTH,
        RAM_ROD_LENGTH,
        RAM_HEIGHT,
        CRANK_ANGLE.optional(),
        CRANK_SPEED.optional(),
    ],
    outputs: OUTPUTS,
    examples: &[
        "crank_length=120 mm; centre_distance=300 mm; lever_length=600 mm; rod_length=180 mm; ram_height=570 mm; \
         crank_angle=35 deg; crank_speed=-45 rpm",
        "crank_length=90 mm; centre_distance=240 mm; lever_length=450 mm; crank_angle=200 deg; crank_speed=80 rpm",
    ],
    solve,
};

const LEVER_ARM: LinkLabels = link_labels!("tip", "P", "O", "P");
const TIP: PointLabels = point_labels!("tip", "P");
const ROD_INPUTS: &[Input] = &[RAM_ROD_LENGTH, RAM_HEIGHT, LEVER_LENGTH];

fn solve(w: &mut Working) -> Feasible {
    let r = w.input(CRANK_LENGTH);
    let c = w.input(CENTRE_DISTANCE);
    w.require(r < c, &CENTRES, "the lever rocks only if the crank is shorter than the distance between the centres")?;

    w.heading("The two strokes");
    w.note("At each end of its swing the lever is square to the crank.");
    let beta = w.step("half_swing", "β", "Angle of the lever to OA at either end", "deg", asin(r / c));
    time_ratio(w, degrees(180.0) - 2.0 * beta);

    let Some(length) = w.optional(LEVER_LENGTH) else { return lever_motion(w).map(drop) };
    let reason = "the block runs off the lever unless that is as long as the crank and the centre distance together";
    w.require(length >= r + c, &[LEVER_LENGTH, CRANK_LENGTH, CENTRE_DISTANCE], reason)?;
    let rod = w.optional(RAM_ROD_LENGTH);
    let height = w.optional(RAM_HEIGHT).unwrap_or(length);
    if let Some(rod) = rod {
        let reaches = [length, length * cos(beta)].into_iter().all(|tip| abs(height - tip) <= rod);
        w.require(reaches, ROD_INPUTS, "the rod is too short to reach the ram's line all through the swing")?;
        w.note("The tip P is at the same height at both ends, so the ram travels as far as P does.");
    }
    w.step("stroke", "S", "Stroke of the ram", "mm", 2.0 * length * sin(beta));

    let Some((angle, turning)) = lever_motion(w)? else { return Ok(()) };
    w.heading("The lever's tip P");
    let tip = Link::new(&LEVER_ARM, length, angle).tip_motion(w, &TIP, Motion::at_rest(Vector::zero()), turning);

    w.heading("The ram R");
    if let Some(rod_length) = rod {
        SliderPair { labels: &RAM, rod_length, guide: Guide::along_x(height), at_fault: ROD_INPUTS }.follow(w, tip)?;
    } else {
        w.note("With no rod, the ram moves as P does along x.");
        w.labelled(RAM.slider[0], "mm", tip.position.x);
        w.labelled(RAM.slider[1], "m/s", tip.velocity.x);
        w.labelled(RAM.slider[2], "m/s^2", tip.acceleration.x);
    }
    Ok(())
}
