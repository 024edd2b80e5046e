//! A plate clutch in section, beside the face of one lining.

use super::input_names::*;
use super::parts::{diameter, key, schematic_key, sector};
use crate::machines::prelude::*;

const RADIUS: f64 = 15.0;
const PITCH: f64 = 3.0;
const MOST_DRAWN: f64 = 10.0;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let has_hole = given.si(INNER_DIAMETER) > 0.0;
    let share = given.si(INNER_DIAMETER) / given.si(OUTER_DIAMETER);
    let hole = RADIUS * share.clamp(0.35, 0.8);
    c.hatch(&sector(if has_hole { hole } else { 0.0 }, RADIUS, 0.0, TAU));
    c.draw(Pen::Outline, Shape::circle(ORIGIN, RADIUS));
    diameter(c, RADIUS, UP, 3.0, &given.label(OUTER_DIAMETER));
    if has_hole {
        c.draw(Pen::Outline, Shape::circle(ORIGIN, hole));
        diameter(c, hole, DOWN, RADIUS - hole + 6.0, &given.label(INNER_DIAMETER));
    }

    let pairs = given.si(FRICTION_SURFACES).min(MOST_DRAWN) as u8;
    let first = RADIUS + 17.0;
    let last = first + PITCH * f64::from(pairs);
    let casing = first - 4.5;
    c.shaft(at(casing - 8.0, 0.0), at(casing, 0.0), &[]);
    c.shaft(at(first + PITCH - 1.0, 0.0), at(last + 13.0, 0.0), &[]);
    for side in [1.0, -1.0] {
        let upright = |x: f64, from: f64, to: f64, width| Shape::bar(at(x, side * from), at(x, side * to), width);
        // The plates are keyed in turn to the driven shaft and to the driving casing.
        for plate in 0..=pairs {
            let x = first + PITCH * f64::from(plate);
            let (from, to) = if plate % 2 == 1 { (0.8, RADIUS) } else { (hole - 1.5, RADIUS + 2.0) };
            c.draw(Pen::Body, upright(x, from, to, 1.8));
            if plate > 0 {
                c.draw(Pen::Solid, upright(x - PITCH / 2.0, hole, RADIUS, PITCH - 1.8));
            }
        }
        if given.has(AXIAL_FORCE) {
            c.push(at(last + 1.0, side * (hole + RADIUS) / 2.0), LEFT, 7.0, "");
        }
    }
    // The casing is hatched, to tell it from the plates, and has a shoulder for the first of them to bear on.
    let wall = casing + 1.8;
    let shoulder = first - 0.9;
    let rim = RADIUS + 2.0;
    let half = [
        (casing, rim + 1.6),
        (last + 2.0, rim + 1.6),
        (last + 2.0, rim),
        (shoulder, rim),
        (shoulder, RADIUS - 1.0),
        (wall, RADIUS - 1.0),
    ];
    c.section(Shape::polygon(
        half.map(|(x, y)| at(x, y)).into_iter().chain(half.map(|(x, y)| at(x, -y)).into_iter().rev()),
    ));
    if given.shows(AXIAL_FORCE) {
        key(c, at(last + 8.0, (hole + RADIUS) / 2.0), &format!("{}\nin all", given.label(AXIAL_FORCE)));
    }
    schematic_key(c, at(last + 14.0, -6.0), &given.labels(&[FRICTION_SURFACES, FRICTION_COEFFICIENT, SPEED]));
    "The face of a clutch lining, and a section in which linings are gripped between driving and driven plates."
        .to_owned()
}

pub(super) fn pressures(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    if !given.is(THEORY, "uniform-wear") {
        return None;
    }
    let peak = solved.si("max_pressure").unwrap_or(given.si(ALLOWED_PRESSURE)) / 1e3;
    let inner = solved.si("inner_radius")? * 1e3;
    let outer = solved.si("outer_radius")? * 1e3;
    let point = |radius: f64| (radius, peak * inner / radius);
    let points: Vec<_> = samples(inner, outer, 40).map(point).collect();
    let plot = Plot::new(c, Axis::over("Radius (mm)", [0.0, outer]), Axis::over("Pressure (kPa)", [0.0, 1.1 * peak]));
    plot.shade(c, &points, 0.0);
    plot.curve(c, Pen::Outline, &points);
    plot.dot(c, point(inner), LEFT, &stated("p_max", peak, "kPa"));
    plot.dot(c, point(outer), UP + RIGHT, &stated("p_min", point(outer).1, "kPa"));
    (peak > 0.0)
        .then(|| "Under uniform wear the pressure falls from the inner edge, inversely as the radius.".to_owned())
}
