//! A mass on springs, with no damping.

use super::single_degree::*;
use crate::models::prelude::*;

const SPRING_STIFFNESSES: Input =
    input("spring_stiffnesses", "k", "N/m", "the springs' stiffnesses, one for each").list().usually(100.0, 500_000.0);
const ARRANGEMENT: Input =
    choice("arrangement", &["parallel", "series"], "whether the springs are side by side or end to end")
        .default("parallel");
const AMPLITUDE: Input =
    input("amplitude", "X", "mm", "peak displacement from the rest position").or_zero().optional().usually(1.0, 200.0);

pub(super) static MODEL: Model = Model {
    name: "vibration.spring-mass",
    title: "Free vibration of a mass on springs",
    about: "A mass vibrates on springs of no mass, and nothing damps it. Springs in parallel all stretch by the \
            same amount, even if they are on opposite sides of the mass. Springs in series all carry the same load.",
    inputs: &[MASS, SPRING_STIFFNESSES, ARRANGEMENT, AMPLITUDE, GRAVITY.or_zero()],
    outputs: &[
        found(STIFFNESS),
        STATIC_DEFLECTION,
        NATURAL_ANGULAR_FREQUENCY,
        NATURAL_FREQUENCY,
        PERIOD,
        output("max_velocity", "m/s", "speed through the rest position, if the amplitude is given").optional(),
        output("max_acceleration", "m/s^2", "acceleration at either extreme, if the amplitude is given").optional(),
    ],
    examples: &[
        "mass=12 kg; spring_stiffnesses=[4 kN/m, 6 kN/m]; arrangement=series; amplitude=25 mm",
        "mass=30 kg; spring_stiffnesses=[5 kN/m, 5 kN/m, 8 kN/m]",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let m = w.input(MASS);
    let springs = w.list(SPRING_STIFFNESSES);

    let (about, combined) = match springs[..] {
        [only] => ("Stiffness of the spring", only),
        _ if w.word(ARRANGEMENT) == "parallel" => ("Stiffness of the springs in parallel", sum(&springs)),
        _ => {
            let flexibilities: Vec<Term> = springs.iter().map(|&k| 1.0 / k).collect();
            ("Stiffness of the springs in series", 1.0 / sum(&flexibilities))
        }
    };
    let k = w.step("stiffness", "k", about, "N/m", combined);
    static_deflection(w, m, k);
    let omega_n = natural_angular_frequency(w, m, k);
    frequency_and_period(w, omega_n);
    if let Some(x) = w.optional(AMPLITUDE) {
        w.step("max_velocity", "v_max", "Greatest velocity, at the rest position", "m/s", omega_n * x);
        w.step("max_acceleration", "a_max", "Greatest acceleration, at the extremes", "m/s^2", omega_n.squared() * x);
    }
    Ok(())
}
