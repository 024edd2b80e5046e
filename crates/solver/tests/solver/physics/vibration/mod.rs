//! The motions found satisfy the equation of motion.

mod forced;
mod free;
mod shafts;

use crate::support::Solved;

/// What is left of m x″ + c x′ + k x at time `t`, by finite differences over `dt`.
fn force_needed(x: impl Fn(f64) -> f64, [m, c, k]: [f64; 3], t: f64, dt: f64) -> f64 {
    m * (x(t + dt) - 2.0 * x(t) + x(t - dt)) / (dt * dt) + c * (x(t + dt) - x(t - dt)) / (2.0 * dt) + k * x(t)
}

/// The mass, damping coefficient and stiffness of a model that takes its damping in either way.
fn system(solved: &Solved) -> [f64; 3] {
    let m = solved.given("mass");
    let k = solved.given("stiffness");
    [m, solved.given("damping_coefficient") + solved.given("damping_ratio") * 2.0 * (k * m).sqrt(), k]
}
