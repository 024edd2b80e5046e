//! A flywheel's rim. A question's figure has fixed proportions, since the sizes are its answers.

use super::input_names::*;
use crate::machines::prelude::*;

/// To the middle of the rim that the kit draws.
const MEAN_RADIUS: f64 = 15.3;
const THICKNESS: f64 = MEAN_RADIUS / 4.5;

pub(super) fn of_diameter(c: &mut Canvas, given: &FigureInputs) -> String {
    views(c, given, &given.label(MEAN_DIAMETER), &[DENSITY])
}

pub(super) fn from_stress(c: &mut Canvas, given: &FigureInputs) -> String {
    views(c, given, "$D$", &[DENSITY, ALLOWED_STRESS])
}

fn views(c: &mut Canvas, given: &FigureInputs, diameter: &str, material: &[InputName]) -> String {
    let outer = MEAN_RADIUS + THICKNESS / 2.0;
    c.flywheel(ORIGIN, outer);
    c.draw(Pen::Centre, Shape::circle(ORIGIN, MEAN_RADIUS));
    c.rotation(ORIGIN, outer + 2.0, 0.75 * PI, -1.0, &given.label(MEAN_SPEED));

    let hub = at(40.0, 0.0);
    let width = 2.0 * THICKNESS;
    let [top, bottom] = [UP, DOWN].map(|side| hub + side * MEAN_RADIUS);
    c.draw(Pen::Body, Shape::bar(top, bottom, 1.6));
    c.shaft(hub + LEFT * 6.0, hub + RIGHT * 6.0, &[]);
    c.draw(Pen::Body, Shape::rectangle(hub, 5.5, 6.0));
    for centre in [top, bottom] {
        c.section(Shape::rectangle(centre, width, THICKNESS));
    }
    let half = LEFT * (width / 2.0);
    c.dimension(bottom + half, top + half, LEFT * 8.0, diameter);
    dimensions(c, top, (width, THICKNESS), ["$b$", "$t$"]);
    c.note(&format!("{}\nNot to scale", in_a_row(&given.labels(material))));
    "A spoked flywheel from the front and in section. The mean diameter D is measured to the middle of the rim, whose \
     section is a rectangle of width b along the shaft and of radial thickness t."
        .to_owned()
}

/// Marks the width and the thickness of a section.
fn dimensions(c: &mut Canvas, centre: Point, (width, thickness): (f64, f64), labels: [&str; 2]) {
    let corner = centre + Vec2::new(width, thickness) / 2.0;
    c.dimension(corner + LEFT * width, corner, UP * 3.5, labels[0]);
    c.dimension(corner + DOWN * thickness, corner, RIGHT * 3.5, labels[1]);
}

pub(super) fn section(c: &mut Canvas, _: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let [_, size] = fit([ORIGIN, at(solved.si("rim_width")?, solved.si("rim_thickness")?)], 36.0, 20.0);
    c.section(Shape::rectangle(ORIGIN, size.x, size.y));
    dimensions(c, ORIGIN, (size.x, size.y), [&solved.label("rim_width"), &solved.label("rim_thickness")]);
    c.note(&solved.label("rim_area"));
    Some("A rectangle in its true proportions, with its width along the shaft.".to_owned())
}
