//! A torsion dynamometer.

use super::reading::{POWER, TORQUE, torque_and_power};
use crate::models::friction::shaft::SPEED;
use crate::models::prelude::*;

const OUTER_DIAMETER: Input =
    input("outer_diameter", "D", "mm", "across the outside of the shaft").diameter().usually(20.0, 500.0);
const INNER_DIAMETER: Input = input("inner_diameter", "d", "mm", "across the bore of a hollow shaft")
    .default("0 mm")
    .or_zero()
    .diameter()
    .usually(0.0, 350.0);
const LENGTH: Input =
    input("length", "L", "m", "distance between the two sections that are compared").usually(0.2, 25.0);
const TWIST: Input =
    input("twist", "θ", "deg", "how far one section is turned from the other").or_zero().usually(0.1, 5.0);
const SHEAR_MODULUS: Input =
    input("shear_modulus", "G", "GPa", "the material's modulus of rigidity").usually(25.0, 85.0);

pub(super) static MODEL: Model = Model {
    name: "dynamometers.torsion",
    title: "Torque and power from the twist of a shaft",
    about: "A solid or hollow round shaft twists elastically under the torque that it carries, by T / J = G θ / L.",
    inputs: &[OUTER_DIAMETER, INNER_DIAMETER, LENGTH, TWIST, SHEAR_MODULUS, SPEED],
    outputs: &[TORQUE, POWER],
    examples: &["outer_diameter=240 mm; inner_diameter=140 mm; length=8 m; twist=0.9 deg; shear_modulus=82 GPa; \
                 speed=140 rpm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let outer = w.input(OUTER_DIAMETER);
    let inner = w.input(INNER_DIAMETER);
    w.require(inner < outer, &[INNER_DIAMETER, OUTER_DIAMETER], "the bore must be smaller than the shaft")?;
    let polar = PI * (outer.pow(4.0) - inner.pow(4.0)) / 32.0;
    let polar = w.step("polar_moment", "J", "Polar second moment of area", "m^4", polar);
    let twist = w.radians("twist_in_radians", "θ_rad", "Angle of twist in radians", w.input(TWIST));
    torque_and_power(w, w.input(SHEAR_MODULUS) * polar * twist / w.input(LENGTH));
    Ok(())
}
