//! A mass on a spring and a viscous damper: the system under every vibration model with one degree of freedom.

use crate::models::prelude::*;

/// Ratios this near to 1 count as critical damping, or as resonance.
const NEAR_ONE: f64 = 1e-9;

pub(super) const MASS: Input = input("mass", "m", "kg", "the mass that vibrates");
pub(super) const STIFFNESS: Input = input("stiffness", "k", "N/m", "combined stiffness of the springs");
pub(super) const DAMPING_COEFFICIENT: Input =
    input("damping_coefficient", "c", "N*s/m", "force of the damper for each unit of velocity").or_zero();
pub(super) const DAMPING_RATIO: Input = input("damping_ratio", "ζ", "", "damping as a fraction of critical").or_zero();
pub(super) const DECREMENT_METHOD: Input = choice(
    "method",
    &["exact", "approximate"],
    "the decrement is 2πζ / √(1 − ζ²) if exact and 2πζ if approximate; nothing else differs",
)
.default("exact");

pub(super) fn natural_angular_frequency(w: &mut Working, m: Term, k: Term) -> Term {
    w.step("natural_angular_frequency", "ω_n", "Natural angular frequency", "rad/s", sqrt(k / m))
}

pub(super) fn natural_frequency(w: &mut Working, omega_n: Term) -> Term {
    w.step("natural_frequency", "f_n", "Natural frequency", "Hz", omega_n / (2.0 * PI))
}

pub(super) fn critical_damping(w: &mut Working, m: Term, omega_n: Term) -> Term {
    w.step("critical_damping", "c_c", "Critical damping coefficient", "N*s/m", 2.0 * m * omega_n)
}

/// The damping ratio, from whichever of the coefficient and the ratio was stated. With neither there is no damping.
pub(super) fn stated_damping_ratio(w: &mut Working, m: Term, omega_n: Term) -> Outcome<Term> {
    if !w.is_stated("damping_coefficient") {
        return Ok(w.input("damping_ratio"));
    }
    w.require(
        !w.is_stated("damping_ratio"),
        &["damping_coefficient", "damping_ratio"],
        "state the damping in one of these ways, not in both",
    )?;
    let critical = critical_damping(w, m, omega_n);
    Ok(w.step("damping_factor", "ζ", "Damping ratio", "", w.input("damping_coefficient") / critical))
}

/// The frequency and decay of a free vibration, which exist only below critical damping.
pub(super) fn decay(w: &mut Working, omega_n: Term, zeta: Term) {
    if zeta >= 1.0 - NEAR_ONE {
        w.note("The damping is critical or more, so the mass creeps back without oscillating.");
        return;
    }
    let root = sqrt(1.0 - zeta.squared());
    let omega_d = w.step("damped_angular_frequency", "ω_d", "Damped angular frequency", "rad/s", omega_n * root);
    let f_d = w.step("damped_frequency", "f_d", "Damped frequency", "Hz", omega_d / (2.0 * PI));
    w.step("damped_period", "T_d", "Period of the damped vibration", "s", 1.0 / f_d);
    let decrement = if w.word("method") == "exact" { 2.0 * PI * zeta / root } else { 2.0 * PI * zeta };
    let delta = w.step("logarithmic_decrement", "δ", "Logarithmic decrement", "", decrement);
    w.step("amplitude_ratio", "R", "Ratio of one peak to the next", "", exp(delta));
}

/// The steady response to a harmonic excitation.
#[derive(Clone, Copy)]
pub(super) struct Response {
    /// Frequency ratio.
    pub r: Term,
    /// Damping ratio.
    pub zeta: Term,
    pub magnification: Term,
}

impl Response {
    /// `excitation` names the input that sets `omega`.
    pub fn at(w: &mut Working, omega: Term, omega_n: Term, zeta: Term, excitation: &str) -> Outcome<Self> {
        let r = w.step("frequency_ratio", "r", "Frequency ratio", "", omega / omega_n);
        w.require(
            zeta > 0.0 || abs(r - 1.0) > NEAR_ONE,
            &[excitation, "mass", "stiffness"],
            "with no damping, excitation at the natural frequency has no steady state; add damping or change one of these",
        )?;
        let below = if zeta > 0.0 { hypot(1.0 - r.squared(), 2.0 * zeta * r) } else { abs(1.0 - r.squared()) };
        let magnification = w.step("magnification_factor", "M", "Magnification factor", "", 1.0 / below);
        Ok(Self { r, zeta, magnification })
    }

    /// How far the displacement lags behind a force, from 0 to 180°.
    pub fn phase_lag(self, w: &mut Working) -> Term {
        let lag = angle_of(1.0 - self.r.squared(), 2.0 * self.zeta * self.r);
        w.step("phase_lag", "φ", "Lag of the displacement behind the force", "deg", lag)
    }

    pub fn transmissibility(self, w: &mut Working) -> Term {
        let Self { r, zeta, magnification } = self;
        let ratio = if zeta > 0.0 { magnification * sqrt(1.0 + (2.0 * zeta * r).squared()) } else { magnification };
        w.step("transmissibility", "ε", "Transmissibility", "", ratio)
    }
}
