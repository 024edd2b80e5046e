//! The damping that two measured peaks of a free vibration show.

use super::single_degree::DECREMENT_METHOD;
use crate::models::prelude::*;

pub(super) const INITIAL_AMPLITUDE: Input =
    input("initial_amplitude", "x_0", "mm", "the earlier peak").usually(1.0, 200.0);
pub(super) const FINAL_AMPLITUDE: Input =
    input("final_amplitude", "x_n", "mm", "the later peak, on the same side of the rest position").usually(0.1, 100.0);
pub(super) const CYCLES: Input =
    input("cycles", "n", "", "how many cycles apart the peaks are").whole().default("1").usually(1.0, 50.0);

/// The damping ratio, by way of the logarithmic decrement.
pub(super) fn measured_damping_ratio(w: &mut Working) -> Feasible<Term> {
    let first = w.input(INITIAL_AMPLITUDE);
    let last = w.input(FINAL_AMPLITUDE);
    let n = w.input(CYCLES);
    w.require(
        last < first,
        &[FINAL_AMPLITUDE, INITIAL_AMPLITUDE],
        "a damped vibration dies away, so the later peak must be lower than the earlier one",
    )?;
    let delta = w.step("logarithmic_decrement", "δ", "Logarithmic decrement", "", ln(first / last) / n);
    let ratio = if w.word(DECREMENT_METHOD) == "exact" {
        w.note("Solve δ = 2π·ζ / √(1 − ζ²) for ζ.");
        delta / sqrt(4.0 * PI.squared() + delta.squared())
    } else {
        w.note("For light damping, δ is close to 2π·ζ.");
        delta / (2.0 * PI)
    };
    let zeta = w.step("damping_ratio", "ζ", "Damping ratio", "", ratio);
    w.require(
        zeta < 1.0,
        &[INITIAL_AMPLITUDE, FINAL_AMPLITUDE, CYCLES, DECREMENT_METHOD],
        "so fast a decay gives a damping ratio of 1 or more, which leaves no peaks to measure; use the exact method",
    )?;
    Ok(zeta)
}
