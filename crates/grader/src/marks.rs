//! Marks, held as exact fractions so that six sixths are one.

use std::fmt;
use std::iter::Sum;
use std::ops::Add;
use std::str::FromStr;

use flyball_solver::Fault;
use num_rational::Ratio;
use serde::{Deserialize, Serialize};

/// Keeps every product of two marks within range. Only a paper with dozens of unlike rescalings comes near it.
const FINEST_DENOMINATOR: i128 = 1_000_000_000_000;
const MOST_MARKS: i128 = 1_000_000;

/// A number of marks. It displays to at most two decimal places, and is stored exactly, as `10/3`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Marks(Ratio<i128>);

impl Marks {
    /// No marks.
    pub const ZERO: Self = Self(Ratio::new_raw(0, 1));

    /// A whole number of marks.
    pub fn whole(marks: i32) -> Self {
        Self::bounded(Ratio::from(i128::from(marks)))
    }

    /// These marks times `part` over `whole`; none if `whole` is zero.
    pub fn scaled(self, part: Self, whole: Self) -> Self {
        if whole == Self::ZERO { Self::ZERO } else { Self::bounded(Self::bounded(part.0 / whole.0).0 * self.0) }
    }

    /// The nearest floating-point number.
    pub fn to_f64(self) -> f64 {
        *self.0.numer() as f64 / *self.0.denom() as f64
    }

    /// A JSON number, rounded just as they display: `2`, `2.5` or `3.33`.
    pub fn to_json(self) -> serde_json::Value {
        self.to_string().parse().unwrap_or_default()
    }

    fn bounded(marks: Ratio<i128>) -> Self {
        let marks = marks.clamp(Ratio::from(-MOST_MARKS), Ratio::from(MOST_MARKS));
        if *marks.denom() <= FINEST_DENOMINATOR {
            return Self(marks);
        }
        Self(Ratio::new((Self(marks).to_f64() * FINEST_DENOMINATOR as f64).round() as i128, FINEST_DENOMINATOR))
    }
}

impl Add for Marks {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::bounded(self.0 + other.0)
    }
}

impl Sum for Marks {
    fn sum<I: Iterator<Item = Self>>(marks: I) -> Self {
        marks.fold(Self::ZERO, Add::add)
    }
}

impl FromStr for Marks {
    type Err = Fault;

    /// Reads `2`, `2.5` or `10/3`.
    fn from_str(text: &str) -> Result<Self, Fault> {
        let text = text.trim();
        let fraction = || match (text.split_once('/'), text.split_once('.')) {
            (Some((above, below)), _) => Some((above.trim().parse::<i64>().ok()?, below.trim().parse::<i64>().ok()?)),
            (_, Some((whole, decimals))) => {
                let places =
                    u32::try_from(decimals.len()).ok().filter(|_| decimals.bytes().all(|c| c.is_ascii_digit()))?;
                Some((format!("{whole}{decimals}").parse().ok()?, 10_i64.checked_pow(places)?))
            }
            _ => Some((text.parse().ok()?, 1)),
        };
        let marks =
            fraction().filter(|(_, below)| *below > 0).map(|(above, below)| Ratio::new(above.into(), below.into()));
        let fault = || Fault::new(format!("`{text}` is not a number of marks"), "write a number such as `2` or `1.5`");
        marks.filter(|marks: &Ratio<i128>| marks.to_integer().abs() < MOST_MARKS).map(Self::bounded).ok_or_else(fault)
    }
}

impl fmt::Display for Marks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Most marks are whole, and a large class has millions to write.
        if let (true, Ok(whole)) = (self.0.is_integer(), i32::try_from(*self.0.numer())) {
            return whole.fmt(f);
        }
        ((self.0 * 100).round().to_integer() as f64 / 100.0).fmt(f)
    }
}

impl TryFrom<String> for Marks {
    type Error = Fault;

    fn try_from(text: String) -> Result<Self, Fault> {
        text.parse()
    }
}

impl From<Marks> for String {
    fn from(marks: Marks) -> Self {
        marks.0.to_string()
    }
}
