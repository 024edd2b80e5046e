//! A train of gears from above, with its shafts side by side and each stage on a row of its own.

use super::input_names::*;
use crate::machines::prelude::*;

const WIDTH: f64 = 88.0;
const DEPTH: f64 = 26.0;
const ROW: f64 = 11.0;
const FACE: f64 = 2.6;
/// From the middle of a gear to that of the bearing next to it.
const OVERHANG: f64 = 4.2;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let drivers = given.items(DRIVER_TEETH);
    let driven = given.items(DRIVEN_TEETH);
    let sizes = shares(drivers.iter().chain(&driven).map(|gear| gear.si));
    let sizes: Vec<_> = sizes.into_iter().map(|share| share.max(0.25)).collect();
    let scale = (WIDTH / (sizes.iter().sum::<f64>() + 1.5)).min(20.0);
    // A driver with the teeth of the gear before it is that same gear, an idler.
    let is_idler = |mesh: usize| mesh > 0 && drivers[mesh].si == driven[mesh - 1].si;
    let stages = (1..drivers.len()).filter(|&mesh| !is_idler(mesh)).count();
    let row = ROW.min(DEPTH / stages.max(1) as f64);

    let mut centre = ORIGIN;
    shaft(c, at(0.0, OVERHANG + 4.0), centre, [false, true]);
    let sense = given.word(INPUT_SENSE).unwrap_or_default();
    let input = format!("Input {sense}\n{}", given.labels(&[INPUT_SPEED, INPUT_TORQUE]));
    c.label(&input, Placement::beside(at(-3.5, OVERHANG + 4.0), LEFT));
    for (mesh, (driver, follower)) in drivers.iter().zip(&driven).enumerate() {
        let [near, far] = [mesh, mesh + drivers.len()].map(|gear| scale * sizes[gear]);
        if !is_idler(mesh) {
            gear(c, centre, near, &driver.label, DOWN + LEFT);
        }
        centre.x += near + far;
        let is_last = mesh + 1 == drivers.len();
        let next = if is_last || is_idler(mesh + 1) { centre } else { centre + DOWN * row };
        if is_last {
            let end = centre + DOWN * (OVERHANG + 4.0);
            shaft(c, centre, end, [true, false]);
            c.label("Output", Placement::beside(end + RIGHT * 3.5, RIGHT));
        } else {
            shaft(c, centre, next, [true, true]);
        }
        gear(c, centre, far, &follower.label, UP + RIGHT);
        centre = next;
    }
    if given.has(INTERNAL_MESHES) {
        c.note(&format!("Internal meshes, drawn like the rest: {}", given.label(INTERNAL_MESHES)));
    }
    "A train of gears on parallel shafts, seen edge on, with the input on the left and the output on the right."
        .to_owned()
}

/// A shaft down the page. An end that has a gear on it runs on to a bearing; a free end has its bearing inboard.
fn shaft(c: &mut Canvas, top: Point, bottom: Point, has_gear: [bool; 2]) {
    let [top, bottom] = [(top, UP, has_gear[0]), (bottom, DOWN, has_gear[1])].map(|(end, outward, has_gear)| {
        c.bearing(end + outward * if has_gear { OVERHANG } else { -4.0 }, UP);
        if has_gear { end + outward * (OVERHANG + 2.0) } else { end }
    });
    c.shaft(top, bottom, &[]);
}

fn gear(c: &mut Canvas, centre: Point, radius: f64, label: &str, corner: Vec2) {
    c.block(centre, UP, FACE, 2.0 * radius);
    let spot = |x: f64, y: f64| Placement::beside(centre + Vec2::new(x * 3.2, y * FACE / 2.0), Vec2::new(x, y));
    c.label(label, spot(corner.x, corner.y).or(spot(-corner.x, corner.y)).or(spot(corner.x, -corner.y)));
}
