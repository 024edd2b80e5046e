//! The Watt governor: a conical pendulum, with open or crossed arms.

use super::arms::{HIGHEST, LOWEST, UPPER_PIVOT_OFFSET};
use super::speed_range::*;
use crate::models::prelude::*;

pub(super) const LOWEST_HEIGHT: Output =
    output("height_at_min_speed", "mm", "height of the governor when the sleeve is lowest");
pub(super) const HIGHEST_HEIGHT: Output =
    output("height_at_max_speed", "mm", "height of the governor when the sleeve is highest");

const UPPER_ARM_LENGTH: Input =
    input("upper_arm_length", "l", "mm", "from an arm's pivot to the centre of its ball").usually(150.0, 700.0);
const MIN_ARM_ANGLE: Input =
    input("min_arm_angle", "α_1", "deg", "between an arm and the vertical when the sleeve is lowest")
        .usually(15.0, 50.0);
const MAX_ARM_ANGLE: Input =
    input("max_arm_angle", "α_2", "deg", "between an arm and the vertical when the sleeve is highest")
        .usually(25.0, 65.0);

pub(super) static MODEL: Model = Model {
    name: "governors.watt",
    title: "Speeds of a Watt governor with open or crossed arms",
    about: "Each ball swings on a weightless arm of length l, pivoted a distance e from the spindle's axis. The sleeve \
            adds neither load nor friction. With the arm at α to the vertical the ball runs at r = e + l sin α, which \
            must be more than zero. The height h = r / tan α is measured from the balls up to the point where the \
            arm, produced if need be, cuts the axis, and ω² = g / h. Both angles are more than 0° and less than 90°. \
            With crossed arms the speed may fall as the sleeve rises: the governor is then unstable, and the rise in \
            speed and the sensitiveness are negative.",
    inputs: &[UPPER_ARM_LENGTH, Input { symbol: "e", ..UPPER_PIVOT_OFFSET }, MIN_ARM_ANGLE, MAX_ARM_ANGLE, GRAVITY],
    outputs: &[
        MIN_SPEED,
        MAX_SPEED,
        LOWEST_HEIGHT,
        HIGHEST_HEIGHT,
        output("speed_rise", "%", "the range as a share of min_speed"),
        SENSITIVENESS,
    ],
    examples: &[
        "upper_arm_length=320 mm; min_arm_angle=30 deg; max_arm_angle=40 deg",
        "upper_arm_length=380 mm; upper_pivot_offset=-35 mm; min_arm_angle=35 deg; max_arm_angle=45 deg",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let lowest = w.input(MIN_ARM_ANGLE);
    let highest = w.input(MAX_ARM_ANGLE);
    w.require(
        highest >= lowest,
        &[MIN_ARM_ANGLE, MAX_ARM_ANGLE],
        "the arms open as the sleeve rises, so the second angle cannot be the smaller",
    )?;
    w.require(
        highest < degrees(90.0),
        &[MAX_ARM_ANGLE],
        "no speed can lift the arms to the level, so the angle must be under 90°",
    )?;
    let min = equilibrium(w, End::Lowest, lowest)?;
    let max = equilibrium(w, End::Highest, highest)?;
    let range = range(w, min, max);
    w.step("speed_rise", "c", "Rise in speed", "%", range / min);
    Ok(())
}

fn equilibrium(w: &mut Working, end: End, angle: Term) -> Feasible<Term> {
    end.heading(w);
    let radius = end.radius(w, w.input(UPPER_ARM_LENGTH) * sin(angle) + w.input(UPPER_PIVOT_OFFSET));
    w.require(
        radius > 0.0,
        &[UPPER_PIVOT_OFFSET, UPPER_ARM_LENGTH, MIN_ARM_ANGLE],
        "the crossed arms do not carry the balls past the axis",
    )?;
    let height = w.labelled(end.pick(&LOWEST, &HIGHEST).height, "mm", radius / tan(angle));
    w.note("Moments about that point on the axis give m ω² r h = m g r.");
    Ok(end.speed(w, sqrt(w.input(GRAVITY) / height)))
}
