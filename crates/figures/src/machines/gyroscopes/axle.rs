//! A rotor on a level axle, between bearings or on a pivot. Each sense is shown in a view along its own axis.

use super::input_names::*;
use super::views::*;
use crate::machines::prelude::*;

const HALF_SPAN: f64 = 15.0;
const DISC_RADIUS: f64 = 9.0;

pub(super) fn on_bearings(c: &mut Canvas, given: &FigureInputs) -> String {
    let [first, second] = between_bearings(c, &given.labels(&[ROTOR_MASS, DISC_DIAMETER]), given);
    c.line(Pen::Centre, at(0.0, -DISC_RADIUS - 1.5), at(0.0, DISC_RADIUS));
    name_bearings(c, first, second, ["1", "2"]);
    let spin = spin_view(c, given, at(36.0, 0.0), "bearing 1");

    let hub = at(66.0, 0.0);
    let swing = given.word(PRECESSION_SENSE);
    c.shaft(hub + LEFT * ROTOR_RADIUS, hub + RIGHT * ROTOR_RADIUS, &[]);
    c.block(hub, RIGHT, 1.8, 9.0);
    turning(c, hub, swing, &given.label(PRECESSION_SPEED));
    caption(c, hub.x, "Seen from above");
    let swing = swing.map(|sense| format!(" The axle is swung {sense} seen from above.")).unwrap_or_default();
    format!("A disc midway between bearings 1 and 2 on a level axle.{spin}{swing}")
}

pub(super) fn in_vehicle(c: &mut Canvas, given: &FigureInputs) -> String {
    let rotor = given.labels(&[ROTOR_MASS, RADIUS_OF_GYRATION, ROTOR_SPEED]);
    let [inner, outer] = between_bearings(c, &rotor, given);
    name_bearings(c, inner, outer, ["Inner", "Outer"]);
    super::vehicle::curve(c, given, at(-HALF_SPAN - 6.0, 0.0));
    let sense = super::vehicle::drive(given, "rotor");
    c.note(&sense);
    format!("A rotor midway between two bearings, on a shaft that points at the centre of the curve. {sense}")
}

/// The rotor and its shaft. Gives the bearings, from the left.
fn between_bearings(c: &mut Canvas, label: &str, given: &FigureInputs) -> [Point; 2] {
    let bearings = [at(-HALF_SPAN, 0.0), at(HALF_SPAN, 0.0)];
    rotor_on_shaft(c, label);
    for bearing in bearings {
        c.bearing(bearing, RIGHT);
    }
    c.dimension(bearings[0] + DOWN * 3.0, bearings[1] + DOWN * 3.0, DOWN * 11.5, &given.label(BEARING_SPAN));
    bearings
}

fn rotor_on_shaft(c: &mut Canvas, label: &str) {
    c.shaft(at(-HALF_SPAN - 3.0, 0.0), at(HALF_SPAN + 3.0, 0.0), &[]);
    c.disc(ORIGIN, RIGHT, DISC_RADIUS, label);
}

fn name_bearings(c: &mut Canvas, left: Point, right: Point, names: [&str; 2]) {
    for (bearing, name) in [left, right].into_iter().zip(names) {
        c.label(name, Placement::beside(bearing + UP * 3.0, UP));
    }
}

fn spin_view(c: &mut Canvas, given: &FigureInputs, hub: Point, viewpoint: &str) -> String {
    let sense = given.word(ROTOR_SENSE);
    c.wheel(hub, ROTOR_RADIUS);
    turning(c, hub, sense, &given.label(ROTOR_SPEED));
    caption(c, hub.x, &format!("Seen from {viewpoint}"));
    sense.map(|sense| format!(" It spins {sense} seen from {viewpoint}.")).unwrap_or_default()
}

pub(super) fn on_pivot(c: &mut Canvas, given: &FigureInputs) -> String {
    let has_counter = given.has(COUNTER_MASS);
    let arms = [given.si(ROTOR_DISTANCE), if has_counter { given.si(COUNTER_DISTANCE) } else { 0.0 }];
    let longest = arms[0].max(arms[1]).max(f64::MIN_POSITIVE);
    let [rotor, counter] = arms.map(|arm| (26.0 * arm / longest).max(17.0));
    let rotor = at(rotor, 0.0);
    let counter = at(if has_counter { -counter } else { 0.0 }, 0.0);

    c.shaft(counter, rotor + RIGHT * 3.0, &[]);
    c.disc(rotor, RIGHT, ROTOR_RADIUS, &given.labels(&[ROTOR_MASS, RADIUS_OF_GYRATION]));
    c.pivot(ORIGIN, DOWN);
    c.label("O", Placement::beside(at(0.0, 1.0), UP));
    let foot = at(0.0, -5.0);
    c.dimension(foot, rotor + DOWN * ROTOR_RADIUS, DOWN * 8.0, &given.label(ROTOR_DISTANCE));
    if has_counter {
        c.ball(counter, 3.0, UP, &given.label(COUNTER_MASS));
        c.dimension(foot, counter + DOWN * 3.0, DOWN * 8.0, &given.label(COUNTER_DISTANCE));
    }
    caption(c, counter.midpoint(rotor).x, "Side view");
    c.push(rotor + RIGHT * 6.0, LEFT, 6.0, "A");
    let spin = spin_view(c, given, rotor + RIGHT * 32.0, "A");
    let counter = if has_counter { ", with a counter mass at the other" } else { "" };
    format!("A level axle on a pivot O has a rotor at one end{counter}. A is beyond the rotor, facing O.{spin}")
}

/// The forces that the bearings put on the axle, with the weight and the reactive couple that they balance.
pub(super) fn free_body(c: &mut Canvas, _: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let sides =
        [["first_bearing_reaction", "second_bearing_reaction"], ["inner_bearing_reaction", "outer_bearing_reaction"]];
    let [left, right] = sides.into_iter().find(|names| solved.si(names[0]).is_some())?;
    rotor_on_shaft(c, "");
    for (x, name) in [(-HALF_SPAN, left), (HALF_SPAN, right)] {
        let heading = if solved.si(name)? < 0.0 { DOWN } else { UP };
        c.push(at(x, 0.0) - heading * 0.8, heading, 10.0, &solved.size(name));
    }
    c.dot(ORIGIN);
    c.pull(ORIGIN, DOWN, 16.0, &stated("mg", 2.0 * solved.si("static_reaction")?, "N"));
    let excess = solved.si(left)? - solved.si(right)?;
    if excess != 0.0 {
        c.rotation(ORIGIN, 15.0, FRAC_PI_2, excess, &solved.size("gyroscopic_couple"));
    }
    Some("The reactive couple presses the axle on to one bearing and lifts it from the other.".to_owned())
}
