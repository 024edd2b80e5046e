//! A link that is pinned to a connecting rod and slides through a swivelling block.

use super::crank::*;
use super::rates::*;
use crate::models::linkage::labels::{LinkLabels, PointLabels, link_labels, point_labels};
use crate::models::linkage::link::{Link, Turning};
use crate::models::linkage::pinned_pair::{PairLabels, PairShape};
use crate::models::linkage::slider_pair::*;
use crate::models::linkage::slotted_pair::SlottedPair;
use crate::models::linkage::{Motion, Vector, opposite};
use crate::models::prelude::*;

const ROD_LENGTH: Input = input("rod_length", "l", "mm", "the connecting rod, AB").usually(80.0, 1000.0);
const POINT_DISTANCE: Input = input("point_distance", "p", "mm", "along the rod from A to C; negative if away from B")
    .signed()
    .usually(-300.0, 800.0);
const TRUNNION_X: Input =
    input("trunnion_x", "x_T", "mm", "from O to the trunnion, along x").signed().usually(-800.0, 800.0);
const TRUNNION_Y: Input =
    input("trunnion_y", "y_T", "mm", "from O to the trunnion, along y").signed().usually(-800.0, 800.0);
const ROCKER_LENGTH: Input =
    input("rocker_length", "l_4", "mm", "the rocker DB; needs frame_length").optional().usually(40.0, 800.0);
const FRAME_LENGTH: Input = input("frame_length", "l_1", "mm", "from O to the rocker's pivot D; needs rocker_length")
    .optional()
    .usually(60.0, 1000.0);
const LINK_LENGTH: Input = input("link_length", "L", "mm", "the sliding link, CE").optional().usually(100.0, 1200.0);
const SLIDER_ROD_LENGTH: Input =
    input("slider_rod_length", "l_S", "mm", "the second rod, ES; needs link_length").optional().usually(50.0, 800.0);

pub(super) static MODEL: Model = Model {
    name: "mechanisms.swivel-trunnion",
    title: "A link sliding through a swivel trunnion",
    about: "The crank OA turns steadily about the origin O. The end B of the connecting rod AB slides along the x axis, \
            on the +x side of A. With both rocker_length and frame_length, B is instead pinned to a rocker about D on \
            the +x axis, and lies to the left looking from A to D. A link hangs from the point C of the rod, and \
            slides through a block that swivels on the trunnion T. With both link_length and slider_rod_length, its \
            end E, past T, drives a slider S by a second rod, and S is ahead of E in the direction slide_angle. Angles \
            and angular rates are anticlockwise positive, from +x. A position is refused if a loop will not close or \
            is at a toggle, if C is at T, or if the link falls short of T.",
    inputs: &[
        CRANK_LENGTH,
        ROD_LENGTH,
        POINT_DISTANCE,
        TRUNNION_X,
        TRUNNION_Y,
        CRANK_ANGLE,
        CRANK_SPEED,
        ROCKER_LENGTH,
        FRAME_LENGTH,
        LINK_LENGTH,
        SLIDER_ROD_LENGTH,
        SLIDE_ANGLE,
        SLIDE_OFFSET,
    ],
    outputs: &[
        output("link_angular_velocity", "rad/s", "of the sliding link and its block; negative if clockwise").signed(),
        output("link_angular_acceleration", "rad/s^2", "of the sliding link and its block; negative if clockwise")
            .signed(),
        VELOCITY_OF_SLIDING,
        ACCELERATION_OF_SLIDING,
        CORIOLIS_ACCELERATION,
        SLIDER_VELOCITY.optional(),
        SLIDER_ACCELERATION.optional(),
    ],
    examples: &[
        "crank_length=80 mm; rod_length=360 mm; point_distance=160 mm; trunnion_x=240 mm; trunnion_y=-130 mm; \
         crank_angle=55 deg; crank_speed=150 rpm; link_length=320 mm; slider_rod_length=260 mm; slide_angle=180 deg; \
         slide_offset=340 mm",
        "crank_length=50 mm; rod_length=280 mm; point_distance=120 mm; trunnion_x=170 mm; trunnion_y=-90 mm; \
         crank_angle=70 deg; crank_speed=-100 rpm; rocker_length=160 mm; frame_length=260 mm",
    ],
    solve,
};

