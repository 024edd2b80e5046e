//! The forces in a running engine: gas, inertia, weight and friction on the piston, and what they do to the crank.

use super::crank_effort::*;
use crate::models::linkage::slider_crank::{CRANK_ANGLE, CRANK_LENGTH, METHOD, ROD_LENGTH, SliderCrank};
use crate::models::prelude::*;

/// The piston is at rest, and meets no friction, where sin θ is smaller than this.
const DEAD_CENTRE: f64 = 1e-9;

const BORE: Input = input("bore", "D", "mm", "diameter of the cylinder").diameter().usually(50.0, 600.0);
const CRANK_SPEED: Input = input("crank_speed", "N", "rpm", "steady speed of the crankshaft").usually(60.0, 5000.0);
const RECIPROCATING_MASS: Input =
    input("reciprocating_mass", "m_R", "kg", "mass of the parts that slide with the piston, itself included")
        .or_zero()
        .usually(0.3, 300.0);
const PRESSURE: Input =
    input("pressure", "p_1", "kPa", "on the piston's full face, at the cover end; negative for suction")
        .signed()
        .usually(-100.0, 8000.0);
const BACK_PRESSURE: Input = input("back_pressure", "p_2", "kPa", "on the face at the crank end, round the piston rod")
    .default("0 kPa")
    .signed()
    .usually(0.0, 1000.0);
const PISTON_ROD_DIAMETER: Input =
    input("piston_rod_diameter", "d", "mm", "of the rod that passes through the crank end; less than the bore")
        .default("0 mm")
        .or_zero()
        .diameter()
        .usually(0.0, 80.0);
const FRICTION_FORCE: Input = input("friction_force", "R_F", "N", "size of the friction on the sliding parts")
    .default("0 N")
    .or_zero()
    .usually(0.0, 1500.0);
const ORIENTATION: Input =
    choice("orientation", &["horizontal", "vertical"], "how the cylinder lies").default("horizontal");

pub(super) static MODEL: Model = Model {
    name: "forces.engine",
    title: "Piston effort and turning moment of an engine",
    about: "One cylinder drives a crank at steady speed, through a rod that has no mass and is longer than the \
            crank. The crank angle is measured from inner (top) dead centre in the sense of rotation, and past \
            180 deg the rod's obliquity is negative. A force along the stroke is positive towards the shaft. The \
            piston effort is the gas force less the inertia force. A vertical engine has its cylinder above the \
            shaft, so the weight of the reciprocating parts is added. Friction opposes the piston's motion, and is \
            zero at the dead centres. The approximate method changes only the piston's acceleration.",
    inputs: &[
        BORE,
        CRANK_LENGTH,
        ROD_LENGTH,
        CRANK_ANGLE,
        CRANK_SPEED,
        RECIPROCATING_MASS,
        PRESSURE,
        BACK_PRESSURE,
        PISTON_ROD_DIAMETER,
        FRICTION_FORCE,
        ORIENTATION,
        METHOD,
        GRAVITY,
    ],
    outputs: &[
        output("gas_force", "kN", "force of the pressure less that of the back pressure").signed(),
        output("inertia_force", "kN", "force that the reciprocating parts need to accelerate towards the shaft")
            .signed(),
        output("piston_effort", "kN", "force that the piston passes on; negative if away from the shaft").signed(),
        ROD_THRUST,
        SIDE_THRUST,
        CRANK_EFFORT,
        BEARING_THRUST,
        TURNING_MOMENT,
        output("reversal_speed", "rpm", "speed at which the effort at this angle would vanish, if there is one")
            .optional(),
    ],
    examples: &[
        "bore=100 mm; crank_length=60 mm; rod_length=250 mm; crank_angle=30 deg; crank_speed=1800 rpm; \
         reciprocating_mass=1.4 kg; pressure=850 kPa; orientation=vertical; method=approximate",
        "bore=220 mm; crank_length=180 mm; rod_length=800 mm; crank_angle=215 deg; crank_speed=210 rpm; \
         reciprocating_mass=65 kg; pressure=35 kPa; back_pressure=520 kPa; piston_rod_diameter=45 mm; \
         friction_force=400 N",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    w.heading("Acceleration of the piston");
    let mechanism = SliderCrank::by_chosen_method(w)?;
    let omega = SliderCrank::crank_angular_velocity(w);
    let acceleration = mechanism.piston_acceleration(w, omega, Term::omitted());

    w.heading("Forces on the piston, positive towards the shaft");
    let gas = gas_force(w)?;
    let mass = w.input(RECIPROCATING_MASS);
    let inertia = w.step("inertia_force", "F_I", "Inertia force of the reciprocating parts", "kN", mass * acceleration);
    let weight = if w.word(ORIENTATION) == "vertical" {
        w.weight_step("reciprocating_weight", "W_R", "Weight of the reciprocating parts", "kN", mass * w.input(GRAVITY))
    } else {
        Term::omitted()
    };
    let friction = friction(w, mechanism.sin_theta);
    let effort = w.step("piston_effort", "F_P", "Piston effort", "kN", friction(gas - inertia + weight));

    transmit(w, &mechanism, effort);
    reversal_speed(w, omega, friction(gas + weight), inertia);
    Ok(())
}

fn gas_force(w: &mut Working) -> Feasible<Term> {
    let bore = w.input(BORE);
    let rod = w.input(PISTON_ROD_DIAMETER);
    w.require(rod < bore, &[PISTON_ROD_DIAMETER, BORE], "the piston rod must be thinner than the cylinder")?;
    let area = w.step("piston_area", "A_1", "Area of the piston", "mm^2", PI * bore.squared() / 4.0);
    let pressure = w.input(PRESSURE);
    let back = w.input(BACK_PRESSURE);
    let force = if w.is_stated(BACK_PRESSURE) && w.is_stated(PISTON_ROD_DIAMETER) {
        let annulus = area - PI * rod.squared() / 4.0;
        pressure * area - back * w.step("crank_end_area", "A_2", "Area round the piston rod", "mm^2", annulus)
    } else {
        (pressure - back) * area
    };
    Ok(w.step("gas_force", "F_L", "Net load of the gas", "kN", force))
}

/// Says which way friction acts, and gives what adds it to the other forces.
fn friction(w: &mut Working, sin_theta: Term) -> impl Fn(Term) -> Term + use<> {
    let is_moving = sin_theta.value().abs() >= DEAD_CENTRE;
    let is_outstroke = sin_theta > 0.0;
    if w.is_stated(FRICTION_FORCE) {
        w.note(if !is_moving {
            "The piston is at rest at a dead centre, so friction is left out."
        } else if is_outstroke {
            "The piston is moving towards the shaft, so friction acts away from it."
        } else {
            "The piston is moving away from the shaft, so friction acts towards it."
        });
    }
    let size = if is_moving { w.input(FRICTION_FORCE) } else { Term::omitted() };
    move |others| if is_outstroke { others - size } else { others + size }
}

/// The speed at which the `inertia` force, found at `omega`, would cancel the `others`.
fn reversal_speed(w: &mut Working, omega: Term, others: Term, inertia: Term) {
    w.heading("Speed at which the effort changes sign");
    if others * inertia <= 0.0 {
        w.note("There is none: in this position the inertia force cannot cancel the other forces.");
        return;
    }
    w.note("Only the inertia force changes with speed. It grows as the square, until it cancels the other forces.");
    let about = "Angular velocity at which the effort is zero";
    let reversal = w.step("reversal_angular_velocity", "ω_0", about, "rad/s", omega * sqrt(others / inertia));
    w.rpm("reversal_speed", "N_0", "Speed at which the effort is zero", reversal);
}
