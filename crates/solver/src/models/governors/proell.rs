//! The Proell governor: each ball stands on an extension of its lower arm.

use super::arms::*;
use super::parts::*;
use super::speed_range::*;
use crate::models::prelude::*;

const EXTENSION_LENGTH: Input =
    input("extension_length", "a", "mm", "from the joint to the centre of its ball").or_zero().usually(50.0, 150.0);
const MAX_JOINT_RADIUS: Input =
    input("max_joint_radius", "r_j", "mm", "from the axis to a joint when the sleeve is highest")
        .radius()
        .usually(100.0, 320.0);
const METHOD: Input =
    choice("method", &["exact", "approximate"], "whether the extension leans with its arm or stays upright")
        .default("exact");

pub(super) static MODEL: Model = Model {
    name: "governors.proell",
    title: "Speed range and sleeve lift of a Proell governor",
    about: "The weightless arms are those of a Porter governor, at α and β to the vertical with their joint outside both \
            pivots, but each ball is carried above the joint on a rigid extension of the lower arm. The extension is \
            upright when the sleeve is lowest. The exact method leans it outwards by as much as β has grown, and the \
            approximate method takes it as upright throughout. Measured from the pin on the sleeve, the ball is X \
            outwards and Y upwards, and the lower arm's instantaneous centre is D = l cos β (tan α + tan β) outwards, \
            where l is that arm's length. Then m ω² r Y = w (D − X) + W D / 2, for a ball of weight w and a sleeve \
            of weight W. Friction is ignored. A negative range means that the governor is unstable.",
    inputs: &[
        BALL_MASS,
        SLEEVE_MASS,
        UPPER_ARM_LENGTH,
        LOWER_ARM_LENGTH,
        UPPER_PIVOT_OFFSET,
        LOWER_PIVOT_OFFSET,
        EXTENSION_LENGTH,
        Input { about: "from the axis to a ball, and to the joint below it, when the sleeve is lowest", ..MIN_RADIUS },
        MAX_JOINT_RADIUS,
        METHOD,
        GRAVITY,
    ],
    outputs: &[
        MIN_SPEED,
        MAX_SPEED,
        SPEED_RANGE,
        SENSITIVENESS,
        output(MAX_RADIUS.name, "mm", MAX_RADIUS.about),
        SLEEVE_LIFT,
    ],
    examples: &[
        "ball_mass=5 kg; sleeve_mass=60 kg; upper_arm_length=280 mm; lower_arm_length=280 mm; lower_pivot_offset=35 mm; \
         extension_length=90 mm; min_radius=170 mm; max_joint_radius=215 mm",
        "ball_mass=4 kg; sleeve_mass=40 kg; upper_arm_length=250 mm; lower_arm_length=250 mm; extension_length=70 mm; \
         min_radius=150 mm; max_joint_radius=190 mm; method=approximate",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    w.require(
        w.input(MAX_JOINT_RADIUS) >= w.input(MIN_RADIUS),
        &[MIN_RADIUS, MAX_JOINT_RADIUS],
        "the joints move out as the sleeve rises, so their radius at the top cannot be the smaller",
    )?;
    let extension = w.input(EXTENSION_LENGTH);
    let weights = weights(w);

    End::Lowest.heading(w);
    let lowest = Arms::at(w, &LOWEST, &MIN_RADIUS)?;
    let min = equilibrium(w, End::Lowest, &lowest, Ball { radius: lowest.radius, above_joint: extension }, weights)?;

    End::Highest.heading(w);
    let highest = Arms::at(w, &HIGHEST, &MAX_JOINT_RADIUS)?;
    let (radius, above_joint) = if w.word(METHOD) == "exact" {
        let about = "Lean of the extension, which turns with the lower arm";
        let tilt = w.step("extension_tilt", "γ", about, "deg", highest.lower_angle - lowest.lower_angle);
        (highest.radius + extension * sin(tilt), extension * cos(tilt))
    } else {
        w.note("The extension is taken to stay upright.");
        (highest.radius, extension)
    };
    let radius = End::Highest.radius(w, radius);
    let max = equilibrium(w, End::Highest, &highest, Ball { radius, above_joint }, weights)?;

    range(w, min, max);
    w.heading("Lift");
    lowest.lift_to(w, &highest);
    Ok(())
}

/// Where the extension holds a ball.
struct Ball {
    radius: Term,
    above_joint: Term,
}

fn equilibrium(
    w: &mut Working,
    end: End,
    arms: &Arms,
    ball: Ball,
    Weights { ball: weight, sleeve }: Weights,
) -> Feasible<Term> {
    let [centre, outwards, upwards, moment] = end.pick(
        [
            ("centre_distance_at_min_speed", "D_1"),
            ("ball_reach_at_min_speed", "X_1"),
            ("ball_height_at_min_speed", "Y_1"),
            ("weight_moment_at_min_speed", "T_1"),
        ],
        [
            ("centre_distance_at_max_speed", "D_2"),
            ("ball_reach_at_max_speed", "X_2"),
            ("ball_height_at_max_speed", "Y_2"),
            ("weight_moment_at_max_speed", "T_2"),
        ],
    );
    let joint_height = w.input(LOWER_ARM_LENGTH) * cos(arms.lower_angle);
    let about = "From the sleeve's pin out to the instantaneous centre of the lower arm";
    let d = w.step(centre.0, centre.1, about, "mm", joint_height * (tan(arms.upper_angle) + tan(arms.lower_angle)));
    let about = "From the sleeve's pin out to the ball";
    let x = w.step(outwards.0, outwards.1, about, "mm", ball.radius - w.input(LOWER_PIVOT_OFFSET));
    let y = w.step(upwards.0, upwards.1, "From the sleeve's pin up to the ball", "mm", joint_height + ball.above_joint);
    let about = "Moment of the weights about the instantaneous centre";
    let moment = w.step(moment.0, moment.1, about, "N*m", weight * (d - x) + sleeve * d / 2.0);
    w.require(
        moment > 0.0,
        &[EXTENSION_LENGTH, MAX_JOINT_RADIUS, SLEEVE_MASS],
        "the balls lean so far out that their own weight holds the sleeve up with the spindle at rest",
    )?;
    w.note("The moment of the centrifugal force, m ω² r Y, balances this.");
    Ok(end.speed(w, sqrt(moment / (w.input(BALL_MASS) * ball.radius * y))))
}
