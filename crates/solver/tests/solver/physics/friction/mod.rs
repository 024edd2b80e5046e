//! Friction, summed over small pieces of each rubbing surface.

mod belts;
mod brakes;
mod clutches;

use crate::support::{Solved, assert_near};

/// The middles of many equal pieces of `from..to`, each with its size.
fn pieces(from: f64, to: f64) -> impl Iterator<Item = (f64, f64)> {
    let size = (to - from) / 4000.0;
    (0..4000).map(move |piece| (from + (f64::from(piece) + 0.5) * size, size))
}

/// The tension after a belt or band has slipped over `lap`, and the friction that it met, as a chain of straight links.
fn round_the_rim(solved: &Solved, slack: f64, lap: f64) -> (f64, f64) {
    let wedging = solved.optional("groove_angle").map_or(1.0, |groove| (groove / 2.0).sin());
    let mu = solved.given("friction_coefficient") / wedging;
    pieces(0.0, lap).fold((slack, 0.0), |(tension, friction), (_, bend)| {
        // At a joint, (T′ − T) cos = μ (T′ + T) sin of half the bend.
        let grip = mu * (bend / 2.0).tan();
        let next = tension * (1.0 + grip) / (1.0 - grip);
        (next, friction + mu * (next + tension) * (bend / 2.0).sin())
    })
}

#[track_caller]
fn assert_found(solved: &Solved, name: &str, expected: f64) {
    assert_near(solved.found(name), expected, 1e-5, expected);
}

/// Checks a torque, and that its power is there just when the speed is.
#[track_caller]
fn assert_torque(solved: &Solved, [torque, power]: [&str; 2], expected: f64) {
    assert_found(solved, torque, expected);
    match solved.optional("speed") {
        Some(speed) => assert_found(solved, power, expected * speed),
        None => assert_eq!(solved.solution.si(power), None),
    }
}
