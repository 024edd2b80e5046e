//! A close view of a mesh, true to scale, with the pitch point at the origin and the pinion above it.
//!
//! The pinion drives to the right, so the point of contact runs down the line of action from left to right.

use super::input_names::*;
use crate::machines::prelude::*;

const HALF_WIDTH: f64 = 33.0;
const HALF_HEIGHT: f64 = 19.0;
/// How far from the pitch point the furthest lettered point is drawn.
const REACH: f64 = 25.0;

pub(super) fn path(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let approach = solved.si("path_of_approach")?;
    let recess = solved.si("path_of_recess")?;
    let radii = [solved.si("pinion_pitch_radius")?, solved.si("gear_pitch_radius")?];
    let mesh = Mesh::new(c, given.si(PRESSURE_ANGLE), radii, recess);
    mesh.circle(c, Pen::Outline, mesh.pinion, solved.si("pinion_addendum_radius")?, "Pinion: addendum");
    mesh.circle(c, Pen::Outline, mesh.gear, solved.si("gear_addendum_radius")?, "Gear: addendum");
    let start = mesh.on_line(-approach);
    let end = mesh.on_line(recess);
    c.line(Pen::Link, start, end);
    for (point, letter, side) in [(start, "K", UP), (end, "L", DOWN)] {
        c.dot(point);
        c.name(point, side, letter);
    }
    let [approach, recess] = ["path_of_approach", "path_of_recess"].map(|name| solved.value(name));
    c.note(&format!("Approach KP = {approach}, recess PL = {recess}"));
    let scene = "Contact runs along the line of action from K, on the gear's addendum circle, through the pitch point \
                 P to L, on the pinion's. The line touches the pinion's base circle at M.";
    Some(scene.to_owned())
}

/// Lengths are in modules.
pub(super) fn limit(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let radii = [solved.si("pinion_teeth_limit")? / 2.0, solved.si("gear_teeth_limit")? / 2.0];
    let mesh = Mesh::new(c, given.si(PRESSURE_ANGLE), radii, 0.0);
    mesh.circle(c, Pen::Outline, mesh.gear, radii[1] + given.si(ADDENDUM_COEFFICIENT), "Gear: addendum");
    c.note(&format!("{}, {}", solved.label("pinion_teeth_limit"), solved.label("gear_teeth_limit")));
    Some(
        "The gear's addendum circle passes through M, where the line of action touches the pinion's base circle."
            .to_owned(),
    )
}

struct Mesh {
    /// Millimetres of paper to a unit of true length.
    scale: f64,
    action: Vec2,
    /// The true heights of the centres above the pitch point.
    pinion: f64,
    gear: f64,
}

impl Mesh {
    /// Draws the line of action, the pitch circles and the pinion's base circle, with room for a path of `recess`.
    fn new(c: &mut Canvas, pressure_angle: f64, [pinion, gear]: [f64; 2], recess: f64) -> Self {
        let action = polar(1.0, -pressure_angle);
        let to_base = pinion * -action.y;
        let reach = REACH.min(0.8 * HALF_HEIGHT / -action.y);
        let mesh = Self { scale: reach / to_base.max(recess), action, pinion, gear: -gear };
        c.line(Pen::Thin, ORIGIN - action * (1.2 * reach), ORIGIN + action * (1.2 * reach));
        c.line(Pen::Centre, at(0.0, -0.7 * HALF_HEIGHT), at(0.0, 0.8 * HALF_HEIGHT));
        for (point, letter) in [(ORIGIN, "P"), (mesh.on_line(-to_base), "M")] {
            c.dot(point);
            c.name(point, UP + RIGHT * 0.5, letter);
        }
        mesh.circle(c, Pen::Dashed, pinion, pinion * action.x, "Pinion: base");
        mesh.circle(c, Pen::Centre, pinion, pinion, "Pinion: pitch");
        mesh.circle(c, Pen::Centre, -gear, gear, "Gear: pitch");
        mesh
    }

    fn on_line(&self, distance: f64) -> Point {
        ORIGIN + self.action * (distance * self.scale)
    }

    /// As much of a circle as the view holds. The pinion's are named on the right, and the gear's on the left.
    fn circle(&self, c: &mut Canvas, pen: Pen, centre: f64, radius: f64, name: &str) {
        let side = centre.signum();
        let centre = centre * self.scale;
        let radius = radius * self.scale;
        let half = HALF_WIDTH.min(0.9 * radius);
        let points = samples(-half, half, 48).map(|x| at(side * x, centre - side * leg(radius, x)));
        let points: Vec<_> = points.filter(|point| point.y.abs() <= HALF_HEIGHT).collect();
        if let [_, .., end] = points[..] {
            c.label(name, Placement::near(end, 0.3, RIGHT * side));
            c.draw(pen, Shape::polyline(points));
        }
    }
}