const CRANK: LinkLabels = link_labels!("crank", "", "O", "A");
const CRANK_PIN: PointLabels = point_labels!("crank_pin", "A");
const PISTON: SliderLabels = slider_labels!("rod", "3", "A", "piston", "B");
const ROCKER: PairLabels = PairLabels {
    coupler: link_labels!("rod", "3", "A", "B"),
    rocker: link_labels!("rocker", "4", "D", "B"),
    diagonal: [
        ("diagonal_length", "f", "Length of the diagonal AD"),
        ("diagonal_angle", "θ_f", "Direction from A to D"),
    ],
    corners: [
        ("rod_diagonal_angle", "β", "Angle BAD, by the cosine rule"),
        ("transmission_angle", "μ", "Transmission angle ABD, by the cosine rule"),
    ],
    velocity_along: [
        ("crank_pin_velocity_along_rod", "v_A^AB", "Velocity of A along AB"),
        ("crank_pin_velocity_along_rocker", "v_A^DB", "Velocity of A along DB"),
    ],
    acceleration_along: [
        ("crank_pin_acceleration_along_rod", "a_A^AB", "Acceleration of A along AB"),
        ("crank_pin_acceleration_along_rocker", "a_A^DB", "Acceleration of A along DB"),
    ],
};
const POINT_ARM: LinkLabels = link_labels!("point", "C", "A", "C");
const POINT: PointLabels = point_labels!("point", "C");
const LINK: LinkLabels = link_labels!("link", "L", "T", "C");
const END_ARM: LinkLabels = link_labels!("link_end", "E", "C", "E");
const END: PointLabels = point_labels!("link_end", "E");
const SLIDER: SliderLabels = slider_labels!("slider_rod", "S", "E", "slider", "S");

fn solve(w: &mut Working) -> Feasible {
    w.heading("The crank pin A");
    w.note("O is the origin. Angles, angular rates and motion about a point are positive anticlockwise.");
    let pin = crank_pin(w, &CRANK, &CRANK_PIN, Vector::zero());

    w.heading("The connecting rod AB");
    let (rod, turning) = connecting_rod(w, pin)?;

    w.heading("The point C on the rod");
    let point = Link::new(&POINT_ARM, w.input(POINT_DISTANCE), rod.angle).tip_motion(w, &POINT, pin, turning);

    w.heading("The link through the trunnion T");
    let trunnion = Vector { x: w.input(TRUNNION_X), y: w.input(TRUNNION_Y) };
    let distance = ("trunnion_distance", "s", "Distance of the pin C from the pivot T");
    let at_fault = &[TRUNNION_X, TRUNNION_Y, POINT_DISTANCE, CRANK_ANGLE];
    let slot = SlottedPair::assemble(w, (&LINK, distance), trunnion, point, at_fault)?;
    let length = w.optional(LINK_LENGTH);
    let reaches = length.is_none_or(|length| length >= slot.line.length);
    let at_fault = &[LINK_LENGTH, TRUNNION_X, TRUNNION_Y, CRANK_ANGLE];
    w.require(reaches, at_fault, "in this position the link is too short to reach the trunnion")?;
    let turning = slot.rates(w);

    let Some((length, rod_length)) = length.zip(w.optional(SLIDER_ROD_LENGTH)) else { return Ok(()) };
    w.heading("The link's end E");
    let end = Link::pointing(w, &END_ARM, length, opposite(slot.line.angle)).tip_motion(w, &END, point, turning);

    w.heading("The second rod and the slider S");
    let at_fault = &[SLIDER_ROD_LENGTH, SLIDE_OFFSET, SLIDE_ANGLE, CRANK_ANGLE];
    SliderPair { labels: &SLIDER, rod_length, guide: Guide::from_inputs(w), at_fault }.follow(w, end).map(drop)
}

fn connecting_rod(w: &mut Working, pin: Motion) -> Feasible<(Link, Turning)> {
    let rod_length = w.input(ROD_LENGTH);
    let Some((rocker_length, frame)) = w.optional(ROCKER_LENGTH).zip(w.optional(FRAME_LENGTH)) else {
        w.note(if w.is_stated(ROCKER_LENGTH) || w.is_stated(FRAME_LENGTH) {
            "A rocker needs both its own length and the frame's. With only one, B is guided along the x axis."
        } else {
            "B is guided along the x axis."
        });
        let guide = Guide::along_x(Term::omitted());
        let at_fault = &[ROD_LENGTH, CRANK_LENGTH, CRANK_ANGLE];
        return SliderPair { labels: &PISTON, rod_length, guide, at_fault }.follow(w, pin);
    };
    w.note("The rod is the coupler of the four-bar OABD, with D along x.");
    let shape = PairShape {
        labels: &ROCKER,
        coupler_length: rod_length,
        rocker_length,
        pivot: Vector { x: frame, y: Term::omitted() },
        is_open: true,
        at_fault: &[CRANK_ANGLE, FRAME_LENGTH, CRANK_LENGTH, ROD_LENGTH, ROCKER_LENGTH],
    };
    let pair = shape.assemble(w, pin.position)?;
    let omegas = pair.angular_velocities(w, pin.velocity);
    let [alpha, _] = pair.angular_accelerations(w, pin.acceleration, omegas);
    Ok((pair.coupler, Turning { omega: omegas[0], alpha: Some(alpha) }))
}
