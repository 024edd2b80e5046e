//! The sum of vectors that turn with a shaft, which every balancing problem comes down to.

use crate::models::prelude::*;

pub(super) const MASSES: Input = input("masses", "m", "kg", "the revolving masses").list();
pub(super) const RADII: Input = input("radii", "r", "mm", "from the axis to the centre of each mass").list().or_zero();
pub(super) const ANGLES: Input =
    input("angles", "θ", "deg", "where each mass lies, anticlockwise from the reference line").list().direction();

/// What the steps of one sum are called.
pub(super) struct Labels {
    pub unit: &'static str,
    /// The components of each vector, along the reference line and square to it.
    pub parts: [Label; 2],
    /// The sums of those components.
    pub totals: [Label; 2],
}

pub(super) const UNBALANCE: Labels = Labels {
    unit: "kg*m",
    parts: [
        ("unbalances_x", "U_x", "Part of each unbalance along the reference line"),
        ("unbalances_y", "U_y", "Part of each unbalance square to the reference line"),
    ],
    totals: [
        ("total_unbalance_x", "ΣU_x", "Total unbalance along the reference line"),
        ("total_unbalance_y", "ΣU_y", "Total unbalance square to the reference line"),
    ],
};

/// Mass times radius, for each mass.
pub(super) fn unbalances(w: &mut Working, masses: &[Term], radii: &[Term]) -> Vec<Term> {
    let each = masses.iter().zip(radii).enumerate();
    each.map(|(i, (&m, &r))| w.item(("unbalances", i), "U", "Unbalance of each mass", "kg*m", m * r)).collect()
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
    [0, 1].map(|axis| {
        let (name, symbol, about) = labels.totals[axis];
        w.step(name, symbol, about, labels.unit, sum(&parts[axis]))
    })
}

/// The direction of the vector with these parts, as a step. A vector of no size has none.
pub(super) fn direction_of(w: &mut Working, (name, symbol, about): Label, [x, y]: [Term; 2]) -> Option<Term> {
    (x != 0.0 || y != 0.0).then(|| w.direction(name, symbol, about, angle_of(x, y)))
}
