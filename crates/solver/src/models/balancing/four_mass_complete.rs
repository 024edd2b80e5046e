//! Four masses along a shaft that balance each other in force and couple.

use super::rotating_sum::{COUPLE, UNBALANCE, resolve_pair};
use crate::models::prelude::*;

const MASS_B: Input = input("mass_b", "m_B", "kg", "the second mass along the shaft").usually(1.0, 400.0);
const MASS_C: Input = input("mass_c", "m_C", "kg", "the third mass along the shaft").usually(1.0, 400.0);
const RADIUS_A: Input =
    input("radius_a", "r_A", "mm", "from the axis to the centre of A").radius().usually(20.0, 500.0);
const RADIUS_B: Input =
    input("radius_b", "r_B", "mm", "from the axis to the centre of B").radius().usually(20.0, 500.0);
const RADIUS_C: Input =
    input("radius_c", "r_C", "mm", "from the axis to the centre of C").radius().usually(20.0, 500.0);
const RADIUS_D: Input =
    input("radius_d", "r_D", "mm", "from the axis to the centre of D").radius().usually(20.0, 500.0);
const ANGLE_A: Input = input("angle_a", "θ_A", "deg", "where A lies, anticlockwise from B").direction();
const ANGLE_C: Input = input("angle_c", "θ_C", "deg", "where C lies, anticlockwise from B").direction();
const DISTANCE_AB: Input =
    input("distance_ab", "l_AB", "mm", "along the shaft from A to B").or_zero().usually(50.0, 1500.0);
const DISTANCE_BC: Input = input("distance_bc", "l_BC", "mm", "along the shaft from B to C").usually(50.0, 1500.0);

pub(super) static MODEL: Model = Model {
    name: "balancing.four-mass-complete",
    title: "The two end masses that put four in complete balance",
    about: "A shaft carries A, B, C and D, in that order, with no resultant force or couple. The two inner masses \
            are known, and so is the direction of A. The model finds both end masses, and the direction and plane of \
            D. Angles run anticlockwise from B. There is no answer if A and D are in line when seen from the end, \
            if either mass would not be positive, or if D would not lie beyond C.",
    inputs: &[MASS_B, MASS_C, RADIUS_A, RADIUS_B, RADIUS_C, RADIUS_D, ANGLE_A, ANGLE_C, DISTANCE_AB, DISTANCE_BC],
    outputs: &[
        output("mass_a", "kg", "the first mass along the shaft"),
        output("mass_d", "kg", "the last mass along the shaft"),
        output("angle_d", "deg", "where D lies, anticlockwise from B").direction(),
        output("distance_cd", "mm", "along the shaft from C to D"),
        output("distance_ad", "mm", "along the shaft from A to D"),
    ],
    examples: &["mass_b=30 kg; mass_c=22 kg; radius_a=160 mm; radius_b=140 mm; radius_c=150 mm; radius_d=170 mm; \
                 angle_a=200 deg; angle_c=90 deg; distance_ab=200 mm; distance_bc=350 mm"],
    solve,
};

/// A sine below this is what rounding leaves when two directions are in line.
const IN_LINE: f64 = 1e-9;

fn solve(w: &mut Working) -> Feasible {
    const ANGLES: &[Input] = &[ANGLE_A, ANGLE_C];
    let theta_a = w.input(ANGLE_A);
    let theta_c = w.input(ANGLE_C);
    let l_ab = w.input(DISTANCE_AB);

    w.heading("Couples about the plane of A");
    w.note("A has no moment about its own plane, so D must cancel the couples of B and C. B is the reference line.");
    let u_b = w.step("unbalance_b", "U_B", "Unbalance of B", "kg*m", w.input(MASS_B) * w.input(RADIUS_B));
    let u_c = w.step("unbalance_c", "U_C", "Unbalance of C", "kg*m", w.input(MASS_C) * w.input(RADIUS_C));
    let l_ac = w.step("distance_ac", "l_AC", "Distance from A to C", "mm", l_ab + w.input(DISTANCE_BC));
    let c_b = w.step("couple_b", "C_B", "Couple of B, divided by ω²", "kg*m^2", u_b * l_ab);
    let c_c = w.step("couple_c", "C_C", "Couple of C, divided by ω²", "kg*m^2", u_c * l_ac);
    let [x, y] = resolve_pair(w, &COUPLE, [c_b, c_c], theta_c);
    let c_d = w.step("couple_d", "C_D", "Couple that D must supply", "kg*m^2", hypot(x, y));
    w.require(c_d > 0.0, &[ANGLE_C], "the couples of B and C cancel, which would put D in the plane of A")?;
    let resultant = w.direction("couple_angle", "θ_R", "Direction of the resultant for B and C", angle_of(x, y));
    let theta_d = w.direction("angle_d", "θ_D", "D goes opposite that resultant", resultant + degrees(180.0));

    w.heading("Forces");
    w.note("A and D together must cancel the unbalances of B and C, which are added first.");
    let [x, y] = resolve_pair(w, &UNBALANCE, [u_b, u_c], theta_c);
    let beta = w.direction("angle_ad", "β", "Angle from A to D", theta_d - theta_a);
    let reason = "A and D would be in line when seen from the end, so the forces cannot settle their masses";
    w.require(abs(sin(beta)) > IN_LINE, ANGLES, reason)?;
    w.note("Resolving square to D leaves only A unknown, and resolving square to A leaves only D.");
    let u_a = w.step("unbalance_a", "U_A", "Unbalance of A", "kg*m", (y * cos(theta_d) - x * sin(theta_d)) / sin(beta));
    let u_d = w.step("unbalance_d", "U_D", "Unbalance of D", "kg*m", (x * sin(theta_a) - y * cos(theta_a)) / sin(beta));
    w.require(u_a > 0.0, ANGLES, "with these directions, no positive mass at A can balance the forces")?;
    w.require(u_d > 0.0, ANGLES, "with these directions, no positive mass at D can balance the forces")?;
    w.step("mass_a", "m_A", "Mass of A", "kg", u_a / w.input(RADIUS_A));
    w.step("mass_d", "m_D", "Mass of D", "kg", u_d / w.input(RADIUS_D));

    w.heading("The plane of D");
    let l_ad = w.step("distance_ad", "l_AD", "Distance from A at which D gives its couple", "mm", c_d / u_d);
    w.require(l_ad > l_ac, ANGLES, "with these directions, D would not lie beyond C")?;
    w.step("distance_cd", "l_CD", "Distance from C to D", "mm", l_ad - l_ac);
    Ok(())
}
