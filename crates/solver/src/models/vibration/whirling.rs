//! The whirling speed of a loaded shaft, by Dunkerley's rule.

use super::single_degree::*;
use crate::models::prelude::*;

const LENGTH: Input = input("length", "L", "m", "distance from bearing to bearing").usually(0.3, 4.0);
const OUTER_DIAMETER: Input =
    input("outer_diameter", "d_o", "mm", "outside diameter of the shaft").diameter().usually(5.0, 200.0);
const INNER_DIAMETER: Input = input("inner_diameter", "d_i", "mm", "inside diameter, if it is hollow")
    .or_zero()
    .default("0 mm")
    .diameter()
    .usually(0.0, 150.0);
const YOUNGS_MODULUS: Input = input("youngs_modulus", "E", "GPa", "Young's modulus of the shaft").usually(70.0, 215.0);
const DISC_MASSES: Input = input("disc_masses", "m", "kg", "the discs' masses").or_zero().list().usually(0.5, 300.0);
const DISC_POSITIONS: Input =
    input("disc_positions", "a", "m", "how far each disc is from the left bearing").list().usually(0.05, 3.5);
const MASS_PER_LENGTH: Input = input("mass_per_length", "μ", "kg/m", "the shaft's own mass for each unit of length")
    .or_zero()
    .default("0 kg/m")
    .usually(0.0, 100.0);

pub(super) static MODEL: Model = Model {
    name: "vibration.whirling",
    title: "Whirling speed of a shaft, by Dunkerley's rule",
    about: "A round shaft of one size, solid or hollow, rests in a short bearing at each end, which leaves it free \
            to tilt. It carries discs between the bearings, each taken as a point mass. Dunkerley's rule adds 1/ω² \
            for each disc alone and for the bare shaft, and gives a first whirling speed at or a little below the \
            true one. The shaft's own mass counts only if it is given.",
    inputs: &[
        LENGTH,
        OUTER_DIAMETER,
        INNER_DIAMETER,
        YOUNGS_MODULUS,
        DISC_MASSES,
        DISC_POSITIONS,
        MASS_PER_LENGTH,
        GRAVITY,
    ],
    outputs: &[
        output("static_deflections", "mm", "how far each disc would sag if it were the only load").list(),
        output("natural_frequency", "Hz", "frequency at which the shaft vibrates sideways"),
        output("critical_speed", "rpm", "speed at which it whirls"),
    ],
    examples: &[
        "length=2 m; outer_diameter=60 mm; inner_diameter=35 mm; youngs_modulus=200 GPa; \
         disc_masses=[40 kg, 65 kg, 30 kg]; disc_positions=[0.5 m, 1.1 m, 1.6 m]; mass_per_length=14.6 kg/m",
        "length=1.2 m; outer_diameter=30 mm; youngs_modulus=200 GPa; disc_masses=[18 kg]; disc_positions=[0.45 m]",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let l = w.input(LENGTH);
    let outer = w.input(OUTER_DIAMETER);
    let inner = w.input(INNER_DIAMETER);
    let e = w.input(YOUNGS_MODULUS);
    let mu = w.input(MASS_PER_LENGTH);
    let g = w.input(GRAVITY);
    let [masses, positions] = w.lists(&[DISC_MASSES, DISC_POSITIONS])?;
    w.require(inner < outer, &[INNER_DIAMETER, OUTER_DIAMETER], "the bore must be smaller than the shaft")?;
    let is_within_span = positions.iter().all(|&a| a < l);
    w.require(is_within_span, &[DISC_POSITIONS, LENGTH], "every disc must lie between the bearings")?;
    let has_mass = mu > 0.0 || masses.iter().any(|&m| m > 0.0);
    w.require(has_mass, &[DISC_MASSES, MASS_PER_LENGTH], "a shaft that carries no mass at all cannot whirl")?;

    let section = PI * (outer.pow(4.0) - inner.pow(4.0)) / 64.0;
    let i = w.step("second_moment_of_area", "I", "Second moment of area of the shaft", "m^4", section);
    let ei = w.step("flexural_rigidity", "EI", "Flexural rigidity", "N*m^2", e * i);
    w.note("Take each disc alone, as a point load on a simply supported beam.");
    let mut deflections = Vec::with_capacity(masses.len());
    for (index, (&m, &a)) in masses.iter().zip(&positions).enumerate() {
        let weight = w.weight_item(("disc_weights", index), "W", "Weight", "N", m * g);
        let b = w.item(("right_distances", index), "b", "Distance from the right bearing", "m", l - a);
        let sag = weight * a.squared() * b.squared() / (3.0 * ei * l);
        deflections.push(w.item(("static_deflections", index), "δ", "Static deflection", "mm", sag));
    }
    let delta = match deflections[..] {
        [only] => only,
        _ => w.step("total_deflection", "Σδ", "Sum of the deflections", "mm", sum(&deflections)),
    };
    let combined = if mu > 0.0 {
        let bare = PI.squared() * sqrt(ei / (mu * l.pow(4.0)));
        let omega_s = w.step("shaft_angular_frequency", "ω_s", "Angular frequency of the bare shaft", "rad/s", bare);
        w.note("Dunkerley's rule adds 1/ω² for the shaft and for each disc, and a disc's is δ / g.");
        1.0 / sqrt(delta / g + 1.0 / omega_s.squared())
    } else {
        if deflections.len() > 1 {
            w.note("Dunkerley's rule adds 1/ω² for each disc, which is δ / g.");
        }
        sqrt(g / delta)
    };
    let omega_n = w.labelled(OMEGA_N, "rad/s", combined);
    natural_frequency(w, omega_n);
    w.rpm("critical_speed", "N_c", "Whirling speed", omega_n);
    Ok(())
}
