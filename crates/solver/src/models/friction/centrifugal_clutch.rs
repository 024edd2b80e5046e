//! A clutch whose shoes fly out against springs.

use super::contact::FRICTION_COEFFICIENT;
use super::drum::{DRUM_DIAMETER, drum_radius};
use super::shaft::{SPEED, angular_speed};
use crate::models::prelude::*;

const SHOES: Input = input("shoes", "n", "", "how many shoes there are").whole().usually(2.0, 6.0);
const SHOE_MASS: Input = input("shoe_mass", "m", "kg", "mass of one shoe").usually(0.3, 10.0);
const SHOE_RADIUS: Input =
    input("shoe_radius", "r_G", "mm", "radius of a shoe's centre of mass once the shoe is on the drum")
        .radius()
        .usually(50.0, 250.0);
const ENGAGEMENT_SPEED: Input = input("engagement_speed", "N_e", "rpm", "speed at which the shoes first meet the drum")
    .or_zero()
    .usually(200.0, 1500.0);

pub(super) static MODEL: Model = Model {
    name: "friction.centrifugal-clutch",
    title: "Torque and power of a centrifugal clutch",
    about: "Like shoes move outwards in radial guides, each held back by a spring. They first meet the drum at \
            engagement_speed, where spring and centrifugal force are equal. The springs stretch no further, so at the \
            running speed, which must be higher, the extra centrifugal force presses the shoes on the drum.",
    inputs: &[SHOES, SHOE_MASS, SHOE_RADIUS, DRUM_DIAMETER, FRICTION_COEFFICIENT, ENGAGEMENT_SPEED, SPEED],
    outputs: &[
        output("centrifugal_force", "N", "outward force on one shoe while running"),
        output("spring_force", "N", "pull of the spring on one shoe"),
        output("normal_force", "N", "push of one shoe on the drum"),
        output("torque", "N*m", "torque that the shoes carry between them"),
        output("power", "kW", "power carried"),
    ],
    examples: &["shoes=3; shoe_mass=1.8 kg; shoe_radius=115 mm; drum_diameter=280 mm; friction_coefficient=0.28; \
                 engagement_speed=700 rpm; speed=960 rpm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let m = w.input(SHOE_MASS);
    let radius = w.input(SHOE_RADIUS);
    let reason = "the shoes press on the drum only above the engagement speed";
    w.require(w.input(SPEED) > w.input(ENGAGEMENT_SPEED), &[SPEED, ENGAGEMENT_SPEED], reason)?;

    w.heading("Forces on one shoe");
    let omega = angular_speed(w);
    let outward = w.step("centrifugal_force", "F_c", "Centrifugal force", "N", m * omega.squared() * radius);
    let engaging = w.angular_speed("engagement_angular_speed", "ω_e", "Angular speed at engagement", ENGAGEMENT_SPEED);
    w.note("At engagement the spring just balances the centrifugal force, and it stretches no further.");
    let spring = w.step("spring_force", "F_s", "Spring force", "N", m * engaging.squared() * radius);
    let normal = w.step("normal_force", "R_N", "Force of the shoe on the drum", "N", outward - spring);
    let friction = w.step("friction_force", "F_t", "Friction force", "N", w.input(FRICTION_COEFFICIENT) * normal);

    w.heading("Torque and power");
    let r = drum_radius(w);
    w.require(radius < r, &[SHOE_RADIUS, DRUM_DIAMETER], "a shoe's centre of mass must be inside the drum")?;
    let torque = w.step("torque", "T", "Torque of all the shoes", "N*m", w.input(SHOES) * friction * r);
    w.step("power", "P", "Power transmitted", "kW", torque * omega);
    Ok(())
}
