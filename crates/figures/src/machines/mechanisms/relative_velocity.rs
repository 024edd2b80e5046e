//! Two bodies that move in one plane.

use super::input_names::*;
use crate::machines::prelude::*;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let bodies = [("A", FIRST_SPEED, FIRST_DIRECTION, ORIGIN), ("B", SECOND_SPEED, SECOND_DIRECTION, at(50.0, 0.0))];
    for (letter, speed, direction, centre) in bodies {
        let heading = within_turn(given.si(direction));
        c.line(Pen::Centre, centre, centre + RIGHT * 13.0);
        c.label("$x$", Placement::near(centre + RIGHT * 13.0, 0.3, RIGHT));
        c.pull(centre, polar(1.0, heading), 19.0, &given.label(speed));
        c.angle(centre, 7.0, 0.0, heading, &given.value(direction));
        c.dot(centre);
        c.name(centre, polar(-1.0, heading / 2.0), letter);
    }
    "Two bodies A and B, each with an arrow for its velocity. Directions are measured anticlockwise from x.".to_owned()
}

pub(super) fn triangle(c: &mut Canvas, _: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let mut diagram = VectorDiagram::default();
    let mut image = |step: &str, letter| {
        let tip = solved.vector(step)?;
        diagram.measured(Pen::Outline, Vec2::ZERO, tip, &format!("v_{}", str::to_uppercase(letter)), "m/s");
        diagram.point(tip, letter);
        Some(tip)
    };
    let a = image("first_velocity", "a")?;
    let b = image("second_velocity", "b")?;
    diagram.arrow(Pen::Dashed, a, b, &solved.label("relative_speed"));
    diagram.point(Vec2::ZERO, "o");
    diagram.remark(&solved.label("relative_direction"));
    diagram.draw(c, "m/s")?;
    Some("From the pole o, oa and ob are the two velocities. ab is the velocity of B relative to A.".to_owned())
}
