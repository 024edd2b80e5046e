//! How an exam is marked.

use std::fmt;
use std::str::FromStr;

use flyball_solver::{Fault, Quantity, Unit, Values};
use serde::{Deserialize, Serialize};

/// The exam's `marking`.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Policy {
    /// For every part that it suits, unless the part or its question has its own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tolerance: Option<Tolerance>,
    /// Decides only what `3,145` means.
    pub decimal_mark: DecimalMark,
    /// Other values of constants that a student may have used, such as 10 m/s² for gravity.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub also_accept: Vec<Values>,
}

/// What separates the whole part of a number from its decimals.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum DecimalMark {
    /// `3,145` is three thousand and more.
    #[default]
    Point,
    /// `3,145` is a little over three.
    Comma,
}

/// How far from the key an answer may be, the edge included.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
#[non_exhaustive]
pub enum Tolerance {
    /// This many per cent of the key: `1 %`.
    Relative(f64),
    /// This much either way: `0.5 mm`.
    Absolute(Quantity),
}

impl Tolerance {
    /// The first of a part's, its question's and the exam's tolerances that suits the part, or else the default:
    /// 1 %, or 1° for a direction.
    pub fn first_suiting(settings: [Option<&Self>; 3], unit: &Unit, is_direction: bool) -> Self {
        let set = settings.into_iter().flatten().find(|tolerance| tolerance.suits(unit, is_direction));
        let degree = || "1 deg".parse().ok().filter(|_| is_direction).map(Self::Absolute);
        set.cloned().or_else(degree).unwrap_or(Self::Relative(1.0))
    }

    /// Whether it can apply to an answer in `unit`. A share of a direction means nothing.
    pub fn suits(&self, unit: &Unit, is_direction: bool) -> bool {
        match self {
            Self::Relative(_) => !is_direction,
            Self::Absolute(margin) => margin.unit().fits(unit),
        }
    }

    /// How far either side of `key` an answer may lie, both being numbers of `unit`.
    pub fn margin(&self, key: f64, unit: &Unit) -> f64 {
        match self {
            Self::Relative(percent) => key.abs() * percent / 100.0,
            Self::Absolute(margin) => margin.number_in(unit).unwrap_or(0.0),
        }
    }
}

impl FromStr for Tolerance {
    type Err = Fault;

    fn from_str(text: &str) -> Result<Self, Fault> {
        let hint = "write a share of the key such as `2 %`, or a margin such as `0.5 mm`";
        let margin: Quantity = text.trim().trim_start_matches("+/-").trim_start_matches('±').parse()?;
        match (margin.number(), margin.unit().name()) {
            (..0.0, _) => Err(Fault::new("a tolerance cannot be negative", hint)),
            (100.0.., "%") => Err(Fault::new("a tolerance of 100 % or more would pass an answer of zero", hint)),
            (percent, "%") => Ok(Self::Relative(percent)),
            _ => Ok(Self::Absolute(margin)),
        }
    }
}

impl fmt::Display for Tolerance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Relative(percent) => write!(f, "{percent} %"),
            Self::Absolute(margin) => margin.fmt(f),
        }
    }
}

impl TryFrom<String> for Tolerance {
    type Error = Fault;

    fn try_from(text: String) -> Result<Self, Fault> {
        text.parse()
    }
}

impl From<Tolerance> for String {
    fn from(tolerance: Tolerance) -> Self {
        tolerance.to_string()
    }
}
