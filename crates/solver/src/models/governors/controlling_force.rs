//! The stability of a spring governor, from its straight line of controlling force.

use super::parts::*;
use super::speed_range::*;
use crate::models::prelude::*;

const STABILITY: &[&str] = &["stable", "isochronous", "unstable"];

/// An intercept within this fraction of the greatest force counts as zero.
const NEGLIGIBLE: f64 = 1e-9;

const MIN_CONTROLLING_FORCE: Input =
    input("min_controlling_force", "F_1", "N", "inward force on one ball at the least radius").usually(20.0, 2000.0);
const MAX_CONTROLLING_FORCE: Input =
    input("max_controlling_force", "F_2", "N", "inward force on one ball at the greatest radius").usually(40.0, 4000.0);

pub(super) static MODEL: Model = Model {
    name: "governors.controlling-force",
    title: "Stability and isochronism of a spring governor",
    about: "The force that pulls each ball inwards follows the straight line F = a r + b through the two given points, and \
            the ball is in equilibrium where F = m ω² r. A negative b makes the governor stable and a positive b \
            unstable. It is isochronous when b is zero, to within 10⁻⁹ of the greater force. Tightening or easing the \
            spring changes b and leaves a alone. The second point must have both the greater radius and the greater \
            force.",
    inputs: &[BALL_MASS, MIN_RADIUS, MAX_RADIUS, MIN_CONTROLLING_FORCE, MAX_CONTROLLING_FORCE, RADIUS_BETWEEN],
    outputs: &[
        MIN_SPEED,
        MAX_SPEED,
        verdict("stability", STABILITY, "whether the speed rises, stays the same or falls as the balls move out"),
        output("isochronous_adjustment", "N", "the extra inward force on each ball that brings b to zero").signed(),
        output("isochronous_speed", "rpm", "the one speed of equilibrium after that adjustment"),
        SPEED_BETWEEN,
    ],
    examples: &[
        "ball_mass=5 kg; min_radius=100 mm; max_radius=180 mm; min_controlling_force=550 N; max_controlling_force=1150 N; \
         radius=130 mm",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let radii @ [r1, r2] = radii(w)?;
    let f1 = w.input(MIN_CONTROLLING_FORCE);
    let f2 = w.input(MAX_CONTROLLING_FORCE);
    w.require(
        f2 > f1,
        &[MIN_CONTROLLING_FORCE, MAX_CONTROLLING_FORCE],
        "a spring resists more as the balls move out, so the second force must be the greater",
    )?;

    w.heading("Speeds at the ends of the travel");
    w.note("In equilibrium the controlling force is m ω² r.");
    End::Lowest.speed(w, balancing_speed(w, f1, r1));
    End::Highest.speed(w, balancing_speed(w, f2, r2));

    w.heading("The line F = a r + b");
    let slope = w.step("force_slope", "a", "Slope of the line", "N/mm", (f2 - f1) / (r2 - r1));
    let intercept = w.step("force_intercept", "b", "Intercept of the line", "N", f1 - slope * r1);
    let (word, reason) = if intercept.value().abs() <= NEGLIGIBLE * f2.value() {
        ("isochronous", "The intercept is zero, so F / r, and with it the speed, is the same at every radius")
    } else if intercept < 0.0 {
        ("stable", "The intercept is negative, so F / r, and with it the speed, rises with the radius")
    } else {
        ("unstable", "The intercept is positive, so F / r, and with it the speed, falls as the radius grows")
    };
    w.choose("stability", reason, STABILITY, word);

    w.heading("Isochronism");
    w.step(
        "isochronous_adjustment",
        "ΔF",
        "Force to add at each ball, so that the line passes through the origin",
        "N",
        -intercept,
    );
    let omega = sqrt(slope / w.input(BALL_MASS));
    let omega = w.step("isochronous_angular_speed", "ω_i", "Angular speed at which m ω² r = a r", "rad/s", omega);
    w.rpm("isochronous_speed", "N_i", "Isochronous speed", omega);

    if let Some(radius) = radius_between(w, radii)? {
        let about = "Controlling force, before any adjustment";
        let force = w.step("controlling_force_at_radius", "F", about, "N", slope * radius + intercept);
        equilibrium_speed(w, force, radius);
    }
    Ok(())
}
