//! A four-bar chain ABCD of which only the lengths are known, and the limits of its motion.

use super::input_names::*;
use crate::machines::prelude::*;

const LINKS: [InputName; 4] = [FRAME_LENGTH, CRANK_LENGTH, COUPLER_LENGTH, ROCKER_LENGTH];

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let [frame, crank, coupler, rocker] = LINKS.map(|name| given.si(name));
    let d = at(frame, 0.0);
    let position = |diagonal| {
        let b = joint(ORIGIN, crank, d, diagonal);
        [ORIGIN, b, joint(b, coupler, d, rocker), d]
    };
    // Questions ask about the positions with two links in line, so the one furthest from those is drawn.
    let least = (frame - crank).abs().max((coupler - rocker).abs());
    let most = (frame + crank).min(coupler + rocker);
    let positions = samples(least, most, 20).skip(1).take(19).map(position);
    let openest = positions.max_by(|first, second| openness(first).total_cmp(&openness(second)));
    let pins = fit(openest.unwrap_or_else(|| position(most)), 54.0, 36.0);
    let [a, b, pin_c, d] = pins;
    let middle = a.midpoint(d).midpoint(b.midpoint(pin_c));
    c.pivot(a, DOWN);
    c.pivot(d, DOWN);
    for (pin, letter) in pins.into_iter().zip(["A", "B", "C", "D"]) {
        c.pin(pin);
        c.name(pin, pin - middle, letter);
    }
    for ((from, to), name) in [(a, d), (a, b), (b, pin_c), (d, pin_c)].into_iter().zip(LINKS) {
        c.line(if name == LINKS[0] { Pen::Centre } else { Pen::Link }, from, to);
        c.label(&given.value(name), Placement::along(from, to, from.midpoint(to) - middle));
    }
    "A four-bar chain ABCD in one of its positions. AD is fixed, and BC joins the links AB and DC.".to_owned()
}

/// The sine of the flattest corner, which is negative where the chain is not convex.
fn openness(pins: &[Point; 4]) -> f64 {
    let side = |i: usize| unit(pins[(i + 1) % 4] - pins[i % 4]);
    (0..4).map(|i| side(i + 1).cross(side(i))).fold(1.0, f64::min)
}

pub(super) fn rocker_limits(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let outer = solved.si("extended_rocker_angle")?;
    let inner = solved.si("folded_rocker_angle")?;
    let [frame, crank, _, rocker] = LINKS.map(|name| given.si(name));
    let d = at(frame, 0.0);
    let [far, near] = [outer, inner].map(|angle| d + polar(rocker, PI - angle));
    let [a, d, far, near, low, _] = fit([ORIGIN, d, far, near, at(0.0, -crank), at(-crank, 0.0)], 66.0, 42.0);
    c.draw(Pen::Centre, Shape::circle(a, -low.y));
    c.line(Pen::Centre, a, d);
    for (pen, pin_c, reach, mark) in [(Pen::Link, far, -low.y, 1), (Pen::Dashed, near, low.y, 2)] {
        let b = a + unit(pin_c - a) * reach;
        c.draw(pen, Shape::polyline([if reach > 0.0 { a } else { b }, pin_c, d]));
        for (pin, letter) in [(b, "B"), (pin_c, "C")] {
            c.pin(pin);
            c.name(pin, pin - a.midpoint(d), &format!("{letter}$_{mark}$"));
        }
    }
    c.angle(d, 0.55 * d.distance(far), PI - outer, outer - inner, &solved.label("rocker_swing"));
    for (pivot, side, letter) in [(a, LEFT + UP, "A"), (d, RIGHT, "D")] {
        c.pivot(pivot, DOWN);
        c.name(pivot, side, letter);
    }
    Some(
        "The rocker at the ends of its swing, with crank and coupler stretched out in line and then folded.".to_owned(),
    )
}
