//! The greatest velocity and acceleration of a cam's follower.

use super::law::Law;
use super::stroke::*;
use crate::models::prelude::*;

pub(super) static MODEL: Model = Model {
    name: "cams.follower-motion",
    title: "Greatest velocity and acceleration of a follower",
    about: "A cam turns steadily and moves its follower out and back along a straight line, each stroke by its own \
            law. Uniform acceleration lasts for half a stroke, and an equal retardation for the rest. The results \
            are sizes. A stroke at uniform velocity starts and stops with a jolt, so it has no greatest \
            acceleration. The two strokes must fit within one turn.",
    inputs: &[LIFT, RISE_ANGLE, RISE_MOTION, RETURN_ANGLE, RETURN_MOTION, CAM_SPEED],
    outputs: &[
        output("max_rise_velocity", "m/s", "greatest velocity during the rise"),
        output("max_return_velocity", "m/s", "greatest velocity during the return"),
        output("max_rise_acceleration", "m/s^2", "greatest acceleration during the rise").optional(),
        output("max_return_acceleration", "m/s^2", "greatest acceleration during the return").optional(),
    ],
    examples: &[
        "lift=35 mm; rise_angle=100 deg; rise_motion=simple-harmonic; return_angle=80 deg; \
         return_motion=uniform-acceleration; cam_speed=200 rpm",
        "lift=25 mm; rise_angle=140 deg; rise_motion=uniform-velocity; return_angle=110 deg; \
         return_motion=cycloidal; cam_speed=150 rpm",
    ],
    solve,
};

/// The inputs and the steps of one stroke.
struct Stroke {
    heading: &'static str,
    angle: Input,
    motion: Input,
    radians: Label,
    velocity: Label,
    acceleration: Label,
}

static STROKES: [Stroke; 2] = [
    Stroke {
        heading: "The rise",
        angle: RISE_ANGLE,
        motion: RISE_MOTION,
        radians: ("rise_radians", "β_o", "Angle of the rise, in radians"),
        velocity: ("max_rise_velocity", "v_o", "Greatest velocity on the rise"),
        acceleration: ("max_rise_acceleration", "a_o", "Greatest acceleration on the rise"),
    },
    Stroke {
        heading: "The return",
        angle: RETURN_ANGLE,
        motion: RETURN_MOTION,
        radians: ("return_radians", "β_r", "Angle of the return, in radians"),
        velocity: ("max_return_velocity", "v_r", "Greatest velocity on the return"),
        acceleration: ("max_return_acceleration", "a_r", "Greatest acceleration on the return"),
    },
];

fn solve(w: &mut Working) -> Feasible {
    require_one_turn(w, &[RISE_ANGLE, RETURN_ANGLE])?;
    let h = w.input(LIFT);
    let omega = angular_speed(w);

    for stroke in &STROKES {
        let law = Law::named(w.word(&stroke.motion));
        w.heading(stroke.heading);
        w.note(law.note());
        let (name, symbol, about) = stroke.radians;
        let beta = w.radians(name, symbol, about, w.input(&stroke.angle));
        w.labelled(stroke.velocity, "m/s", law.greatest_velocity(h, beta, omega));
        match law.greatest_acceleration(h, beta, omega) {
            Some(acceleration) => _ = w.labelled(stroke.acceleration, "m/s^2", acceleration),
            None => w.note("The velocity changes in an instant at each end, so the acceleration there has no limit."),
        }
    }
    Ok(())
}
