//! A four-bar chain ABCD.

use crate::models::prelude::*;

/// How far the drawn angles of coupler and rocker are kept from the true ones, which a question may ask for.
const DISGUISE: f64 = 3.0 * PI / 180.0;

pub(super) fn draw(c: &mut Canvas, given: &Given) -> String {
    let turned = within_turn(given.si("crank_angle"));
    let [a, b, pin_c, d, point] = layout(given, turned);
    let middle = a.midpoint(d).midpoint(b.midpoint(pin_c));

    c.angle(a, 5.5, 0.0, turned, &given.value("crank_angle"));
    c.line(Pen::Centre, a, d);
    for (from, to, length) in [(a, b, "crank_length"), (b, pin_c, "coupler_length"), (d, pin_c, "rocker_length")] {
        c.link(from, to, from.midpoint(to) - middle, &given.value(length));
    }
    let has_point = given.has("point_distance");
    if has_point {
        coupler_point(c, given, [b, pin_c, point]);
    }
    let ground_side = |pin: Point| if pin.y < 0.0 { UP } else { DOWN };
    c.pivot(a, ground_side(b));
    c.pivot(d, ground_side(pin_c));
    c.pin(b);
    c.pin(pin_c);
    c.label(&given.value("frame_length"), Place::along(a, d, middle.to_vec2() * -1.0 + RIGHT * middle.x));

    // The arrow stands on the side of A that is away from the crank and the bracket.
    let side = PI - if b.x < 0.0 { -0.45 } else { 0.3 } * 1f64.copysign(b.y);
    let radius = if b.x < 0.0 && b.y.abs() < 8.0 { 6.0 - b.x } else { 9.0 };
    let acceleration = given.label("crank_angular_acceleration");
    c.rotation(a, radius, side, given.si("crank_speed"), &given.size("crank_speed"));
    for (pin, letter) in [(a, "A"), (b, "B"), (pin_c, "C"), (d, "D")] {
        c.name(pin, pin - middle, letter);
    }
    if !acceleration.is_empty() {
        c.note(&format!("Crank: {acceleration}, anticlockwise positive"));
    }
    c.note("Not to scale");

    let sense = if given.si("crank_speed") < 0.0 { "clockwise" } else { "anticlockwise" };
    let side = if (d - b).cross(pin_c - b) < 0.0 { "right" } else { "left" };
    let point = if has_point { " E is a point fixed to the coupler." } else { "" };
    format!(
        "A four-bar chain ABCD, with the fixed link AD level and D on the right. The crank AB turns {sense}, and its \
         angle is measured anticlockwise from AD. The coupler BC meets the rocker DC to the {side} of the line from B \
         to D.{point}"
    )
}

/// A, B, C, D and the point on the coupler, on paper.
fn layout(given: &Given, turned: f64) -> [Point; 5] {
    let [frame, crank, coupler, rocker] =
        ["frame_length", "crank_length", "coupler_length", "rocker_length"].map(|name| given.si(name));
    // A short crank is drawn longer, to leave room for its labels.
    let (true_b, d) = (ORIGIN + polar(crank, turned), at(frame, 0.0));
    let b = ORIGIN + polar(crank.max(0.32 * frame.max(coupler).max(rocker)), turned);
    let is_crossed = given.word("assembly") == Some("crossed");
    let true_c = if is_crossed { joint(d, rocker, true_b, coupler) } else { joint(true_b, coupler, d, rocker) };

    let angles = |b: Point, c: Point| [angle_of(c - b), angle_of(c - d), angle_of(c - d) - angle_of(c - b)];
    let is_disguised = |&c: &Point| {
        let differs = |(drawn, real): (f64, f64)| (DISGUISE..TAU - DISGUISE).contains(&within_turn(drawn - real));
        ((d - b).cross(c - b) < 0.0) == is_crossed && angles(b, c).into_iter().zip(angles(true_b, true_c)).all(differs)
    };
    let nudges =
        (1..=6).flat_map(|far| (0..12).map(move |way| polar(0.05 * f64::from(far), f64::from(way) * PI / 6.0)));
    let c = nudges.map(|nudge| true_c + nudge * coupler.max(rocker)).find(is_disguised).unwrap_or(true_c);

    let reach = (given.si("point_distance") / coupler).min(2.0) * b.distance(c);
    let point = b + polar(reach, angle_of(c - b) + given.si("point_angle"));
    fit([ORIGIN, b, c, d, point], 54.0, 34.0)
}

fn coupler_point(c: &mut Canvas, given: &Given, [b, pin_c, point]: [Point; 3]) {
    let distance = format!("BE = {}", given.value("point_distance"));
    if given.has("point_angle") {
        c.draw(Pen::Outline, Shape::polyline([b, point, pin_c]));
        let sweep = within_turn(given.si("point_angle") + PI) - PI;
        c.angle(b, (0.6 * b.distance(point)).clamp(4.0, 9.0), angle_of(pin_c - b), sweep, &given.size("point_angle"));
    } else {
        c.line(Pen::Link, b, point);
    }
    c.dot(point);
    c.name(
        point,
        point - b.midpoint(pin_c) + left_of(unit(b - pin_c)) * 20.0 * f64::from(!given.has("point_angle")),
        "E",
    );
    c.note(&distance);
}
