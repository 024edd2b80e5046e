//! How an exam is marked.

use std::fmt;
use std::str::FromStr;

use flyball_solver::{InputError, Values};
use serde::{Deserialize, Serialize};

use super::Tolerance;
use crate::Marks;

/// The exam's `marking`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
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
    /// What an answer earns when a named slip explains it.
    pub slip_credit: Share,
    /// What the right number earns with a unit of the wrong kind.
    pub wrong_unit_credit: Share,
    /// What an answer earns when it follows from the student's earlier ones.
    pub follow_through_credit: Share,
    /// What a wrong choice loses.
    pub negative_marking: Share,
    /// Which questions count where a student answers more than a section asks for.
    pub count: Counting,
}

impl Default for Policy {
    fn default() -> Self {
        Self {
            tolerance: None,
            decimal_mark: DecimalMark::default(),
            also_accept: Vec::new(),
            slip_credit: Share::NONE,
            wrong_unit_credit: Share::NONE,
            follow_through_credit: Share::all(),
            negative_marking: Share::NONE,
            count: Counting::default(),
        }
    }
}

/// Which N questions count in a section of "any N".
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Counting {
    /// Those with most marks.
    #[default]
    Best,
    /// The first that were attempted, in the paper's order.
    First,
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

/// A share of a part's marks, from none to all: `50 %` or `1/3`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Share(Marks);

impl Share {
    /// No marks.
    pub const NONE: Self = Self(Marks::ZERO);

    #[doc(hidden)]
    pub fn all() -> Self {
        Self(Marks::whole(1))
    }

    /// This share of `marks`, exactly.
    pub fn of(self, marks: Marks) -> Marks {
        match self {
            _ if self == Self::NONE => Marks::ZERO,
            _ if self == Self::all() => marks,
            Self(share) => marks.scaled(share, Marks::whole(1)),
        }
    }
}

impl FromStr for Share {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let text = text.trim();
        let share = match (text, text.strip_suffix('%')) {
            ("none" | "0", _) => Some(Marks::ZERO),
            ("full", _) => Some(Marks::whole(1)),
            (_, Some(percent)) => {
                percent.parse().ok().map(|percent| Marks::whole(1).scaled(percent, Marks::whole(100)))
            }
            // A bare `1` or `0.5` could as well mean so many marks.
            _ => text.parse().ok().filter(|_| text.contains('/')),
        };
        let hint = "write a share from `0 %` to `100 %`, a fraction such as `1/3`, `none` or `full`";
        let share = share.filter(|share| (Marks::ZERO..=Marks::whole(1)).contains(share));
        share.map(Self).ok_or_else(|| InputError::new(format!("`{text}` is not a share of a part's marks"), hint))
    }
}

impl fmt::Display for Share {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let percent = String::from(self.of(Marks::whole(100)));
        if percent.contains('/') { f.write_str(&String::from(self.0)) } else { write!(f, "{percent} %") }
    }
}

impl TryFrom<String> for Share {
    type Error = InputError;

    fn try_from(text: String) -> Result<Self, InputError> {
        text.parse()
    }
}

impl From<Share> for String {
    fn from(share: Share) -> Self {
        share.to_string()
    }
}
