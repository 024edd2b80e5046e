//! A turning moment diagram, known by the areas of its loops.

use super::diagram::{energy_fluctuation, extreme_levels};
use super::sizing::*;
use crate::models::prelude::*;

/// Measured areas may fail to balance by this share of the sum of their sizes.
const MEASURING_ERROR: f64 = 0.01;

const LOOP_AREAS: Input =
    input("loop_areas", "A", "mm^2", "each loop on the drawing in turn; negative below the mean line")
        .list()
        .signed()
        .usually(-5000.0, 5000.0);
const TORQUE_SCALE: Input =
    input("torque_scale", "s_T", "N*m/mm", "torque that a unit of height on the drawing stands for")
        .usually(2.0, 10_000.0);
const ANGLE_SCALE: Input =
    input("angle_scale", "s_θ", "deg/mm", "crank angle that a unit of length on the drawing stands for")
        .usually(0.5, 10.0);

pub(super) static MODEL: Model = Model {
    name: "flywheels.loop-areas",
    title: "Flywheel from the loops of a turning moment diagram",
    about: concat!(
        "The torque curve makes loops above and below its mean line, whose areas are measured on a drawing. Adding \
         them in order, from zero, gives the flywheel's energy wherever the curve crosses the line. The fluctuation \
         of energy is the highest of these levels less the lowest. The areas must cancel to within 1 % of the sum of \
         their sizes. ",
        sizing_rules!()
    ),
    inputs: &[
        LOOP_AREAS,
        TORQUE_SCALE,
        ANGLE_SCALE,
        MEAN_SPEED,
        ALLOWED_SPEED_FLUCTUATION,
        RADIUS_OF_GYRATION,
        MASS,
        MOMENT_OF_INERTIA,
    ],
    outputs: &[
        ENERGY_FLUCTUATION,
        REQUIRED_INERTIA.optional(),
        REQUIRED_MASS,
        SPEED_FLUCTUATION,
        output("max_speed", "rpm", "greatest speed; needs a mass or a moment of inertia").optional(),
        output("min_speed", "rpm", "least speed; needs a mass or a moment of inertia").optional(),
    ],
    examples: &[
        "loop_areas=[120 mm^2, -210 mm^2, 150 mm^2, -130 mm^2, 180 mm^2, -110 mm^2]; torque_scale=400 N*m/mm; \
         angle_scale=2 deg/mm; mean_speed=540 rpm; allowed_speed_fluctuation=3 %; radius_of_gyration=0.45 m",
        "loop_areas=[-40 mm^2, 310 mm^2, -260 mm^2, 220 mm^2, -280 mm^2, 190 mm^2, -230 mm^2, 90 mm^2]; \
         torque_scale=250 N*m/mm; angle_scale=4 deg/mm; mean_speed=360 rpm; radius_of_gyration=0.6 m; mass=320 kg; \
         moment_of_inertia=8 kg*m^2",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let areas = w.list(LOOP_AREAS);
    let sizes: f64 = areas.iter().map(|area| area.value().abs()).sum();
    w.require(
        abs(sum(&areas)) <= MEASURING_ERROR * sizes,
        &[LOOP_AREAS],
        "the areas above the mean torque line must cancel those below it, to within 1 %; look for a wrong sign or a \
         missing loop",
    )?;

    w.heading("Energy at each crossing of the mean torque line");
    w.note("Energy is counted from the start of the cycle, where it is zero, and is measured as area on the drawing.");
    let levels = w.running_totals("energy_levels", "E", "Energy after each loop", "mm^2", &areas);
    let [highest, lowest] = extreme_levels(w, "mm^2", [greatest(&levels), least(&levels)]);

    w.heading("Fluctuation of energy");
    let area = w.step("fluctuation_area", "ΔA", "Area between those levels", "mm^2", highest - lowest);
    let radians = w.radian_scale("radian_scale", "s_rad", "Scale of crank angle, in radians", ANGLE_SCALE);
    let scale = w.step(
        "energy_scale",
        "s_E",
        "Energy that a unit of area stands for",
        "J/mm^2",
        w.input(TORQUE_SCALE) * radians,
    );
    let energy = energy_fluctuation(w, area * scale);

    w.heading("Flywheel");
    let omega = mean_angular_speed(w);
    if let Some(Flywheel { speed_fluctuation: fluctuation, .. }) = size(w, energy, omega)? {
        let mean = w.input(MEAN_SPEED);
        w.step("max_speed", "N_max", "Greatest speed", "rpm", mean * (1.0 + fluctuation / 2.0));
        w.step("min_speed", "N_min", "Least speed", "rpm", mean * (1.0 - fluctuation / 2.0));
    }
    Ok(())
}
