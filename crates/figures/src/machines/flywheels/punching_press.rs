//! A punching press, in outline. Only the hole and the plate are in proportion.

use super::input_names::*;
use crate::machines::prelude::*;

const SHAFT: Point = at(0.0, 31.5);
const FLYWHEEL: Point = at(-30.0, 24.0);
const RIM_RADIUS: f64 = 12.0;
const PLATE: f64 = 3.6;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let hole = PLATE * given.si(HOLE_DIAMETER) / given.si(PLATE_THICKNESS);
    drive(c, given);
    tools(c, given, hole.clamp(3.0, 7.0));
    "A flywheel drives, by a belt that reduces the speed, the crank of a press. The crank moves a round punch down through a plate that \
     lies on a die."
        .to_owned()
}

fn drive(c: &mut Canvas, given: &FigureInputs) {
    // The crank is much slower than the flywheel, so it has the larger pulley.
    let small = 2.6;
    let large = 8.5;
    c.flywheel(FLYWHEEL, RIM_RADIUS);
    c.draw(Pen::Body, Shape::circle(FLYWHEEL, small));
    c.dot(FLYWHEEL);
    c.draw(Pen::Body, Shape::circle(SHAFT, large));
    for side in [1.0, -1.0] {
        let across = left_of(unit(SHAFT - FLYWHEEL)) * side;
        // The belt leaves both pulleys square to their radii, which lean by the difference of those radii.
        let lean = (large - small) / FLYWHEEL.distance(SHAFT);
        let radial = across * leg(1.0, lean) - unit(SHAFT - FLYWHEEL) * lean;
        c.line(Pen::Outline, FLYWHEEL + radial * small, SHAFT + radial * large);
    }
    c.rotation(FLYWHEEL, RIM_RADIUS + 2.0, 0.75 * PI, -1.0, "");
    let flywheel = format!("Flywheel\n{}", given.labels(&[MAX_SPEED, MIN_SPEED, RADIUS_OF_GYRATION]));
    c.label(&flywheel, Placement::near(FLYWHEEL, RIM_RADIUS + 0.5, DOWN));
}

fn tools(c: &mut Canvas, given: &FigureInputs, hole: f64) {
    let ram = at(0.0, 17.0);
    let crank_pin = SHAFT + polar(3.2, 0.3);
    let edge = hole / 2.0;
    c.draw(Pen::Body, Shape::rectangle(at(0.0, 10.5), hole, 8.0));
    c.label("Punch", Placement::beside(at(-edge, 8.5), LEFT));
    c.draw(Pen::Body, Shape::rectangle(ram, 9.0, 6.0));
    c.ground(at(5.0, 12.5), at(5.0, 21.5));
    c.ground(at(-5.0, 21.5), at(-5.0, 12.5));
    c.draw(Pen::Link, Shape::polyline([SHAFT, crank_pin, ram]));
    for pin in [SHAFT, crank_pin, ram] {
        c.pin(pin);
    }
    if given.has(STROKE) {
        let middle = ram + RIGHT * 9.0;
        c.arrow(Pen::Thin, middle, middle + UP * 4.0);
        c.arrow(Pen::Thin, middle, middle + DOWN * 4.0);
        c.label(&format!("Stroke\n{}", given.label(STROKE)), Placement::beside(middle, RIGHT));
    }

    c.section(Shape::rectangle(at(0.0, PLATE / 2.0), 24.0, PLATE));
    for side in [1.0, -1.0] {
        let die = [(edge, 0.0), (9.0, 0.0), (9.0, -3.5), (edge, -3.5)];
        c.draw(Pen::Body, Shape::polygon(die.map(|(x, y)| at(side * x, y))));
    }
    c.dimension(at(12.0, 0.0), at(12.0, PLATE), RIGHT * 3.0, &given.label(PLATE_THICKNESS));
    c.dimension(at(-edge, -3.5), at(edge, -3.5), DOWN * 3.5, &given.label(HOLE_DIAMETER));
}
