//! The arithmetic of a working, which takes what rounding leaves of zero as zero.

use crate::units::Dimension;

/// A sum this small beside its terms is what rounding leaves of zero.
const RESIDUE: f64 = 1e-12;
/// The same for a sum of many terms, each with rounding errors of its own.
const LONG_RESIDUE: f64 = 1e-9;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

impl Operator {
    #[inline]
    pub fn apply(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Add => without_residue(a + b, a.abs() * RESIDUE),
            Self::Subtract => without_residue(a - b, a.abs() * RESIDUE),
            Self::Multiply => a * b,
            Self::Divide => a / b,
            Self::Power if b == 2.0 => a * a,
            Self::Power if b == 3.0 => a * a * a,
            Self::Power => libm::pow(a, b),
        }
    }
}

#[inline]
fn without_residue(value: f64, floor: f64) -> f64 {
    if value.abs() < floor { 0.0 } else { value }
}

/// A function of one value.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Function {
    Negate,
    Sqrt,
    Cbrt,
    Abs,
    Sign,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Exp,
    Ln,
    Log10,
    Round,
    Floor,
    Ceil,
}

impl Function {
    /// `libm` gives the same bits on every machine, which the platform's own functions do not.
    #[inline]
    pub fn apply(self, x: f64) -> f64 {
        let on_circle = |value: f64| without_residue(value, 4.0 * f64::EPSILON * x.abs().min(1e3));
        let within_one = || if x.abs() < 1.0 + RESIDUE { x.clamp(-1.0, 1.0) } else { x };
        match self {
            Self::Negate => -x,
            Self::Sqrt => x.sqrt(),
            Self::Cbrt => libm::cbrt(x),
            Self::Abs => x.abs(),
            Self::Sign if x == 0.0 => 0.0,
            Self::Sign => x.signum(),
            Self::Sin => on_circle(libm::sin(x)),
            Self::Cos => on_circle(libm::cos(x)),
            Self::Tan => match libm::tan(x) {
                right_angle if right_angle.abs() > 1e14 => f64::INFINITY,
                tangent => on_circle(tangent),
            },
            Self::Asin => libm::asin(within_one()),
            Self::Acos => libm::acos(within_one()),
            Self::Atan => libm::atan(x),
            Self::Sinh => libm::sinh(x),
            Self::Cosh => libm::cosh(x),
            Self::Tanh => libm::tanh(x),
            Self::Exp => libm::exp(x),
            Self::Ln => libm::log(x),
            Self::Log10 => libm::log10(x),
            Self::Round => x.round(),
            Self::Floor => (x + LONG_RESIDUE).floor(),
            Self::Ceil => (x - LONG_RESIDUE).ceil(),
        }
    }

    pub fn takes_angle(self) -> bool {
        matches!(self, Self::Sin | Self::Cos | Self::Tan)
    }

    pub fn gives_angle(self) -> bool {
        matches!(self, Self::Asin | Self::Acos | Self::Atan)
    }

    /// The power that it raises its argument's unit to; `None` if it gives a pure number.
    pub fn unit_power(self) -> Option<f64> {
        match self {
            Self::Negate | Self::Abs => Some(1.0),
            Self::Sqrt => Some(0.5),
            Self::Cbrt => Some(1.0 / 3.0),
            _ => None,
        }
    }

    /// The dimension of its result; `None` if it cannot take `argument`.
    pub fn dimension(self, argument: Dimension) -> Option<Dimension> {
        match self.unit_power() {
            Some(power) => argument.to_power(power),
            None => (self == Self::Sign || argument == Dimension::NONE).then_some(Dimension::NONE),
        }
    }
}

/// A function of any number of like values.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Fold {
    Sum,
    Least,
    Greatest,
}

impl Fold {
    #[inline]
    pub fn apply(self, values: impl Iterator<Item = f64>) -> f64 {
        // `f64::min` and `max` would hide a value that could not be worked out.
        let pick = |keep_first: bool, a: f64, b: f64| if keep_first || a.is_nan() { a } else { b };
        match self {
            Self::Sum => {
                let (sum, sizes) = values.fold((0.0, 0.0), |(sum, sizes), value| (sum + value, sizes + value.abs()));
                without_residue(sum, sizes * LONG_RESIDUE)
            }
            Self::Least => values.fold(f64::INFINITY, |a, b| pick(a <= b, a, b)),
            Self::Greatest => values.fold(f64::NEG_INFINITY, |a, b| pick(a >= b, a, b)),
        }
    }
}
