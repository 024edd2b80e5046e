//! A belt at its speed for most power.

use super::input_names::*;
use super::parts::key;
use super::wrap::{RADIUS, groove, pulled_ends};
use crate::machines::prelude::*;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let tight = format!("Tight side\n{}", given.label(MAX_TENSION));
    pulled_ends(c, given.si(LAP_ANGLE), &given.label(LAP_ANGLE), &tight, "Slack side");
    let belt = groove(c, given, at(RADIUS + 28.0, -4.0));
    c.label(&given.labels(&[FRICTION_COEFFICIENT, MASS_PER_LENGTH]), Placement::near(ORIGIN, RADIUS + 1.0, UP));
    format!("A {belt} laps a pulley, with its tight side on the left.")
}

pub(super) fn draw_section(c: &mut Canvas, given: &FigureInputs) -> String {
    let width = 40.0;
    let depth = (40.0 * given.si(BELT_THICKNESS) / given.si(BELT_WIDTH)).clamp(3.0, 20.0);
    let corner = at(width, 0.0);
    let away = Vec2::new(14.0, 11.0);
    let top = [at(0.0, depth), corner + UP * depth];
    c.section(Shape::polygon([ORIGIN, corner, top[1], top[0]]));
    for edge in [top[0], top[1], corner] {
        c.line(Pen::Outline, edge, edge + away);
    }
    c.draw(Pen::Thin, Shape::polyline([top[0] + away, top[1] + away, corner + away]));
    c.dimension(ORIGIN, corner, DOWN * 6.0, &given.label(BELT_WIDTH));
    c.dimension(ORIGIN, top[0], LEFT * 4.0, &given.label(BELT_THICKNESS));
    key(c, at(width + 17.0, depth + 3.0), &given.labels(&[ALLOWED_STRESS, DENSITY]));
    "A length of flat belt, cut to show its rectangular section.".to_owned()
}

pub(super) fn curve(c: &mut Canvas, _: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let best = (solved.si("belt_speed")?, solved.si("power")? / 1e3);
    // At √3 times the best speed, the centrifugal tension is all that the belt may carry.
    let limit = 3f64.sqrt();
    let points: Vec<_> = samples(0.0, limit, 60).map(|u| (u * best.0, best.1 * u * (3.0 - u * u) / 2.0)).collect();
    let x = Axis::over("Belt speed $v$ (m/s)", [0.0, limit * best.0]);
    let plot = Plot::new(c, x, Axis::over("Power $P$ (kW)", [0.0, 1.1 * best.1]));
    plot.curve(c, Pen::Outline, &points);
    plot.mark(c, best, UP, &solved.labels(&["belt_speed", "power"]));
    Some("The power rises with speed to a peak, then falls to nothing as the centrifugal tension grows.".to_owned())
}
