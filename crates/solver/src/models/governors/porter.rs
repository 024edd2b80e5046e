//! The Porter governor: a ball at each joint of the arms, and a loaded sleeve.

use super::arms::*;
use super::parts::*;
use super::speed_range::*;
use crate::models::prelude::*;

pub(super) static MODEL: Model = Model {
    name: "governors.porter",
    title: "Speed range and sleeve lift of a Porter governor",
    about: "Each of two balls sits at the joint of an upper arm, hung from the spindle, and a lower arm, pinned to a \
            loaded sleeve. The arms have no weight, and the joint is outside both of their pivots. With the arms at α \
            and β to the vertical, m ω² r = w tan α + S (tan α + tan β) / 2, where w is a ball's weight and S is the \
            load on the sleeve. Friction is taken off that load for the least speed, when the sleeve is falling, and \
            added to it for the greatest. With equal radii the range is the band in which friction keeps the sleeve \
            still, and the sensitiveness is the coefficient of insensitiveness.",
    inputs: &[
        BALL_MASS,
        SLEEVE_MASS,
        UPPER_ARM_LENGTH,
        LOWER_ARM_LENGTH,
        UPPER_PIVOT_OFFSET,
        LOWER_PIVOT_OFFSET,
        MIN_RADIUS,
        MAX_RADIUS,
        SLEEVE_FRICTION,
        GRAVITY,
    ],
    outputs: &[MIN_SPEED, MAX_SPEED, SPEED_RANGE, SENSITIVENESS, SLEEVE_LIFT],
    examples: &[
        "ball_mass=5 kg; sleeve_mass=25 kg; upper_arm_length=280 mm; lower_arm_length=280 mm; min_radius=160 mm; \
         max_radius=210 mm",
        "ball_mass=3 kg; sleeve_mass=24 kg; upper_arm_length=240 mm; lower_arm_length=260 mm; \
         upper_pivot_offset=25 mm; lower_pivot_offset=40 mm; min_radius=150 mm; max_radius=190 mm; sleeve_friction=15 N",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let m = w.input(BALL_MASS);
    w.require(
        w.input(MAX_RADIUS) >= w.input(MIN_RADIUS),
        &[MIN_RADIUS, MAX_RADIUS],
        "the balls move out as the sleeve rises, so the greatest radius cannot be the smaller",
    )?;

    let Weights { ball, sleeve } = weights(w);

    let equilibrium = |w: &mut Working, arms: &Arms, end: End| {
        let Geometry { h, q } = arms.geometry(w);
        let downwards = downward_force(ball, end.with_friction(w, sleeve), q);
        w.require(
            downwards > 0.0,
            &[SLEEVE_FRICTION, SLEEVE_MASS, BALL_MASS],
            "friction this great holds the balls out even when the spindle is at rest",
        )?;
        w.note(MOMENTS);
        Ok(end.speed(w, sqrt(downwards / (m * h))))
    };
    End::Lowest.heading(w);
    let lowest = Arms::at(w, &LOWEST, &MIN_RADIUS)?;
    let min = equilibrium(w, &lowest, End::Lowest)?;
    End::Highest.heading(w);
    let highest = Arms::at(w, &HIGHEST, &MAX_RADIUS)?;
    let max = equilibrium(w, &highest, End::Highest)?;

    range(w, min, max);
    w.heading("Lift");
    lowest.lift_to(w, &highest);
    Ok(())
}

/// The weight that a ball would need if it had to balance the same centrifugal force with no `load` on the sleeve.
pub(super) fn downward_force(ball: Term, load: Term, tangent_ratio: Term) -> Term {
    ball + load * (1.0 + tangent_ratio) / 2.0
}
