//! The Ackermann gear that is correct in one chosen turn.

use super::gear::*;
use super::turn::*;
use crate::models::prelude::*;

const GIVEN_ARM_ANGLE: Input = input(ARM_ANGLE.name, "α", "deg", ARM_ANGLE.about).usually(8.0, 30.0);

pub(super) static MODEL: Model = Model {
    name: "steering.ackermann-design",
    title: "Arms and tie rod of an Ackermann gear that is correct at one radius",
    about: "Two like steering arms reach back from the kingpins, each leaning in by α, which is more than 0° and less than \
            90°, and a tie rod joins their ends. For a wheelbase b, kingpins c apart and a turn of radius R, more than \
            c / 2, correct steering has cot θ = (R − c / 2) / b at the inner wheel and cot φ = (R + c / 2) / b at the \
            outer. The arms then lean in by α + θ and α − φ. Their length is the one that leaves their ends as far \
            apart in this turn as with the wheels straight, so that one tie rod fits both. The arms and the tie rod \
            must come out longer than zero.",
    inputs: &[WHEELBASE, KINGPIN_DISTANCE, GIVEN_ARM_ANGLE, GIVEN_RADIUS],
    outputs: &[INNER_ANGLE, OUTER_ANGLE, ARM_LENGTH, ROD_LENGTH, ROD_DISTANCE],
    examples: &["wheelbase=2.7 m; kingpin_distance=1.3 m; arm_angle=21 deg; turning_radius=9 m"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let c = w.input(KINGPIN_DISTANCE);
    let alpha = w.input(GIVEN_ARM_ANGLE);
    w.require(
        alpha < degrees(90.0),
        &[GIVEN_ARM_ANGLE],
        "the arms reach back from the kingpins, so they must lean in by less than 90°",
    )?;
    let [inner, outer] = correct_angles(w, OUTER_WHEEL)?;

    w.heading("The arms in the turn");
    let inner = w.step("inner_arm_angle", "α_i", "Inclination of the inner arm", "deg", alpha + inner);
    let outer = w.step("outer_arm_angle", "α_o", "Inclination of the outer arm", "deg", alpha - outer);
    let about = "How much nearer the arms' ends come across the car, for each unit of arm length";
    let u = w.step("closing_ratio", "u", about, "", sin(inner) + sin(outer) - 2.0 * sin(alpha));
    let about = "How far they part along the car, for each unit of arm length";
    let v = w.step("stagger_ratio", "v", about, "", cos(outer) - cos(inner));

    w.heading("Sizes");
    w.note("Running straight, the tie rod has l = c − 2 r sin α. In the turn, l² = (l − r u)² + (r v)². Eliminate l.");
    let divisor = u.squared() + v.squared() + 4.0 * u * sin(alpha);
    let at_fault = &[GIVEN_ARM_ANGLE, GIVEN_RADIUS];
    // Only ends that come nearer (u > 0) make room for the stagger, and only then are both r and l positive.
    w.require(u > 0.0, at_fault, "arms that lean in so far turn the outer wheel too little, whatever their length")?;
    let r = w.labelled(LENGTH, "mm", 2.0 * c * u / divisor);
    w.step(ROD_LENGTH.name, "l", "Length of the tie rod", "m", c - 2.0 * r * sin(alpha));
    w.labelled(DISTANCE, "mm", r * cos(alpha));
    Ok(())
}
