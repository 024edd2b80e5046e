//! The steady state of a mass on a spring and a damper that is shaken harmonically.

use super::single_degree::{MASS, NEAR_ONE, STIFFNESS};
use crate::models::prelude::*;

pub(super) const FREQUENCY_RATIO: Output =
    output("frequency_ratio", "", "frequency of the shaking over the natural frequency");
pub(super) const AMPLITUDE: Output = output("amplitude", "mm", "peak displacement of the mass, as a size");
pub(super) const PHASE_LAG: Output =
    output("phase_lag", "deg", "how far the displacement lags behind the force, from 0 to 180 deg");
pub(super) const TRANSMISSIBILITY: Output =
    output("transmissibility", "", "share of the force that reaches the foundation");
pub(super) const TRANSMITTED_FORCE: Output =
    output("transmitted_force", "N", "peak force of spring and damper together on the foundation");

/// The deflection that the peak of a harmonic `force` would give if it were steady.
pub(super) fn steady_deflection(w: &mut Working, force: Term, k: Term) -> Term {
    w.step("static_deflection", "X_0", "Deflection under a steady force of the same size", "mm", force / k)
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
    /// `excitation` is the input that sets `omega`.
    pub fn at(w: &mut Working, omega: Term, omega_n: Term, zeta: Term, excitation: &Input) -> Feasible<Self> {
        let r = w.step("frequency_ratio", "r", "Frequency ratio", "", omega / omega_n);
        w.require(
            zeta > 0.0 || abs(r - 1.0) > NEAR_ONE,
            &[excitation, &MASS, &STIFFNESS],
            "with no damping, excitation at the natural frequency has no steady state; add damping or change \
             one of these",
        )?;
        let below = if zeta > 0.0 { hypot(1.0 - r.squared(), 2.0 * zeta * r) } else { abs(1.0 - r.squared()) };
        let magnification = w.step("magnification_factor", "M", "Magnification factor", "", 1.0 / below);
        Ok(Self { r, zeta, magnification })
    }

    /// The motion that a harmonic `force` gives, and what reaches the foundation.
    pub fn to_force(self, w: &mut Working, force: Term, k: Term) {
        let steady = steady_deflection(w, force, k);
        w.step("amplitude", "X", "Amplitude", "mm", self.magnification * steady);
        let lag = angle_of(1.0 - self.r.squared(), 2.0 * self.zeta * self.r);
        w.step("phase_lag", "φ", "Lag of the displacement behind the force", "deg", lag);
        let transmissibility = self.transmissibility(w);
        w.step("transmitted_force", "F_T", "Force on the foundation", "N", transmissibility * force);
    }

    pub fn transmissibility(self, w: &mut Working) -> Term {
        let Self { r, zeta, magnification } = self;
        let ratio = if zeta > 0.0 { magnification * sqrt(1.0 + (2.0 * zeta * r).squared()) } else { magnification };
        w.step("transmissibility", "ε", "Transmissibility", "", ratio)
    }
}
