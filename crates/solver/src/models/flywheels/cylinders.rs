//! The sum of the torque curves of equal cylinders, evenly spaced through the cycle.
//!
//! The sum repeats after one spacing. It is straight wherever every cylinder's curve is, so it is known by its
//! corners: those of one cylinder, each moved back by whole spacings.

use crate::models::prelude::*;

/// Angles closer than this share of the cycle are the same angle.
const SAME_ANGLE: f64 = 1e-9;

/// A corner of a torque curve. Two at one angle make a step.
#[derive(Clone, Copy)]
pub(super) struct Point {
    pub angle: Term,
    pub torque: Term,
}

/// The sum over one spacing, for `count` cylinders that each follow `curve` through the `cycle`.
pub(super) fn combine(w: &mut Working, curve: &[Point], cycle: Term, count: Term) -> Vec<Point> {
    w.heading("Torque of all the cylinders together");
    let spacing = w.step("cylinder_spacing", "λ", "Angle between cylinders", "deg", cycle / count);
    w.note(
        "The sum repeats after λ, and has a corner wherever a cylinder has one. At an angle ψ it is the sum of one \
         cylinder's torques at ψ, ψ + λ, and so on through the cycle.",
    );
    // Which corners there are is settled by the inputs, whatever becomes of the steps.
    let period = cycle.value() / count.value();
    let tolerance = SAME_ANGLE * cycle.value();
    let mut corners: Vec<(f64, Term)> = (curve.iter())
        .map(|point| {
            let laps = ((point.angle.value() + tolerance) / period).floor();
            ((point.angle.value() - laps * period).max(0.0), point.angle - times(laps, spacing))
        })
        .collect();
    corners.sort_by(|a, b| a.0.total_cmp(&b.0));
    corners.dedup_by(|later, earlier| later.0 - earlier.0 <= tolerance);
    corners.push((period, spacing));

    let mut points = Vec::with_capacity(corners.len());
    let mut interpolated = 0;
    let cylinders = || (0..count.value() as u32).map(f64::from);
    for (corner, &(offset, angle)) in corners.iter().enumerate() {
        // For each cylinder, the listed points at its angle. Where there are none, the range starts at the next one.
        let listed = |laps: f64| {
            let at = offset + laps * period;
            let first = curve.partition_point(|point| point.angle.value() < at - tolerance);
            first..curve.partition_point(|point| point.angle.value() <= at + tolerance)
        };
        let is_first = corner == 0;
        let is_last = corner + 1 == corners.len();
        let is_step = cylinders().any(|laps| listed(laps).len() > 1);
        let sides = [(true, is_last || (is_step && !is_first)), (false, !is_last)];
        let mut angle = angle;
        let mut torques = Vec::new();
        for (is_before, _) in sides.into_iter().filter(|side| side.1) {
            angle = w.item(("combined_angles", points.len()), "ψ", "Corner of the sum", "deg", angle);
            for (cylinder, laps) in cylinders().enumerate() {
                let range = listed(laps);
                let at_corner = curve.get(range.clone()).and_then(|at| if is_before { at.first() } else { at.last() });
                match (at_corner, torques.get_mut(cylinder)) {
                    (Some(point), Some(torque)) => *torque = point.torque,
                    (Some(point), None) => torques.push(point.torque),
                    (None, Some(_)) => {}
                    (None, None) => {
                        let next = range.start.clamp(1, curve.len() - 1);
                        let ends = [curve[next - 1], curve[next]];
                        torques.push(between(w, &mut interpolated, ends, angle + times(laps, spacing)));
                    }
                }
            }
            let torque = w.item(("combined_torques", points.len()), "S", "Sum of the torques", "N*m", sum(&torques));
            points.push(Point { angle, torque });
        }
    }
    points
}

/// A whole number of spacings, as it would be written.
fn times(laps: f64, spacing: Term) -> Term {
    match laps {
        0.0 => Term::omitted(),
        1.0 => spacing,
        _ => laps * spacing,
    }
}

/// One cylinder's torque at `angle`, on the line between two points. `recorded` counts those that needed a step.
fn between(w: &mut Working, recorded: &mut usize, [from, to]: [Point; 2], angle: Term) -> Term {
    if from.torque == to.torque {
        return from.torque;
    }
    let torque = from.torque + (to.torque - from.torque) * ((angle - from.angle) / (to.angle - from.angle));
    *recorded += 1;
    w.item(("interpolated_torques", *recorded - 1), "t", "Torque of a cylinder between two points", "N*m", torque)
}
