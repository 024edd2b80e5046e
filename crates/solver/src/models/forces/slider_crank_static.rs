//! A slider-crank held still against a force on its piston.

use super::crank_effort::*;
use crate::models::linkage::slider_crank::{CRANK_ANGLE, CRANK_LENGTH, ROD_LENGTH, SliderCrank};
use crate::models::prelude::*;

const PISTON_EFFORT: Input =
    input("piston_effort", "F_P", "kN", "whole force on the piston; negative if away from the shaft")
        .signed()
        .usually(-50.0, 200.0);

pub(super) static MODEL: Model = Model {
    name: "forces.slider-crank-static",
    title: "Static forces in a slider-crank",
    about: "The line of stroke passes through the shaft, and the rod is longer than the crank. Friction, weight and \
            inertia are left out. The crank angle is measured from inner dead centre in the sense of rotation, and \
            past 180 deg the rod's obliquity is negative. A force along the stroke is positive towards the shaft. \
            To hold the crank still takes the turning moment, reversed.",
    inputs: &[CRANK_LENGTH, ROD_LENGTH, CRANK_ANGLE, PISTON_EFFORT],
    outputs: &[
        output("rod_obliquity", "deg", "angle of the rod to the line of stroke; negative on the return stroke")
            .signed(),
        ROD_THRUST,
        SIDE_THRUST,
        CRANK_EFFORT,
        BEARING_THRUST,
        TURNING_MOMENT,
    ],
    examples: &["crank_length=120 mm; rod_length=450 mm; crank_angle=50 deg; piston_effort=6 kN"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    w.heading("Crank and rod");
    let mechanism = SliderCrank::exact(w)?;
    transmit(w, &mechanism, w.input(PISTON_EFFORT));
    Ok(())
}
