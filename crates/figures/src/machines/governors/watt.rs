//! A Watt governor with its sleeve lowest, and one arm dashed at its highest.

use super::input_names::*;
use super::spindle::*;
use crate::machines::prelude::*;

pub(super) fn with_arms(c: &mut Canvas, given: &FigureInputs) -> String {
    let top = at(given.si(UPPER_PIVOT_OFFSET), 0.0);
    let angles = [MIN_ARM_ANGLE, MAX_ARM_ANGLE].map(|name| given.si(name));
    let [ball, raised] = angles.map(|angle| top + polar(given.si(UPPER_ARM_LENGTH), angle - FRAC_PI_2));
    let [_, top, ball, raised] = fit([ORIGIN, top, ball, raised], 36.0, 30.0);
    let top = clear_of_axis(top);
    governor(c, top, ball, raised);
    if top.x < 0.0 {
        // Crossed arms lie so near the spindle that a label or a leader could be taken for its.
        c.note(&format!("Each arm, from pivot to ball: {}", given.value(UPPER_ARM_LENGTH)));
    } else {
        let [from, to] = [0.1, 0.75].map(|share| mirror(top.lerp(ball, share)));
        c.label(&given.value(UPPER_ARM_LENGTH), Placement::along(from, to, LEFT));
    }
    for (centre, side, sweep, name) in
        [(mirror(ball), LEFT, -angles[0], MIN_ARM_ANGLE), (raised, RIGHT, angles[1], MAX_ARM_ANGLE)]
    {
        c.line(Pen::Centre, centre + UP * BALL_RADIUS, centre + UP * 12.0);
        c.angle_arc(centre, 9.5, FRAC_PI_2, sweep);
        c.label(&given.label(name), Placement::beside(centre + UP * 9.5, side));
    }
    c.dimension(ORIGIN + UP, top, UP * 3.5, given.value(UPPER_PIVOT_OFFSET).trim_start_matches('−'));
    let pivots = match top.x {
        x if x < 0.0 => "Each arm crosses the axis from a pivot on the far side",
        x if x > 0.0 => "Each arm hangs from a pivot on its own side of the axis",
        _ => "Both arms hang from a pivot on the axis",
    };
    format!(
        "A Watt governor with its sleeve lowest. {pivots}, and carries a ball. A dashed arm shows the highest position."
    )
}

pub(super) fn at_two_speeds(c: &mut Canvas, given: &FigureInputs) -> String {
    let [ball, raised] = [35.0_f64, 54.0].map(|angle| ORIGIN + polar(32.0, angle.to_radians() - FRAC_PI_2));
    governor(c, ORIGIN, ball, raised);
    c.dimension(mirror(ball), ORIGIN, LEFT * 8.0, "$h_1$");
    c.dimension(raised, ORIGIN, RIGHT * 7.0, "$h_2$");
    c.label(&given.label(MIN_SPEED), Placement::near(mirror(ball), BALL_RADIUS, DOWN + LEFT));
    c.label(&given.label(MAX_SPEED), Placement::near(raised, BALL_RADIUS, DOWN + RIGHT));
    c.note("Not to scale");
    "A Watt governor at the lower speed, with one arm dashed at the higher. Each height is measured from the balls up \
     to the point where the arms meet the axis."
        .to_owned()
}

fn governor(c: &mut Canvas, top: Point, ball: Point, raised: Point) {
    let foot = at(2.4, ball.y - 13.0);
    head_and_sleeve(c, top, foot, "");
    on_both_sides(c, Pen::Link, &[top, ball, foot]);
    dashed_arm(c, top, raised, BALL_RADIUS);
    balls(c, ball, "");
    pins(c, &[top, foot]);
}
