//! The size and dimension of a unit, and how it counts angles.

use std::f64::consts::TAU;

use super::Dimension;

/// What a unit's angles count, which decides how a bare `1/s` is read beside it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum AngleCount {
    Radians,
    Turns,
}

/// A unit without its name.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Measure {
    /// The unit in plain SI, where a radian is 1 and a hertz is 1/s.
    pub scale: f64,
    pub dimension: Dimension,
    /// The power of angle, counting a cycle as an angle.
    pub angle: i32,
    /// How much of that power is cycles, whose 2π is not in `scale`.
    pub hertz: i32,
    pub count: AngleCount,
}

impl Measure {
    pub const PURE: Self =
        Self { scale: 1.0, dimension: Dimension::NONE, angle: 0, hertz: 0, count: AngleCount::Radians };

    pub fn times(self, other: Self, power: i32) -> Self {
        Self {
            scale: self.scale * libm::pow(other.scale, f64::from(power)),
            dimension: self.dimension.times(other.dimension.to_power(f64::from(power)).unwrap_or(Dimension::NONE)),
            angle: self.angle.saturating_add(other.angle.saturating_mul(power)),
            hertz: self.hertz.saturating_add(other.hertz.saturating_mul(power)),
            count: if other.angle == 0 { self.count } else { other.count },
        }
    }

    /// The unit with every angle in radians, a cycle being 2π of them.
    pub fn in_radians(self) -> f64 {
        self.scale * libm::pow(TAU, f64::from(self.hertz))
    }

    /// The unit with its angles dropped: rpm is 1/min, and rad/s is 1/s.
    pub fn as_count(self) -> f64 {
        match self.count {
            AngleCount::Radians => self.scale,
            AngleCount::Turns => self.in_radians() / libm::pow(TAU, f64::from(self.angle)),
        }
    }
}
