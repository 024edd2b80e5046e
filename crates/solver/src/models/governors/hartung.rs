//! The Hartung governor: each ball presses straight on a spring of its own.

use super::bell_crank::*;
use super::parts::*;
use super::speed_range::*;
use crate::models::prelude::*;

const GIVEN_SPRING_STIFFNESS: Input =
    input("spring_stiffness", "k", "N/mm", "stiffness of one spring").or_zero().usually(2.0, 60.0);
const MID_RADIUS: Input =
    input("mid_radius", "r_0", "mm", "from the axis to a ball in the mid position").radius().usually(60.0, 250.0);
const MID_COMPRESSION: Input =
    input("mid_compression", "δ_0", "mm", "how far each spring is compressed in the mid position")
        .or_zero()
        .usually(10.0, 120.0);

pub(super) static MODEL: Model = Model {
    name: "governors.hartung",
    title: "Speeds of a Hartung governor",
    about: "Each of two bell cranks has a ball on an upright arm of length a, and lifts the sleeve with a level arm of \
            length b. A ball that moves out compresses its own level spring by the same distance. The tilt of the \
            arms and the moment of the balls' weight are ignored, so the balls move a / b of the sleeve's movement, \
            and m ω² r = P + S b / (2 a), where P is one spring's force. The load S is the sleeve's weight, less \
            friction for min_speed, when the sleeve is falling, and plus friction for max_speed. Half of the lift is \
            below the mid position and half above. At the bottom the springs must not have gone slack, and the radius \
            and the inward force must be more than zero. A negative range means that the governor is unstable.",
    inputs: &[
        BALL_MASS,
        SLEEVE_MASS,
        BALL_ARM_LENGTH,
        SLEEVE_ARM_LENGTH,
        GIVEN_SPRING_STIFFNESS,
        MID_RADIUS,
        MID_COMPRESSION,
        GIVEN_LIFT.or_zero(),
        SLEEVE_FRICTION,
        GRAVITY,
    ],
    outputs: &[
        output("mid_speed", "rpm", "speed that holds the mid position, with no friction"),
        MIN_SPEED,
        MAX_SPEED,
        SPEED_RANGE,
        SENSITIVENESS,
    ],
    examples: &[
        "ball_mass=4 kg; sleeve_mass=12 kg; ball_arm_length=120 mm; sleeve_arm_length=100 mm; spring_stiffness=9 N/mm; \
         mid_radius=145 mm; mid_compression=70 mm; sleeve_lift=18 mm; sleeve_friction=12 N",
    ],
    solve,
};

const CONTROLLING_FORCE: &str = "Inward force on each ball, by moments about the crank's pivot";

fn solve(w: &mut Working) -> Feasible {
    let a = w.input(BALL_ARM_LENGTH);
    let b = w.input(SLEEVE_ARM_LENGTH);
    let k = w.input(GIVEN_SPRING_STIFFNESS);
    let mid_radius = w.input(MID_RADIUS);
    let mid_compression = w.input(MID_COMPRESSION);
    let inwards = |spring: Term, load: Term| spring + load * b / (2.0 * a);
    let sleeve = sleeve_weight(w);
    let about = "Movement of the balls to either side of the mid position";
    let shift = w.radius_step("radius_change", "Δr", about, "mm", w.input(GIVEN_LIFT) * a / (2.0 * b));
    w.require(
        shift < mid_radius,
        &[MID_RADIUS, GIVEN_LIFT],
        "the balls would reach the axis before the sleeve is down",
    )?;
    w.require(
        shift <= mid_compression,
        &[MID_COMPRESSION, GIVEN_LIFT],
        "the springs would go slack before the sleeve is down",
    )?;

    w.heading("Mid position");
    let spring = w.step("mid_spring_force", "P_0", "Force of the spring", "N", k * mid_compression);
    let force = w.step("mid_controlling_force", "F_c0", CONTROLLING_FORCE, "N", inwards(spring, sleeve));
    let omega = balancing_speed(w, force, mid_radius);
    let omega = w.step("mid_angular_speed", "ω_0", "Angular speed in the mid position", "rad/s", omega);
    w.rpm("mid_speed", "N_0", "Speed in the mid position", omega);

    let mut equilibrium = |end: End| -> Feasible<Term> {
        end.heading(w);
        let moved = |mid: Term| end.pick(mid - shift, mid + shift);
        let radius = end.radius(w, moved(mid_radius));
        let (name, symbol) = end.pick(("min_compression", "δ_1"), ("max_compression", "δ_2"));
        let compression = w.step(name, symbol, "Compression of each spring", "mm", moved(mid_compression));
        let spring = spring_force(w, end, k * compression);
        let load = end.with_friction(w, sleeve);
        let (name, symbol) = end.pick(("min_controlling_force", "F_c1"), ("max_controlling_force", "F_c2"));
        let force = w.step(name, symbol, CONTROLLING_FORCE, "N", inwards(spring, load));
        w.require(
            force > 0.0,
            &[SLEEVE_FRICTION, SLEEVE_MASS, GIVEN_SPRING_STIFFNESS, MID_COMPRESSION],
            "the springs and the sleeve cannot bring the balls right in, even when the spindle is at rest",
        )?;
        Ok(end.speed(w, balancing_speed(w, force, radius)))
    };
    let min = equilibrium(End::Lowest)?;
    let max = equilibrium(End::Highest)?;
    range(w, min, max);
    Ok(())
}
