//! The conventional signs for parts of machines.

use crate::kit::*;

const PIN_RADIUS: f64 = 0.8;

impl Canvas {
    /// A fixed surface, hatched on the right of someone who walks from `from` to `to`: below, for left to right.
    pub fn ground(&mut self, from: Point, to: Point) {
        let depth = left_of(unit(to - from)) * -1.6;
        self.hatch(&Shape::polygon([from, to, to + depth, from + depth]));
        self.line(Pen::Outline, from, to);
    }

    /// A turning joint. Draw it after the links that it joins.
    pub fn pin(&mut self, centre: Point) {
        self.draw(Pen::Body, Shape::circle(centre, PIN_RADIUS));
    }

    /// A point of interest on a part.
    pub fn dot(&mut self, centre: Point) {
        self.draw(Pen::Solid, Shape::circle(centre, PIN_RADIUS));
    }

    /// The letter of a pin or a dot, on the side `toward` if there is room.
    pub fn name(&mut self, centre: Point, toward: Vec2, letter: &str) {
        self.label(letter, Placement::near(centre, PIN_RADIUS, toward).or(Placement::near(centre, 3.0, toward)));
    }

    /// A pin on a bracket, which stands on ground that lies in the direction `toward`.
    pub fn pivot(&mut self, centre: Point, toward: Vec2) {
        let foot = centre + toward * 3.2;
        let across = left_of(toward);
        self.draw(Pen::Outline, Shape::polyline([foot - across * 1.9, centre, foot + across * 1.9]));
        self.ground(foot - across * 3.2, foot + across * 3.2);
        self.pin(centre);
    }

    /// A bar, labelled along its length on the side `toward` if there is room.
    pub fn link(&mut self, from: Point, to: Point, toward: Vec2, label: &str) {
        self.line(Pen::Link, from, to);
        self.label(label, Placement::along(from, to, toward));
    }

    /// A round mass, labelled on the side `toward` if there is room.
    pub fn ball(&mut self, centre: Point, radius: f64, toward: Vec2, label: &str) {
        self.draw(Pen::Body, Shape::circle(centre, radius));
        self.label(label, Placement::near(centre, radius, toward));
    }

    /// A block, `length` by `width`, that slides in the direction `run`. Draw it before the link that is pinned to it.
    pub fn block(&mut self, centre: Point, run: Vec2, length: f64, width: f64) {
        self.draw(
            Pen::Body,
            Shape::bar(centre - unit(run) * (length / 2.0), centre + unit(run) * (length / 2.0), width),
        );
    }

    /// A [block](Self::block) of 8 by 5, with a fixed guide on each of the `sides`, which are square to `run`.
    pub fn slider(&mut self, centre: Point, run: Vec2, sides: &[Vec2]) {
        self.block(centre, run, 8.0, 5.0);
        for &side in sides {
            self.wall(centre + unit(side) * 2.9, side, 14.0);
        }
    }

    /// A length of [ground](Self::ground) about `middle`, hatched on the side `toward`.
    pub fn wall(&mut self, middle: Point, toward: Vec2, length: f64) {
        let half = left_of(unit(toward)) * (length / 2.0);
        self.ground(middle - half, middle + half);
    }

    /// A force that pulls on `point` in the direction `heading`, labelled at its head.
    pub fn pull(&mut self, point: Point, heading: Vec2, length: f64, label: &str) {
        let head = point + unit(heading) * length;
        self.arrow(Pen::Outline, point, head);
        self.label(label, Placement::near(head, 0.3, heading));
    }

    /// A force that pushes on `point` in the direction `heading`, labelled at its tail.
    pub fn push(&mut self, point: Point, heading: Vec2, length: f64, label: &str) {
        let tail = point - unit(heading) * length;
        self.arrow(Pen::Outline, tail, point);
        self.label(label, Placement::near(tail, 0.3, -heading));
    }

    /// A coil spring, labelled on the side `toward`.
    pub fn spring(&mut self, from: Point, to: Point, toward: Vec2, label: &str) {
        const BENDS: u8 = 8;
        let across = left_of(unit(to - from)) * 2.0;
        let coil = |share: f64| from.lerp(to, 0.18 + 0.64 * share);
        let bend = |i| coil((f64::from(i) + 0.5) / f64::from(BENDS)) + if i % 2 == 0 { across } else { -across };
        let points = [from, coil(0.0)].into_iter().chain((0..BENDS).map(bend)).chain([coil(1.0), to]);
        self.draw(Pen::Outline, Shape::polyline(points));
        self.label(label, Placement::near(coil(0.5), 2.4, toward));
    }

    /// A viscous damper with its cylinder at the `from` end, labelled on the side `toward`.
    pub fn dashpot(&mut self, from: Point, to: Point, toward: Vec2, label: &str) {
        let piston = from.midpoint(to);
        let run = unit(to - from);
        let base = piston - run * 2.6;
        let mouth = piston + run * 2.6;
        let wall = left_of(run) * 2.2;
        self.line(Pen::Outline, from, base);
        self.draw(Pen::Outline, Shape::polyline([mouth + wall, base + wall, base - wall, mouth - wall]));
        self.line(Pen::Link, piston + wall * 0.6, piston - wall * 0.6);
        self.line(Pen::Outline, piston, to);
        self.label(label, Placement::near(piston, 2.6, toward));
    }

    /// A spoked wheel with a heavy rim.
    pub fn flywheel(&mut self, centre: Point, radius: f64) {
        let inside_rim = 0.8 * radius;
        let hub = 0.18 * radius;
        self.draw(Pen::Body, Shape::circle(centre, radius));
        self.draw(Pen::Outline, Shape::circle(centre, inside_rim));
        self.draw(Pen::Outline, Shape::circle(centre, hub));
        for spoke in (0..6).map(|i| polar(1.0, f64::from(i) * TAU / 6.0)) {
            self.line(Pen::Link, centre + spoke * hub, centre + spoke * inside_rim);
        }
        self.dot(centre);
    }
}
