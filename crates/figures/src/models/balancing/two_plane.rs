//! Masses along a shaft. The counter planes are drawn, but not their masses.

use super::end_view;
use crate::models::prelude::*;

/// From the last plane to the nearest mass of the end view, whose label goes between them.
const BETWEEN_VIEWS: f64 = 29.0;
const SPAN: f64 = 34.0;
const PLANE_TOP: f64 = 17.0;
const PLANE_FOOT: f64 = 1.0;
/// Planes are drawn at least this far apart, to leave room for their labels.
const LEAST_GAP: f64 = 4.4;

struct Plane {
    position: f64,
    name: String,
    label: String,
    has_mass: bool,
}

pub(super) fn draw(c: &mut Canvas, given: &Given) -> String {
    let leftmost = end_view::draw(c, given);
    side_view(c, &planes(given), leftmost - BETWEEN_VIEWS);
    let [first, second] = ["first_counter_radius", "second_counter_radius"].map(|name| given.label(name));
    c.note(&format!("Counter masses in planes L and M, at {first} and {second}"));
    "Side view of a shaft, with the numbered planes of its masses and the counter planes L and M. Beside it is an end \
     view of the masses, with angles running anticlockwise from a line pointing right."
        .to_owned()
}

/// Every plane, in order along the shaft.
fn planes(given: &Given) -> Vec<Plane> {
    let of_masses = given.items("positions").into_iter().zip(1..).map(|(item, number)| {
        let name = if item.label.is_empty() { String::new() } else { format!("{number}") };
        Plane { position: item.si, name, label: item.label, has_mass: true }
    });
    let counters = [("L", "first_counter_position"), ("M", "second_counter_position")].map(|(name, input)| Plane {
        position: given.si(input),
        name: name.to_owned(),
        label: given.label(input),
        has_mass: false,
    });
    let mut planes: Vec<_> = of_masses.chain(counters).collect();
    planes.sort_by(|a, b| a.position.total_cmp(&b.position));
    planes
}

fn side_view(c: &mut Canvas, planes: &[Plane], right: f64) {
    let groups: Vec<_> = planes.chunk_by(|a, b| a.position == b.position).collect();
    let gaps = shares(groups.windows(2).map(|pair| pair[1][0].position - pair[0][0].position));
    let least_gap = LEAST_GAP.min(2.0 * SPAN / planes.len() as f64);
    let spare = (SPAN - least_gap * (planes.len() - 1) as f64).max(0.0) / gaps.iter().sum::<f64>();
    let axis = f64::midpoint(PLANE_TOP, PLANE_FOOT);

    // It is laid out from right to left, so that a crowded shaft grows away from the end view.
    let mut xs = vec![right];
    for (pair, gap) in groups.windows(2).zip(gaps).rev() {
        xs.push(xs[xs.len() - 1] - spare * gap - least_gap * (pair[0].len() + pair[1].len()) as f64 / 2.0);
    }
    let left = xs[xs.len() - 1];
    c.draw(Pen::Body, Shape::rectangle(at(left.midpoint(right), axis), right - left + 6.0, 2.0));
    c.line(Pen::Centre, at(left - 5.0, axis), at(right + 5.0, axis));

    for (group, x) in groups.iter().rev().zip(xs) {
        let (top, foot) = (at(x, PLANE_TOP), at(x, PLANE_FOOT));
        if group.iter().any(|plane| plane.has_mass) {
            c.line(Pen::Thin, top, foot);
            c.draw(Pen::Body, Shape::rectangle(at(x, axis), 1.6, 11.0));
        } else {
            c.line(Pen::Dashed, top, foot);
        }
        let names: Vec<_> = group.iter().map(|plane| plane.name.as_str()).filter(|name| !name.is_empty()).collect();
        let labels: Vec<_> = group.iter().map(|plane| plane.label.as_str()).collect();
        c.label(&names.join(", "), Place::beside(top, UP));
        c.label(&labels.join("\n"), Place::beside(foot, DOWN).upright());
    }
}
