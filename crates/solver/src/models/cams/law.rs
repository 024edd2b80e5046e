//! The laws of a follower's motion, written for a rise of `h` while the cam turns `beta` radians.
//!
//! `u` is the fraction of `beta` that has been turned.

use crate::models::prelude::*;

pub(super) const LAWS: &[&str] = &["uniform-velocity", "simple-harmonic", "uniform-acceleration", "cycloidal"];

#[derive(Clone, Copy)]
pub(super) enum Law {
    UniformVelocity,
    SimpleHarmonic,
    UniformAcceleration,
    Cycloidal,
}

use Law::{Cycloidal, SimpleHarmonic, UniformAcceleration, UniformVelocity};

impl Law {
    pub fn named(word: &str) -> Self {
        match word {
            "uniform-velocity" => UniformVelocity,
            "simple-harmonic" => SimpleHarmonic,
            "uniform-acceleration" => UniformAcceleration,
            _ => Cycloidal,
        }
    }

    pub fn note(self) -> &'static str {
        match self {
            UniformVelocity => "The follower moves with uniform velocity.",
            SimpleHarmonic => "The follower has simple harmonic motion.",
            UniformAcceleration => {
                "The follower accelerates uniformly for half the stroke, and is then retarded equally."
            }
            Cycloidal => "The follower has cycloidal motion.",
        }
    }

    /// How far the follower has moved since the stroke began.
    pub fn travel(self, h: Term, u: Term) -> Term {
        match self {
            UniformVelocity => h * u,
            SimpleHarmonic => h * (1.0 - cos(PI * u)) / 2.0,
            UniformAcceleration if u < 0.5 => 2.0 * h * u.squared(),
            UniformAcceleration => h * (1.0 - 2.0 * (1.0 - u).squared()),
            Cycloidal => h * (u - sin(2.0 * PI * u) / (2.0 * PI)),
        }
    }

    /// The first derivative of the travel with respect to the cam's angle.
    pub fn slope(self, h: Term, beta: Term, u: Term) -> Term {
        match self {
            UniformVelocity => h / beta,
            SimpleHarmonic => PI * h * sin(PI * u) / (2.0 * beta),
            UniformAcceleration if u < 0.5 => 4.0 * h * u / beta,
            UniformAcceleration => 4.0 * h * (1.0 - u) / beta,
            Cycloidal => h * (1.0 - cos(2.0 * PI * u)) / beta,
        }
    }

    /// The second derivative of the follower's height, which a return reverses.
    pub fn second_derivative(self, h: Term, beta: Term, u: Term, is_return: bool) -> Term {
        let signed = |is_negative: bool, size: Term| if is_negative { -size } else { size };
        match self {
            UniformVelocity => Term::omitted(),
            SimpleHarmonic => signed(is_return, PI.squared() * h * cos(PI * u) / (2.0 * beta.squared())),
            UniformAcceleration => signed(is_return == (u < 0.5), 4.0 * h / beta.squared()),
            Cycloidal => signed(is_return, 2.0 * PI * h * sin(2.0 * PI * u) / beta.squared()),
        }
    }

    pub fn greatest_velocity(self, h: Term, beta: Term, omega: Term) -> Term {
        match self {
            UniformVelocity => omega * h / beta,
            SimpleHarmonic => PI * omega * h / (2.0 * beta),
            UniformAcceleration | Cycloidal => 2.0 * omega * h / beta,
        }
    }

    /// `None` if the velocity jumps, so that the acceleration has no bound.
    pub fn greatest_acceleration(self, h: Term, beta: Term, omega: Term) -> Option<Term> {
        match self {
            UniformVelocity => None,
            SimpleHarmonic => Some(PI.squared() * omega.squared() * h / (2.0 * beta.squared())),
            UniformAcceleration => Some(4.0 * omega.squared() * h / beta.squared()),
            Cycloidal => Some(2.0 * PI * omega.squared() * h / beta.squared()),
        }
    }
}
