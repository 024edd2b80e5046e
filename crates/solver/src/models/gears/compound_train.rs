//! A simple or compound train of gears on fixed shafts.

use crate::models::prelude::*;

const SENSES: &[&str] = &["clockwise", "anticlockwise"];

const DRIVER_TEETH: Input =
    input("driver_teeth", "t", "", "number of teeth of the driver in each mesh").whole().list().usually(10.0, 150.0);
const DRIVEN_TEETH: Input =
    input("driven_teeth", "T", "", "number of teeth of the gear that it drives").whole().list().usually(10.0, 200.0);
const INTERNAL_MESHES: Input =
    input("internal_meshes", "n_int", "", "number of meshes in which one gear has its teeth on the inside")
        .whole()
        .or_zero()
        .default("0")
        .usually(0.0, 2.0);
const INPUT_SPEED: Input =
    input("input_speed", "N_in", "rpm", "speed of the input shaft, without a sign").usually(20.0, 3000.0);
const INPUT_SENSE: Input = choice("input_sense", SENSES, "way in which the input shaft turns").default("clockwise");
const INPUT_TORQUE: Input =
    input("input_torque", "M_in", "N*m", "torque that drives the input shaft").signed().optional().usually(1.0, 2000.0);

pub(super) static MODEL: Model = Model {
    name: "gears.compound-train",
    title: "Speed, sense and torque through a simple or compound gear train",
    about: "The shafts are parallel and fixed. List the meshes in order, starting at the input: the gear driven in \
            one shares a shaft with the driver of the next, so an idler appears once as driven and once as driver. \
            Senses are seen from one side of the train, and change at each external mesh but not at an internal \
            one. No power is lost.",
    inputs: &[DRIVER_TEETH, DRIVEN_TEETH, INTERNAL_MESHES, INPUT_SPEED, INPUT_SENSE, INPUT_TORQUE],
    outputs: &[
        output("speed_ratio", "", "turns of the input to one of the output, without a sign"),
        output("output_speed", "rpm", "speed of the output shaft, without a sign"),
        verdict("output_sense", SENSES, "way in which the output shaft turns"),
        output("output_torque", "N*m", "torque on the load, if input_torque is given").optional(),
    ],
    examples: &["driver_teeth=[18, 24, 22]; driven_teeth=[45, 64, 77]; internal_meshes=1; input_speed=1440 rpm; \
                 input_sense=clockwise; input_torque=35 N*m"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let [drivers, driven] = w.lists(&[DRIVER_TEETH, DRIVEN_TEETH])?;
    let meshes = Term::from(drivers.len() as f64);
    let internal = w.input(INTERNAL_MESHES);
    w.require(internal <= meshes, &[INTERNAL_MESHES, DRIVER_TEETH], "the train does not have that many meshes")?;

    w.heading("Speed");
    let about = "Speed of the driver over that of the gear it drives";
    let ratios = drivers.iter().zip(&driven).enumerate();
    let ratios = ratios.map(|(mesh, (&driver, &driven))| w.item(("mesh_ratio", mesh), "G", about, "", driven / driver));
    let product = ratios.reduce(|product, ratio| product * ratio).unwrap_or(Term::from(1.0));
    let ratio = w.step("speed_ratio", "G", "Speed ratio of the train", "", product);
    w.step("output_speed", "N_out", "Speed of the output shaft", "rpm", w.input(INPUT_SPEED) / ratio);

    w.heading("Sense");
    let about = "Number of external meshes, each of which reverses the sense";
    let reversals = w.step("external_meshes", "n_ext", about, "", meshes - internal);
    let keeps_sense = reversals.value() % 2.0 == 0.0;
    let about = if keeps_sense {
        "An even number of reversals leaves the output turning as the input does"
    } else {
        "An odd number of reversals leaves the output turning against the input"
    };
    let is_clockwise = (w.word(INPUT_SENSE) == "clockwise") == keeps_sense;
    w.choose("output_sense", about, SENSES, if is_clockwise { "clockwise" } else { "anticlockwise" });

    if let Some(torque) = w.optional(INPUT_TORQUE) {
        w.heading("Torque");
        w.step("output_torque", "M_out", "Torque on the load, which takes all the power put in", "N*m", torque * ratio);
    }
    Ok(())
}
