//! A clutch of one or more flat plates.

use super::annulus::*;
use super::contact::{AXIAL_FORCE, FRICTION_COEFFICIENT};
use super::shaft::{SPEED, angular_speed};
use crate::models::prelude::*;

const ALLOWED_PRESSURE: Input = input("allowed_pressure", "p_a", "kPa", "most that any part of the lining may bear")
    .optional()
    .or_zero()
    .usually(50.0, 1500.0);
const FRICTION_SURFACES: Input =
    input("friction_surfaces", "n", "", "how many pairs of faces rub; a single plate gripped on both sides has 2")
        .default("2")
        .whole()
        .usually(1.0, 12.0);

pub(super) static MODEL: Model = Model {
    name: "friction.plate-clutch",
    title: "Torque and pressures of a single- or multi-plate clutch",
    about: "The clutch is on the point of slipping, and the full axial force passes through each pair of surfaces. \
            Give axial_force for the torque and pressures that it causes, allowed_pressure for the most that the \
            clutch can take, or both. Under uniform wear the pressure is greatest at the inner edge, so the lining \
            must have a hole.",
    inputs: &[
        OUTER_DIAMETER,
        INNER_DIAMETER,
        FRICTION_COEFFICIENT,
        FRICTION_SURFACES,
        THEORY.default("uniform-wear"),
        AXIAL_FORCE.optional(),
        ALLOWED_PRESSURE,
        SPEED.optional(),
    ],
    outputs: &[
        FRICTION_RADIUS,
        output("torque", "N*m", "torque carried; needs axial_force").optional(),
        output("power", "kW", "power carried; needs axial_force and speed").optional(),
        output("max_pressure", "kPa", "pressure at the inner edge; needs axial_force").optional(),
        output("min_pressure", "kPa", "pressure at the outer edge; needs axial_force").optional(),
        output("mean_pressure", "kPa", "axial_force over the area of one face").optional(),
        output("max_axial_force", "N", "thrust that brings the lining to allowed_pressure").optional(),
        output("max_torque", "N*m", "torque carried at allowed_pressure").optional(),
        output("max_power", "kW", "power carried at allowed_pressure; needs speed").optional(),
    ],
    examples: &[
        "outer_diameter=280 mm; inner_diameter=180 mm; friction_coefficient=0.3; axial_force=3200 N; \
         allowed_pressure=130 kPa; speed=1800 rpm",
        "outer_diameter=200 mm; inner_diameter=120 mm; friction_coefficient=0.12; friction_surfaces=6; \
         theory=uniform-pressure; axial_force=2500 N; allowed_pressure=150 kPa",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let lining = Annulus::from_inputs(w)?;
    w.require(
        !lining.wears_evenly || lining.inner > 0.0,
        &[INNER_DIAMETER, THEORY],
        "uniform wear needs a hole in the lining, or the pressure at the centre would have no limit",
    )?;
    let area = lining.area(w);
    let omega = w.is_stated(SPEED).then(|| angular_speed(w));
    let n = w.input(FRICTION_SURFACES);
    let mu = w.input(FRICTION_COEFFICIENT);
    let torque_under = |force: Term| n * mu * force * lining.friction_radius;

    if let Some(force) = w.optional(AXIAL_FORCE) {
        w.heading("Under the axial force");
        let torque = w.step("torque", "T", "Torque transmitted", "N*m", torque_under(force));
        if let Some(omega) = omega {
            w.step("power", "P", "Power transmitted", "kW", torque * omega);
        }
        pressures(w, &lining, force, area);
    }
    if let Some(allowed) = w.optional(ALLOWED_PRESSURE) {
        w.heading("At the allowed pressure");
        let force = if lining.wears_evenly {
            w.note("Under uniform wear the inner edge reaches the allowed pressure first.");
            2.0 * PI * allowed * lining.inner * (lining.outer - lining.inner)
        } else {
            allowed * area
        };
        let force = w.step("max_axial_force", "W_max", "Greatest axial force", "N", force);
        let torque = w.step("max_torque", "T_max", "Greatest torque", "N*m", torque_under(force));
        if let Some(omega) = omega {
            w.step("max_power", "P_max", "Greatest power", "kW", torque * omega);
        }
    }
    Ok(())
}

fn pressures(w: &mut Working, lining: &Annulus, force: Term, area: Term) {
    let mean = w.step("mean_pressure", "p_av", "Mean pressure", "kPa", force / area);
    let (at_inner, at_outer) = if lining.wears_evenly {
        let constant = force / (2.0 * PI * (lining.outer - lining.inner));
        let c = w.step(
            "wear_constant",
            "C",
            "Pressure times radius, which is constant under uniform wear",
            "N/mm",
            constant,
        );
        (c / lining.inner, c / lining.outer)
    } else {
        (mean, mean)
    };
    w.step("max_pressure", "p_max", "Pressure at the inner edge", "kPa", at_inner);
    w.step("min_pressure", "p_min", "Pressure at the outer edge", "kPa", at_outer);
}
