//! The spring-controlled gravity governor, whose bell cranks ride on the sleeve.

use super::bell_crank::*;
use super::parts::*;
use super::speed_range::*;
use crate::models::prelude::*;

const ROLLER_ARM_LENGTH: Input =
    input("roller_arm_length", "b", "mm", "from a bell crank's pivot to its roller").usually(20.0, 120.0);

pub(super) static MODEL: Model = Model {
    name: "governors.spring-gravity",
    title: "The spring that a spring-controlled gravity governor needs",
    about: "The sleeve carries the pivots of two right-angled bell cranks. With the sleeve lowest, each ball hangs \
            straight below its pivot on an arm of length a, and a level arm of length b points at the axis, its roller \
            resting on a flat cap on the spindle. A spring between the cap and the sleeve pushes the sleeve down. \
            Turning the cranks through φ lifts the sleeve by b sin φ and moves the balls out by a sin φ. With no \
            friction, m ω² r a = w (b + a tan φ) + S b / 2, where w is a ball's weight and S is the sleeve's weight \
            plus the spring's force. The lift must be less than b, and the spring can only push, and must push harder \
            at the top.",
    inputs: &[
        BALL_MASS,
        SLEEVE_MASS,
        BALL_ARM_LENGTH,
        ROLLER_ARM_LENGTH,
        MIN_RADIUS,
        GIVEN_LIFT,
        GIVEN_MIN_SPEED,
        GIVEN_MAX_SPEED,
        GRAVITY,
    ],
    outputs: &[
        MIN_SPRING_FORCE,
        MAX_SPRING_FORCE,
        SPRING_STIFFNESS,
        INITIAL_COMPRESSION,
        output(MAX_RADIUS.name, "mm", MAX_RADIUS.about),
    ],
    examples: &[
        "ball_mass=2.5 kg; sleeve_mass=10 kg; ball_arm_length=125 mm; roller_arm_length=55 mm; min_radius=70 mm; \
         sleeve_lift=12 mm; min_speed=280 rpm; max_speed=295 rpm",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let a = w.input(BALL_ARM_LENGTH);
    let b = w.input(ROLLER_ARM_LENGTH);
    let lift = w.input(GIVEN_LIFT);
    let min_radius = w.input(MIN_RADIUS);
    w.require(lift < b, &[GIVEN_LIFT, ROLLER_ARM_LENGTH], "the lift must be less than the length of the roller's arm")?;
    let Weights { ball, sleeve } = weights(w);

    let balance = |w: &mut Working, end: End, radius: Term, weight_arm: Term| {
        let centrifugal = end.centrifugal_force(w, radius);
        w.note("Take moments about the crank's instantaneous centre, level with its pivot and in line vertically with the roller.");
        let load = end.sleeve_load(w, "Load on the sleeve", 2.0 * (centrifugal * a - ball * weight_arm) / b);
        spring_force(w, end, load - sleeve)
    };
    End::Lowest.heading(w);
    let min = balance(w, End::Lowest, min_radius, b);
    End::Highest.heading(w);
    let angle = w.step("crank_angle", "φ", "Angle through which the cranks have turned", "deg", asin(lift / b));
    let max_radius = End::Highest.radius(w, min_radius + a * sin(angle));
    let max = balance(w, End::Highest, max_radius, b + a * tan(angle));

    w.heading("Spring");
    size_spring(w, [min, max], lift, &[GIVEN_MIN_SPEED, GIVEN_MAX_SPEED, GIVEN_LIFT])?;
    Ok(())
}
