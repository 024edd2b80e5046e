//! The in-line slider-crank of an engine, in the closed forms of the textbooks.
//!
//! The crank angle θ runs from inner dead centre in the sense of rotation, in which angular rates are positive too.
//! The piston's motion is positive towards the shaft. The rod's obliquity φ has sin φ = sin θ / n, so n cos φ is the
//! √(n² − sin²θ) of some books. The approximate method takes cos φ as 1 in the rates.

use super::link::Turning;
use crate::models::prelude::*;

pub(in crate::models) const CRANK_LENGTH: Input =
    input("crank_length", "r", "mm", "from the shaft to the crank pin").usually(20.0, 600.0);
pub(in crate::models) const ROD_LENGTH: Input =
    input("rod_length", "l", "mm", "from the crank pin to the piston pin").usually(80.0, 2500.0);
pub(in crate::models) const CRANK_ANGLE: Input =
    input("crank_angle", "θ", "deg", "how far the crank is past inner (top) dead centre").direction();
pub(in crate::models) const CRANK_SPEED: Input =
    input("crank_speed", "N", "rpm", "speed of the crankshaft").or_zero().usually(60.0, 6000.0);
pub(in crate::models) const METHOD: Input =
    choice("method", &["exact", "approximate"], "the approximate formulas suit a rod much longer than the crank")
        .default("exact");

/// The ratio n of rod to crank, which must be more than 1.
pub(in crate::models) fn obliquity_ratio(w: &mut Working) -> Feasible<Term> {
    let r = w.input(CRANK_LENGTH);
    let l = w.input(ROD_LENGTH);
    let reason = "the crank cannot turn right round unless the rod is the longer";
    w.require(l > r, &[ROD_LENGTH, CRANK_LENGTH], reason)?;
    w.slip_in_input(STROKE_FOR_CRANK, CRANK_LENGTH, 2.0);
    Ok(w.step("obliquity_ratio", "n", "Ratio of rod to crank", "", l / r))
}

/// The mechanism in one position.
#[derive(Clone, Copy)]
pub(in crate::models) struct SliderCrank {
    pub r: Term,
    pub l: Term,
    pub sin_theta: Term,
    pub cos_theta: Term,
    pub theta: Term,
    n: Term,
    /// The obliquity and its cosine are absent under the approximate method.
    phi: Option<Term>,
    cos_phi: Option<Term>,
}

impl SliderCrank {
    /// The mechanism of a model that lets its user choose the method.
    pub fn by_chosen_method(w: &mut Working) -> Feasible<Self> {
        Self::new(w, w.word(METHOD) == "approximate")
    }

    pub fn exact(w: &mut Working) -> Feasible<Self> {
        Self::new(w, false)
    }

    fn new(w: &mut Working, is_approximate: bool) -> Feasible<Self> {
        let r = w.input(CRANK_LENGTH);
        let l = w.input(ROD_LENGTH);
        let theta = w.input(CRANK_ANGLE);
        let n = obliquity_ratio(w)?;
        let mut mechanism =
            Self { r, l, sin_theta: sin(theta), cos_theta: cos(theta), theta, n, phi: None, cos_phi: None };
        if is_approximate {
            w.note("The rod is taken to be long beside the crank, so the approximate formulas are used.");
        } else {
            mechanism.phi = Some(mechanism.obliquity(w));
            mechanism.cos_phi = mechanism.phi.map(cos);
        }
        Ok(mechanism)
    }

    /// Records the crank's speed in rad/s.
    pub fn crank_angular_velocity(w: &mut Working) -> Term {
        w.angular_speed("crank_angular_velocity", "ω", "Angular velocity of the crank", CRANK_SPEED)
    }

    /// φ. The approximate method has not needed it so far, and records it now.
    pub fn obliquity(&self, w: &mut Working) -> Term {
        let about = "Angle of the rod to the line of stroke";
        self.phi.unwrap_or_else(|| w.step("rod_obliquity", "φ", about, "deg", asin(self.sin_theta / self.n)))
    }

    /// `term` times cos φ, which the approximate method takes as 1.
    fn oblique(&self, term: Term) -> Term {
        self.cos_phi.map_or(term, |cos_phi| term * cos_phi)
    }

    pub fn piston_displacement(&self, w: &mut Working) -> Term {
        let Self { r, l, n, sin_theta, cos_theta, .. } = *self;
        let displacement = match self.cos_phi {
            Some(cos_phi) => r * (1.0 - cos_theta) + l * (1.0 - cos_phi),
            None => r * (1.0 - cos_theta + sin_theta.squared() / (2.0 * n)),
        };
        w.step("piston_displacement", "x_P", "Displacement of the piston from inner dead centre", "mm", displacement)
    }

    /// The piston's velocity and acceleration.
    pub fn piston_motion(&self, w: &mut Working, Turning { omega, alpha }: Turning) -> [Term; 2] {
        let Self { r, n, theta, sin_theta, .. } = *self;
        let harmonics = sin_theta + sin(2.0 * theta) / self.oblique(2.0 * n);
        let (velocity, from_speeding_up) = match alpha {
            None => (omega * r * harmonics, Term::omitted()),
            Some(alpha) => {
                let k = w.step(
                    "piston_travel_per_radian",
                    "k",
                    "Travel of the piston for each radian of the crank",
                    "m",
                    r * harmonics,
                );
                (omega * k, alpha * k)
            }
        };
        let velocity = w.step("piston_velocity", "v_P", "Velocity of the piston, towards the shaft", "m/s", velocity);
        [velocity, self.piston_acceleration(w, omega, from_speeding_up)]
    }

    /// The piston's acceleration at the speed `omega`, with what the crank's own acceleration adds to it.
    pub fn piston_acceleration(&self, w: &mut Working, omega: Term, from_speeding_up: Term) -> Term {
        let Self { r, n, theta, sin_theta, cos_theta, .. } = *self;
        let secondary = match self.cos_phi {
            Some(cos_phi) => (n.squared() * cos(2.0 * theta) + sin_theta.pow(4.0)) / (n * cos_phi).pow(3.0),
            None => cos(2.0 * theta) / n,
        };
        let acceleration = omega.squared() * r * (cos_theta + secondary) + from_speeding_up;
        w.step("piston_acceleration", "a_P", "Acceleration of the piston, towards the shaft", "m/s^2", acceleration)
    }

    pub fn rod_angular_velocity(&self, w: &mut Working, omega: Term) -> Term {
        let rate = -omega * self.cos_theta / self.oblique(self.n);
        w.step("rod_angular_velocity", "ω_r", "Angular velocity of the rod", "rad/s", rate)
    }

    pub fn rod_angular_acceleration(&self, w: &mut Working, Turning { omega, alpha }: Turning) -> Term {
        let Self { n, sin_theta, cos_theta, .. } = *self;
        let steady = match self.cos_phi {
            Some(cos_phi) => omega.squared() * (n.squared() - 1.0) * sin_theta / (n * cos_phi).pow(3.0),
            None => omega.squared() * sin_theta / n,
        };
        let rate = steady - alpha.unwrap_or_else(Term::omitted) * cos_theta / self.oblique(n);
        w.step("rod_angular_acceleration", "α_r", "Angular acceleration of the rod", "rad/s^2", rate)
    }
}
