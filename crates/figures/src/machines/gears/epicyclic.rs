//! A sun, planets, arm and ring, seen along the axis. Two planets can be fitted to any teeth that the model takes.

use super::input_names::*;
use crate::machines::prelude::*;

const RING: f64 = 19.0;
const RIM: f64 = 2.2;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let [sun, orbit] = train(c, given);
    let planet = RING - orbit;
    let ring = format!("Ring, {}\n{}", given.label(RING_TEETH), duty(given, "ring"));
    let sun_label = format!("Sun, {}\n{}", given.label(SUN_TEETH), duty(given, "sun"));
    let arm = format!("Arm\n{}", duty(given, "arm"));
    for (target, level, label) in [
        (ORIGIN + polar(RING + RIM, 0.9), 19.0, ring.as_str()),
        (at(0.0, orbit) + polar(planet, 0.0), 8.0, "Planet"),
        (ORIGIN + polar(sun, 0.0), -2.0, &sun_label),
        (at(1.1, -0.5 * (sun + orbit)), -16.0, &arm),
    ] {
        let tail = at(RING + 7.0, level);
        c.arrow(Pen::Thin, tail, target);
        c.label(label, Placement::beside(tail, RIGHT));
    }
    "Planets on an arm mesh with a central sun and with the inside of a ring.".to_owned()
}

/// What is done to a member, if anything.
fn duty(given: &FigureInputs, member: &str) -> String {
    let signed = |name: InputName| match given.si(name) {
        0.0 => given.size(name),
        ..0.0 => format!("{} clockwise", given.size(name)),
        _ => format!("{} anticlockwise", given.size(name)),
    };
    if given.word(INPUT_MEMBER) == Some(member) {
        format!("{}\n{}", signed(INPUT_SPEED), signed(INPUT_TORQUE))
    } else if given.word(HELD_MEMBER) != Some(member) {
        String::new()
    } else if given.has(HELD_SPEED) {
        signed(HELD_SPEED)
    } else {
        "held still".to_owned()
    }
}

/// Gives the radii on paper of the sun and of the planets' orbit.
fn train(c: &mut Canvas, given: &FigureInputs) -> [f64; 2] {
    let sun = RING * (given.si(SUN_TEETH) / given.si(RING_TEETH)).clamp(0.16, 0.72);
    let orbit = (sun + RING) / 2.0;
    c.draw(Pen::Outline, Shape::circle(ORIGIN, RING + RIM));
    c.draw(Pen::Outline, Shape::circle(ORIGIN, RING));
    let pins = [at(0.0, orbit), at(0.0, -orbit)];
    c.draw(Pen::Body, Shape::circle(ORIGIN, sun));
    for pin in pins {
        c.draw(Pen::Body, Shape::circle(pin, RING - orbit));
    }
    c.draw(Pen::Body, Shape::bar(pins[0] + UP * 1.4, pins[1] + DOWN * 1.4, 2.2));
    for pin in [pins[0], ORIGIN, pins[1]] {
        c.pin(pin);
    }
    [sun, orbit]
}

/// The tips of the velocities of three points on a planet lie in a line, since it is rigid.
pub(super) fn velocities(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let sun = given.si(SUN_TEETH);
    let ring = given.si(RING_TEETH);
    let members = [("Sun", "sun_speed", sun), ("Arm", "arm_speed", (sun + ring) / 2.0), ("Ring", "ring_speed", ring)];
    let speeds = members.map(|(_, name, teeth)| solved.si(name).unwrap_or_default() * teeth);
    let fastest = speeds.into_iter().map(f64::abs).fold(f64::MIN_POSITIVE, f64::max);
    // On top of the axis, an anticlockwise speed is a velocity to the left.
    let tips = [0, 1, 2].map(|i| at(-28.0 * (speeds[i] / fastest), 12.0 * i as f64));
    let column = tips.iter().map(|tip| tip.x).fold(12.0, f64::max) + 2.0;
    c.draw(Pen::Body, Shape::circle(tips[1] - RIGHT * tips[1].x, 12.0));
    c.line(Pen::Centre, at(0.0, -3.0), at(0.0, 27.0));
    c.line(Pen::Dashed, tips[0], tips[2]);
    for ((member, name, _), tip) in members.into_iter().zip(tips) {
        let point = at(0.0, tip.y);
        c.dot(point);
        if tip.x.abs() > 2.5 {
            c.arrow(Pen::Link, point, tip);
        }
        c.label(&format!("{member}: {}", solved.label(name)), Placement::beside(at(column, tip.y), RIGHT));
    }
    c.note(&format!("Planet: {}. Anticlockwise is positive.", solved.label("planet_speed")));
    let scene = "A planet above the sun, with the velocities of its centre and of the points where it meets the sun \
                 and the ring. Their tips lie on one straight line.";
    Some(scene.to_owned())
}
