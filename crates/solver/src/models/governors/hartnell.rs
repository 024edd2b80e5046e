//! The Hartnell governor: two bell cranks lift the sleeve against a central spring.

use super::bell_crank::*;
use super::parts::*;
use super::speed_range::*;
use crate::models::prelude::*;

pub(super) static MODEL: Model = Model {
    name: "governors.hartnell",
    title: "The spring that a Hartnell governor needs",
    about: "Each of two bell cranks has a ball on an upright arm of length a, and lifts the sleeve with a level arm of \
            length b. The tilt of the arms and the moment of the balls' weight are ignored, so the sleeve rises b / a \
            of the balls' outward movement, and 2 m ω² r a = S b. The load S is the central spring's force plus the \
            sleeve's weight, less friction at min_speed, when the sleeve is falling, and plus friction at max_speed. \
            The second speed may be the lower, as in a badly set governor. The balls must move outwards, and the \
            spring can only push, and must push harder at the top.",
    inputs: &[
        BALL_MASS,
        SLEEVE_MASS.default("0 kg"),
        BALL_ARM_LENGTH,
        SLEEVE_ARM_LENGTH,
        MIN_RADIUS,
        MAX_RADIUS,
        GIVEN_MIN_SPEED.or_zero(),
        GIVEN_MAX_SPEED,
        SLEEVE_FRICTION,
        RADIUS_BETWEEN,
        GRAVITY,
    ],
    outputs: &[MIN_SPRING_FORCE, MAX_SPRING_FORCE, SPRING_STIFFNESS, INITIAL_COMPRESSION, SLEEVE_LIFT, SPEED_BETWEEN],
    examples: &[
        "ball_mass=2 kg; ball_arm_length=125 mm; sleeve_arm_length=75 mm; min_radius=90 mm; max_radius=125 mm; \
         min_speed=280 rpm; max_speed=300 rpm",
        "ball_mass=3.5 kg; sleeve_mass=5 kg; ball_arm_length=130 mm; sleeve_arm_length=100 mm; min_radius=110 mm; \
         max_radius=150 mm; min_speed=320 rpm; max_speed=340 rpm; sleeve_friction=20 N; radius=125 mm",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let radii @ [min_radius, max_radius] = radii(w)?;
    let a = w.input(BALL_ARM_LENGTH);
    let b = w.input(SLEEVE_ARM_LENGTH);
    let friction = w.input(SLEEVE_FRICTION);
    let sleeve = sleeve_weight(w);

    let forces = End::BOTH.map(|end| {
        end.heading(w);
        let centrifugal = end.centrifugal_force(w, end.pick(min_radius, max_radius));
        let load =
            end.sleeve_load(w, "Load on the sleeve, by moments about a crank's pivot", 2.0 * centrifugal * a / b);
        if friction > 0.0 {
            w.note(end.pick(
                "The sleeve is falling, so friction acts upwards, against the spring.",
                "The sleeve is rising, so friction acts downwards, with the spring.",
            ));
        }
        let unweighted = load - sleeve;
        spring_force(w, end, end.pick(unweighted + friction, unweighted - friction))
    });

    w.heading("Spring");
    let lift = lift_step(w, lift_between(w, radii));
    let at_fault = &[GIVEN_MIN_SPEED, GIVEN_MAX_SPEED, SLEEVE_FRICTION];
    let stiffness = size_spring(w, forces, lift, &at_fault[..if friction > 0.0 { 3 } else { 2 }])?;

    if let Some(radius) = radius_between(w, radii)? {
        let lift = lift_between(w, [min_radius, radius]);
        let lift = w.step("lift_at_radius", "x_r", "Lift of the sleeve from its lowest", "mm", lift);
        let spring = w.step("spring_force_at_radius", "P", "Force of the spring", "N", forces[0] + stiffness * lift);
        let about = "Centrifugal force that balances the sleeve, with no friction";
        let force = w.step("centrifugal_force_at_radius", "F_c", about, "N", (spring + sleeve) * b / (2.0 * a));
        equilibrium_speed(w, force, radius);
    }
    Ok(())
}
