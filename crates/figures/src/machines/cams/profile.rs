//! A disc cam that turns anticlockwise about the origin, under a follower that slides up the page.

use flyball_solver::Solution;

use super::input_names::*;
use super::strokes;
use crate::machines::prelude::*;

const STEPS: u32 = 180;

/// The trace point and the point of contact, for a follower at this `offset`.
fn touching(solution: &Solution, offset: f64) -> Option<[Vec2; 2]> {
    let trace = Vec2::new(offset, solution.si("trace_height")?);
    let contact = solution.si("contact_x").zip(solution.si("contact_y"));
    Some([trace, contact.map_or(trace, Vec2::from)])
}

/// Points of the pitch curve and of the profile, where they are when the cam has turned `now`.
fn outlines(now: f64, offset: f64, solve: impl Fn(f64) -> Option<Solution<'static>>) -> Vec<[Vec2; 2]> {
    let carried = |point: Vec2, angle: f64| polar(length(point), angle_of(point) + now - angle);
    let points = |angle| Some(touching(&solve(angle)?, offset)?.map(|point| carried(point, angle)));
    samples(0.0, TAU, STEPS).filter_map(points).collect()
}

/// A knife edge or a roller at `trace`, on a stem in a guide. It returns the top of the stem.
fn follower(c: &mut Canvas, trace: Point, roller: f64, reach: f64) -> Point {
    let top = trace + UP * (roller + reach);
    let shoulder = trace + UP * if roller > 0.0 { 0.0 } else { 2.6 };
    let side = RIGHT * 0.8;
    c.draw(Pen::Body, Shape::polygon([trace, shoulder + side, top + side, top - side, shoulder - side]));
    c.bearing(top + DOWN * 3.5, UP);
    if roller > 0.0 {
        c.draw(Pen::Outline, Shape::circle(trace, roller));
        c.pin(trace);
    }
    top
}

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    // The answers could be measured off the true cam, so one of set proportions stands in for it.
    const BASE: f64 = 11.0;
    let roller = if given.has(ROLLER_RADIUS) { 3.0 } else { 0.0 };
    let offset = if given.has(OFFSET) { 5.0_f64.copysign(given.si(OFFSET)) } else { 0.0 };
    let [base_radius, roller_radius, offset_text] = [BASE, roller, offset].map(|size| format!("{size} m"));
    let cam = [
        (LIFT, "6 m"),
        (RISE_ANGLE, "120 deg"),
        (RISE_MOTION, "simple-harmonic"),
        (DWELL_ANGLE, if given.has(DWELL_ANGLE) { "45 deg" } else { "0 deg" }),
        (RETURN_ANGLE, "120 deg"),
        (RETURN_MOTION, "simple-harmonic"),
        (BASE_RADIUS, &base_radius),
        (ROLLER_RADIUS, &roller_radius),
        (OFFSET, &offset_text),
    ];
    let points = outlines(0.0, offset, |angle| strokes::turned(&cam, angle));
    c.draw(Pen::Body, Shape::polygon(points.iter().map(|[_, contact]| contact.to_point())));
    c.draw(Pen::Dashed, Shape::circle(ORIGIN, BASE));
    let trace = at(offset, leg(BASE + roller, offset));
    let top = follower(c, trace, roller, 11.0);
    c.label(&given.label(ROLLER_RADIUS), Placement::near(trace, roller, LEFT + UP * 0.3));
    if offset != 0.0 {
        c.line(Pen::Centre, ORIGIN, at(0.0, top.y));
        c.dimension(at(0.0, top.y), top, UP * 2.5, &given.size(OFFSET));
    }
    let spoke = polar(BASE, 1.25 * PI);
    c.arrow(Pen::Thin, ORIGIN, ORIGIN + spoke);
    c.label("$r_b$", Placement::on(ORIGIN + spoke * 0.45 - left_of(unit(spoke)) * 3.0));
    c.pin(ORIGIN);
    c.rotation(ORIGIN, BASE + 3.5, 0.95 * PI, 1.0, "");
    let stated = given.labels(&[BASE_RADIUS, CAM_SPEED]);
    c.note(&format!("{}. Shown at the start of the rise; not to scale", in_a_row(&stated)));
    strokes::sketch(c, given, at(32.0, -8.0), Some(&given.label(DWELL_ANGLE)));

    let kind = if roller > 0.0 { "roller" } else { "knife-edge" };
    let line = if offset == 0.0 {
        "through"
    } else if offset > 0.0 {
        "to the right of"
    } else {
        "to the left of"
    };
    format!(
        "A disc cam turns anticlockwise under a {kind} follower, which slides on a vertical line {line} the cam's \
         axis. Beside it is the displacement diagram."
    )
}

pub(super) fn displacement(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let plotted = |(angle, s): (f64, f64)| (angle.to_degrees(), 1e3 * s);
    let swept = solved.sweep(CAM_ANGLE, samples(0.0, TAU, STEPS), "follower_displacement");
    let x = Axis::stepped("Cam angle $θ$ (°)", 0.0, 360.0, 60.0);
    let y = Axis::over("Displacement $s$ (mm)", [0.0, 1.05e3 * given.si(LIFT)]);
    let plot = Plot::placed(c, ORIGIN, (66.0, 30.0), x, y);
    plot.curve(c, Pen::Outline, &swept.into_iter().map(plotted).collect::<Vec<_>>());
    let point = plotted((within_turn(given.si(CAM_ANGLE)), solved.si("follower_displacement")?));
    plot.mark(c, point, RIGHT, &solved.label("follower_displacement"));
    Some("The displacement of the follower through one turn of the cam. A dot marks the given angle.".to_owned())
}

pub(super) fn to_scale(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let now = within_turn(given.si(CAM_ANGLE));
    let offset = given.si(OFFSET);
    let points = outlines(now, offset, |angle| solved.with(CAM_ANGLE, angle));
    let scale = 18.5 / points.iter().map(|[trace, _]| length(*trace)).fold(0.0, f64::max);
    let on_sheet = |point: Vec2| ORIGIN + point * scale;
    let [trace, contact] = touching(&solved.with(CAM_ANGLE, now)?, offset)?.map(on_sheet);

    c.draw(Pen::Body, Shape::polygon(points.iter().map(|[_, contact]| on_sheet(*contact))));
    c.draw(Pen::Dashed, Shape::circle(ORIGIN, scale * given.si(BASE_RADIUS)));
    if given.has(ROLLER_RADIUS) {
        c.draw(Pen::Centre, Shape::polygon(points.iter().map(|[trace, _]| on_sheet(*trace))));
    }
    let roller = scale * given.si(ROLLER_RADIUS);
    follower(c, trace, roller, (8.0 - roller).max(0.0) + 8.0);
    let normal = polar(1.0, FRAC_PI_2 + solved.si("pressure_angle")?);
    c.line(Pen::Thin, contact - normal * 8.0, trace + normal * 9.0);
    c.pin(ORIGIN);
    c.rotation(ORIGIN, 21.0, PI, 1.0, "");
    let key = solved.labels(&["pitch_radius", "contact_radius", "pressure_angle"]);
    let pitch = if given.has(ROLLER_RADIUS) { "Chain line: pitch curve" } else { "" };
    c.label(
        &format!("{key}\nThin line: common normal\nDashed: base circle\n{pitch}"),
        Placement::beside(at(21.0, 0.0), RIGHT),
    );
    Some("The cam to scale at the given angle, with the common normal where the follower touches it.".to_owned())
}
