//! Values as they are written in files and on the command line: `600 rpm`, `[8 kg, 12 kg]`, `left`.

use std::fmt;
use std::str::FromStr;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use super::{InputError, Unit, number};

/// Named values, in the order they were given.
pub type Values = IndexMap<String, Value>;

/// A number with its unit.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Quantity {
    number: f64,
    unit: Unit,
    /// Kept so that 2/3 prints as exactly the value that is solved.
    fraction: Option<(u32, u32)>,
}

impl Quantity {
    /// `number` of `unit`.
    pub fn new(number: f64, unit: Unit) -> Self {
        Self { number: number + 0.0, unit, fraction: None }
    }

    /// Reads `text`, letting `expected` decide where its unit has two readings.
    pub fn parse_like(text: &str, expected: &Unit) -> Result<Self, InputError> {
        Self::read(text, |unit| Unit::parse_like(unit, expected))
    }

    fn read(text: &str, read_unit: impl Fn(&str) -> Result<Unit, InputError>) -> Result<Self, InputError> {
        let text = text.trim().replace(['−', '–'], "-");
        let not_a_number =
            || InputError::new(format!("`{text}` is not a number"), "write a number and its unit, such as `300 mm`");
        let (digits, rest) = text.split_at(number_length(&text));
        let mut number = digits.parse::<f64>().ok().filter(|number| number.is_finite()).ok_or_else(not_a_number)?;
        if rest.strip_prefix(',').is_some_and(|after| after.starts_with(|c: char| c.is_ascii_digit())) {
            let hint = "write decimals with a point and no grouping, such as `1250.5`";
            return Err(InputError::new(format!("the comma in `{text}` could mean two things"), hint));
        }
        let mut fraction = None;
        let mut unit = rest;
        if let Some(after) = rest.strip_prefix('/')
            && let (divisor, after) = after.split_at(number_length(after))
            && let (Ok(above), Ok(below @ 1..)) = (digits.parse::<u32>(), divisor.parse::<u32>())
        {
            number = f64::from(above) / f64::from(below);
            fraction = Some((above, below));
            unit = after;
        }
        Self { fraction, ..Self::new(number, read_unit(unit)?) }.within_range()
    }

    /// Refuses a quantity whose number is finite only in its own unit.
    pub(crate) fn within_range(self) -> Result<Self, InputError> {
        if self.si().is_finite() {
            return Ok(self);
        }
        Err(InputError::new(format!("`{self}` is too large to work with"), "check its power of ten and its unit"))
    }

    /// How many of its unit it is.
    pub fn number(&self) -> f64 {
        self.number
    }

    /// Its unit.
    pub fn unit(&self) -> &Unit {
        &self.unit
    }

    /// Its value in plain SI.
    pub fn si(&self) -> f64 {
        self.unit.to_si(self.number)
    }

    /// Its number in another unit; `None` if that measures something else.
    pub fn number_in(&self, unit: &Unit) -> Option<f64> {
        self.unit.convert(self.number, unit)
    }

    /// The quantity as it is printed, with every figure that it has: `−12.5 N·m`.
    pub fn pretty(&self) -> String {
        match self.fraction {
            Some((above, below)) => self.unit.after(&format!("{above}/{below}")),
            None => self.rounded(12),
        }
    }

    /// The quantity as it is printed, to a number of significant figures.
    pub fn rounded(&self, figures: usize) -> String {
        self.unit.after(&number::pretty(self.number, figures))
    }
}

/// The length of the decimal number that `text` starts with.
pub(crate) fn number_length(text: &str) -> usize {
    let digits = |from: usize| from + text[from..].bytes().take_while(u8::is_ascii_digit).count();
    let sign = |at: usize| at + usize::from(text[at..].starts_with(['+', '-']));
    let mut end = digits(sign(0));
    if text[end..].starts_with('.') {
        end = digits(end + 1);
    }
    if text[end..].starts_with(['e', 'E']) && digits(sign(end + 1)) > sign(end + 1) {
        end = digits(sign(end + 1));
    }
    end
}

impl FromStr for Quantity {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        Self::read(text, str::parse)
    }
}

impl fmt::Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.fraction {
            Some((above, below)) => write!(f, "{above}/{below}")?,
            None => f.write_str(&number::plain(self.number, 17))?,
        }
        if self.unit.name().is_empty() { Ok(()) } else { write!(f, " {}", self.unit) }
    }
}

impl TryFrom<String> for Quantity {
    type Error = InputError;

    fn try_from(text: String) -> Result<Self, InputError> {
        text.parse()
    }
}

impl From<Quantity> for String {
    fn from(quantity: Quantity) -> Self {
        quantity.to_string()
    }
}

/// What an input or a step can hold.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Value {
    /// A number with its unit.
    Quantity(Quantity),
    /// One quantity for each of several things.
    List(Vec<Quantity>),
    /// One of a set of choices, such as `left`.
    Word(String),
}

impl Value {
    /// Reads `text`, letting `expected` decide where a unit has two readings.
    pub fn parse_like(text: &str, expected: Option<&Unit>) -> Result<Self, InputError> {
        let quantity = |text: &str| expected.map_or_else(|| text.parse(), |unit| Quantity::parse_like(text, unit));
        let text = text.trim();
        if let Some(list) = text.strip_prefix('[') {
            let unclosed =
                || InputError::new(format!("the list `{text}` has no closing `]`"), "write it as `[8 kg, 12 kg]`");
            let items = list.strip_suffix(']').ok_or_else(unclosed)?.split(',').filter(|item| !item.trim().is_empty());
            items.map(quantity).collect::<Result<_, _>>().map(Self::List)
        } else if text.starts_with(char::is_alphabetic) {
            Ok(Self::Word(text.to_owned()))
        } else {
            quantity(text).map(Self::Quantity)
        }
    }

    /// The quantities in it: one, several, or none for a word.
    pub fn quantities(&self) -> &[Quantity] {
        match self {
            Self::Quantity(quantity) => std::slice::from_ref(quantity),
            Self::List(quantities) => quantities,
            Self::Word(_) => &[],
        }
    }

    /// The value as it reads in a sentence: `8 kg, 12 kg and 15 kg`.
    pub fn pretty(&self) -> String {
        if let Self::Word(word) = self {
            return word.clone();
        }
        match self.quantities().iter().map(Quantity::pretty).collect::<Vec<_>>().as_slice() {
            [most @ .., last] if !most.is_empty() => format!("{} and {last}", most.join(", ")),
            few => few.concat(),
        }
    }
}

impl FromStr for Value {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        Self::parse_like(text, None)
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Quantity(quantity) => quantity.fmt(f),
            Self::List(items) => {
                write!(f, "[{}]", items.iter().map(Quantity::to_string).collect::<Vec<_>>().join(", "))
            }
            Self::Word(word) => f.write_str(word),
        }
    }
}
