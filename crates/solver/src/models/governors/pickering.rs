//! The Pickering governor: balls on leaf springs that bow outwards.

use super::parts::*;
use crate::models::prelude::*;

const SPRING_LENGTH: Input =
    input("spring_length", "l", "mm", "length of a leaf from clamp to clamp").usually(40.0, 200.0);
const SPRING_WIDTH: Input = input("spring_width", "b", "mm", "width of a leaf").usually(3.0, 15.0);
const SPRING_THICKNESS: Input = input("spring_thickness", "t", "mm", "thickness of a leaf").usually(0.1, 1.0);
const YOUNGS_MODULUS: Input =
    input("youngs_modulus", "E", "GPa", "Young's modulus of the leaves' material").usually(100.0, 215.0);
const REST_RADIUS: Input =
    input("rest_radius", "r_0", "mm", "from the axis to a ball's centre when the spindle is at rest")
        .or_zero()
        .radius()
        .usually(10.0, 50.0);

pub(super) static MODEL: Model = Model {
    name: "governors.pickering",
    title: "Speed of a Pickering governor at a given lift",
    about: "Each ball is fixed to the middle of a flat leaf, which lies straight along the spindle at rest and is clamped \
            to the spindle at one end and the sleeve at the other. The leaf is a built-in beam of length l, so a \
            deflection δ takes a force of 192 E I δ / l³, with I = b t³ / 12, and draws the sleeve along by \
            2.4 δ² / l. Both formulas use the leaf's full length. That force holds the ball at its rest radius plus δ. \
            Gravity, friction and the mass of the leaves are ignored. The deflection must be less than l / 2.",
    inputs: &[
        Input { unit: "g", ..BALL_MASS }.usually(5.0, 200.0),
        SPRING_LENGTH,
        SPRING_WIDTH,
        SPRING_THICKNESS,
        YOUNGS_MODULUS,
        REST_RADIUS,
        Input { about: "how far the sleeve has moved from rest", ..GIVEN_LIFT }.usually(0.3, 10.0),
    ],
    outputs: &[
        output("deflection", "mm", "how far the middle of a leaf bows out"),
        output("equilibrium_speed", "rpm", "speed that holds the sleeve at this lift"),
    ],
    examples: &[
        "ball_mass=22 g; spring_length=55 mm; spring_width=6 mm; spring_thickness=0.14 mm; youngs_modulus=205 GPa; \
         rest_radius=12 mm; sleeve_lift=0.9 mm",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let length = w.input(SPRING_LENGTH);
    w.note("A leaf that bows out by δ draws the sleeve along by x = 2.4 δ² / l.");
    let deflection = sqrt(w.input(GIVEN_LIFT) * length / 2.4);
    let deflection = w.step("deflection", "δ", "Deflection of the middle of each leaf", "mm", deflection);
    w.require(
        deflection < length / 2.0,
        &[GIVEN_LIFT, SPRING_LENGTH],
        "for this lift a leaf would have to bow out by half its length or more",
    )?;
    let section = w.input(SPRING_WIDTH) * w.input(SPRING_THICKNESS).pow(3.0) / 12.0;
    let section = w.step("second_moment_of_area", "I", "Second moment of area of a leaf", "mm^4", section);
    w.note("The leaf is a beam built in at both ends and loaded at its middle.");
    let force = 192.0 * w.input(YOUNGS_MODULUS) * section * deflection / length.pow(3.0);
    let force = w.step("spring_force", "P", "Inward force of each leaf on its ball", "N", force);
    let radius = w.radius_step("radius", "r", "Radius of the balls", "mm", w.input(REST_RADIUS) + deflection);
    equilibrium_speed(w, force, radius);
    Ok(())
}
