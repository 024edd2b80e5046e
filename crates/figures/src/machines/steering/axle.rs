//! The front axle, on the line y = 0, and the parts that both kinds of gear hang on it.

use crate::machines::prelude::*;

/// The left and right kingpins.
pub(super) const KINGPINS: [Point; 2] = [at(-30.0, 0.0), at(30.0, 0.0)];
/// How far a tie rod is drawn from the axle, where it is not to scale.
pub(super) const ROD_DISTANCE: f64 = 16.0;
const STUB_AXLE: f64 = 8.0;

/// A wheel turned anticlockwise through `lock`.
pub(super) fn road_wheel(c: &mut Canvas, centre: Point, lock: f64, diameter: f64) {
    c.block(centre, polar(1.0, FRAC_PI_2 + lock), diameter, diameter / 4.0);
}

/// The beam, and the left and right wheels turned through their `locks`.
pub(super) fn front_axle(c: &mut Canvas, locks: [f64; 2]) {
    c.draw(Pen::Body, Shape::bar(KINGPINS[0], KINGPINS[1], 1.6));
    for (kingpin, lock) in KINGPINS.into_iter().zip(locks) {
        let hub = kingpin + polar(STUB_AXLE.copysign(kingpin.x), lock);
        c.line(Pen::Link, kingpin, hub);
        road_wheel(c, hub, lock, 15.0);
    }
}

/// An Ackermann gear's arms, and the tie rod between their `ends`.
pub(super) fn pinned_arms(c: &mut Canvas, ends: [Point; 2]) {
    c.draw(Pen::Link, Shape::polyline([KINGPINS[0], ends[0], ends[1], KINGPINS[1]]));
    for point in ends.into_iter().chain(KINGPINS) {
        c.pin(point);
    }
}

/// A Davis gear's arms, and the tie rod that slides in guides between the blocks at its `ends`.
pub(super) fn slotted_arms(c: &mut Canvas, ends: [Point; 2]) {
    for (kingpin, end) in KINGPINS.into_iter().zip(ends) {
        let run = unit(end - kingpin);
        c.line(Pen::Link, kingpin, end);
        c.block(end, run, 11.0, 3.4);
        c.block(end, run, 4.2, 3.4);
        for side in [UP, DOWN] {
            c.wall(at(kingpin.x * 0.25, end.y) + side * 0.9, side, 4.0);
        }
    }
    c.line(Pen::Link, ends[0], ends[1]);
    for point in ends.into_iter().chain(KINGPINS) {
        c.pin(point);
    }
}
