//! Porter and Proell governors with the sleeve lowest. At the greatest radius the lower arm is left out, since the
//! raised sleeve would show the lift.

use super::input_names::*;
use super::spindle::*;
use crate::machines::prelude::*;

const PORTER: &str = "Each of two balls is joined by an upper arm to the top of a vertical spindle, and by a lower arm \
                      to a loaded sleeve.";

/// The lean of a Proell's extension at the greatest radius. It is fixed, since the true one may be asked for.
const TILT: f64 = 0.4;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let load = in_a_row(&given.labels(&[SLEEVE_MASS, SLEEVE_FRICTION]));
    let arms = Arms::draw(c, given, [MIN_RADIUS, MAX_RADIUS], &load, BALL_RADIUS);
    balls(c, arms.joint, &given.label(BALL_MASS));
    let dashed = if arms.raised.is_some() { " A dashed ball shows the greatest radius." } else { "" };
    format!("A Porter governor with its sleeve lowest. {PORTER}{dashed}")
}

pub(super) fn at_one_radius(c: &mut Canvas, given: &FigureInputs) -> String {
    let arms = Arms::draw(c, given, [RADIUS; 2], &given.label(SLEEVE_MASS), BALL_RADIUS);
    balls(c, arms.joint, &given.label(BALL_MASS));
    format!("A Porter governor before its speed rises. {PORTER}")
}

pub(super) fn proell(c: &mut Canvas, given: &FigureInputs) -> String {
    let arms = Arms::draw(c, given, [MIN_RADIUS, MAX_JOINT_RADIUS], &given.label(SLEEVE_MASS), 0.8);
    let joint = arms.joint;
    let extension = given.si(EXTENSION_LENGTH) * arms.scale;
    let ball = joint + UP * if extension > 0.0 { extension.clamp(8.5, 16.0) } else { 0.0 };
    on_both_sides(c, Pen::Link, &[joint, ball]);
    // The web shows that the extension is one piece with the lower arm.
    let web = [joint, joint + UP * 2.8, joint + unit(arms.foot - joint) * 2.8];
    on_both_sides(c, Pen::Solid, &web);
    pins(c, &[joint]);
    c.ball(mirror(ball), BALL_RADIUS, UP + LEFT, &given.label(BALL_MASS));
    c.ball(ball, BALL_RADIUS, RIGHT, "");
    c.dimension(mirror(joint), mirror(ball), LEFT * 6.0, &given.value(EXTENSION_LENGTH));
    if let Some(raised) = arms.raised.filter(|_| ball != joint) {
        let along = polar(1.0, FRAC_PI_2 - TILT);
        dashed_arm(c, raised + along * 0.8, raised + along * ball.distance(joint), BALL_RADIUS);
    }
    let dashed = if arms.raised.is_some() {
        " Dashed lines show the highest position, with the extension tilted outwards."
    } else {
        ""
    };
    format!(
        "A Proell governor with its sleeve lowest. Two upper arms hang from a vertical spindle, and are jointed to \
         lower arms that carry a loaded sleeve. Each ball stands above a joint, on an upright extension of the lower \
         arm.{dashed}"
    )
}

/// Where the right-hand arms were drawn.
struct Arms {
    joint: Point,
    foot: Point,
    /// Millimetres of paper to a metre.
    scale: f64,
    /// The joint at its greatest radius, if that is another place.
    raised: Option<Point>,
}

impl Arms {
    /// All but the balls. `radii` are the inputs that place the joint, and its dashed twin of radius `dashed_end`.
    fn draw(c: &mut Canvas, given: &FigureInputs, radii: [InputName; 2], load: &str, dashed_end: f64) -> Self {
        let [upper, lower, top_offset, foot_offset] =
            [UPPER_ARM_LENGTH, LOWER_ARM_LENGTH, UPPER_PIVOT_OFFSET, LOWER_PIVOT_OFFSET].map(|name| given.si(name));
        let [joint, raised] = radii.map(|name| at(given.si(name), -leg(upper, given.si(name) - top_offset)));
        let foot = at(foot_offset, joint.y - leg(lower, joint.x - foot_offset));
        let [_, top, joint, raised, foot] = fit([ORIGIN, at(top_offset, 0.0), joint, raised, foot], 30.0, 33.0);
        let scale = top.distance(joint) / upper;
        let is_raised = raised != joint;
        let [top, foot] = [top, foot].map(clear_of_axis);

        let base = head_and_sleeve(c, top, foot, load);
        c.link(mirror(top), mirror(joint), LEFT, &given.value(UPPER_ARM_LENGTH));
        c.link(mirror(joint), mirror(foot), LEFT, &given.value(LOWER_ARM_LENGTH));
        c.draw(Pen::Link, Shape::polyline([top, joint, foot]));
        if is_raised {
            dashed_arm(c, top, raised, dashed_end);
            c.dimension(base, raised, DOWN * 10.0, &given.label(radii[1]));
        }
        pins(c, &[top, foot]);
        c.dimension(ORIGIN + UP, top, UP * 3.5, &given.value(UPPER_PIVOT_OFFSET));
        c.dimension(base, mirror(foot), DOWN * 1.8, &given.value(LOWER_PIVOT_OFFSET));
        c.dimension(base, joint, DOWN * 6.0, &given.label(radii[0]));
        Self { joint, foot, scale, raised: is_raised.then_some(raised) }
    }
}
