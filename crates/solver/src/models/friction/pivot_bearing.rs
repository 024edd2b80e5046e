//! Flat, collared and conical thrust bearings.

use super::annulus::*;
use super::contact::{AXIAL_FORCE, FRICTION_COEFFICIENT, SEMI_CONE_ANGLE, force_on_cone, semi_cone_angle};
use super::shaft::{SPEED, shaft_power};
use crate::models::prelude::*;

const GIVEN_AXIAL_FORCE: Input =
    input(AXIAL_FORCE.name, "W", "kN", "thrust of the shaft on the whole bearing").or_zero().usually(2.0, 250.0);
const COLLARS: Input = input("collars", "n", "", "how many like surfaces bear the thrust between them")
    .default("1")
    .whole()
    .usually(1.0, 12.0);

pub(super) static MODEL: Model = Model {
    name: "friction.pivot-bearing",
    title: "Friction of a pivot or collar bearing",
    about: "A shaft's thrust is taken on a flat end, on collars, or on a cone that is whole or cut short. More collars \
            lower the pressure but leave the torque as it is. The mean pressure is reckoned on the area seen along \
            the axis, which for a cone also gives the mean pressure at right angles to its surface.",
    inputs: &[
        GIVEN_AXIAL_FORCE,
        OUTER_DIAMETER,
        INNER_DIAMETER.default("0 mm"),
        SEMI_CONE_ANGLE.default("90 deg"),
        COLLARS,
        FRICTION_COEFFICIENT,
        THEORY.default("uniform-pressure"),
        SPEED.optional(),
    ],
    outputs: &[
        FRICTION_RADIUS,
        output("torque", "N*m", "torque needed to overcome friction"),
        output("power", "kW", "power that friction wastes; needs speed").optional(),
        output("mean_pressure", "kPa", "the thrust over the area of all the surfaces, seen along the axis"),
    ],
    examples: &[
        "axial_force=60 kN; outer_diameter=360 mm; inner_diameter=240 mm; collars=4; friction_coefficient=0.04; \
         speed=110 rpm",
        "axial_force=18 kN; outer_diameter=160 mm; semi_cone_angle=55 deg; friction_coefficient=0.03; \
         theory=uniform-wear",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let alpha = semi_cone_angle(w)?;
    let thrust = w.input(AXIAL_FORCE);
    let n = w.input(COLLARS);
    let surface = Annulus::from_inputs(w)?;
    let normal = if alpha == degrees(90.0) { thrust } else { force_on_cone(w, alpha) };
    if n > 1.0 {
        w.note("The collars share the thrust at the same radius, so their number does not change the torque.");
    }
    let torque = w.input(FRICTION_COEFFICIENT) * normal * surface.friction_radius;
    let torque = w.step("torque", "T", "Friction torque", "N*m", torque);
    shaft_power(w, "Power lost in friction", torque);
    let area = surface.area(w);
    w.step("mean_pressure", "p", "Mean pressure", "kPa", thrust / if n > 1.0 { n * area } else { area });
    Ok(())
}
