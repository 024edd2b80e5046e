//! Cylinders spaced evenly round one crank pin, by direct and reverse cranks.

use super::cylinder::*;
use super::rotating_sum::COUNTER_RADIUS;
use crate::models::prelude::*;

const CYLINDER_COUNT: Input =
    input("cylinder_count", "k", "", "how many cylinders there are, 3 or more").whole().usually(3.0, 9.0);

pub(super) static MODEL: Model = Model {
    name: "balancing.radial-engine",
    title: "Primary and secondary forces of a radial engine",
    about: concat!(
        "At least three like cylinders are spaced evenly round the shaft in one plane, and every rod bears on the \
         one crank pin, with no master rod. The primary forces add up to a steady pull along the crank, which a \
         counter mass can cancel. The secondary forces cancel, except that three cylinders leave a steady force \
         that turns against the crank at twice its speed.",
        shaking_forces!()
    ),
    inputs: &[CYLINDER_COUNT, RECIPROCATING_MASS, CRANK_LENGTH, ROD_LENGTH, CRANK_SPEED, COUNTER_RADIUS.optional()],
    outputs: &[
        output("primary_force", "N", "resultant primary force, with no counter mass"),
        output("secondary_force", "N", "resultant secondary force"),
        output("counter_mass", "kg", "the mass opposite the crank for primary balance; needs counter_radius")
            .optional(),
    ],
    examples: &[
        "cylinder_count=3; reciprocating_mass=1.8 kg; crank_length=60 mm; rod_length=210 mm; crank_speed=1800 rpm; \
         counter_radius=100 mm",
        "cylinder_count=7; reciprocating_mass=2.2 kg; crank_length=70 mm; rod_length=280 mm; crank_speed=2100 rpm",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let count = w.input(CYLINDER_COUNT);
    let m = w.input(RECIPROCATING_MASS);
    let r = w.input(CRANK_LENGTH);
    w.require(count >= 3.0, &[CYLINDER_COUNT], "a radial engine has at least three cylinders")?;

    w.heading("Primary force");
    let omega = crank_angular_speed(w);
    w.note("Put half of each reciprocating mass on a direct crank, and half on a reverse crank that mirrors it.");
    w.note("The reverse cranks are evenly spread and cancel. The direct cranks all lie on the real one.");
    let mass =
        w.step("equivalent_mass", "m_e", "Half the mass of every cylinder, gathered at one pin", "kg", count * m / 2.0);
    w.step("primary_force", "F_P", "Primary force, along the crank", "N", mass * r * omega.squared());
    if let Some(counter_radius) = w.optional(COUNTER_RADIUS) {
        w.step("counter_mass", "m_B", "Counter mass, opposite the crank", "kg", mass * r / counter_radius);
    }

    w.heading("Secondary force");
    let n = obliquity_ratio(w)?;
    let force = if count == 3.0 {
        w.note(
            "With three cylinders the secondary direct cranks cancel, and the reverse cranks, turning at 2ω, coincide.",
        );
        let radius = w.step("secondary_crank_length", "r_S", "Length of a secondary crank", "mm", r / (4.0 * n));
        mass * radius * (2.0 * omega).squared()
    } else {
        w.note(
            "With more than three cylinders the secondary cranks, direct and reverse, are evenly spread and cancel.",
        );
        Term::omitted()
    };
    w.step("secondary_force", "F_S", "Secondary force", "N", force);
    Ok(())
}
