//! A Geneva wheel, with its crank on the left and turning anticlockwise.

use super::input_names::*;
use crate::machines::prelude::*;

/// More slots than this would leave the crank too small to see.
const MOST_SLOTS: f64 = 12.0;
const SLOT_WIDTH: f64 = 2.0;
/// The crank is drawn this much short, so that the centre distance and the wheel's radius cannot be measured.
const DISGUISE: f64 = 0.93;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let slots = given.si(SLOTS).min(MOST_SLOTS);
    let half_pitch = polar(1.0, PI / slots);
    let centres = (21.0 / half_pitch.x).min(20.0 / half_pitch.y);
    let wheel = at(centres, 0.0);
    let rim = centres * half_pitch.x;
    let crank = DISGUISE * centres * half_pitch.y;
    let entry = FRAC_PI_2 - PI / slots;
    let turned = if given.has(CRANK_ANGLE) { within_turn(given.si(CRANK_ANGLE) + PI) - PI } else { -entry };
    let pin = ORIGIN + polar(crank, turned);
    let slot = if turned.abs() <= entry { angle_of(pin - wheel) } else { PI + PI / slots };
    let lock = (crank - 1.6).min(0.8 * crank);

    let outline = samples(0.0, TAU, slots as u32).skip(1).flat_map(|turn| {
        let along = polar(1.0, slot + turn);
        let next = polar(1.0, slot + turn + TAU / slots);
        let side = left_of(along) * (SLOT_WIDTH / 2.0);
        let [mouth, root] = [leg(rim, SLOT_WIDTH / 2.0), centres - crank - 1.2].map(|out| wheel + along * out);
        let hollow = wheel + unit(along + next) * centres;
        [mouth - side, root - side, root + side, mouth + side].into_iter().chain(bite(wheel, rim, hollow, lock + 0.3))
    });
    c.draw(Pen::Outline, Shape::polygon(outline));
    // The locking plate is cut away on the pin's side, to let the wheel's horns pass.
    let cut: Vec<_> = bite(ORIGIN, lock, ORIGIN + polar(centres, turned), rim + 0.3).collect();
    let gap = cut.last().map_or(0.0, |&end| within_turn(angle_of(end - ORIGIN) - turned));
    let back = samples(turned + gap, turned + TAU - gap, 40).map(|angle| ORIGIN + polar(lock, angle));
    c.draw(Pen::Outline, Shape::polygon(cut.iter().copied().chain(back)));

    c.line(Pen::Centre, ORIGIN, wheel);
    c.line(Pen::Link, ORIGIN, pin);
    c.angle_arc(ORIGIN, 0.45 * crank, 0.0, given.si(CRANK_ANGLE) % TAU);
    c.rotation(ORIGIN, lock + 3.0, PI, 1.0, &given.label(CRANK_SPEED));
    c.dot(pin);
    c.name(pin, left_of(pin - ORIGIN) * turned, "P");
    for (centre, letter) in [(ORIGIN, "O"), (wheel, "C")] {
        c.pin(centre);
        c.name(centre, centre - at(centres / 2.0, 0.0), letter);
    }
    // The wheel's horns leave no room for a label by the arc, so the angle is named by its letters.
    let angle =
        if given.has(CRANK_ANGLE) { format!("Angle COP = {}", given.value(CRANK_ANGLE)) } else { String::new() };
    let key = format!("OP = {}\n{} slots\n{angle}\nNot to scale", given.value(CRANK_LENGTH), given.value(SLOTS));
    c.label(&key, Placement::beside(wheel + RIGHT * (rim + 4.0), RIGHT));
    "A crank OP turns anticlockwise about O, and its pin P indexes a wheel with radial slots about C, on its right. \
     The crank's angle is measured anticlockwise from OC."
        .to_owned()
}

/// The edge that a circle about `cutter` leaves in a disc, in the order met on going anticlockwise round the disc.
fn bite(disc: Point, disc_radius: f64, cutter: Point, radius: f64) -> impl Iterator<Item = Point> {
    let inward = disc - cutter;
    let corner = joint(cutter, radius, disc, disc_radius) - cutter;
    let half = libm::atan2(inward.cross(corner), inward.dot(corner));
    samples(half, -half, 12).map(move |turn| cutter + polar(radius, angle_of(inward) + turn))
}

pub(super) fn rates(c: &mut Canvas, _: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let entry = solved.si("entry_angle")?;
    for (step, title, left) in
        [("wheel_angular_velocity", "$ω_w$ (rad/s)", 0.0), ("wheel_angular_acceleration", "$α_w$ (rad/s²)", 56.0)]
    {
        let curve = solved.sweep(CRANK_ANGLE, samples(-entry, entry, 80), step);
        let moving = curve.iter().map(|&(angle, rate)| (angle.to_degrees(), rate));
        let [before, after] = [-1.0, 1.0].map(|side| [(side * 90.0, 0.0), (side * entry.to_degrees(), 0.0)]);
        let curve: Vec<_> = before.into_iter().chain(moving).chain(after.into_iter().rev()).collect();
        let y = Axis::over(title, curve.iter().map(|point| point.1));
        let plot = Plot::placed(c, at(left, 0.0), (38.0, 32.0), Axis::stepped("$θ$ (°)", -90.0, 90.0, 45.0), y);
        plot.curve(c, Pen::Outline, &curve);
    }
    Some(
        "Against the crank's angle, the wheel's speed peaks on the line of centres. Its acceleration starts and ends \
         with a jump, and changes sign there."
            .to_owned(),
    )
}
