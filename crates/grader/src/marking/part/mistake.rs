//! The mistakes that can explain a wrong number.

use flyball_solver::{Slip, number};

use super::expected::Expected;

/// Distances and factors that differ by less than this are a tie.
pub const TIE: f64 = 1e-9;

/// A slip in the working, with what it makes of each part; `None` where it changes nothing.
#[derive(Debug, PartialEq)]
pub struct Slipped {
    pub slip: Slip,
    pub answers: Vec<Option<Expected>>,
}

/// What went wrong. Most are in the answer itself, and hold the factor by which it is out.
#[derive(Debug, Clone, Copy)]
pub enum Mistake<'p> {
    Sign,
    OppositeDirection,
    PowerOfTen(f64),
    OtherUnit(f64),
    MassForWeight(f64),
    OtherAngle(f64),
    Working(&'p Slipped),
}

impl Mistake<'_> {
    pub fn name(self) -> &'static str {
        match self {
            Self::Sign => "sign",
            Self::OppositeDirection => "opposite-direction",
            Self::PowerOfTen(_) => "power-of-ten",
            Self::OtherUnit(_) => "unit-not-converted",
            Self::MassForWeight(_) => "mass-for-weight",
            Self::OtherAngle(_) => "degrees-for-radians",
            Self::Working(slipped) => slipped.slip.name(),
        }
    }

    /// What was done, as a clause.
    pub fn reason(self) -> String {
        let out_by = |factor: f64| {
            if factor > 1.0 {
                format!("it is {} times too large", number::pretty(factor, 4))
            } else {
                format!("it is {} times too small", number::pretty(1.0 / factor, 4))
            }
        };
        match self {
            Self::Sign => "it has the opposite sign".to_owned(),
            Self::OppositeDirection => "it points the opposite way".to_owned(),
            Self::PowerOfTen(factor) => out_by(factor),
            Self::OtherUnit(factor) => out_by(factor) + ", as when a number is left in another unit",
            Self::MassForWeight(factor) => out_by(factor) + ", as when a mass and a weight are confused",
            Self::OtherAngle(factor) => out_by(factor) + ", as when degrees and radians are confused",
            Self::Working(slipped) => slipped.slip.reason(),
        }
    }

    /// Whether the two are one mistake, made in two answers.
    pub fn repeats(self, earlier: Self) -> bool {
        match (self, earlier) {
            (Self::Working(one), Self::Working(other)) => std::ptr::eq(one, other),
            (Self::Working(_), _) | (_, Self::Working(_)) => false,
            _ => self.name() == earlier.name() && (self.factor() / earlier.factor() - 1.0).abs() < TIE,
        }
    }

    /// What it multiplies the answer by; 1 if it does something else.
    pub fn factor(self) -> f64 {
        match self {
            Self::Sign => -1.0,
            Self::PowerOfTen(by) | Self::OtherUnit(by) | Self::MassForWeight(by) | Self::OtherAngle(by) => by,
            Self::OppositeDirection | Self::Working(_) => 1.0,
        }
    }
}
