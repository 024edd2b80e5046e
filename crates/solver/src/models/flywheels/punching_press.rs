//! The motor and flywheel of a press that punches round holes.

use super::sizing::{
    ENERGY_FLUCTUATION, RADIUS_OF_GYRATION, REQUIRED_INERTIA, REQUIRED_MASS, required_inertia, required_mass,
};
use crate::models::prelude::*;

const HOLE_DIAMETER: Input = input("hole_diameter", "d", "mm", "diameter of each hole").diameter().usually(10.0, 60.0);
const PLATE_THICKNESS: Input =
    input("plate_thickness", "t", "mm", "thickness of the plate that is punched").usually(5.0, 40.0);
const ENERGY_PER_SHEARED_AREA: Input =
    input("energy_per_sheared_area", "e", "J/mm^2", "work needed to shear a unit of area").usually(2.0, 15.0);
const FRICTION_ALLOWANCE: Input =
    input("friction_allowance", "f", "%", "work lost to friction during a cut, over the work of shearing")
        .default("0 %")
        .or_zero()
        .usually(0.0, 30.0);
const OPERATION_RATE: Input = input("operation_rate", "n", "1/min", "how often a hole is punched").usually(2.0, 60.0);
const OPERATION_TIME: Input =
    input("operation_time", "T_c", "s", "how long each cut takes").optional().or_zero().usually(0.1, 3.0);
const STROKE: Input =
    input("stroke", "s", "mm", "travel of the punch; used only without operation_time").optional().usually(50.0, 200.0);
const MAX_SPEED: Input =
    input("max_speed", "N_1", "rpm", "speed of the flywheel as a cut begins").usually(100.0, 1000.0);
const MIN_SPEED: Input =
    input("min_speed", "N_2", "rpm", "speed of the flywheel as a cut ends").or_zero().usually(80.0, 950.0);

pub(super) static MODEL: Model = Model {
    name: "flywheels.punching-press",
    title: "Motor and flywheel of a punching press",
    about: "A motor gives steady power, just enough for the holes punched. Each hole shears the plate round its edge, \
            and what the motor cannot supply during the cut comes from the flywheel as it slows from max_speed to \
            min_speed. The cut takes operation_time. Failing that, the punch is taken to travel down and up its \
            stroke at one speed in the time between holes. With neither, the cut is instantaneous.",
    inputs: &[
        HOLE_DIAMETER,
        PLATE_THICKNESS,
        ENERGY_PER_SHEARED_AREA,
        FRICTION_ALLOWANCE,
        OPERATION_RATE,
        OPERATION_TIME,
        STROKE,
        MAX_SPEED,
        MIN_SPEED,
        RADIUS_OF_GYRATION,
    ],
    outputs: &[
        output("energy_per_operation", "J", "work for one hole, friction included"),
        output("power", "kW", "power of the motor"),
        ENERGY_FLUCTUATION,
        REQUIRED_INERTIA,
        REQUIRED_MASS,
    ],
    examples: &[
        "hole_diameter=30 mm; plate_thickness=18 mm; energy_per_sheared_area=6 J/mm^2; operation_rate=12 1/min; \
         stroke=90 mm; max_speed=240 rpm; min_speed=215 rpm; radius_of_gyration=0.55 m",
        "hole_diameter=22 mm; plate_thickness=16 mm; energy_per_sheared_area=7 J/mm^2; friction_allowance=15 %; \
         operation_rate=20 1/min; operation_time=0.4 s; max_speed=280 rpm; min_speed=250 rpm",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    w.require(
        w.input(MIN_SPEED) < w.input(MAX_SPEED),
        &[MIN_SPEED, MAX_SPEED],
        "a flywheel gives up energy only by slowing, so the speed after the cut must be the lower",
    )?;

    w.heading("Motor");
    let energy = energy_per_operation(w);
    let cycle = w.interval("cycle_time", "T", "Time from one hole to the next", OPERATION_RATE);
    let power = w.step("power", "P", "Power of the motor", "kW", energy / cycle);

    w.heading("Flywheel");
    let from_flywheel = if let Some(cut) = cutting_time(w, cycle)? {
        energy - w.step("motor_energy", "E_m", "Energy from the motor during the cut", "J", power * cut)
    } else {
        w.note("The cut is taken to be instantaneous, so the motor supplies nothing during it.");
        energy
    };
    let fluctuation = w.step("energy_fluctuation", "ΔE", "Energy from the flywheel during the cut", "J", from_flywheel);
    let before = w.angular_speed("max_angular_speed", "ω_1", "Angular speed before the cut", MAX_SPEED);
    let after = w.angular_speed("min_angular_speed", "ω_2", "Angular speed after the cut", MIN_SPEED);
    w.note("The flywheel supplies this energy by losing as much kinetic energy.");
    let inertia = required_inertia(w, 2.0 * fluctuation / (before.squared() - after.squared()));
    required_mass(w, inertia);
    Ok(())
}

fn energy_per_operation(w: &mut Working) -> Term {
    let d = w.input(HOLE_DIAMETER);
    let t = w.input(PLATE_THICKNESS);
    let area = w.step("sheared_area", "A", "Area sheared round one hole", "mm^2", PI * d * t);
    let mut work = area * w.input(ENERGY_PER_SHEARED_AREA);
    if w.is_stated(FRICTION_ALLOWANCE) {
        work = w.step("cutting_work", "E_c", "Work of shearing it", "J", work) * (1.0 + w.input(FRICTION_ALLOWANCE));
    }
    w.step("energy_per_operation", "E", "Energy for one hole", "J", work)
}

/// How long a cut takes, if there is anything to tell that by.
fn cutting_time(w: &mut Working, cycle: Term) -> Feasible<Option<Term>> {
    if let Some(time) = w.optional(OPERATION_TIME) {
        let reason = "a cut must end before the next is due, or the flywheel has no time to regain its speed";
        w.require(time < cycle, &[OPERATION_TIME, OPERATION_RATE], reason)?;
        return Ok(Some(time));
    }
    let Some(stroke) = w.optional(STROKE) else { return Ok(None) };
    let thickness = w.input(PLATE_THICKNESS);
    w.require(stroke >= thickness, &[STROKE, PLATE_THICKNESS], "so short a stroke cannot pierce the plate")?;
    w.note("The punch travels two strokes for each hole, and cuts only while it passes through the plate.");
    Ok(Some(w.step("cutting_time", "T_c", "Time of one cut", "s", cycle * thickness / (2.0 * stroke))))
}
