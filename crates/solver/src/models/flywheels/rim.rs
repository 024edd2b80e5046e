//! The rim of a flywheel as a thin ring, whose size is set by its diameter or by the stress that it may carry.

use super::sizing::*;
use crate::models::prelude::*;

macro_rules! thin_ring {
    () => {
        "The rim is a thin ring, with its whole mass at the mean diameter. At the mean speed v of that circle its hoop \
         stress is ρ v². It takes up rim_share of the fluctuation of energy, which is m v² C_s for a rim of mass m. Its \
         section is a rectangle, which must be thinner than the mean diameter."
    };
}

const ENERGY: Input =
    input(ENERGY_FLUCTUATION.name, "ΔE", "J", ENERGY_FLUCTUATION.about).or_zero().usually(200.0, 200_000.0);
const ALLOWED: Input = Input { optional: false, ..ALLOWED_SPEED_FLUCTUATION };
const DENSITY: Input = input("density", "ρ", "kg/m^3", "of the rim's material").usually(7000.0, 8000.0);
const SHARE: Input =
    input("rim_share", "s", "%", "the rim's part of the moment of inertia; the rest is in the hub and arms")
        .default("100 %")
        .usually(80.0, 100.0);
const PROPORTION: Input =
    input("width_to_thickness", "q", "", "the section's width along the shaft, over its radial thickness")
        .optional()
        .usually(1.0, 5.0);
const MEAN_DIAMETER: Input =
    input("mean_diameter", "D", "m", "diameter to the middle of the rim's section").diameter().usually(0.3, 4.0);
const ALLOWED_STRESS: Input =
    input("allowed_stress", "σ", "MPa", "greatest hoop stress that the rim may carry").usually(2.0, 30.0);

const SPEED: Output = output("rim_speed", "m/s", "speed of a point on the mean circle");
const RIM_MASS: Output = output("rim_mass", "kg", "mass of the rim alone");
const AREA: Output = output("rim_area", "mm^2", "area of a section through the rim");
const THICKNESS: Output = output("rim_thickness", "mm", "along a radius; needs width_to_thickness").optional();
const WIDTH: Output = output("rim_width", "mm", "along the shaft; needs width_to_thickness").optional();

pub(super) static OF_DIAMETER: Model = Model {
    name: "flywheels.rim",
    title: "Mass and section of a flywheel's rim, from its diameter",
    about: thin_ring!(),
    inputs: &[MEAN_DIAMETER, ENERGY, MEAN_SPEED, ALLOWED, DENSITY, SHARE, PROPORTION],
    outputs: &[
        output("hoop_stress", "MPa", "tension in the rim from its own rotation"),
        SPEED,
        REQUIRED_INERTIA,
        RIM_MASS,
        AREA,
        THICKNESS,
        WIDTH,
    ],
    examples: &["mean_diameter=1.5 m; energy_fluctuation=6 kJ; mean_speed=240 rpm; allowed_speed_fluctuation=3 %; \
                 density=7200 kg/m^3; rim_share=90 %; width_to_thickness=2"],
    solve: of_diameter,
};

pub(super) static FROM_STRESS: Model = Model {
    name: "flywheels.rim-from-stress",
    title: "Diameter, mass and section of a flywheel's rim, from its safe stress",
    about: concat!("The diameter is the greatest that allowed_stress permits. ", thin_ring!()),
    inputs: &[ALLOWED_STRESS, ENERGY, MEAN_SPEED, ALLOWED, DENSITY, SHARE, PROPORTION],
    outputs: &[
        output("mean_diameter", "m", "diameter to the middle of the rim's section"),
        SPEED,
        REQUIRED_INERTIA,
        RIM_MASS,
        AREA,
        THICKNESS,
        WIDTH,
    ],
    examples: &["allowed_stress=6 MPa; energy_fluctuation=9 kJ; mean_speed=420 rpm; allowed_speed_fluctuation=2.5 %; \
                 density=7250 kg/m^3; width_to_thickness=2.5"],
    solve: from_stress,
};

fn of_diameter(w: &mut Working) -> Feasible {
    w.heading("Speed and stress");
    let omega = mean_angular_speed(w);
    let diameter = w.input(MEAN_DIAMETER);
    let speed = w.step(SPEED.name, "v", "Speed of the rim", "m/s", omega * diameter / 2.0);
    w.step("hoop_stress", "σ", "Hoop stress", "MPa", w.input(DENSITY) * speed.squared());
    design(w, &MEAN_DIAMETER, [omega, speed, diameter])
}

fn from_stress(w: &mut Working) -> Feasible {
    w.heading("Speed and diameter");
    let omega = mean_angular_speed(w);
    w.note("The hoop stress is ρ v², so it limits the speed of the rim.");
    let speed = sqrt(w.input(ALLOWED_STRESS) / w.input(DENSITY));
    let speed = w.step(SPEED.name, "v", "Speed of the rim", "m/s", speed);
    let diameter = w.diameter_step("mean_diameter", "D", "Mean diameter of the rim", "m", 2.0 * speed / omega);
    design(w, &ALLOWED_STRESS, [omega, speed, diameter])
}

/// The mass and section of a rim whose diameter was set by the input `sized_by`.
fn design(w: &mut Working, sized_by: &Input, [omega, speed, diameter]: [Term; 3]) -> Feasible {
    let energy = w.input(ENERGY);
    let allowed = w.input(ALLOWED);
    let share = w.input(SHARE);
    w.require(share <= 1.0, &[SHARE], "the rim cannot have more than 100 % of the flywheel's inertia")?;

    w.heading("Mass and section");
    keep_within(w, allowed, energy, omega)?;
    let in_rim = if w.is_stated(SHARE) { share * energy } else { energy };
    let mass = w.step(RIM_MASS.name, "m", "Mass of the rim", "kg", in_rim / (speed.squared() * allowed));
    let area = mass / (PI * diameter * w.input(DENSITY));
    let area = w.step(AREA.name, "A", "Area of its section", "mm^2", area);
    if let Some(proportion) = w.optional(PROPORTION) {
        let thickness = w.step(THICKNESS.name, "t", "Thickness of the rim", "mm", sqrt(area / proportion));
        w.require(
            thickness < diameter,
            &[sized_by, &MEAN_SPEED, &ENERGY, &ALLOWED, &PROPORTION],
            "to hold enough mass, the rim would have to be at least as thick as its own mean diameter",
        )?;
        w.step(WIDTH.name, "b", "Width of the rim", "mm", proportion * thickness);
    }
    Ok(())
}
