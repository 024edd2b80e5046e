//! The unbalanced forces and couples of cylinders in a row.

use super::cylinder::*;
use super::rotating_sum::{COUPLE, Labels, UNBALANCE, couples, resolve, sum_labels, unbalances};
use crate::models::prelude::*;

const RECIPROCATING_MASSES: Input =
    input("reciprocating_masses", "m", "kg", "what moves to and fro in each cylinder").list().usually(0.3, 1500.0);
const CRANK_ANGLES: Input =
    input("crank_angles", "θ", "deg", "where each crank points, anticlockwise from a reference line")
        .list()
        .direction();
const POSITIONS: Input = input("positions", "z", "mm", "where each cylinder lies along the shaft, either side of zero")
    .list()
    .signed()
    .usually(-3000.0, 5000.0);

pub(super) static MODEL: Model = Model {
    name: "balancing.inline-engine",
    title: "Primary and secondary forces and couples of an in-line engine",
    about: concat!(
        "The cylinders are parallel and on the same side of the shaft, and have equal cranks and equal rods. Each \
         result is the peak over a revolution. Couples are taken about position zero, which is commonly the middle \
         of the engine. The revolving masses are assumed to be in balance.",
        shaking_forces!()
    ),
    inputs: &[RECIPROCATING_MASSES, CRANK_ANGLES, POSITIONS, CRANK_LENGTH, ROD_LENGTH, CRANK_SPEED],
    outputs: &[
        output("max_primary_force", "N", "peak of the resultant primary force"),
        output("max_secondary_force", "N", "peak of the resultant secondary force"),
        output("max_primary_couple", "N*m", "peak of the resultant primary couple"),
        output("max_secondary_couple", "N*m", "peak of the resultant secondary couple"),
    ],
    examples: &["reciprocating_masses=[4 kg, 5 kg, 4 kg]; crank_angles=[0 deg, 120 deg, 240 deg]; \
                 positions=[-180 mm, 0 mm, 180 mm]; crank_length=75 mm; rod_length=300 mm; crank_speed=1500 rpm"],
    solve,
};

const SECONDARY_UNBALANCE: Labels = sum_labels!("secondary_unbalance", "U′_", "secondary unbalance", "kg*m");
const SECONDARY_COUPLE: Labels = sum_labels!("secondary_couple", "C′_", "secondary couple", "kg*m^2");

fn solve(w: &mut Working) -> Feasible {
    let [masses, angles, positions] = w.lists(&[RECIPROCATING_MASSES, CRANK_ANGLES, POSITIONS])?;
    let omega = crank_angular_speed(w);
    let n = obliquity_ratio(w)?;
    let peak = |[x, y]: [Term; 2]| omega.squared() * hypot(x, y);
    w.note("Treat each reciprocating mass as if it revolved at its crank pin.");
    let each = unbalances(w, &masses, &vec![w.input(CRANK_LENGTH); masses.len()]);
    let couples = couples(w, &each, &positions);

    w.heading("Primary force");
    w.note("Only the part of a resultant along the stroke acts, so it peaks when the resultant points that way.");
    let totals = resolve(w, &UNBALANCE, &each, &angles);
    w.step("max_primary_force", "F_P", "Greatest primary force", "N", peak(totals));

    w.heading("Primary couple");
    let totals = resolve(w, &COUPLE, &couples, &angles);
    w.step("max_primary_couple", "T_P", "Greatest primary couple", "N*m", peak(totals));

    w.heading("Secondary force");
    w.note("Secondary forces go through two cycles in a revolution, so each crank angle is doubled.");
    let double = |(i, &theta): (usize, &Term)| {
        w.item(("secondary_angles", i), "θ′", "Angle of each secondary crank", "deg", 2.0 * theta)
    };
    let doubled: Vec<Term> = angles.iter().enumerate().map(double).collect();
    let totals = resolve(w, &SECONDARY_UNBALANCE, &each, &doubled);
    w.step("max_secondary_force", "F_S", "Greatest secondary force", "N", peak(totals) / n);

    w.heading("Secondary couple");
    let totals = resolve(w, &SECONDARY_COUPLE, &couples, &doubled);
    w.step("max_secondary_couple", "T_S", "Greatest secondary couple", "N*m", peak(totals) / n);
    Ok(())
}
