//! Choosing springs that isolate a machine from its floor.

use super::response::FREQUENCY_RATIO;
use super::single_degree::*;
use crate::models::prelude::*;

const SPEED: Input = input("speed", "N", "rpm", "speed of the machine").usually(200.0, 4000.0);
const ALLOWED_TRANSMISSIBILITY: Input =
    input("allowed_transmissibility", "ε", "", "share of the shaking force that may reach the floor")
        .usually(0.02, 0.5);
const SPRINGS: Input =
    input("springs", "n", "", "how many like springs share the load").whole().default("1").usually(1.0, 8.0);

pub(super) static MODEL: Model = Model {
    name: "vibration.isolator",
    title: "Springs to isolate a machine",
    about: "A machine shakes once in each revolution, and only a given share of that force may reach the floor. \
            The stiffest springs that will do are found. They put the frequency ratio above √2, which is where \
            isolation begins. The share must be more than 0 and less than 1.",
    inputs: &[MASS, SPEED, ALLOWED_TRANSMISSIBILITY, DAMPING_RATIO.default("0"), SPRINGS, GRAVITY.or_zero()],
    outputs: &[
        FREQUENCY_RATIO,
        NATURAL_ANGULAR_FREQUENCY,
        NATURAL_FREQUENCY,
        found(STIFFNESS),
        output("stiffness_per_spring", "N/m", "stiffness of one spring"),
        STATIC_DEFLECTION,
    ],
    examples: &[
        "mass=80 kg; speed=1440 rpm; allowed_transmissibility=0.12; damping_ratio=0.15; springs=4",
        "mass=35 kg; speed=960 rpm; allowed_transmissibility=0.1; springs=3",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let m = w.input(MASS);
    let epsilon = w.input(ALLOWED_TRANSMISSIBILITY);
    let zeta = w.input(DAMPING_RATIO);
    w.require(
        epsilon < 1.0,
        &[ALLOWED_TRANSMISSIBILITY],
        "an isolator passes on only a part of the force; make this less than 1",
    )?;

    let omega = w.angular_speed("angular_speed", "ω", "Angular speed of the machine", SPEED);
    let ratio = if zeta > 0.0 {
        w.note(
            "Squaring ε = √(1 + (2ζ·r)²) / √((1 − r²)² + (2ζ·r)²) gives r⁴ − 2B·r² − C = 0. Only one root \
         for r² is positive.",
        );
        let c = w.step("quadratic_constant", "C", "Constant of the quadratic", "", 1.0 / epsilon.squared() - 1.0);
        let b =
            w.step("quadratic_coefficient", "B", "Coefficient of the quadratic", "", 1.0 + 2.0 * zeta.squared() * c);
        sqrt(b + sqrt(b.squared() + c))
    } else {
        w.note("Above resonance and with no damping, ε = 1 / (r² − 1).");
        sqrt(1.0 + 1.0 / epsilon)
    };
    let r = w.step("frequency_ratio", "r", "Least frequency ratio", "", ratio);
    let omega_n = w.labelled(OMEGA_N, "rad/s", omega / r);
    natural_frequency(w, omega_n);
    let k = w.step("stiffness", "k", "Stiffness of the whole mounting", "N/m", m * omega_n.squared());
    w.step("stiffness_per_spring", "k_s", "Stiffness of one spring", "N/m", k / w.input(SPRINGS));
    static_deflection(w, m, k);
    Ok(())
}
