//! A Porter governor with its sleeve lowest. At the greatest radius only a ball and its upper arm are shown, since
//! the raised sleeve would show the lift.

use crate::models::prelude::*;

const BALL_RADIUS: f64 = 3.0;
const SLEEVE_HEIGHT: f64 = 3.6;
/// A smaller offset is drawn this large, so that it shows.
const LEAST_OFFSET: f64 = 2.4;

pub(super) fn draw(c: &mut Canvas, given: &Given) -> String {
    let [upper, lower, top_offset, foot_offset] =
        ["upper_arm_length", "lower_arm_length", "upper_pivot_offset", "lower_pivot_offset"].map(|name| given.si(name));
    let ball_at = |radius: f64| at(radius, -leg(upper, radius - top_offset));
    let (ball, raised) = (ball_at(given.si("min_radius")), ball_at(given.si("max_radius")));
    let foot = at(foot_offset, ball.y - leg(lower, ball.x - foot_offset));
    let [_, top, ball, raised, foot] = fit([ORIGIN, at(top_offset, 0.0), ball, raised, foot], 30.0, 33.0);
    let [top, foot] = [top, foot].map(|pin| if pin.x > 0.0 { at(pin.x.max(LEAST_OFFSET), pin.y) } else { pin });
    let mirror = |point: Point| at(-point.x, point.y);

    let (sleeve, base) = (at(0.0, foot.y), at(0.0, foot.y - 4.5));
    c.draw(Pen::Body, Shape::polygon([at(-0.8, 0.0), at(-0.8, base.y), at(0.8, base.y), at(0.8, 0.0)]));
    c.draw(Pen::Body, Shape::rectangle(ORIGIN, 2.0 * top.x + 3.6, 3.0));
    let sleeve_width = (2.0 * foot.x + 3.6).max(8.0);
    c.draw(Pen::Body, Shape::rectangle(sleeve, sleeve_width, SLEEVE_HEIGHT));
    let load = given.labels(&["sleeve_mass", "sleeve_friction"]).trim().replace('\n', ", ");
    let sleeve_side = sleeve + LEFT * (sleeve_width / 2.0);
    c.label(&load, Place::beside(sleeve_side, LEFT).or(Place::beside(sleeve_side + LEFT * 2.0, LEFT)));

    c.link(mirror(top), mirror(ball), LEFT, &given.value("upper_arm_length"));
    c.link(mirror(ball), mirror(foot), LEFT, &given.value("lower_arm_length"));
    c.draw(Pen::Link, Shape::polyline([top, ball, foot]));
    c.ball(mirror(ball), BALL_RADIUS, LEFT, &given.label("ball_mass"));
    let is_raised = raised != ball;
    if is_raised {
        c.line(Pen::Dashed, top, raised - unit(raised - top) * BALL_RADIUS);
        c.draw(Pen::Dashed, Shape::circle(raised, BALL_RADIUS));
        c.dimension(base, raised, DOWN * 10.0, &given.label("max_radius"));
    }
    c.ball(ball, BALL_RADIUS, RIGHT, "");
    for pin in [top, foot] {
        c.pin(pin);
        if pin.x > 0.0 {
            c.pin(mirror(pin));
        }
    }

    c.line(Pen::Centre, at(0.0, 4.0), at(0.0, 1.5));
    c.dimension(ORIGIN + UP, top, UP * 3.5, &given.value("upper_pivot_offset"));
    c.dimension(base, mirror(foot), DOWN * 1.8, &given.value("lower_pivot_offset"));
    c.dimension(base, ball, DOWN * 6.0, &given.label("min_radius"));

    let dashed = if is_raised { " A dashed ball shows the greatest radius." } else { "" };
    format!(
        "A Porter governor with its sleeve lowest. Each of two balls is joined by an upper arm to the top of a \
         vertical spindle, and by a lower arm to a loaded sleeve.{dashed}"
    )
}
