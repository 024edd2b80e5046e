//! A single block on a lever, pressed against a drum.

use super::contact::FRICTION_COEFFICIENT;
use super::drum::*;
use super::shaft::SPEED;
use crate::models::prelude::*;

const NORMAL_ARM: Input =
    input("normal_arm", "x", "mm", "moment arm of the normal force about the fulcrum").or_zero().usually(50.0, 600.0);
const FRICTION_ARM: Input =
    input("friction_arm", "a", "mm", "moment arm about the fulcrum of the friction force, which is tangential")
        .default("0 mm")
        .or_zero()
        .usually(0.0, 200.0);
const FRICTION_MOMENT: Input = choice(
    "friction_moment",
    &["helps", "opposes"],
    "what the drag on the block does to the effort; it changes with the drum's sense of rotation",
)
.default("helps");
const CONTACT_ANGLE: Input =
    input("contact_angle", "θ", "deg", "arc of the drum that a long block touches, up to 180°")
        .optional()
        .usually(30.0, 120.0);

pub(super) static MODEL: Model = Model {
    name: "friction.block-brake",
    title: "Torque of a single block brake",
    about: "A lever presses one block on a drum. The normal and friction forces are taken to act at the middle of the \
            block's face, and the lever balances about its fulcrum. If contact_angle θ is given, however small, the \
            block counts as long and μ becomes 4 μ sin(θ / 2) / (θ + sin θ). A self-locking brake is refused.",
    inputs: &[
        DRUM_DIAMETER,
        FRICTION_COEFFICIENT,
        EFFORT,
        LEVER_LENGTH,
        NORMAL_ARM,
        FRICTION_ARM,
        FRICTION_MOMENT,
        CONTACT_ANGLE,
        SPEED.optional(),
    ],
    outputs: &[
        output("equivalent_friction_coefficient", "", "the friction force over the normal force"),
        output("normal_force", "N", "push of the block towards the drum's centre"),
        output("friction_force", "N", "drag of the block along the drum's rim"),
        BRAKING_TORQUE,
        POWER_ABSORBED,
    ],
    examples: &[
        "drum_diameter=320 mm; friction_coefficient=0.35; effort=600 N; lever_length=480 mm; normal_arm=200 mm; \
         friction_arm=45 mm; contact_angle=80 deg; speed=250 rpm",
        "drum_diameter=400 mm; friction_coefficient=0.3; effort=450 N; lever_length=700 mm; normal_arm=250 mm; \
         friction_arm=30 mm; friction_moment=opposes",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let mu = equivalent_coefficient(w)?;
    let x = w.input(NORMAL_ARM);
    let a = w.input(FRICTION_ARM);
    let (moments, arm) = if a == 0.0 {
        ("Friction acts through the fulcrum, so only the normal force balances the effort.", x)
    } else if w.word(FRICTION_MOMENT) == "helps" {
        ("Take moments about the fulcrum. Friction acts with the effort, against the normal force.", x - mu * a)
    } else {
        ("Take moments about the fulcrum. Friction and the normal force both act against the effort.", x + mu * a)
    };
    w.require(
        arm > 0.0,
        &[NORMAL_ARM, FRICTION_ARM, FRICTION_COEFFICIENT],
        "the brake locks itself: the block stays on the drum with no effort",
    )?;
    w.note(moments);
    let moment = w.input(EFFORT) * w.input(LEVER_LENGTH);
    let normal = w.step("normal_force", "R_N", "Normal force on the block", "N", moment / arm);
    let friction = w.step("friction_force", "F_t", "Friction force at the rim", "N", mu * normal);
    let r = drum_radius(w);
    braking(w, friction * r);
    Ok(())
}

fn equivalent_coefficient(w: &mut Working) -> Feasible<Term> {
    let mu = w.input(FRICTION_COEFFICIENT);
    let (about, formula) = if let Some(theta) = w.optional(CONTACT_ANGLE) {
        let reason = "one block cannot press on more than half of the drum";
        w.require(theta <= degrees(180.0), &[CONTACT_ANGLE], reason)?;
        let in_radians = w.radians("contact_angle_in_radians", "θ_rad", "Angle of contact in radians", theta);
        ("Equivalent coefficient of friction of a long block", 4.0 * mu * sin(theta / 2.0) / (in_radians + sin(theta)))
    } else {
        ("Coefficient of friction, unchanged for a short block", mu)
    };
    Ok(w.step("equivalent_friction_coefficient", "μ′", about, "", formula))
}
