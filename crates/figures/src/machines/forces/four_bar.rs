//! A four-bar chain ABCD with its loads or its masses. It is drawn to scale, since no length or angle is an answer.

use crate::machines::catalogue;
use crate::machines::mechanisms::four_bar::rocker_pin;
use crate::machines::prelude::*;

pub(super) const ACCELERATIONS: &str = "Acceleration diagram";
const FORCE_ARROW: f64 = 10.0;
/// Each moving link's name and letters, from the pin that distances are measured from.
pub(super) const LINKS: [(&str, &str); 3] = [("crank", "AB"), ("coupler", "BC"), ("rocker", "DC")];

/// The ends of the [`LINKS`] in metres, with A at the origin.
pub(super) fn links(given: &FigureInputs) -> [[Point; 2]; 3] {
    let b = ORIGIN + polar(given.si("crank_length"), given.si("crank_angle"));
    let d = at(given.si("frame_length"), 0.0);
    let c = rocker_pin(given, d);
    [[ORIGIN, b], [b, c], [d, c]]
}

/// The point of a drawn link that is a true `distance` from its first pin. The link is extended to reach it.
pub(super) fn point_on(
    c: &mut Canvas,
    given: &FigureInputs,
    name: &str,
    [from, to]: [Point; 2],
    distance: f64,
) -> Point {
    let share = (distance / given.si(&format!("{name}_length"))).clamp(-0.3, 1.3);
    let point = from.lerp(to, share);
    if !(0.0..=1.0).contains(&share) {
        c.line(Pen::Link, from.lerp(to, share.clamp(0.0, 1.0)), point);
    }
    point
}

/// How far each link's mass centre is from its first pin.
pub(super) fn mass_centres(given: &FigureInputs) -> [f64; 3] {
    let [crank, coupler, rocker] = LINKS.map(|(name, _)| given.si(&format!("{name}_length")) / 2.0);
    [if given.has("crank_mass_centre") { given.si("crank_mass_centre") } else { crank }, coupler, rocker]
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
        c.angle(a, 5.0, 0.0, within_turn(given.si("crank_angle")), &given.value("crank_angle"));
        for (pin, letter) in [(a, "A"), (b, "B"), (pin_c, "C"), (d, "D")] {
            c.name(pin, pin - middle, letter);
        }
        let lengths = LINKS.into_iter().chain([("frame", "AD")]);
        let key = lengths.map(|(name, ends)| format!("{ends} = {}", given.value(&format!("{name}_length"))));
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
    let forces = given.items("link_forces");
    for (i, force) in forces.iter().enumerate().take(3).filter(|(_, force)| force.si != 0.0) {
        let angles = given.items("force_angles");
        let distances = given.items("force_distances");
        let (Some(angle), Some(distance)) = (angles.get(i), distances.get(i)) else { continue };
        let (name, ends) = LINKS[i];
        let letter = ["E", "F", "G"][i];
        let point = point_on(c, given, name, chain.links[i], distance.si);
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
    if given.has("rocker_torque") {
        let [d, pin_c] = chain.links[2];
        let torque = given.si("rocker_torque");
        c.rotation(d, 8.0, angle_of(pin_c - d), torque, "$T_4$");
        chain.key.push(given.size("rocker_torque"));
        loads += &format!(" A torque acts {} on DC.", sense_name(torque));
    }
    chain.finish(c) + &loads
}

pub(super) fn moving(c: &mut Canvas, given: &FigureInputs) -> String {
    let mut chain = Chain::draw(c, given);
    for (i, distance) in mass_centres(given).into_iter().enumerate() {
        let (name, _) = LINKS[i];
        let centre = point_on(c, given, name, chain.links[i], distance);
        c.dot(centre);
        c.name(centre, centre - chain.middle, ["G", "H", "K"][i]);
        chain.key.push(given.label(&format!("{name}_mass")) + [" (AB)", " (BC)", " (DC)"][i]);
    }
    if given.has("crank_mass_centre") {
        chain.key.push(format!("AG = {}", given.value("crank_mass_centre")));
    }
    chain.key.push(given.label("crank_inertia"));
    let speed = given.si("crank_speed");
    c.rotation(ORIGIN, 10.0, PI, speed, "$N$");
    chain.key.push(given.size("crank_speed"));
    if given.shows("crank_angular_acceleration") {
        let name = "crank_angular_acceleration";
        chain.key.push(format!("{}\n{}", given.size(name), sense_name(given.si(name))));
    }
    format!("{} AB turns {}. G, H and K are the mass centres of AB, BC and DC.", chain.finish(c), sense_name(speed))
}

/// The chain moves as it would with no mass, so its diagram is that of the plain mechanism.
pub(super) fn accelerations(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let (_, draw) = catalogue::diagrams("mechanisms.four-bar").find(|(caption, _)| *caption == ACCELERATIONS)?;
    draw(c, given, solved)
}
