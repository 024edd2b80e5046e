//! The parts that carry rotation: wheels, gears, shafts and belts.

use crate::kit::*;

impl Canvas {
    /// A wheel, pulley or drum seen along its axis.
    pub fn wheel(&mut self, centre: Point, radius: f64) {
        self.draw(Pen::Body, Shape::circle(centre, radius));
        self.draw(Pen::Outline, Shape::circle(centre, (0.15 * radius).min(1.4)));
    }

    /// A gear seen along its axis, as its pitch circle about a cross.
    pub fn gear(&mut self, centre: Point, radius: f64) {
        self.draw(Pen::Centre, Shape::circle(centre, radius));
        for arm in [RIGHT, UP] {
            self.line(Pen::Thin, centre - arm, centre + arm);
        }
    }

    /// A shaft 1.6 mm thick seen from the side, with a bearing at each of the `bearings`, from 0 to 1 along it.
    pub fn shaft(&mut self, from: Point, to: Point, bearings: &[f64]) {
        self.draw(Pen::Body, Shape::bar(from, to, 1.6));
        for &share in bearings {
            self.bearing(from.lerp(to, share), to - from);
        }
    }

    /// A fixed bearing on a [shaft](Self::shaft) that runs in the direction `run`.
    pub fn bearing(&mut self, centre: Point, run: Vec2) {
        for side in [left_of(unit(run)), -left_of(unit(run))] {
            self.wall(centre + side * 1.4, side, 4.0);
        }
    }

    /// A disc, rotor or gear seen edge on, on a shaft that runs in the direction `run`.
    pub fn disc(&mut self, centre: Point, run: Vec2, radius: f64, label: &str) {
        self.block(centre, run, 2.6, 2.0 * radius);
        let across = left_of(unit(run));
        let rim = |side: Vec2| Placement::beside(centre + side * radius, side);
        self.label(label, rim(across).or(rim(-across)));
    }

    /// The straight runs of a belt between two circles, each a centre and a radius. It returns them, each from the
    /// first circle to the second; the first run leaves on the left, looking towards the second circle.
    pub fn belt(&mut self, first: (Point, f64), second: (Point, f64), is_crossed: bool) -> [[Point; 2]; 2] {
        let along = unit(second.0 - first.0);
        let span = first.0.distance(second.0);
        let far_radius = if is_crossed { -second.1 } else { second.1 };
        let lean = ((first.1 - far_radius) / span).clamp(-1.0, 1.0);
        [1.0, -1.0].map(|side| {
            let normal = along * lean + left_of(along) * (side * leg(1.0, lean));
            let run = [first.0 + normal * first.1, second.0 + normal * far_radius];
            self.line(Pen::Link, run[0], run[1]);
            run
        })
    }
}
