//! Marks, held as exact fractions so that six sixths are one.

use std::cmp::Ordering;
use std::fmt;
use std::iter::Sum;
use std::ops::Add;
use std::str::FromStr;

use flyball_solver::InputError;
use num_rational::Ratio;
use serde::{Deserialize, Serialize, Serializer};

/// Keeps every product of two marks within range. Only a paper with dozens of unlike rescalings comes near it.
const FINEST_DENOMINATOR: i128 = 1_000_000_000_000;
const MOST_MARKS: i64 = 1_000_000;

/// A number of marks. It displays to at most two decimal places, and is stored exactly, as `10/3`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Deserialize)]
#[serde(try_from = "String")]
pub struct Marks {
    // In lowest terms. A `Ratio` divides even to add or compare whole numbers, and a large class has millions.
    above: i64,
    below: i64,
}

impl Marks {
    /// No marks.
    pub const ZERO: Self = Self { above: 0, below: 1 };

    /// A whole number of marks.
    pub fn whole(marks: i32) -> Self {
        Self { above: i64::from(marks).clamp(-MOST_MARKS, MOST_MARKS), below: 1 }
    }

    /// These marks times `part` over `whole`; none if `whole` is zero.
    pub fn scaled(self, part: Self, whole: Self) -> Self {
        if whole == Self::ZERO {
            return Self::ZERO;
        }
        Self::bounded(Self::bounded(part.ratio() / whole.ratio()).ratio() * self.ratio())
    }

    /// The nearest floating-point number.
    pub fn to_f64(self) -> f64 {
        self.above as f64 / self.below as f64
    }

    /// A JSON number, rounded just as they display: `2`, `2.5` or `3.33`.
    pub fn to_json(self) -> serde_json::Value {
        self.to_string().parse().unwrap_or_default()
    }

    /// Whether the two display alike. Files have marks to two places, so a third comes back as 0.33.
    #[doc(hidden)]
    pub fn shows_as(self, other: Self) -> bool {
        self.to_string() == other.to_string()
    }

    /// Its text, if that is one digit, as it is for most parts.
    #[doc(hidden)]
    pub fn digit(self) -> Option<&'static str> {
        let digit = usize::try_from(self.above).ok().filter(|_| self.below == 1)?;
        "0123456789".get(digit..=digit)
    }

    fn ratio(self) -> Ratio<i128> {
        Ratio::new_raw(self.above.into(), self.below.into())
    }

    fn bounded(marks: Ratio<i128>) -> Self {
        let most = Ratio::from(i128::from(MOST_MARKS));
        let mut marks = marks.clamp(-most, most);
        if *marks.denom() > FINEST_DENOMINATOR {
            let near = *marks.numer() as f64 / *marks.denom() as f64;
            marks = Ratio::new((near * FINEST_DENOMINATOR as f64).round() as i128, FINEST_DENOMINATOR);
        }
        // The two bounds multiply to 10¹⁸, which fits.
        Self { above: *marks.numer() as i64, below: *marks.denom() as i64 }
    }
}

impl Default for Marks {
    fn default() -> Self {
        Self::ZERO
    }
}

impl Ord for Marks {
    fn cmp(&self, other: &Self) -> Ordering {
        (i128::from(self.above) * i128::from(other.below)).cmp(&(i128::from(other.above) * i128::from(self.below)))
    }
}

impl PartialOrd for Marks {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Add for Marks {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        match (self.below, other.below) {
            (1, 1) => Self { above: (self.above + other.above).clamp(-MOST_MARKS, MOST_MARKS), below: 1 },
            _ => Self::bounded(self.ratio() + other.ratio()),
        }
    }
}

impl Sum for Marks {
    fn sum<I: Iterator<Item = Self>>(marks: I) -> Self {
        marks.fold(Self::ZERO, Add::add)
    }
}

impl FromStr for Marks {
    type Err = InputError;

    /// Reads `2`, `2.5` or `10/3`.
    fn from_str(text: &str) -> Result<Self, InputError> {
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
        let fault =
            || InputError::new(format!("`{text}` is not a number of marks"), "write a number such as `2` or `1.5`");
        marks
            .filter(|marks: &Ratio<i128>| marks.to_integer().abs() < MOST_MARKS.into())
            .map(Self::bounded)
            .ok_or_else(fault)
    }
}

impl fmt::Display for Marks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.below {
            1 => self.above.fmt(f),
            _ => ((self.ratio() * 100).round().to_integer() as f64 / 100.0).fmt(f),
        }
    }
}

impl Serialize for Marks {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.digit() {
            Some(digit) => serializer.serialize_str(digit),
            None => serializer.collect_str(&self.ratio()),
        }
    }
}

impl TryFrom<String> for Marks {
    type Error = InputError;

    fn try_from(text: String) -> Result<Self, InputError> {
        text.parse()
    }
}

impl From<Marks> for String {
    fn from(marks: Marks) -> Self {
        marks.ratio().to_string()
    }
}
