//! The contact between a pinion and the spur gear that it drives.

use super::involute::*;
use crate::models::prelude::*;

const MODULE: Input = input("module", "m", "mm", "pitch diameter divided by the number of teeth").usually(1.0, 16.0);
const PINION_TEETH: Input =
    input("pinion_teeth", "t", "", "number of teeth of the pinion, which drives").whole().usually(10.0, 60.0);
const GEAR_TEETH: Input = input("gear_teeth", "T", "", "number of teeth of the gear").whole().usually(15.0, 200.0);
const PINION_ADDENDUM: Input =
    input("pinion_addendum", "a_p", "mm", "height of the pinion's teeth above its pitch circle, if not one module")
        .or_zero()
        .optional()
        .usually(1.0, 20.0);
const GEAR_ADDENDUM: Input =
    input("gear_addendum", "a_g", "mm", "height of the gear's teeth above its pitch circle, if not one module")
        .or_zero()
        .optional()
        .usually(1.0, 20.0);
const PINION_SPEED: Input =
    input("pinion_speed", "N", "rpm", "speed at which the pinion is driven").or_zero().optional().usually(50.0, 3000.0);

pub(super) static MODEL: Model = Model {
    name: "gears.spur-geometry",
    title: "Path of contact, contact ratio and sliding of a pair of spur gears",
    about: "A pinion drives a gear. Both have external involute teeth, and their pitch circles touch. Contact begins \
            where the gear's addendum circle cuts the line of action, and ends where the pinion's does. A pair is \
            refused if contact would pass a point where that line touches a base circle, which is interference, or \
            if the contact ratio is under 1.",
    inputs: &[MODULE, PINION_TEETH, GEAR_TEETH, PRESSURE_ANGLE, PINION_ADDENDUM, GEAR_ADDENDUM, PINION_SPEED],
    outputs: &[
        output("pinion_pitch_diameter", "mm", "diameter of the pinion's pitch circle"),
        output("gear_pitch_diameter", "mm", "diameter of the gear's pitch circle"),
        output("centre_distance", "mm", "distance from one axis to the other"),
        output("circular_pitch", "mm", "distance from tooth to tooth round a pitch circle"),
        output("path_of_approach", "mm", "how far the point of contact travels before the pitch point"),
        output("path_of_recess", "mm", "how far it travels after the pitch point"),
        output("path_of_contact", "mm", "how far it travels in all"),
        output("arc_of_contact", "mm", "how far the pitch circles roll meanwhile"),
        output("contact_ratio", "", "mean number of pairs of teeth in contact"),
        output("pinion_angle_of_action", "deg", "turn of the pinion from when two teeth meet until they part"),
        output("max_sliding_velocity", "m/s", "fastest rubbing of tooth on tooth, if pinion_speed is given").optional(),
    ],
    examples: &["module=6 mm; pinion_teeth=24; gear_teeth=56; pressure_angle=20 deg; pinion_speed=720 rpm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let module = w.input(MODULE);
    let phi = pressure_angle(w)?;
    let pinion_teeth = w.input(PINION_TEETH);
    let gear_teeth = w.input(GEAR_TEETH);
    w.heading("Circles");
    let pinion =
        w.diameter_step("pinion_pitch_diameter", "d", "Pitch diameter of the pinion", "mm", module * pinion_teeth);
    let gear = w.diameter_step("gear_pitch_diameter", "D", "Pitch diameter of the gear", "mm", module * gear_teeth);
    let pinion = w.radius_step("pinion_pitch_radius", "r", "Pitch radius of the pinion", "mm", pinion / 2.0);
    let gear = w.radius_step("gear_pitch_radius", "R", "Pitch radius of the gear", "mm", gear / 2.0);
    w.step("centre_distance", "C", "Centre distance", "mm", pinion + gear);
    let pitch = w.step("circular_pitch", "p_c", "Circular pitch", "mm", PI * module);
    let Paths { approach, recess } = paths(w, pinion, gear, phi)?;
    let path = w.step("path_of_contact", "L", "Path of contact", "mm", approach + recess);

    w.heading("Arc of contact");
    let arc = w.step("arc_of_contact", "s", "Arc of contact", "mm", path / cos(phi));
    let ratio = w.step("contact_ratio", "ε", "Contact ratio", "", arc / pitch);
    let reason = "the contact ratio is under 1, so each pair of teeth would let go before the next took up the drive";
    w.require(ratio >= 1.0, &[PINION_ADDENDUM, GEAR_ADDENDUM, PRESSURE_ANGLE], reason)?;
    w.step("pinion_angle_of_action", "θ", "Angle that the pinion turns during contact", "deg", arc / pinion);

    if w.is_stated(PINION_SPEED) {
        w.heading("Sliding");
        let driver = w.angular_speed("pinion_angular_speed", "ω_p", "Angular speed of the pinion", PINION_SPEED);
        let driven = driver * pinion_teeth / gear_teeth;
        let driven = w.step("gear_angular_speed", "ω_g", "Angular speed of the gear", "rad/s", driven);
        w.note("The teeth slide at the sum of these speeds times the distance from the pitch point.");
        let sliding = [
            w.step(
                "sliding_at_engagement",
                "v_a",
                "Sliding velocity as teeth meet",
                "m/s",
                (driver + driven) * approach,
            ),
            w.step(
                "sliding_at_disengagement",
                "v_r",
                "Sliding velocity as they part",
                "m/s",
                (driver + driven) * recess,
            ),
        ];
        w.step("max_sliding_velocity", "v_max", "Greatest sliding velocity", "m/s", greatest(&sliding));
    }
    Ok(())
}

/// The path of contact on each side of the pitch point.
struct Paths {
    approach: Term,
    recess: Term,
}

/// The paths of approach and recess, from the pitch radii.
fn paths(w: &mut Working, pinion: Term, gear: Term, phi: Term) -> Feasible<Paths> {
    let pinion_addendum = w.optional(PINION_ADDENDUM);
    let gear_addendum = w.optional(GEAR_ADDENDUM);
    if pinion_addendum.is_none() || gear_addendum.is_none() {
        w.note("An addendum that is not given is one module.");
    }
    let module = w.input(MODULE);
    let pinion_tip = pinion + pinion_addendum.unwrap_or(module);
    let gear_tip = gear + gear_addendum.unwrap_or(module);
    let pinion_tip = w.radius_step("pinion_addendum_radius", "r_a", "Addendum radius of the pinion", "mm", pinion_tip);
    let gear_tip = w.radius_step("gear_addendum_radius", "R_a", "Addendum radius of the gear", "mm", gear_tip);
    let pinion_base = w.radius_step("pinion_base_radius", "r_b", "Base radius of the pinion", "mm", pinion * cos(phi));
    let gear_base = w.radius_step("gear_base_radius", "R_b", "Base radius of the gear", "mm", gear * cos(phi));

    w.heading("Path of contact");
    let to_tip = |tip: Term, base: Term, pitch: Term| sqrt(tip.squared() - base.squared()) - pitch * sin(phi);
    let about = "Path of approach, from the gear's addendum circle to the pitch point";
    let approach = w.step("path_of_approach", "L_a", about, "mm", to_tip(gear_tip, gear_base, gear));
    let about = "Path of recess, from the pitch point to the pinion's addendum circle";
    let recess = w.step("path_of_recess", "L_r", about, "mm", to_tip(pinion_tip, pinion_base, pinion));

    let limit =
        w.step("max_path_of_approach", "L_a^max", "Longest approach without interference", "mm", pinion * sin(phi));
    let reason = "the teeth interfere: the gear's tips would cut into the pinion inside its base circle";
    w.require(approach <= limit, &[PINION_TEETH, GEAR_ADDENDUM, PRESSURE_ANGLE], reason)?;
    let limit = w.step("max_path_of_recess", "L_r^max", "Longest recess without interference", "mm", gear * sin(phi));
    let reason = "the teeth interfere: the pinion's tips would cut into the gear inside its base circle";
    w.require(recess <= limit, &[GEAR_TEETH, PINION_ADDENDUM, PRESSURE_ANGLE], reason)?;
    w.note("Neither path exceeds its limit, so the teeth do not interfere.");
    Ok(Paths { approach, recess })
}
