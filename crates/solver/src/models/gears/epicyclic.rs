//! A sun, planets on an arm, and a ring, by the tabular method. Anticlockwise is positive.

use crate::models::prelude::*;

const MEMBERS: &[&str] = &["sun", "ring", "arm"];

const SUN: Label = ("sun_speed", "N_S", "Speed of the sun");
const RING: Label = ("ring_speed", "N_R", "Speed of the ring");
const ARM: Label = ("arm_speed", "N_A", "Speed of the arm");
const RELATIVE: Label = ("relative_sun_speed", "x", "Speed of the sun relative to the arm");

const SUN_TEETH: Input = input("sun_teeth", "T_S", "", "number of teeth of the sun").whole().usually(12.0, 80.0);
const RING_TEETH: Input =
    input("ring_teeth", "T_R", "", "number of teeth of the ring: more than the sun's by an even number")
        .whole()
        .usually(40.0, 250.0);
const INPUT_MEMBER: Input = choice("input_member", MEMBERS, "which member is driven").default("sun");
const INPUT_SPEED: Input = input("input_speed", "N_in", "rpm", "its speed").signed().usually(-3000.0, 3000.0);
const HELD_MEMBER: Input = choice("held_member", MEMBERS, "which other member is held").default("ring");
const HELD_SPEED: Input =
    input("held_speed", "N_h", "rpm", "speed at which it is held").signed().default("0 rpm").usually(-1000.0, 1000.0);
const INPUT_TORQUE: Input = input("input_torque", "M_in", "N*m", "torque put on the driven member")
    .signed()
    .optional()
    .usually(-2000.0, 2000.0);

pub(super) static MODEL: Model = Model {
    name: "gears.epicyclic",
    title: "Speeds and torques in a sun-and-planet epicyclic train",
    about: "Planets on an arm mesh with a sun and with the inside of a ring. All have the same module, so the ring \
            has the teeth of the sun and two planets. Of sun, ring and arm, one is driven, a second is held still or \
            at held_speed, and the one left is the output. Speeds are measured from the frame, and anticlockwise \
            speeds and torques are positive. No power is lost.",
    inputs: &[SUN_TEETH, RING_TEETH, INPUT_MEMBER, INPUT_SPEED, HELD_MEMBER, HELD_SPEED, INPUT_TORQUE],
    outputs: &[
        output("planet_teeth", "", "number of teeth of a planet").whole(),
        output("sun_speed", "rpm", "the sun's speed").signed(),
        output("planet_speed", "rpm", "a planet's speed, measured from the frame and not the arm").signed(),
        output("ring_speed", "rpm", "the ring's speed").signed(),
        output("arm_speed", "rpm", "the arm's speed").signed(),
        output("speed_ratio", "", "input speed over output speed, with its sign, as if held_speed were zero").signed(),
        output("output_torque", "N*m", "torque of the output on its load, if input_torque is given").optional(),
        output("holding_torque", "N*m", "torque put on the held member, if input_torque is given").optional(),
    ],
    examples: &["sun_teeth=24; ring_teeth=88; input_member=sun; input_speed=1200 rpm; held_member=ring; \
                 input_torque=45 N*m"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let sun = w.input(SUN_TEETH);
    let ring = w.input(RING_TEETH);
    let driven = w.word(INPUT_MEMBER);
    let held = w.word(HELD_MEMBER);
    w.require(driven != held, &[INPUT_MEMBER, HELD_MEMBER], "one member cannot be the input and be held as well")?;
    let teeth = &[SUN_TEETH, RING_TEETH];
    w.require(ring > sun, teeth, "the ring needs more teeth than the sun, to leave room for the planets")?;
    let reason = "they must differ by an even number, for the planets to have a whole number of teeth";
    w.require((ring - sun).value() % 2.0 == 0.0, teeth, reason)?;

    w.heading("With the arm fixed, and the sun given one turn anticlockwise");
    let about = "Teeth on a planet, which spans the gap from sun to ring";
    let planet = w.step("planet_teeth", "T_P", about, "", (ring - sun) / 2.0);
    let planet_turns =
        w.step("planet_turns", "e_P", "Turns of a planet, which the sun drives the opposite way", "", -sun / planet);
    let ring_turns =
        w.step("ring_turns", "e_R", "Turns of the ring, which goes the same way as the planets", "", -sun / ring);
    speeds(w, planet_turns, ring_turns);

    w.heading("Speed ratio");
    let (reason, formula) = match (driven, held) {
        ("sun", "arm") => ("With the arm still, N_S = x and N_R = e_R·x.", 1.0 / ring_turns),
        (_, "arm") => ("With the arm still, N_R = e_R·x and N_S = x.", ring_turns),
        ("sun", _) => ("With the ring still, N_S = (1 − e_R)·x and N_A = −e_R·x.", 1.0 - 1.0 / ring_turns),
        ("ring", _) => ("With the sun still, N_R = (e_R − 1)·x and N_A = −x.", 1.0 - ring_turns),
        (_, "ring") => ("With the ring still, N_A = −e_R·x and N_S = (1 − e_R)·x.", ring_turns / (ring_turns - 1.0)),
        _ => ("With the sun still, N_A = −x and N_R = (e_R − 1)·x.", 1.0 / (1.0 - ring_turns)),
    };
    w.note(reason);
    let ratio = w.step("speed_ratio", "G", "Input speed over output speed", "", formula);

    if let Some(torque) = w.optional(INPUT_TORQUE) {
        w.heading("Torques");
        w.note(
            "With no losses the torques do not depend on the speeds, so equate the powers with the held member still.",
        );
        let load = w.step("output_torque", "M_out", "Torque of the output on its load", "N*m", torque * ratio);
        let about = "Torque on the held member, since M_in + M_h − M_out = 0";
        w.step("holding_torque", "M_h", about, "N*m", load - torque);
    }
    Ok(())
}

/// The speed of every member, from the turns that a planet and the ring make to one of the sun about a fixed arm.
fn speeds(w: &mut Working, planet_turns: Term, ring_turns: Term) {
    w.heading("Speeds, anticlockwise positive");
    w.note(
        "Multiply those turns by x, then add the arm's speed to all: N_S = N_A + x, N_P = N_A + e_P·x and \
            N_R = N_A + e_R·x. Two of the speeds are known.",
    );
    let known = [("sun", SUN), ("ring", RING), ("arm", ARM)].map(|(member, label)| {
        let roles = &[(INPUT_MEMBER, INPUT_SPEED), (HELD_MEMBER, HELD_SPEED)];
        let (_, speed) = roles.iter().find(|(role, _)| w.word(role) == member)?;
        Some(w.labelled(label, "rpm", w.input(speed)))
    });
    let (arm, relative) = match known {
        [Some(sun), Some(ring), _] => {
            let relative = w.labelled(RELATIVE, "rpm", (sun - ring) / (1.0 - ring_turns));
            (w.labelled(ARM, "rpm", sun - relative), relative)
        }
        [Some(sun), _, Some(arm)] => {
            let relative = w.labelled(RELATIVE, "rpm", sun - arm);
            w.labelled(RING, "rpm", arm + ring_turns * relative);
            (arm, relative)
        }
        [_, Some(ring), Some(arm)] => {
            let relative = w.labelled(RELATIVE, "rpm", (ring - arm) / ring_turns);
            w.labelled(SUN, "rpm", arm + relative);
            (arm, relative)
        }
        _ => return,
    };
    w.step("planet_speed", "N_P", "Speed of a planet", "rpm", arm + planet_turns * relative);
}
