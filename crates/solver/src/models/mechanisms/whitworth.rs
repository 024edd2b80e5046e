//! Whitworth's quick-return mechanism, whose slotted lever turns right round.

use super::crank::*;
use super::quick_return::*;
use crate::models::linkage::labels::{LinkLabels, PointLabels, link_labels, point_labels};
use crate::models::linkage::link::Link;
use crate::models::linkage::slider_pair::{Guide, SliderPair};
use crate::models::linkage::{Motion, Vector, opposite};
use crate::models::prelude::*;

const ARM_LENGTH: Input =
    input("arm_length", "p", "mm", "from the pivot O to the pin P").optional().usually(50.0, 400.0);

pub(super) static MODEL: Model = Model {
    name: "mechanisms.whitworth",
    title: "Whitworth quick-return mechanism",
    about: "The slotted lever revolves about the origin O. The crank AB turns steadily about A, on the +y axis, and a \
            block on B slides in the lever. Angles and angular rates are anticlockwise positive, from +x. The lever \
            runs on past O, on the side away from B, to a pin P, from which a rod drives the ram along the x axis, on \
            the +x side. Rates need both crank_angle and crank_speed, and the ram's need arm_length and rod_length as \
            well. The crank must be longer than OA, and the rod longer than OP.",
    inputs: &[
        CRANK_LENGTH,
        CENTRE_DISTANCE.or_zero(),
        ARM_LENGTH,
        RAM_ROD_LENGTH,
        CRANK_ANGLE.optional(),
        CRANK_SPEED.optional(),
    ],
    outputs: OUTPUTS,
    examples: &[
        "crank_length=150 mm; centre_distance=60 mm; arm_length=110 mm; rod_length=400 mm; crank_angle=25 deg; \
                 crank_speed=75 rpm",
    ],
    solve,
};

const ARM: LinkLabels = link_labels!("arm", "P", "O", "P");
const ARM_PIN: PointLabels = point_labels!("arm_pin", "P");
const ROD_INPUTS: &[Input] = &[RAM_ROD_LENGTH, ARM_LENGTH];

fn solve(w: &mut Working) -> Feasible {
    let r = w.input(CRANK_LENGTH);
    let c = w.input(CENTRE_DISTANCE);
    w.require(r > c, &CENTRES, "the lever revolves only if the crank is longer than the distance between the centres")?;
    let arm = w.optional(ARM_LENGTH);
    let rod = w.optional(RAM_ROD_LENGTH);
    let is_rod_longer = arm.zip(rod).is_none_or(|(arm, rod)| rod > arm);
    w.require(is_rod_longer, ROD_INPUTS, "the arm cannot turn right round unless the rod is the longer")?;

    w.heading("The two strokes");
    w.note("At each end of the stroke the lever lies along the ram's line, square to OA.");
    let beta = w.step("dead_centre_angle", "β", "Angle of the crank to AO at either end", "deg", acos(c / r));
    time_ratio(w, 2.0 * beta);
    if let Some(arm) = arm {
        w.step("stroke", "S", "Stroke of the ram", "mm", 2.0 * arm);
    }

    let (Some((angle, turning)), Some(arm), Some(rod_length)) = (lever_motion(w)?, arm, rod) else { return Ok(()) };
    w.heading("The pin P, on the far side of the pivot");
    let arm = Link::pointing(w, &ARM, arm, opposite(angle));
    let pin = arm.tip_motion(w, &ARM_PIN, Motion::at_rest(Vector::zero()), turning);

    w.heading("The ram R");
    SliderPair { labels: &RAM, rod_length, guide: Guide::along_x(Term::omitted()), at_fault: ROD_INPUTS }
        .follow(w, pin)?;
    Ok(())
}
