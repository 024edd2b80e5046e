//! Three masses in one plane that balance each other.

use super::rotating_sum::{MASSES, UNBALANCE, resolve_pair, unbalances};
use crate::models::prelude::*;

const RADII: Input = input("radii", "r", "mm", "from the axis to the centre of each of the three masses")
    .list()
    .radius()
    .usually(10.0, 1200.0);

pub(super) static MODEL: Model = Model {
    name: "balancing.three-mass-angles",
    title: "Angles at which three masses in one plane balance",
    about: "Three masses in one plane are in balance when their unbalances, mass times radius, form a closed \
            triangle, so none may be more than the sum of the other two. Angles run anticlockwise from the first \
            mass. The answer puts the second mass within 180 deg of the first. Its mirror image, with each angle \
            taken from 360 deg, balances too.",
    inputs: &[MASSES, RADII],
    outputs: &[
        output("second_angle", "deg", "where the second mass goes").direction(),
        output("third_angle", "deg", "where the third mass goes").direction(),
    ],
    examples: &["masses=[9 kg, 7 kg, 12 kg]; radii=[120 mm, 140 mm, 110 mm]"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    const BOTH: [Input; 2] = [MASSES, RADII];
    let [masses, radii] = w.lists(&BOTH)?;
    w.require(masses.len() == 3, &BOTH, "there must be exactly three masses, each with its radius")?;

    let each = unbalances(w, &masses, &radii);
    let u_1 = each[0];
    let u_2 = each[1];
    let u_3 = each[2];
    w.require(
        u_1 <= u_2 + u_3 && u_2 <= u_1 + u_3 && u_3 <= u_1 + u_2,
        &BOTH,
        "one mass times its radius is more than the other two together, so no angles can balance them",
    )?;

    // Next to ±1, cos⁻¹ would magnify a rounding residue into an angle.
    let between = if u_3 == u_1 + u_2 {
        w.note("The third unbalance equals the other two together, so those two point the same way.");
        degrees(0.0)
    } else if u_3 == abs(u_1 - u_2) {
        w.note("The third unbalance equals the difference of the other two, so those two are opposed.");
        degrees(180.0)
    } else {
        w.note("The first two must have a resultant as large as the third: U₃² = U₁² + U₂² + 2·U₁·U₂·cos θ₂.");
        acos((u_3.squared() - u_1.squared() - u_2.squared()) / (2.0 * u_1 * u_2))
    };
    let theta_2 = w.direction("second_angle", "θ_2", "Direction of the second mass, from the first", between);

    w.note("Add the first two unbalances, with the first as the reference line.");
    let [x, y] = resolve_pair(w, &UNBALANCE, [u_1, u_2], theta_2);
    let resultant = w.direction("unbalance_angle", "θ_U", "Direction of their resultant", angle_of(x, y));
    w.direction("third_angle", "θ_3", "The third mass goes opposite that resultant", resultant + degrees(180.0));
    Ok(())
}
