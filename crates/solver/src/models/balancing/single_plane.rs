//! Several masses in one plane, balanced by one more.

use super::rotating_sum::{ANGLES, COUNTER_RADIUS, MASSES, RADII, UNBALANCE, direction_of, resolve, unbalances};
use crate::models::prelude::*;

const SPEED: Input = input("speed", "N", "rpm", "speed of the shaft").optional().or_zero().usually(50.0, 3000.0);

pub(super) static MODEL: Model = Model {
    name: "balancing.single-plane",
    title: "Counter mass for several masses in one plane",
    about: "One counter mass cancels the resultant of masses that all revolve in its plane. Each mass has an \
            unbalance of mass times radius, pointing towards it. Angles run anticlockwise from a reference line that \
            turns with the shaft. A shaft that is already in balance has no counter angle.",
    inputs: &[MASSES, RADII, ANGLES, COUNTER_RADIUS, SPEED],
    outputs: &[
        output("unbalance", "kg*m", "size of the resultant unbalance, before balancing"),
        output("counter_mass", "kg", "the mass that balances the shaft"),
        output("counter_angle", "deg", "where the counter mass goes; absent if none is needed").direction().optional(),
        output("unbalanced_force", "N", "resultant centrifugal force before balancing; needs speed").optional(),
    ],
    examples: &["masses=[8 kg, 12 kg, 10 kg]; radii=[150 mm, 200 mm, 120 mm]; angles=[0 deg, 70 deg, 160 deg]; \
                 counter_radius=250 mm; speed=480 rpm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let [masses, radii, angles] = w.lists(&[MASSES, RADII, ANGLES])?;
    let counter_radius = w.input(COUNTER_RADIUS);

    let each = unbalances(w, &masses, &radii);
    let [x, y] = resolve(w, &UNBALANCE, &each, &angles);
    let unbalance = w.step("unbalance", "U", "Resultant unbalance", "kg*m", hypot(x, y));
    w.step("counter_mass", "m_B", "Counter mass with an equal unbalance", "kg", unbalance / counter_radius);
    if let Some(angle) = direction_of(w, ("unbalance_angle", "θ_U", "Direction of the resultant"), [x, y]) {
        w.direction("counter_angle", "θ_B", "The counter mass goes opposite the resultant", angle + degrees(180.0));
    }

    if w.is_stated(SPEED) {
        let omega = w.angular_speed("angular_speed", "ω", "Angular speed of the shaft", SPEED);
        w.step("unbalanced_force", "F", "Centrifugal force before balancing", "N", unbalance * omega.squared());
    }
    Ok(())
}
