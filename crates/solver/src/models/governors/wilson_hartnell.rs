//! The Wilson-Hartnell governor: main springs join the balls, and an auxiliary spring loads the sleeve.

use super::bell_crank::*;
use super::parts::*;
use super::speed_range::*;
use crate::models::prelude::*;

const MAIN_SPRING_STIFFNESS: Input =
    input("main_spring_stiffness", "k", "N/mm", "stiffness of one main spring").or_zero().usually(0.1, 5.0);
const LEVER_RATIO: Input =
    input("lever_ratio", "n", "", "the auxiliary spring's distance from the lever's fulcrum, divided by the sleeve's")
        .default("1")
        .usually(0.5, 3.0);

pub(super) static MODEL: Model = Model {
    name: "governors.wilson-hartnell",
    title: "The auxiliary spring that a Wilson-Hartnell governor needs",
    about: "Each of two bell cranks has a ball on an upright arm of length a, and lifts the sleeve with a level arm of \
            length b. Two like main springs of stiffness k run from one ball to the other, and an auxiliary spring \
            holds the sleeve down through a lever. Friction, the tilt of the arms and the moment of the balls' weight \
            are ignored. The centrifugal force m ω² r then grows with the radius at the rate 4 k + kₛ (b / a)² / 2, \
            where kₛ is the auxiliary spring's stiffness as the sleeve feels it. The balls must move outwards, and \
            kₛ must come to more than zero.",
    inputs: &[
        BALL_MASS,
        BALL_ARM_LENGTH,
        SLEEVE_ARM_LENGTH,
        MIN_RADIUS,
        MAX_RADIUS,
        GIVEN_MIN_SPEED.or_zero(),
        GIVEN_MAX_SPEED,
        MAIN_SPRING_STIFFNESS,
        LEVER_RATIO,
    ],
    outputs: &[
        output("sleeve_stiffness", "N/mm", "the auxiliary spring's stiffness as the sleeve feels it"),
        output("auxiliary_spring_stiffness", "N/mm", "stiffness of the auxiliary spring itself"),
        SLEEVE_LIFT,
    ],
    examples: &[
        "ball_mass=2.5 kg; ball_arm_length=120 mm; sleeve_arm_length=90 mm; min_radius=110 mm; max_radius=150 mm; \
         min_speed=260 rpm; max_speed=275 rpm; main_spring_stiffness=0.25 N/mm; lever_ratio=1.4",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let radii @ [min_radius, max_radius] = radii(w)?;
    let a = w.input(BALL_ARM_LENGTH);
    let b = w.input(SLEEVE_ARM_LENGTH);
    let [min, max] = End::BOTH.map(|end| {
        end.heading(w);
        end.centrifugal_force(w, end.pick(min_radius, max_radius))
    });

    w.heading("Auxiliary spring");
    let about = "Growth of the centrifugal force with the radius";
    let slope = w.step("force_slope", "k_c", about, "N/mm", (max - min) / (max_radius - min_radius));
    w.note("Both main springs pull on each ball, and each stretches twice as far as a ball moves, so they supply 4 k of this.");
    let remainder = slope - 4.0 * w.input(MAIN_SPRING_STIFFNESS);
    w.require(
        remainder > 0.0,
        &[MAIN_SPRING_STIFFNESS, GIVEN_MIN_SPEED, GIVEN_MAX_SPEED],
        "the main springs are stiff enough for these speeds, or too stiff, with no auxiliary spring at all",
    )?;
    w.note("The sleeve supplies the rest. Its force is shared by two cranks, and each has a leverage of b / a.");
    let about = "Stiffness needed at the sleeve";
    let at_sleeve = w.step("sleeve_stiffness", "k_s", about, "N/mm", 2.0 * remainder * (a / b).squared());
    w.note("The lever multiplies both the spring's movement and its force by n.");
    let own = at_sleeve / w.input(LEVER_RATIO).squared();
    w.step("auxiliary_spring_stiffness", "k_a", "Stiffness of the auxiliary spring", "N/mm", own);
    w.heading("Lift");
    lift_step(w, lift_between(w, radii));
    Ok(())
}
