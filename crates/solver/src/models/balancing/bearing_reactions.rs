//! The loads that an unbalanced shaft puts on its two bearings.

use super::rotating_sum::{ANGLES, COUPLE, MASSES, RADII, UNBALANCE, couples, direction_of, resolve, unbalances};
use crate::models::prelude::*;

const POSITIONS: Input =
    input("positions", "l", "mm", "how far each mass is from the first bearing, towards the second")
        .list()
        .signed()
        .usually(-1000.0, 3000.0);
const BEARING_SPAN: Input =
    input("bearing_span", "d", "mm", "from the first bearing to the second").usually(200.0, 4000.0);
const SPEED: Input = input("speed", "N", "rpm", "speed of the shaft").or_zero().usually(50.0, 3000.0);

pub(super) static MODEL: Model = Model {
    name: "balancing.bearing-reactions",
    title: "Bearing loads from unbalanced masses on a shaft",
    about: "A rigid shaft with unbalanced masses runs in two bearings. The results are the forces of the shaft on \
            the bearings, which turn with it; the bearings push back the opposite way. Weight is ignored. Positions \
            are measured from the first bearing towards the second, so an overhung mass has one below zero or beyond \
            the span. Angles run anticlockwise from a reference line that turns with the shaft, all seen from the \
            same end. A force of zero has no angle.",
    inputs: &[MASSES, RADII, ANGLES, POSITIONS, BEARING_SPAN, SPEED],
    outputs: &[
        output("first_bearing_force", "N", "load on the first bearing"),
        output("first_bearing_angle", "deg", "which way it acts; absent if it is zero").direction().optional(),
        output("second_bearing_force", "N", "load on the second bearing"),
        output("second_bearing_angle", "deg", "which way it acts; absent if it is zero").direction().optional(),
        output("unbalanced_force", "N", "resultant of the centrifugal forces"),
        output("unbalanced_couple", "N*m", "their resultant moment about the middle of the span"),
    ],
    examples: &["masses=[6 kg, 9 kg, 5 kg]; radii=[80 mm, 60 mm, 100 mm]; angles=[0 deg, 110 deg, 230 deg]; \
                 positions=[250 mm, 700 mm, 1150 mm]; bearing_span=1000 mm; speed=420 rpm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let [masses, radii, angles, positions] = w.lists(&[MASSES, RADII, ANGLES, POSITIONS])?;
    let span = w.input(BEARING_SPAN);
    let omega = w.angular_speed("angular_speed", "ω", "Angular speed of the shaft", SPEED);

    w.heading("Couples about the first bearing, L");
    w.note("The load on L has no moment about L, so the second bearing, M, carries the whole couple.");
    let each = unbalances(w, &masses, &radii);
    let couples = couples(w, &each, &positions);
    let [x, y] = resolve(w, &COUPLE, &couples, &angles).map(|couple| couple * omega.squared() / span);
    let m_x = w.step("second_bearing_force_x", "F_Mx", "Load on M, along the line", "N", x);
    let m_y = w.step("second_bearing_force_y", "F_My", "Load on M, square to it", "N", y);
    w.step("second_bearing_force", "F_M", "Load on M", "N", hypot(m_x, m_y));
    direction_of(w, ("second_bearing_angle", "θ_M", "Direction of the load on M"), [m_x, m_y]);

    w.heading("Forces");
    let [x, y] = resolve(w, &UNBALANCE, &each, &angles);
    let x = w.step("unbalanced_force_x", "F_x", "Centrifugal force along the line", "N", x * omega.squared());
    let y = w.step("unbalanced_force_y", "F_y", "Centrifugal force square to it", "N", y * omega.squared());
    w.step("unbalanced_force", "F", "Resultant centrifugal force", "N", hypot(x, y));
    w.note("L carries the part of this force that M does not.");
    let l_x = w.step("first_bearing_force_x", "F_Lx", "Load on L, along the line", "N", sum(&[x, -m_x]));
    let l_y = w.step("first_bearing_force_y", "F_Ly", "Load on L, square to it", "N", sum(&[y, -m_y]));
    w.step("first_bearing_force", "F_L", "Load on L", "N", hypot(l_x, l_y));
    direction_of(w, ("first_bearing_angle", "θ_L", "Direction of the load on L"), [l_x, l_y]);

    w.heading("Couple about the middle of the span");
    w.note("The two bearing loads have the same moment as the masses, and act half a span to either side.");
    let [x, y] = [(m_x, l_x), (m_y, l_y)].map(|(m, l)| sum(&[m, -l]) * span / 2.0);
    let x = w.step("unbalanced_couple_x", "T_x", "Couple of the parts along the line", "N*m", x);
    let y = w.step("unbalanced_couple_y", "T_y", "Couple of the parts square to it", "N*m", y);
    w.step("unbalanced_couple", "T", "Resultant couple", "N*m", hypot(x, y));
    Ok(())
}
