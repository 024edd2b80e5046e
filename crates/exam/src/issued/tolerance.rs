//! How near to its key a number must be.

use std::fmt;
use std::str::FromStr;

use flyball_solver::{InputError, Quantity, Unit};
use serde::{Deserialize, Serialize};

const GRAPHICAL_PERCENT: f64 = 5.0;
const USUAL_PERCENT: f64 = 1.0;
const MOST_DIGITS: u8 = 9;
/// The share of a value that binary arithmetic may lose, which must not push an answer off the edge of a tolerance.
const DUST: f64 = 1e-12;

/// How far from the key an answer may be, the edge included.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
#[non_exhaustive]
pub enum Tolerance {
    /// This many per cent of the key: `1 %`.
    Relative(f64),
    /// This much either way: `0.5 mm`.
    Absolute(Quantity),
    /// Half a unit in this significant figure of the key: `3 figures`.
    Figures(u8),
    /// Half a unit in this decimal place, in the part's unit: `2 decimals`.
    Decimals(u8),
    /// What a careful drawing can do: 5 %, or 3° on a direction.
    Graphical,
    /// For a count: nothing but the key itself, or 1 % where that is not a whole number.
    Exact,
}

impl Tolerance {
    /// The first of a part's, its question's and the exam's tolerances that suits the part, or else the default:
    /// 1 %, or 1° for a direction. `graphical` comes back as the share or the angle that it means there.
    pub fn first_suiting(settings: [Option<&Self>; 3], unit: &Unit, is_direction: bool) -> Self {
        let set = settings.into_iter().flatten().find(|tolerance| tolerance.suits(unit, is_direction));
        let (percent, angle) = match set {
            None => (USUAL_PERCENT, "1 deg"),
            Some(Self::Graphical) => (GRAPHICAL_PERCENT, "3 deg"),
            Some(set) => return set.clone(),
        };
        is_direction.then(|| angle.parse().ok()).flatten().map_or(Self::Relative(percent), Self::Absolute)
    }

    /// Whether it can apply to an answer in `unit`. A share of a direction means nothing.
    pub fn suits(&self, unit: &Unit, is_direction: bool) -> bool {
        match self {
            Self::Relative(_) | Self::Figures(_) | Self::Exact => !is_direction,
            Self::Decimals(_) | Self::Graphical => true,
            Self::Absolute(margin) => margin.unit().fits(unit),
        }
    }

    /// How far either side of `key` an answer may lie, both being numbers of `unit`.
    pub fn margin(&self, key: f64, unit: &Unit) -> f64 {
        let half_unit = |power: f64| libm::pow(10.0, power) / 2.0;
        match self {
            Self::Relative(percent) => key.abs() * percent / 100.0,
            Self::Absolute(margin) => margin.number_in(unit).unwrap_or(0.0),
            Self::Figures(_) if key == 0.0 => 0.0,
            // The nudge keeps a key of 1000 that was worked out as 999.999… in its own decade.
            Self::Figures(figures) => half_unit((libm::log10(key.abs()) + 1e-12).floor() + 1.0 - f64::from(*figures)),
            Self::Decimals(places) => half_unit(-f64::from(*places)),
            Self::Graphical => key.abs() * GRAPHICAL_PERCENT / 100.0,
            Self::Exact if Self::is_whole(key) => 0.0,
            Self::Exact => key.abs() * USUAL_PERCENT / 100.0,
        }
    }

    /// Whether `key` is a whole number, but for what binary arithmetic loses.
    #[doc(hidden)]
    pub fn is_whole(key: f64) -> bool {
        is_within((key - key.round()).abs(), 0.0, key)
    }

    /// Whether an answer that lies a `gap` from `key` earns the marks, both being numbers of `unit`.
    pub fn allows(&self, gap: f64, key: f64, unit: &Unit) -> bool {
        is_within(gap, self.margin(key, unit), key)
    }
}

/// Whether a `gap` from `expected` is no more than `margin`.
#[doc(hidden)]
pub fn is_within(gap: f64, margin: f64, expected: f64) -> bool {
    gap <= margin + DUST * (margin + expected.abs())
}

impl FromStr for Tolerance {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let hint = "write a share of the key such as `2 %`, a margin such as `0.5 mm`, `3 figures`, `2 decimals` or \
                    `graphical`";
        let text = text.trim();
        let (count, words) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
        let words: String = words.to_lowercase().chars().filter(|c| !" .-".contains(*c)).collect();
        let digits = |least: u8| {
            let problem = format!("the number of digits must be a whole one from {least} to {MOST_DIGITS}");
            let count = count.trim().parse().ok().filter(|count| (least..=MOST_DIGITS).contains(count));
            count.ok_or_else(|| InputError::new(problem, hint))
        };
        match words.trim_end_matches('s') {
            "graphical" if count.is_empty() => return Ok(Self::Graphical),
            "exact" if count.is_empty() => return Ok(Self::Exact),
            "sf" | "fig" | "figure" | "sigfig" | "significantfigure" | "significantdigit" => {
                return digits(1).map(Self::Figures);
            }
            "dp" | "decimal" | "place" | "decimalplace" => return digits(0).map(Self::Decimals),
            _ if count.is_empty() => return Err(InputError::new(format!("`{text}` is not a tolerance"), hint)),
            _ => {}
        }
        let margin: Quantity = text.trim_start_matches("+/-").trim_start_matches('±').parse()?;
        match (margin.number(), margin.unit().name()) {
            (..0.0, _) => Err(InputError::new("a tolerance cannot be negative", hint)),
            (100.0.., "%") => Err(InputError::new("a tolerance of 100 % or more would pass an answer of zero", hint)),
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
            Self::Figures(1) => f.write_str("1 figure"),
            Self::Figures(figures) => write!(f, "{figures} figures"),
            Self::Decimals(1) => f.write_str("1 decimal"),
            Self::Decimals(places) => write!(f, "{places} decimals"),
            Self::Graphical => f.write_str("graphical"),
            Self::Exact => f.write_str("exact"),
        }
    }
}

impl TryFrom<String> for Tolerance {
    type Error = InputError;

    fn try_from(text: String) -> Result<Self, InputError> {
        text.parse()
    }
}

impl From<Tolerance> for String {
    fn from(tolerance: Tolerance) -> Self {
        tolerance.to_string()
    }
}
