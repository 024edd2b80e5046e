//! Masses along a shaft, balanced in two planes.

use super::rotating_sum::{ANGLES, COUPLE, MASSES, RADII, UNBALANCE, couples, direction_of, resolve, unbalances};
use crate::models::prelude::*;

const POSITIONS: Input =
    input("positions", "z", "mm", "where each mass lies along the shaft").list().signed().usually(-1500.0, 3000.0);
const FIRST_COUNTER_POSITION: Input =
    input("first_counter_position", "z_L", "mm", "where the first counter mass lies along the shaft")
        .signed()
        .usually(-1500.0, 3000.0);
const SECOND_COUNTER_POSITION: Input =
    input("second_counter_position", "z_M", "mm", "where the second counter mass lies along the shaft")
        .signed()
        .usually(-1500.0, 3000.0);
const FIRST_COUNTER_RADIUS: Input =
    input("first_counter_radius", "r_L", "mm", "from the axis to the centre of the first counter mass")
        .radius()
        .usually(30.0, 1000.0);
const SECOND_COUNTER_RADIUS: Input =
    input("second_counter_radius", "r_M", "mm", "from the axis to the centre of the second counter mass")
        .radius()
        .usually(30.0, 1000.0);

pub(super) static MODEL: Model = Model {
    name: "balancing.two-plane",
    title: "Two counter masses for masses in several planes",
    about: "Two counter masses in different planes cancel both the force and the couple of masses spread along a \
            shaft. Positions are signed, from any origin on the shaft, and a mass may lie outside the counter \
            planes. Angles run anticlockwise from a reference line that turns with the shaft, all seen from the same \
            end. A counter mass of zero has no angle.",
    inputs: &[
        MASSES,
        RADII,
        ANGLES,
        POSITIONS,
        FIRST_COUNTER_POSITION,
        SECOND_COUNTER_POSITION,
        FIRST_COUNTER_RADIUS,
        SECOND_COUNTER_RADIUS,
    ],
    outputs: &[
        output("first_counter_mass", "kg", "counter mass in the first plane"),
        output("first_counter_angle", "deg", "where it goes; absent if it is zero").direction().optional(),
        output("second_counter_mass", "kg", "counter mass in the second plane"),
        output("second_counter_angle", "deg", "where it goes; absent if it is zero").direction().optional(),
    ],
    examples: &["masses=[20 kg, 15 kg, 18 kg]; radii=[120 mm, 150 mm, 100 mm]; angles=[0 deg, 75 deg, 200 deg]; \
                 positions=[0 mm, 350 mm, 800 mm]; first_counter_position=150 mm; second_counter_position=600 mm; \
                 first_counter_radius=160 mm; second_counter_radius=160 mm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let [masses, radii, angles, positions] = w.lists(&[MASSES, RADII, ANGLES, POSITIONS])?;
    let z_l = w.input(FIRST_COUNTER_POSITION);
    let z_m = w.input(SECOND_COUNTER_POSITION);
    let r_l = w.input(FIRST_COUNTER_RADIUS);
    let r_m = w.input(SECOND_COUNTER_RADIUS);
    w.require(
        z_l != z_m,
        &[FIRST_COUNTER_POSITION, SECOND_COUNTER_POSITION],
        "two counter masses in the same plane cannot cancel a couple",
    )?;

    w.heading("Couples about the first counter plane, L");
    w.note("The counter mass in L has no moment about L, so the one in the second plane, M, must cancel the couple.");
    let each = unbalances(w, &masses, &radii);
    let from_l = |(i, &z): (usize, &Term)| w.item(("distances", i), "l", "Distance of each mass from L", "m", z - z_l);
    let distances: Vec<Term> = positions.iter().enumerate().map(from_l).collect();
    let couples = couples(w, &each, &distances);
    let [couple_x, couple_y] = resolve(w, &COUPLE, &couples, &angles);
    let span = w.step("counter_spacing", "d", "Distance from L to M", "m", z_m - z_l);
    let m_x = w.step("second_unbalance_x", "M_x", "Unbalance needed in M, along the line", "kg*m", -couple_x / span);
    let m_y = w.step("second_unbalance_y", "M_y", "Unbalance needed in M, square to it", "kg*m", -couple_y / span);
    w.step("second_counter_mass", "m_M", "Counter mass in M", "kg", hypot(m_x, m_y) / r_m);
    direction_of(w, ("second_counter_angle", "θ_M", "Direction of the counter mass in M"), [m_x, m_y]);

    w.heading("Forces");
    w.note("The counter mass in L cancels what remains, that in M included.");
    let [x, y] = resolve(w, &UNBALANCE, &each, &angles);
    let l_x = w.step("first_unbalance_x", "L_x", "Unbalance needed in L, along the line", "kg*m", -sum(&[x, m_x]));
    let l_y = w.step("first_unbalance_y", "L_y", "Unbalance needed in L, square to it", "kg*m", -sum(&[y, m_y]));
    w.step("first_counter_mass", "m_L", "Counter mass in L", "kg", hypot(l_x, l_y) / r_l);
    direction_of(w, ("first_counter_angle", "θ_L", "Direction of the counter mass in L"), [l_x, l_y]);
    Ok(())
}
