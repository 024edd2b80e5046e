//! What a model takes, and the check of a value against it.

use std::ops::RangeInclusive;

use crate::units::{InputError, Unit, Value, known_unit};

/// Which numbers an input takes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sign {
    /// More than zero.
    Positive,
    /// Zero or more.
    NotNegative,
    /// Any.
    Any,
}

/// What a value is, where its unit does not say. It decides which slips a student could make in it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Meaning {
    /// None of the others.
    Plain,
    /// A radius, or a sum or difference of radii.
    Radius,
    /// A diameter.
    Diameter,
    /// The force of gravity on a mass.
    Weight,
    /// The acceleration of free fall.
    Gravity,
}

/// One input of a model. Unless it says otherwise, it is one number, needed, and more than zero.
#[derive(Debug)]
#[non_exhaustive]
pub struct Input {
    /// Its lasting name.
    pub name: &'static str,
    /// Its symbol in the working, such as `ω_n`.
    pub symbol: &'static str,
    /// Its usual unit. Any unit of the same kind is taken.
    pub unit: &'static str,
    /// What it is.
    pub about: &'static str,
    /// The words that it takes, if it is a choice.
    pub choices: &'static [&'static str],
    /// The written value that it has when it is left out.
    pub default: Option<&'static str>,
    /// Whether it may be left out, with the outputs that need it.
    pub optional: bool,
    /// Whether it is a list.
    pub list: bool,
    /// Whether it is a direction, the same after a whole turn.
    pub direction: bool,
    /// Whether it is a whole number.
    pub whole: bool,
    /// Which signs it takes.
    pub sign: Sign,
    /// Whether it is a radius, a diameter or the like.
    pub meaning: Meaning,
    /// The numbers of [`unit`](Self::unit) that a textbook's problem would give it, or each entry of its list; `None`
    /// for a choice. A value outside them is taken all the same, and not every set of values inside them is a machine
    /// that can exist.
    pub usual_range: Option<RangeInclusive<f64>>,
}

/// A number that a model takes.
pub(crate) const fn input(name: &'static str, symbol: &'static str, unit: &'static str, about: &'static str) -> Input {
    Input {
        name,
        symbol,
        unit,
        about,
        choices: &[],
        default: None,
        optional: false,
        list: false,
        direction: false,
        whole: false,
        sign: Sign::Positive,
        meaning: Meaning::Plain,
        usual_range: None,
    }
}

/// A word that a model takes.
pub(crate) const fn choice(name: &'static str, choices: &'static [&'static str], about: &'static str) -> Input {
    Input { choices, ..input(name, "", "", about) }
}

impl Input {
    const LONGEST_LIST: usize = 200;

    pub(crate) const fn default(self, value: &'static str) -> Self {
        Self { default: Some(value), ..self }
    }

    pub(crate) const fn optional(self) -> Self {
        Self { optional: true, ..self }
    }

    pub(crate) const fn list(self) -> Self {
        Self { list: true, ..self }
    }

    pub(crate) const fn direction(self) -> Self {
        Self { direction: true, sign: Sign::Any, ..self }.usually(0.0, 360.0)
    }

    pub(crate) const fn or_zero(self) -> Self {
        Self { sign: Sign::NotNegative, ..self }
    }

    pub(crate) const fn signed(self) -> Self {
        Self { sign: Sign::Any, ..self }
    }

    pub(crate) const fn whole(self) -> Self {
        Self { whole: true, ..self }
    }

    pub(crate) const fn radius(self) -> Self {
        Self { meaning: Meaning::Radius, ..self }
    }

    pub(crate) const fn diameter(self) -> Self {
        Self { meaning: Meaning::Diameter, ..self }
    }

    pub(crate) const fn weight(self) -> Self {
        Self { meaning: Meaning::Weight, ..self }
    }

    pub(crate) const fn gravity(self) -> Self {
        Self { meaning: Meaning::Gravity, ..self }
    }

    pub(crate) const fn usually(self, from: f64, to: f64) -> Self {
        Self { usual_range: Some(from..=to), ..self }
    }

    /// Its usual unit, read.
    pub fn unit(&self) -> Unit {
        known_unit(self.unit)
    }

    /// Its default, read.
    pub fn default_value(&self) -> Option<Value> {
        self.default?.parse().ok()
    }

    /// Whether it has to be given.
    pub fn is_needed(&self) -> bool {
        !self.optional && self.default.is_none()
    }

    /// How a value for it is written, for use in a hint.
    pub fn pattern(&self) -> String {
        let one = format!("10 {}", self.unit);
        match (self.choices, self.list) {
            ([], false) => format!("a value such as `{}`", one.trim()),
            ([], true) => format!("a list such as `[{0}, {0}]`", one.trim()),
            (choices, _) => format!("one of: {}", choices.join(", ")),
        }
    }

    /// Checks that `value` is of the right shape, kind and sign.
    pub fn check(&self, value: &Value) -> Result<(), InputError> {
        let error =
            |problem: String| Err(InputError::new(problem, format!("write {}", self.pattern())).of_input(self.name));
        match value {
            Value::Word(word) if self.choices.contains(&word.as_str()) => return Ok(()),
            _ if !self.choices.is_empty() => {
                let unknown = InputError::unknown("choice", &value.to_string(), self.choices.iter().copied());
                return Err(unknown.of_input(self.name));
            }
            Value::Word(word) => return error(format!("`{word}` is not a number")),
            Value::Quantity(_) if self.list => return error("it takes a list".to_owned()),
            Value::List(_) if !self.list => return error("it takes one value, not a list".to_owned()),
            Value::List(items) if !(1..=Self::LONGEST_LIST).contains(&items.len()) => {
                return error(format!("the list must have from 1 to {} entries", Self::LONGEST_LIST));
            }
            _ => {}
        }
        let unit = self.unit();
        for quantity in value.quantities() {
            let Some(number) = quantity.number_in(&unit) else {
                return error(format!("`{quantity}` is {}, not {}", quantity.unit().describe(), unit.describe()));
            };
            let wanted = match self.sign {
                _ if !unit.to_si(number).is_finite() => "a finite number",
                Sign::Positive if unit.to_si(number) <= 0.0 => "more than zero",
                Sign::NotNegative if number < 0.0 => "zero or more",
                _ if self.whole && number.fract() != 0.0 => "a whole number",
                _ => continue,
            };
            let problem = format!("it cannot be {quantity}");
            return Err(InputError::new(problem, format!("make it {wanted}")).of_input(self.name));
        }
        Ok(())
    }
}
