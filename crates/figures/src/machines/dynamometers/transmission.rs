//! Dynamometers that measure power on its way to a machine.

use super::hanging_weight;
use super::input_names::*;
use crate::machines::friction::parts::key;
use crate::machines::prelude::*;

/// The driver turns anticlockwise, which tightens the runs on the left idler, opposite the mass.
pub(super) fn belt(c: &mut Canvas, given: &FigureInputs) -> String {
    let offset = 8.5;
    let idler = 3.5;
    let hook = at(40.0, 0.0);
    let driven = at(0.0, -12.0);
    let driver = at(0.0, -31.0);
    for (centre, radius) in [(driven, offset - idler), (driver, offset + idler)] {
        c.wheel(centre, radius - 0.6);
        c.draw(Pen::Link, Shape::arc(centre, radius, PI, PI));
        for x in [radius, -radius] {
            c.line(Pen::Link, at(x, centre.y), at(x, 0.0));
        }
    }
    let idlers = [at(-offset, 0.0), at(offset, 0.0)];
    for centre in idlers {
        c.ball(centre, idler - 0.6, UP, "");
        c.draw(Pen::Link, Shape::arc(centre, idler, 0.0, PI));
    }
    c.line(Pen::Link, idlers[0], hook);
    hanging_weight(c, hook, 7.0, &given.label(MASS));
    c.pivot(ORIGIN, DOWN);
    for centre in [idlers[0], idlers[1], hook] {
        c.pin(centre);
    }
    c.dimension(ORIGIN, idlers[0], UP * 6.0, &given.label(IDLER_OFFSET));
    c.dimension(ORIGIN, idlers[1], UP * 6.0, "$a$");
    c.dimension(ORIGIN, hook, UP * 11.0, &given.label(LEVER_LENGTH));
    c.rotation(driver, 6.5, FRAC_PI_2, 1.0, "");
    key(c, driver + RIGHT * (offset + idler + 1.0), &format!("Driver\n{}", given.labels(&[PULLEY_DIAMETER, SPEED])));
    let name = at(-offset - idler - 3.0, driven.y - 3.0);
    c.arrow(Pen::Thin, name, driven + LEFT * 2.0);
    c.label("Driven pulley", Placement::beside(name, LEFT));
    "A belt rises from a driving pulley, passes over an idler, under the driven pulley and over a second idler. The \
     idlers are on a lever, one each side of its fulcrum, and a hanging mass keeps the lever level."
        .to_owned()
}

pub(super) fn torsion(c: &mut Canvas, given: &FigureInputs) -> String {
    let radius = 7.0;
    let length = 44.0;
    c.draw(Pen::Body, Shape::bar(at(-6.0, 0.0), at(length + 6.0, 0.0), 2.0 * radius));
    for x in [0.0, length] {
        c.line(Pen::Outline, at(x, -radius - 1.5), at(x, radius + 1.5));
    }
    c.line(Pen::Centre, at(-9.0, 0.0), at(length + 9.0, 0.0));
    let twist = 0.55;
    c.line(Pen::Dashed, ORIGIN, at(length, polar(radius, twist).y));
    c.dimension(at(0.0, -radius - 1.5), at(length, -radius - 1.5), DOWN * 5.0, &given.label(LENGTH));
    c.label(&given.labels(&[SHEAR_MODULUS, SPEED]), Placement::beside(at(length / 2.0, radius + 0.5), UP));

    let end = at(length + 22.0, 0.0);
    c.section(Shape::circle(end, radius));
    let across = |c: &mut Canvas, half: f64, offset: Vec2, input: InputName| {
        c.dimension(end + LEFT * half, end + RIGHT * half, offset, &given.label(input));
    };
    if given.has(INNER_DIAMETER) {
        let bore = radius * (given.si(INNER_DIAMETER) / given.si(OUTER_DIAMETER)).clamp(0.35, 0.8);
        c.draw(Pen::Body, Shape::circle(end, bore));
        across(c, bore, DOWN * (radius + 4.0), INNER_DIAMETER);
    }
    across(c, radius, UP * (radius + 4.0), OUTER_DIAMETER);
    c.draw(Pen::Thin, Shape::polyline([end + RIGHT * 13.0, end, end + polar(13.0, twist)]));
    c.angle(end, 11.5, 0.0, twist, &given.label(TWIST));
    c.note("The twist is drawn much too large");
    "A length of round shaft, and its section. One end of the marked length is twisted from the other.".to_owned()
}
