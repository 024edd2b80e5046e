//! Torsional vibration of two rotors on a stepped shaft.

use super::single_degree::*;
use crate::models::prelude::*;

const FIRST_INERTIA: Input =
    input("first_inertia", "I_A", "kg*m^2", "moment of inertia of rotor A").usually(0.02, 1000.0);
const SECOND_INERTIA: Input =
    input("second_inertia", "I_B", "kg*m^2", "moment of inertia of rotor B").usually(0.02, 1000.0);
const SEGMENT_LENGTHS: Input =
    input("segment_lengths", "l", "m", "the steps' lengths, in order from A").or_zero().list().usually(0.05, 3.0);
const SEGMENT_DIAMETERS: Input = input("segment_diameters", "d", "mm", "the steps' diameters, in the same order")
    .list()
    .diameter()
    .usually(15.0, 200.0);
const SHEAR_MODULUS: Input = input("shear_modulus", "G", "GPa", "shear modulus of the shaft").usually(25.0, 85.0);

pub(super) static MODEL: Model = Model {
    name: "vibration.torsional-two-rotor",
    title: "Torsional vibration of two rotors on a shaft",
    about: "A solid shaft, which may change diameter in steps, has a rotor at each end and no inertia of its own. \
            The rotors swing in opposite senses about a node, the one section that does not twist. The steps are \
            listed from the first rotor, A, to the second, B.",
    inputs: &[FIRST_INERTIA, SECOND_INERTIA, SEGMENT_LENGTHS, SEGMENT_DIAMETERS, SHEAR_MODULUS],
    outputs: &[
        output("equivalent_length", "m", "length of a plain shaft, as thick as the first step, that twists as much"),
        output("torsional_stiffness", "N*m/rad", "torque that twists one end of the shaft a radian past the other"),
        NATURAL_ANGULAR_FREQUENCY,
        NATURAL_FREQUENCY,
        output("node_position", "m", "how far the node is from rotor A, measured on the real shaft"),
    ],
    examples: &[
        "first_inertia=40 kg*m^2; second_inertia=65 kg*m^2; segment_lengths=[0.4 m, 0.5 m, 0.3 m]; \
         segment_diameters=[80 mm, 60 mm, 70 mm]; shear_modulus=80 GPa",
        "first_inertia=12 kg*m^2; second_inertia=20 kg*m^2; segment_lengths=[1.5 m]; segment_diameters=[50 mm]; \
         shear_modulus=80 GPa",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let i_a = w.input(FIRST_INERTIA);
    let i_b = w.input(SECOND_INERTIA);
    let g = w.input(SHEAR_MODULUS);
    let [lengths, diameters] = w.lists(&[SEGMENT_LENGTHS, SEGMENT_DIAMETERS])?;
    w.require(lengths.iter().any(|&l| l > 0.0), &[SEGMENT_LENGTHS], "a shaft of no length cannot twist")?;
    let d_1 = diameters[0];

    let mut equivalents = lengths.clone();
    if lengths.len() > 1 {
        w.note("Replace each step by a length of the first diameter that twists as much under the same torque.");
        for (index, (l, &d)) in equivalents.iter_mut().zip(&diameters).enumerate() {
            let scaled = if index == 0 { *l } else { *l * (d_1 / d).pow(4.0) };
            *l = w.item(("equivalent_segments", index), "l_e", "Equivalent length of the step", "m", scaled);
        }
    }
    let l = w.step("equivalent_length", "L", "Length of the equivalent shaft", "m", sum(&equivalents));
    let j = w.step("polar_moment_of_area", "J", "Its polar moment of area", "m^4", PI * d_1.pow(4.0) / 32.0);
    let q = w.step("torsional_stiffness", "q", "Torsional stiffness", "N*m/rad", g * j / l);
    let omega_n = w.labelled(OMEGA_N, "rad/s", sqrt(q * (i_a + i_b) / (i_a * i_b)));
    natural_frequency(w, omega_n);

    w.heading("The node");
    w.note(
        "Both rotors have the same frequency, so the node divides the equivalent shaft inversely as their inertias.",
    );
    let l_a =
        w.step("equivalent_node_position", "L_A", "Node from A, on the equivalent shaft", "m", l * i_b / (i_a + i_b));
    let steps_passed = (1..lengths.len())
        .take_while(|&count| l_a > equivalents[..count].iter().map(|l| l.value()).sum::<f64>())
        .count();
    let position = if steps_passed == 0 {
        l_a
    } else {
        w.note("The node is beyond the first step. Scale the part of its own step back to the real diameter.");
        let within = l_a - sum(&equivalents[..steps_passed]);
        sum(&lengths[..steps_passed]) + within * (diameters[steps_passed] / d_1).pow(4.0)
    };
    w.step("node_position", "x", "Node from A, on the real shaft", "m", position);
    Ok(())
}
