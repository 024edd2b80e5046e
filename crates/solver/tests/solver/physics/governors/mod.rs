//! A governor's forces do no virtual work at its speed.

mod sprung;
mod weighted;

/// The derivative of `f` at `x`, by central differences.
fn slope(f: impl Fn(f64) -> f64, x: f64) -> f64 {
    const NUDGE: f64 = 1e-7;
    (f(x + NUDGE) - f(x - NUDGE)) / (2.0 * NUDGE)
}

/// The ends of the travel as they are spelt in names, with the sense in which friction loads the sleeve there.
const ENDS: [(&str, f64); 2] = [("min", -1.0), ("max", 1.0)];
