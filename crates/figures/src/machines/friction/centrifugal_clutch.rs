//! A centrifugal clutch seen along its axis, with its shoes out against the drum.

use super::input_names::*;
use super::parts::{diameter, hollow_drum, key, sector};
use crate::machines::prelude::*;

const RADIUS: f64 = 20.0;
const SHOE_DEPTH: f64 = 6.0;
const HUB: f64 = 3.0;
const MOST_DRAWN: f64 = 8.0;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let shoes = given.si(SHOES).clamp(1.0, MOST_DRAWN);
    let centre_of_mass = RADIUS - SHOE_DEPTH / 2.0;
    hollow_drum(c, RADIUS);
    for heading in (0..shoes as u8).map(|i| FRAC_PI_2 + TAU * f64::from(i) / shoes) {
        shoe(c, heading, (0.65 * TAU / shoes).min(1.1));
        c.spring(ORIGIN + polar(HUB, heading), ORIGIN + polar(RADIUS - SHOE_DEPTH, heading), UP, "");
    }
    c.wheel(ORIGIN, HUB);
    c.dot(at(0.0, centre_of_mass));
    c.label("G", Placement::on(at(-2.8, centre_of_mass)));
    c.dimension(ORIGIN, at(0.0, centre_of_mass), RIGHT * (RADIUS + 13.0), &given.label(SHOE_RADIUS));
    diameter(c, RADIUS, LEFT, 5.0, &given.label(DRUM_DIAMETER));
    let listed = [SHOES, SHOE_MASS, FRICTION_COEFFICIENT, ENGAGEMENT_SPEED, SPEED];
    key(c, at(RADIUS + 5.0, -12.0), &given.labels(&listed));
    "Shoes, each tied to the hub by a spring, bear on the inside of a drum. G is a shoe's centre of mass.".to_owned()
}

pub(super) fn forces(c: &mut Canvas, _: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    // The shoe is laid on the right, so that the radial forces lie along the page.
    shoe(c, 0.0, 1.1);
    let centre_of_mass = at(RADIUS - SHOE_DEPTH / 2.0, 0.0);
    let face = ORIGIN + polar(RADIUS - 0.5, 0.25);
    c.dot(centre_of_mass);
    c.pull(centre_of_mass, RIGHT, 18.0, &solved.label("centrifugal_force"));
    c.pull(at(RADIUS - SHOE_DEPTH, 0.0), LEFT, 11.0, &solved.label("spring_force"));
    c.push(face, LEFT, 10.0, &solved.label("normal_force"));
    Some("The centrifugal force on a shoe is balanced by the pull of its spring and the push of the drum.".to_owned())
}

fn shoe(c: &mut Canvas, heading: f64, arc: f64) {
    c.draw(Pen::Body, sector(RADIUS - SHOE_DEPTH, RADIUS - 0.5, heading - arc / 2.0, arc));
}
