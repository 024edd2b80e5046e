//! An external Geneva wheel, indexed by one pin.

use super::crank::{CRANK_LENGTH, crank_angular_velocity};
use crate::models::prelude::*;

const STATES: &[&str] = &["engaged", "free"];
/// A pin within this many radians of the slot's mouth is in the slot.
const AT_THE_MOUTH: f64 = 1e-9;

const SLOTS: Input = input("slots", "n", "", "how many slots the wheel has").whole().usually(3.0, 12.0);
const CRANK_SPEED: Input = input("crank_speed", "N", "rpm", "speed of the crank").usually(10.0, 600.0);
const CRANK_ANGLE: Input = input(
    "crank_angle",
    "θ",
    "deg",
    "how far the crank is past the line of centres; 20 deg before it is −20 or 340 deg",
)
.optional()
.direction();

pub(super) static MODEL: Model = Model {
    name: "mechanisms.geneva",
    title: "Proportions and motion of a Geneva wheel",
    about: "A crank turns steadily outside a wheel with three or more radial slots. Its one pin runs into and out of each \
            slot without shock, so crank and slot are then at right angles. The wheel moves while the crank is within \
            90 deg − 180 deg / slots of the line of centres, the two ends included, and is otherwise still. It turns \
            the opposite way to the crank, and its rates are positive in its own sense.",
    inputs: &[SLOTS, CRANK_LENGTH, CRANK_SPEED, CRANK_ANGLE],
    outputs: &[
        output("centre_distance", "mm", "between the shafts of crank and wheel"),
        output("wheel_radius", "mm", "from the wheel's centre to where the pin enters a slot"),
        output("index_time", "s", "how long one movement of the wheel takes"),
        output("dwell_time", "s", "how long the wheel stands between movements"),
        output("max_wheel_angular_velocity", "rad/s", "reached as the pin crosses the line of centres"),
        output("max_wheel_angular_acceleration", "rad/s^2", "the largest in size while the wheel moves"),
        output("wheel_angular_velocity", "rad/s", "at crank_angle, if that is given").optional(),
        output("wheel_angular_acceleration", "rad/s^2", "at crank_angle, if that is given; negative if slowing")
            .signed()
            .optional(),
    ],
    examples: &[
        "slots=5; crank_length=45 mm; crank_speed=90 rpm; crank_angle=335 deg",
        "slots=8; crank_length=30 mm; crank_speed=150 rpm; crank_angle=120 deg",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let slots = w.input(SLOTS);
    let r = w.input(CRANK_LENGTH);
    w.require(
        slots >= 3.0,
        &[SLOTS],
        "a pin can run in along a slot and index the wheel only if there are three or more",
    )?;

    w.heading("Proportions");
    let beta = w.step("half_index_angle", "β", "Half the angle between slots", "deg", degrees(180.0) / slots);
    w.note("As the pin enters, the crank and the slot make a right-angled triangle with the line of centres.");
    let c = w.step("centre_distance", "c", "Distance between the centres", "mm", r / sin(beta));
    w.radius_step("wheel_radius", "R", "Radius of the wheel at the mouth of a slot", "mm", c * cos(beta));
    let entry =
        w.step("entry_angle", "θ_0", "Angle of the crank to the line of centres at entry", "deg", degrees(90.0) - beta);

    w.heading("Times");
    let omega = crank_angular_velocity(w);
    let period = w.step("cycle_time", "T", "Time of one turn of the crank", "s", 2.0 * PI / omega);
    let index =
        w.step("index_time", "t_i", "Time for which the wheel moves", "s", period * (2.0 * entry / degrees(360.0)));
    w.step("dwell_time", "t_d", "Time for which it rests", "s", period - index);

    w.heading("Greatest rates of the wheel");
    let m = w.step("centre_ratio", "m", "Ratio of centre distance to crank", "", c / r);
    w.note(
        "With the crank at θ past the line of centres, the slot is at ψ, where tan ψ = sin θ / (m − cos θ). \
            The wheel's rates are the derivatives of ψ.",
    );
    let about = "Greatest angular velocity, on the line of centres";
    w.step("max_wheel_angular_velocity", "ω_max", about, "rad/s", omega / (m - 1.0));
    w.note("The angular acceleration is greatest where cos²θ + 2k·cos θ − 2 = 0.");
    let k = w.step("peak_coefficient", "k", "Coefficient in that equation", "", (1.0 + m.squared()) / (4.0 * m));
    let about = "Angle of the crank to the line of centres at that instant";
    let peak = w.step("peak_angle", "θ_p", about, "deg", acos(sqrt(k.squared() + 2.0) - k));
    let spread = |angle: Term| 1.0 + m.squared() - 2.0 * m * cos(angle);
    let about = "Square of the pin's distance from the wheel's centre then, in crank lengths";
    let q = w.step("peak_distance_ratio_squared", "q_p", about, "", spread(peak));
    let greatest = omega.squared() * m * (m.squared() - 1.0) * sin(peak) / q.squared();
    w.step("max_wheel_angular_acceleration", "α_max", "Greatest angular acceleration", "rad/s^2", greatest);

    let Some(theta) = w.optional(CRANK_ANGLE) else { return Ok(()) };
    w.heading("At the given angle");
    let from_centres = libm::remainder(theta.value(), std::f64::consts::TAU).abs();
    let (reason, state) = if from_centres <= entry.value() + AT_THE_MOUTH {
        ("State of the pin, since the crank is within its entry angle of the line of centres", "engaged")
    } else {
        ("State of the pin, since the crank is beyond its entry angle from the line of centres", "free")
    };
    let (velocity, acceleration) = if w.choose("pin_state", reason, STATES, state) == "engaged" {
        let about = "Square of the pin's distance from the wheel's centre, in crank lengths";
        let q = w.step("pin_distance_ratio_squared", "q", about, "", spread(theta));
        (omega * (m * cos(theta) - 1.0) / q, omega.squared() * m * (1.0 - m.squared()) * sin(theta) / q.squared())
    } else {
        (0.0.into(), 0.0.into())
    };
    w.step("wheel_angular_velocity", "ω_w", "Angular velocity of the wheel", "rad/s", velocity);
    w.step("wheel_angular_acceleration", "α_w", "Angular acceleration of the wheel", "rad/s^2", acceleration);
    Ok(())
}
