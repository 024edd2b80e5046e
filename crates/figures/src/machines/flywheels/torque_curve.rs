//! A turning moment diagram of straight lines. A question shows one cylinder's, and a solution the sum of them all.

use super::input_names::*;
use super::turning_moment::*;
use crate::machines::prelude::*;

const WIDTH: f64 = 66.0;
const HEIGHT: f64 = 28.0;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let angles = given.items(CRANK_ANGLES);
    let torques = given.items(TORQUES);
    let (low, high) =
        torques.iter().fold((0.0_f64, 0.0_f64), |(low, high), item| (low.min(item.si), high.max(item.si)));
    let across = shares(angles.iter().map(|angle| angle.si));
    let height_of = |torque: f64| HEIGHT * (torque - low) / (high - low);
    let corners: Vec<_> = across.iter().zip(&torques).map(|(x, torque)| at(WIDTH * x, height_of(torque.si))).collect();
    c.draw(Pen::Outline, Shape::polyline(corners.iter().copied()));
    if low < 0.0 {
        c.line(Pen::Thin, at(0.0, height_of(0.0)), at(WIDTH, height_of(0.0)));
    }

    let is_driving = given.is(TORQUE_ROLE, "driving");
    let (title, scene) = match (is_driving, given.si(CYLINDERS) > 1.0) {
        (true, false) => ("Turning moment", "The turning moment"),
        (true, true) => ("Turning moment\nof one cylinder", "The turning moment of one cylinder"),
        (false, false) => ("Resisting torque", "The resisting torque"),
        (false, true) => ("Resisting torque\nof one cylinder", "The resisting torque of one cylinder"),
    };
    sketch_axes(c, ORIGIN, WIDTH + 6.0, HEIGHT + 5.0, ["Crank\nangle", title]);
    for (i, ((corner, angle), torque)) in corners.iter().zip(&angles).zip(&torques).enumerate() {
        let earlier = &corners[..i];
        for (foot, side, value, is_new) in [
            (at(corner.x, 0.0), DOWN, &angle.value, earlier.iter().all(|other| other.x != corner.x)),
            (at(0.0, corner.y), LEFT, &torque.value, earlier.iter().all(|other| other.y != corner.y)),
        ] {
            if is_new && !value.is_empty() {
                tick(c, foot, side, value);
                if corner.x > 0.0 && corner.y > 0.0 {
                    c.line(Pen::Dashed, *corner, foot);
                }
            }
        }
    }
    format!("{scene} against crank angle over one cycle, as straight lines that join the listed points in order.")
}

pub(super) fn diagram(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let is_sum = given.si(CYLINDERS) > 1.0;
    let [angles, torques] = if is_sum {
        ["combined_angles", "combined_torques"].map(|name| solved.list(name))
    } else {
        [CRANK_ANGLES, TORQUES].map(|name| given.items(name).iter().map(|item| item.si).collect())
    };
    let curve = Curve { points: angles.into_iter().zip(torques).collect(), mean: solved.si("mean_torque")? };
    if is_sum {
        c.note(&format!("All the cylinders together. The curve repeats after {}.", solved.value("cylinder_spacing")));
    }
    curve.plot(c, solved, extremes_of_speed(solved)?)
}
