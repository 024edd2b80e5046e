//! Revolving masses and cranks, seen along their shaft.

use super::input_names::*;
use crate::machines::inputs::LabelledValue;
use crate::machines::prelude::*;

const LONGEST_ARM: f64 = 18.0;
/// Short arms are drawn longer than scale, to stay clear of the arcs.
const SHORTEST_ARM: f64 = 13.0;
const CRANK: f64 = 16.0;
const MOST_NUMBERED: usize = 12;

/// Draws the inputs `masses`, `radii` and `angles` about the origin, and returns how far left the masses reach.
pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> f64 {
    let [masses, radii, angles] = [MASSES, RADII, ANGLES].map(|name| given.items(name));
    arms(c, &masses, &radii, &angles)
}

/// The reference line, and an arc from it to each of the angles that has a value to show.
fn arcs(c: &mut Canvas, angles: &[LabelledValue]) {
    c.line(Pen::Centre, ORIGIN, at(SHORTEST_ARM + 1.0, 0.0));

    // Wider angles take smaller arcs, so each arc is the outermost over its last stretch, where its label goes.
    let mut turns: Vec<_> = angles.iter().map(|angle| (within_turn(angle.si), &angle.value)).collect();
    turns.sort_by(|a, b| a.0.total_cmp(&b.0));
    turns.dedup();
    turns.retain(|&(turn, label)| turn > 0.0 && !label.is_empty());
    let pitch = (6.0 / turns.len() as f64).min(2.0);
    let mut previous = 0.0;
    for (i, &(turn, label)) in turns.iter().enumerate() {
        let radius = 4.0 + pitch * (turns.len() - 1 - i) as f64 + 3.0 / turns.len() as f64;
        let stretch = (turn - previous).min(FRAC_PI_2);
        c.angle_arc(ORIGIN, radius, 0.0, turn);
        let outside = |radius| Placement::outside_arc(ORIGIN, radius, turn - stretch, stretch);
        c.label(label, outside(radius).or(outside(radius + 2.0)));
        previous = turn;
    }
}

/// As [`draw`], for masses that are not lists of the model.
pub(super) fn arms(c: &mut Canvas, masses: &[LabelledValue], radii: &[LabelledValue], angles: &[LabelledValue]) -> f64 {
    let bulks = shares(masses.iter().map(|mass| mass.si));
    let reaches = shares(radii.iter().map(|radius| radius.si));
    arcs(c, angles);
    let arm = |i: usize| polar((LONGEST_ARM * reaches[i]).max(SHORTEST_ARM), angles[i].si);
    for i in 0..masses.len() {
        c.line(Pen::Outline, ORIGIN, ORIGIN + arm(i));
    }
    c.section(Shape::circle(ORIGIN, 1.6));
    for (i, (mass, radius)) in masses.iter().zip(radii).enumerate() {
        // Labels go to the sides where they can, since height is dearer than width on a paper.
        let side = RIGHT * arm(i).x + UP * (0.25 * arm(i).y);
        c.ball(ORIGIN + arm(i), 1.5 + bulks[i], side, &format!("{}\n{}", mass.label, radius.label));
    }
    (0..masses.len()).map(|i| arm(i).x).fold(0.0, f64::min)
}

/// An angle that is no input of the model. With no `value`, it gets no arc.
pub(super) fn direction(angle: f64, value: &str) -> LabelledValue {
    LabelledValue { si: angle, value: value.to_owned(), ..LabelledValue::default() }
}

/// Equal cranks about the origin, with their angles.
pub(super) fn cranks(c: &mut Canvas, angles: &[LabelledValue]) {
    arcs(c, angles);
    star(c, ORIGIN, CRANK, angles.iter().map(|angle| angle.si));
}

/// Cranks on a shaft, numbered from 1. Those that point the same way share a pin.
pub(super) fn star(c: &mut Canvas, centre: Point, radius: f64, angles: impl Iterator<Item = f64> + Clone) {
    let is_numbered = angles.clone().count() <= MOST_NUMBERED;
    let mut pins: Vec<(Point, Vec<String>)> = Vec::new();
    for (angle, number) in angles.zip(1..) {
        let pin = centre + polar(radius, angle);
        let name = is_numbered.then(|| format!("{number}"));
        match pins.iter_mut().find(|other| other.0.distance(pin) < 0.01) {
            Some(other) => other.1.extend(name),
            None => pins.push((pin, name.into_iter().collect())),
        }
    }
    for (pin, names) in pins {
        c.line(Pen::Link, centre, pin);
        c.pin(pin);
        c.name(pin, pin - centre, &names.join(", "));
    }
    c.section(Shape::circle(centre, 0.1 * radius));
}
