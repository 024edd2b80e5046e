//! An aeroplane in a level turn, from above and from the end where its rotor is watched. No couple is drawn.

use crate::models::prelude::*;

/// The right half of the outline in plan, from nose to tail.
const HALF_PLAN: [(f64, f64); 12] = [
    (0.0, 8.6),
    (1.0, 7.6),
    (1.4, 5.6),
    (1.4, 3.4),
    (10.6, 1.8),
    (11.2, 0.8),
    (10.8, -0.4),
    (1.3, -1.0),
    (0.7, -7.0),
    (4.2, -8.0),
    (4.2, -9.4),
    (0.0, -9.6),
];
const PATH_RADIUS: f64 = 30.0;

pub(super) fn draw(c: &mut Canvas, given: &Given) -> String {
    let (turn, view) = (given.word("turn"), given.word("viewed_from"));
    // The sense means nothing without the end that it is seen from.
    let sense = view.and(given.word("rotor_sense"));
    plan(c, given, turn);
    rotor(c, given, at(if turn == Some("right") { 52.0 } else { 32.0 }, 1.0), sense, view);

    let path = turn.map_or_else(String::new, |turn| format!(", turning to its {turn}"));
    let spin = sense.zip(view).map(|(sense, view)| format!(", which turns {sense} seen from the {view}"));
    format!("Plan of an aeroplane{path}, and an end view of its propeller{}.", spin.unwrap_or_default())
}

fn plan(c: &mut Canvas, given: &Given, turn: Option<&str>) {
    if let Some(turn) = turn {
        let inward = if turn == "left" { LEFT } else { RIGHT };
        let (centre, outward) = (ORIGIN + inward * PATH_RADIUS, angle_of(-inward));
        let ahead = -inward.x;
        c.draw(Pen::Centre, Shape::arc(centre, PATH_RADIUS, outward + 0.33 * ahead, 0.42 * ahead));
        c.draw(Pen::Centre, Shape::arc(centre, PATH_RADIUS, outward - 0.33 * ahead, -0.14 * ahead));
        let on_path = centre + polar(PATH_RADIUS, outward + 0.6 * ahead);
        c.dot(centre);
        c.arrow(Pen::Thin, centre, on_path);
        c.label(&given.label("turning_radius"), Place::along(centre, on_path, UP));
    } else {
        c.note(&given.label("turning_radius"));
    }
    let side = |sign: f64| HALF_PLAN.map(|(x, y)| at(sign * x, y));
    c.draw(Pen::Body, Shape::polygon(side(1.0).into_iter().chain(side(-1.0).into_iter().rev())));
    c.line(Pen::Link, at(-3.8, 8.0), at(3.8, 8.0));
    c.arrow(Pen::Outline, at(0.0, 10.0), at(0.0, 20.0));
    c.label(
        &given.label("vehicle_speed"),
        Place::beside(at(0.0, 17.0), if turn == Some("right") { LEFT } else { RIGHT }),
    );
    c.label("Plan", Place::beside(at(0.0, -14.5), DOWN));
}

fn rotor(c: &mut Canvas, given: &Given, hub: Point, sense: Option<&str>, view: Option<&str>) {
    const RADIUS: f64 = 7.0;
    for blade in [0.25, 0.25 + 1.0 / 3.0, 0.25 + 2.0 / 3.0].map(|share| share * TAU) {
        let edge = |spread: f64| hub + polar(RADIUS * 1.33, blade + spread);
        c.draw(Pen::Outline, Shape::polyline([hub]).curve_to(edge(-0.36), edge(0.36), hub));
    }
    c.draw(Pen::Body, Shape::circle(hub, 1.3));
    c.draw(Pen::Centre, Shape::circle(hub, RADIUS));

    let speed = given.label("rotor_speed");
    match sense {
        Some(sense) => c.rotation(hub, RADIUS + 2.0, FRAC_PI_2, if sense == "clockwise" { -1.0 } else { 1.0 }, &speed),
        None => c.label(&speed, Place::near(hub, RADIUS, UP)),
    }
    c.label(&given.labels(&["rotor_mass", "radius_of_gyration"]), Place::near(hub, RADIUS, DOWN));
    let caption = view.map_or_else(|| "Rotor".to_owned(), |view| format!("Seen from the {view}"));
    c.label(&caption, Place::beside(at(hub.x, -14.5), DOWN));
}
