//! The turning moment diagram of a four-stroke cylinder, drawn as four triangles.

use super::diagram::*;
use super::sizing::*;
use crate::models::prelude::*;

const SUCTION_AREA: Input = input("suction_area", "A_1", "mm^2", "area drawn for the suction stroke, without its sign")
    .or_zero()
    .usually(20.0, 1000.0);
const COMPRESSION_AREA: Input =
    input("compression_area", "A_2", "mm^2", "area drawn for the compression stroke, without its sign")
        .or_zero()
        .usually(100.0, 3000.0);
const EXPANSION_AREA: Input =
    input("expansion_area", "A_3", "mm^2", "area drawn for the expansion stroke").usually(500.0, 10_000.0);
const EXHAUST_AREA: Input = input("exhaust_area", "A_4", "mm^2", "area drawn for the exhaust stroke, without its sign")
    .or_zero()
    .usually(20.0, 1000.0);
const ENERGY_SCALE: Input =
    input("energy_scale", "s_E", "J/mm^2", "energy that a unit of area on the drawing stands for").usually(0.1, 20.0);

pub(super) static MODEL: Model = Model {
    name: "flywheels.four-stroke",
    title: "Flywheel of a single-cylinder four-stroke engine",
    about: concat!(
        "Each stroke is an isosceles triangle that stands on 180 deg of the zero line. From 0 deg they are suction, \
         compression, expansion and exhaust. The expansion must give more work than the other three take. Against a \
         steady load, the fluctuation of energy is the tip of the expansion triangle, above the mean torque. ",
        sizing_rules!()
    ),
    inputs: &[
        SUCTION_AREA,
        COMPRESSION_AREA,
        EXPANSION_AREA,
        EXHAUST_AREA,
        ENERGY_SCALE,
        MEAN_SPEED,
        ALLOWED_SPEED_FLUCTUATION,
        RADIUS_OF_GYRATION,
        MASS,
        MOMENT_OF_INERTIA,
    ],
    outputs: &[
        WORK_PER_CYCLE,
        MEAN_TORQUE,
        POWER,
        output("max_torque", "N*m", "torque at the peak of the expansion stroke"),
        ENERGY_FLUCTUATION,
        output("angle_of_max_speed", "deg", "where the falling torque of the expansion meets the mean"),
        output("angle_of_min_speed", "deg", "where the rising torque of the expansion meets the mean"),
        REQUIRED_INERTIA.optional(),
        REQUIRED_MASS,
        SPEED_FLUCTUATION,
    ],
    examples: &[
        "suction_area=420 mm^2; compression_area=1600 mm^2; expansion_area=6400 mm^2; exhaust_area=620 mm^2; \
         energy_scale=2.5 J/mm^2; mean_speed=320 rpm; allowed_speed_fluctuation=3 %; radius_of_gyration=0.8 m",
        "suction_area=3 cm^2; compression_area=12 cm^2; expansion_area=48 cm^2; exhaust_area=5 cm^2; \
         energy_scale=150 J/cm^2; mean_speed=400 rpm; radius_of_gyration=0.6 m; mass=380 kg",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let expansion = w.input(EXPANSION_AREA);
    let suction = w.input(SUCTION_AREA);
    let compression = w.input(COMPRESSION_AREA);
    let exhaust = w.input(EXHAUST_AREA);
    let idle = suction + compression + exhaust;
    let scale = w.input(ENERGY_SCALE);
    let reason = "the engine cannot run unless the expansion gives more work than the other three strokes take";
    w.require(expansion > idle, &[EXPANSION_AREA, SUCTION_AREA, COMPRESSION_AREA, EXHAUST_AREA], reason)?;

    w.heading("Work and power");
    let net = w.step("net_area", "A", "Net area of the diagram", "mm^2", expansion - idle);
    let work = work_per_cycle(w, net * scale);
    w.note("A cycle takes two revolutions, or 4π radians.");
    let mean = mean_torque(w, work / (4.0 * PI));
    let omega = speed_and_power(w, mean);

    w.heading("The expansion stroke");
    let stroke_work = w.step("expansion_work", "W_e", "Work of the expansion stroke", "J", expansion * scale);
    w.note("This is the area of a triangle on a base of π radians.");
    let peak = w.step("max_torque", "T_max", "Greatest torque", "N*m", 2.0 * stroke_work / PI);
    let excess = w.labelled(GREATEST_EXCESS, "N*m", peak - mean);
    w.note("The flywheel stores the part above the mean torque, which is a similar triangle.");
    let base = w.step("excess_angle", "β", "Base of that part", "rad", PI * excess / peak);
    let energy = energy_fluctuation(w, base * excess / 2.0);
    w.note(
        "The speed rises while the torque is above the mean. The stroke runs from 360° to 540°, with its peak halfway.",
    );
    let delay = degrees(90.0) * (mean / peak);
    w.labelled(SLOWEST, "deg", degrees(360.0) + delay);
    w.labelled(FASTEST, "deg", degrees(540.0) - delay);

    flywheel_section(w, energy, omega)?;
    Ok(())
}
