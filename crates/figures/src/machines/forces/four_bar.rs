//! A four-bar chain ABCD with its loads or its masses. It is drawn to scale, since no length or angle is an answer.

use super::input_names::*;
use crate::machines::catalogue;
use crate::machines::mechanisms::four_bar::rocker_pin;
use crate::machines::prelude::*;

pub(super) const ACCELERATIONS: &str = "Acceleration diagram";
const FORCE_ARROW: f64 = 10.0;

/// A link that moves.
pub(super) struct MovingLink {
    /// Its word in the names of steps.
    pub name: &'static str,
    /// Its pins, starting with the one that distances are measured from.
    pub letters: &'static str,
    length: InputName,
    mass: InputName,
}

pub(super) const LINKS: [MovingLink; 3] = [
    MovingLink { name: "crank", letters: "AB", length: CRANK_LENGTH, mass: CRANK_MASS },
    MovingLink { name: "coupler", letters: "BC", length: COUPLER_LENGTH, mass: COUPLER_MASS },
    MovingLink { name: "rocker", letters: "DC", length: ROCKER_LENGTH, mass: ROCKER_MASS },
];

/// The ends of the [`LINKS`] in metres, with A at the origin.
pub(super) fn links(given: &FigureInputs) -> [[Point; 2]; 3] {
    let b = ORIGIN + polar(given.si(CRANK_LENGTH), given.si(CRANK_ANGLE));
    let d = at(given.si(FRAME_LENGTH), 0.0);
    let c = rocker_pin(given, d);
    [[ORIGIN, b], [b, c], [d, c]]
}

/// The point of a drawn link that is a true `distance` from its first pin. The link is extended to reach it.
pub(super) fn point_on(
    c: &mut Canvas,
    given: &FigureInputs,
    link: &MovingLink,
    [from, to]: [Point; 2],
    distance: f64,
) -> Point {
    let share = (distance / given.si(link.length)).clamp(-0.3, 1.3);
    let point = from.lerp(to, share);
    if !(0.0..=1.0).contains(&share) {
        c.line(Pen::Link, from.lerp(to, share.clamp(0.0, 1.0)), point);
    }
    point
}

/// How far each link's mass centre is from its first pin.
pub(super) fn mass_centres(given: &FigureInputs) -> [f64; 3] {
    let [crank, coupler, rocker] = LINKS.map(|link| given.si(link.length) / 2.0);
    [if given.has(CRANK_MASS_CENTRE) { given.si(CRANK_MASS_CENTRE) } else { crank }, coupler, rocker]
}

/// The chain on paper, and the lines of the key that stands beside it.
struct Chain {
    links: [[Point; 2]; 3],
    middle: Point,
    key: Vec<String>,
}

impl Chain {
    fn draw(c: &mut Canvas, given: &FigureInputs) -> Self {
        let [[a, b], _, [d, pin_c]] = links(given);
        let [a, b, pin_c, d] = fit([a, b, pin_c, d], 54.0, 32.0);
        let middle = a.midpoint(d).midpoint(b.midpoint(pin_c));
        c.line(Pen::Centre, a, d);
        c.draw(Pen::Link, Shape::polyline([a, b, pin_c, d]));
        for (pivot, pin) in [(a, b), (d, pin_c)] {
            c.pivot(pivot, if pin.y < 0.0 { UP } else { DOWN });
            c.pin(pin);
        }
        c.angle(a, 5.0, 0.0, within_turn(given.si(CRANK_ANGLE)), &given.value(CRANK_ANGLE));
        for (pin, letter) in [(a, "A"), (b, "B"), (pin_c, "C"), (d, "D")] {
            c.name(pin, pin - middle, letter);
        }
        let lengths = LINKS.into_iter().map(|link| (link.letters, link.length)).chain([("AD", FRAME_LENGTH)]);
        let key = lengths.map(|(letters, length)| format!("{letters} = {}", given.value(length)));
        Self { links: [[a, b], [b, pin_c], [d, pin_c]], middle, key: key.collect() }
    }

