//! The sum of vectors that turn with a shaft, which every balancing problem comes down to.

use crate::models::prelude::*;

pub(super) const MASSES: Input = input("masses", "m", "kg", "the revolving masses").list().usually(0.5, 500.0);
pub(super) const RADII: Input = input("radii", "r", "mm", "from the axis to the centre of each mass")
    .list()
    .or_zero()
    .radius()
    .usually(10.0, 1200.0);
pub(super) const ANGLES: Input =
    input("angles", "θ", "deg", "where each mass lies, anticlockwise from the reference line").list().direction();
pub(super) const COUNTER_RADIUS: Input =
    input("counter_radius", "r_B", "mm", "from the axis to the centre of the counter mass")
        .radius()
        .usually(30.0, 1200.0);

/// What the steps of one sum are called.
pub(super) struct Labels {
    pub unit: &'static str,
    /// The components of each vector, along the reference line and square to it.
    pub parts: [Label; 2],
    /// The sums of those components.
    pub totals: [Label; 2],
}

/// `sum_labels!("couple", "C_", "couple", "kg*m^2")` gives the lists `couples_x` and `couples_y`, written C_x and C_y,
/// and their sums `total_couple_x` and `total_couple_y`.
macro_rules! sum_labels {
    ($name:literal, $symbol:literal, $words:literal, $unit:literal) => {{
        let (part_x, total_x) = sum_labels!(axis $name, $symbol, $words, "x", " along the reference line");
        let (part_y, total_y) = sum_labels!(axis $name, $symbol, $words, "y", " square to the reference line");
        let parts = [part_x, part_y];
        let totals = [total_x, total_y];
        $crate::models::balancing::rotating_sum::Labels { unit: $unit, parts, totals }
    }};
    (axis $name:literal, $symbol:literal, $words:literal, $axis:literal, $way:literal) => {
        (
            (concat!($name, "s_", $axis), concat!($symbol, $axis), concat!("Part of each ", $words, $way)),
            (concat!("total_", $name, "_", $axis), concat!("Σ", $symbol, $axis), concat!("Total ", $words, $way)),
        )
    };
}

pub(super) use sum_labels;

pub(super) const UNBALANCE: Labels = sum_labels!("unbalance", "U_", "unbalance", "kg*m");
pub(super) const COUPLE: Labels = sum_labels!("couple", "C_", "couple", "kg*m^2");

/// Mass times radius, for each mass.
pub(super) fn unbalances(w: &mut Working, masses: &[Term], radii: &[Term]) -> Vec<Term> {
    let each = masses.iter().zip(radii).enumerate();
    each.map(|(i, (&m, &r))| w.item(("unbalances", i), "U", "Unbalance of each mass", "kg*m", m * r)).collect()
}

/// Unbalance times distance from the reference plane, for each mass.
pub(super) fn couples(w: &mut Working, unbalances: &[Term], distances: &[Term]) -> Vec<Term> {
    let each = unbalances.iter().zip(distances).enumerate();
    each.map(|(i, (&u, &l))| w.item(("couples", i), "C", "Couple of each mass, divided by ω²", "kg*m^2", u * l))
        .collect()
}

/// Resolves each vector and adds up the parts, giving the sums along the reference line and square to it.
pub(super) fn resolve(w: &mut Working, labels: &Labels, sizes: &[Term], angles: &[Term]) -> [Term; 2] {
    let mut parts = [Vec::with_capacity(sizes.len()), Vec::with_capacity(sizes.len())];
    for (i, (&size, &angle)) in sizes.iter().zip(angles).enumerate() {
        for (axis, part) in [size * cos(angle), size * sin(angle)].into_iter().enumerate() {
            let (name, symbol, about) = labels.parts[axis];
            parts[axis].push(w.item((name, i), symbol, about, labels.unit, part));
        }
    }
    [0, 1].map(|axis| w.labelled(labels.totals[axis], labels.unit, sum(&parts[axis])))
}

/// The same sums for just two vectors, of which the first lies on the reference line. They need no table.
pub(super) fn resolve_pair(w: &mut Working, labels: &Labels, [first, second]: [Term; 2], angle: Term) -> [Term; 2] {
    let totals = [sum(&[first, second * cos(angle)]), second * sin(angle)];
    [0, 1].map(|axis| w.labelled(labels.totals[axis], labels.unit, totals[axis]))
}

/// The direction of the vector with these parts, as a step. A vector of no size has none.
pub(super) fn direction_of(w: &mut Working, (name, symbol, about): Label, [x, y]: [Term; 2]) -> Option<Term> {
    (x != 0.0 || y != 0.0).then(|| w.direction(name, symbol, about, angle_of(x, y)))
}
