//! Simple and compound pendulums.

use super::single_degree::*;
use crate::models::prelude::*;

const PIVOT_DISTANCE: Input =
    input("pivot_distance", "h", "m", "how far the centre of mass is below the pivot").usually(0.02, 3.0);
const RADIUS_OF_GYRATION: Input =
    input("radius_of_gyration", "k", "m", "the body's radius of gyration, taken about its centre of mass")
        .or_zero()
        .default("0 m")
        .radius()
        .usually(0.0, 1.0);

pub(super) static MODEL: Model = Model {
    name: "vibration.pendulum",
    title: "Simple or compound pendulum",
    about: "A rigid body hangs from a level pivot, with its centre of mass below the pivot, and makes small \
            swings. Leave out the radius of gyration for a simple pendulum.",
    inputs: &[PIVOT_DISTANCE, RADIUS_OF_GYRATION, GRAVITY],
    outputs: &[
        output(
            "equivalent_length",
            "m",
            "length of a simple pendulum that keeps time with it, which is also how far the centre of \
             percussion is from the pivot",
        ),
        NATURAL_ANGULAR_FREQUENCY,
        NATURAL_FREQUENCY,
        PERIOD,
        output("min_period", "s", "the shortest period that moving the pivot can give a compound pendulum").optional(),
    ],
    examples: &["pivot_distance=0.4 m; radius_of_gyration=0.25 m", "pivot_distance=0.8 m"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let h = w.input(PIVOT_DISTANCE);
    let k = w.input(RADIUS_OF_GYRATION);
    let g = w.input(GRAVITY);

    let l = w.step("equivalent_length", "L", "Length of the equivalent simple pendulum", "m", h + k.squared() / h);
    let omega_n = w.labelled(OMEGA_N, "rad/s", sqrt(g / l));
    frequency_and_period(w, omega_n);
    if k > 0.0 {
        w.note("The equivalent length is least, and is 2k, when the pivot is k from the centre of mass.");
        w.step("min_period", "T_min", "Least possible period", "s", 2.0 * PI * sqrt(2.0 * k / g));
    }
    Ok(())
}
