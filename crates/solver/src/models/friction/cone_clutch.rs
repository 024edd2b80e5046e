//! A cone clutch that has worn in.

use super::contact::{AXIAL_FORCE, FRICTION_COEFFICIENT, SEMI_CONE_ANGLE, force_on_cone, semi_cone_angle};
use super::shaft::{SPEED, shaft_power};
use crate::models::prelude::*;

const MEAN_DIAMETER: Input =
    input("mean_diameter", "d", "mm", "diameter halfway along the face").diameter().usually(70.0, 600.0);
const FACE_WIDTH: Input = input("face_width", "b", "mm", "slant width of the face").optional().usually(20.0, 120.0);

pub(super) static MODEL: Model = Model {
    name: "friction.cone-clutch",
    title: "Torque and engaging force of a cone clutch",
    about: "The clutch is on the point of slipping. Wear is uniform, which puts the friction at the mean radius. While \
            it drives, axial_force balances only the axial part of the normal force. While it is being pushed home, \
            friction along the slope must be overcome too. The face must end before the cone's apex.",
    inputs: &[MEAN_DIAMETER, SEMI_CONE_ANGLE, FRICTION_COEFFICIENT, AXIAL_FORCE, FACE_WIDTH, SPEED.optional()],
    outputs: &[
        output("normal_force", "N", "sum of the forces at right angles to the face"),
        output("torque", "N*m", "torque carried"),
        output("power", "kW", "power carried; needs speed").optional(),
        output("engaging_force", "N", "thrust that reaches the same normal force while the cone slides home"),
        output("mean_pressure", "kPa", "the normal force over the area of the face; needs face_width").optional(),
    ],
    examples: &["mean_diameter=320 mm; semi_cone_angle=14 deg; friction_coefficient=0.22; axial_force=950 N; \
                 face_width=55 mm; speed=900 rpm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let alpha = semi_cone_angle(w)?;
    let mu = w.input(FRICTION_COEFFICIENT);
    let d = w.input(MEAN_DIAMETER);
    let normal = force_on_cone(w, alpha);
    let r = w.radius_step("mean_radius", "R", "Mean radius, where friction acts under uniform wear", "m", d / 2.0);
    let torque = w.step("torque", "T", "Torque transmitted", "N*m", mu * normal * r);
    shaft_power(w, "Power transmitted", torque);
    w.note("As the cone is pushed home, friction along its slope also resists.");
    w.step("engaging_force", "W_e", "Axial force to engage", "N", normal * (sin(alpha) + mu * cos(alpha)));
    if let Some(b) = w.optional(FACE_WIDTH) {
        let reason = "so wide a face would reach the apex of the cone";
        w.require(b * sin(alpha) < d, &[FACE_WIDTH, MEAN_DIAMETER, SEMI_CONE_ANGLE], reason)?;
        let area = w.step("face_area", "A", "Area of the face", "m^2", 2.0 * PI * r * b);
        w.step("mean_pressure", "p_n", "Mean normal pressure", "kPa", normal / area);
    }
    Ok(())
}