    /// Writes the key, and says how the chain lies.
    fn finish(self, c: &mut Canvas) -> String {
        let [[_, b], _, [d, pin_c]] = self.links;
        c.label(&self.key.join("\n"), Placement::beside(at(d.x.max(b.x).max(pin_c.x) + 19.0, self.middle.y), RIGHT));
        let side = if (d - b).cross(pin_c - b) < 0.0 { "right" } else { "left" };
        format!(
            "A four-bar chain ABCD, with AD fixed and level and D on the right. Angles are measured anticlockwise from \
             the direction AD. C lies to the {side} of the line from B to D."
        )
    }
}

pub(super) fn loaded(c: &mut Canvas, given: &FigureInputs) -> String {
    let mut chain = Chain::draw(c, given);
    let mut loads = String::new();
    let forces = given.items(LINK_FORCES);
    for (i, force) in forces.iter().enumerate().take(3).filter(|(_, force)| force.si != 0.0) {
        let angles = given.items(FORCE_ANGLES);
        let distances = given.items(FORCE_DISTANCES);
        let (Some(angle), Some(distance)) = (angles.get(i), distances.get(i)) else { continue };
        let ends = LINKS[i].letters;
        let letter = ["E", "F", "G"][i];
        let point = point_on(c, given, &LINKS[i], chain.links[i], distance.si);
        let heading = polar(1.0, angle.si);
        c.dot(point);
        // The arrow lies outside the chain, whether it pushes or pulls.
        let symbol = format!("$P_{}$", i + 1);
        let outside = point - chain.middle;
        if heading.dot(outside) < 0.0 {
            c.push(point - heading * 0.8, heading, FORCE_ARROW, &symbol);
        } else {
            c.pull(point, heading, FORCE_ARROW, &symbol);
        }
        c.name(point, -outside, letter);
        chain.key.push(format!("{} at {}\n{}{letter} = {}", force.label, angle.value, &ends[..1], distance.value));
        loads += &format!(" A force acts at {letter} on {ends}.");
    }
    if given.has(ROCKER_TORQUE) {
        let [d, pin_c] = chain.links[2];
        let torque = given.si(ROCKER_TORQUE);
        c.rotation(d, 8.0, angle_of(pin_c - d), torque, "$T_4$");
        chain.key.push(given.size(ROCKER_TORQUE));
        loads += &format!(" A torque acts {} on DC.", sense_name(torque));
    }
    chain.finish(c) + &loads
}

pub(super) fn moving(c: &mut Canvas, given: &FigureInputs) -> String {
    let mut chain = Chain::draw(c, given);
    for (i, distance) in mass_centres(given).into_iter().enumerate() {
        let link = &LINKS[i];
        let centre = point_on(c, given, link, chain.links[i], distance);
        c.dot(centre);
        c.name(centre, centre - chain.middle, ["G", "H", "K"][i]);
        chain.key.push(format!("{} ({})", given.label(link.mass), link.letters));
    }
    if given.has(CRANK_MASS_CENTRE) {
        chain.key.push(format!("AG = {}", given.value(CRANK_MASS_CENTRE)));
    }
    chain.key.push(given.label(CRANK_INERTIA));
    let speed = given.si(CRANK_SPEED);
    c.rotation(ORIGIN, 10.0, PI, speed, "$N$");
    chain.key.push(given.size(CRANK_SPEED));
    if given.shows(CRANK_ANGULAR_ACCELERATION) {
        let name = CRANK_ANGULAR_ACCELERATION;
        chain.key.push(format!("{}\n{}", given.size(name), sense_name(given.si(name))));
    }
    format!("{} AB turns {}. G, H and K are the mass centres of AB, BC and DC.", chain.finish(c), sense_name(speed))
}

/// The chain moves as it would with no mass, so its diagram is that of the plain mechanism.
pub(super) fn accelerations(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let entry = catalogue::diagrams("mechanisms.four-bar").find(|entry| entry.caption == ACCELERATIONS)?;
    (entry.draw)(c, given, solved)
}
