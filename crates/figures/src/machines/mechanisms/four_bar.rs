//! A four-bar chain ABCD.

use super::input_names::*;
use crate::machines::prelude::*;

/// How far the drawn angles of coupler and rocker are kept from the true ones, which a question may ask for.
const DISGUISE: f64 = 3.0 * PI / 180.0;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let turned = within_turn(given.si(CRANK_ANGLE));
    let [a, b, pin_c, d, point] = layout(given, turned);
    let middle = a.midpoint(d).midpoint(b.midpoint(pin_c));
    let has_point = given.has(POINT_DISTANCE);
    let named = |ends: &str, length: InputName| format!("{ends} = {}", given.value(length));

    // Where links cross, a length beside one could be taken for another's, so the lengths are listed instead.
    let is_tangled = b.y < 0.0 || pin_c.y < 0.0 || (d - b).cross(pin_c - b) < 0.0;
    let mut listed = Vec::new();
    c.angle(a, 5.5, 0.0, turned, &given.value(CRANK_ANGLE));
    for (pen, from, to, ends, length) in [
        (Pen::Link, a, b, "AB", CRANK_LENGTH),
        (Pen::Link, b, pin_c, "BC", COUPLER_LENGTH),
        (Pen::Link, d, pin_c, "DC", ROCKER_LENGTH),
        (Pen::Centre, a, d, "AD", FRAME_LENGTH),
    ] {
        c.line(pen, from, to);
        if is_tangled {
            listed.push(named(ends, length));
        } else {
            c.label(&given.value(length), Placement::along(from, to, from.midpoint(to) - middle));
        }
    }
    if has_point {
        coupler_point(c, given, [b, pin_c, point]);
        listed.push(named("BE", POINT_DISTANCE));
    }
    let ground_side = |pin: Point| if pin.y < 0.0 { UP } else { DOWN };
    c.pivot(a, ground_side(b));
    c.pivot(d, ground_side(pin_c));
    c.pin(b);
    c.pin(pin_c);

    // The arrow stands on the side of A that is away from the crank and the bracket.
    let side = if b.y < 0.0 { turned - 1f64.copysign(b.x) } else { PI - 0.3f64.copysign(b.x) };
    c.rotation(a, 9.0, side, given.si(CRANK_SPEED), &given.size(CRANK_SPEED));
    for (pin, letter) in [(a, "A"), (b, "B"), (pin_c, "C"), (d, "D")] {
        c.name(pin, pin - middle, letter);
    }
    if given.has(CRANK_ANGULAR_ACCELERATION) {
        listed.push(format!("{} (anticlockwise positive)", given.label(CRANK_ANGULAR_ACCELERATION)));
    }
    let lines: Vec<_> = listed.chunks(4).map(|line| line.join(", ")).collect();
    c.note(&format!("{}\nNot to scale", lines.join("\n")));

    let sense = sense_name(given.si(CRANK_SPEED));
    let side = if (d - b).cross(pin_c - b) < 0.0 { "right" } else { "left" };
    let point = if has_point { " E is a point fixed to the coupler." } else { "" };
    format!(
        "A four-bar chain ABCD, with the fixed link AD level and D on the right. The crank AB turns {sense}, and its \
         angle is measured anticlockwise from AD. The coupler BC meets the rocker DC to the {side} of the line from B \
         to D.{point}"
    )
}

/// Where C truly is, in metres, with the rocker's pivot at `d`.
pub(in crate::machines) fn rocker_pin(given: &FigureInputs, d: Point) -> Point {
    let b = ORIGIN + polar(given.si(CRANK_LENGTH), given.si(CRANK_ANGLE));
    let coupler = given.si(COUPLER_LENGTH);
    let rocker = given.si(ROCKER_LENGTH);
    if given.is(ASSEMBLY, "crossed") { joint(d, rocker, b, coupler) } else { joint(b, coupler, d, rocker) }
}

/// A, B, C, D and the point on the coupler, on paper.
fn layout(given: &FigureInputs, turned: f64) -> [Point; 5] {
    let [frame, crank, coupler, rocker] =
        [FRAME_LENGTH, CRANK_LENGTH, COUPLER_LENGTH, ROCKER_LENGTH].map(|name| given.si(name));
    // A short crank is drawn longer, to leave room for its labels.
    let true_b = ORIGIN + polar(crank, turned);
    let d = at(frame, 0.0);
    let b = ORIGIN + polar(crank.max(0.32 * frame.max(coupler).max(rocker)), turned);
    let is_crossed = given.is(ASSEMBLY, "crossed");
    let true_c = rocker_pin(given, d);

    let angles = |b: Point, c: Point| [angle_of(c - b), angle_of(c - d), angle_of(c - d) - angle_of(c - b)];
    let is_disguised = |&c: &Point| {
        let differs = |(drawn, real): (f64, f64)| (DISGUISE..TAU - DISGUISE).contains(&within_turn(drawn - real));
        ((d - b).cross(c - b) < 0.0) == is_crossed && angles(b, c).into_iter().zip(angles(true_b, true_c)).all(differs)
    };
    let nudges =
        (1..=6).flat_map(|far| (0..12).map(move |way| polar(0.05 * f64::from(far), f64::from(way) * PI / 6.0)));
    let c = nudges.map(|nudge| true_c + nudge * coupler.max(rocker)).find(is_disguised).unwrap_or(true_c);

    let reach = (given.si(POINT_DISTANCE) / coupler).min(2.0) * b.distance(c);
    let point = b + polar(reach, angle_of(c - b) + given.si(POINT_ANGLE));
    fit([ORIGIN, b, c, d, point], 54.0, 34.0)
}

fn coupler_point(c: &mut Canvas, given: &FigureInputs, [b, pin_c, point]: [Point; 3]) {
    let sweep = within_turn(given.si(POINT_ANGLE) + PI) - PI;
    if given.has(POINT_ANGLE) {
        c.draw(Pen::Outline, Shape::polyline([b, point, pin_c]));
        c.angle(b, (0.6 * b.distance(point)).clamp(4.0, 9.0), angle_of(pin_c - b), sweep, &given.label(POINT_ANGLE));
    } else {
        c.line(Pen::Link, b, point);
    }
    c.dot(point);
    c.name(point, left_of(pin_c - b) * 1f64.copysign(sweep), "E");
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_protractor_does_not_give_the_answers() {
        let model = flyball_solver::model("mechanisms.four-bar").unwrap();
        for (example, degrees) in model.examples().flat_map(|example| (0..72).map(move |i| (example.clone(), 5 * i))) {
            let angle = format!("{degrees} deg");
            let inputs = example.iter().map(|&(name, text)| (name, if name == "crank_angle" { &angle } else { text }));
            let problem = model.read(inputs).unwrap();
            let given = FigureInputs::new(model, problem.values(), &[]);
            let solution = problem.solve().unwrap();
            let [_, b, c, d, _] = layout(&given, given.si(CRANK_ANGLE));
            let transmission = libm::acos(unit(b - c).dot(unit(d - c)));
            let drawn = [angle_of(c - b), angle_of(c - d), transmission];
            for (name, drawn) in ["coupler_angle", "rocker_angle", "transmission_angle"].into_iter().zip(drawn) {
                let error = libm::acos(libm::cos(drawn - solution.si(name).unwrap())).to_degrees();
                assert!((2.0..30.0).contains(&error), "{name} is drawn {error}° out at {angle}");
            }
        }
    }
}
