//! The names that a formula may use, and what kind of thing each is.

use indexmap::IndexMap;

use super::parse::RESERVED;
use crate::units::{InputError, Unit, Value, Values};
use crate::working::{Step, StepId};

/// What a name stands for.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum ValueKind {
    /// One number in this unit.
    Number(Unit),
    /// An angle in this unit that is the same after a whole turn.
    Direction(Unit),
    /// Numbers in this unit, and how many, if that is known.
    List(Unit, Option<usize>),
    /// One of these words.
    Word(Vec<String>),
}

impl ValueKind {
    /// The kind of `value`.
    pub fn of(value: &Value) -> Self {
        match value {
            Value::Quantity(quantity) => Self::Number(quantity.unit().clone()),
            Value::List(items) => {
                Self::List(items.first().map_or_else(Unit::none, |q| q.unit().clone()), Some(items.len()))
            }
            Value::Word(word) => Self::Word(vec![word.clone()]),
        }
    }

    /// Its unit, unless it is a word.
    pub fn unit(&self) -> Option<&Unit> {
        match self {
            Self::Number(unit) | Self::Direction(unit) | Self::List(unit, _) => Some(unit),
            Self::Word(_) => None,
        }
    }

    pub(crate) fn of_step(step: &Step) -> Self {
        match step.choices() {
            [] if step.is_item() => Self::List(step.unit().clone(), None),
            [] if step.is_direction() => Self::Direction(step.unit().clone()),
            [] => Self::Number(step.unit().clone()),
            choices => Self::Word(choices.iter().map(|&word| word.to_owned()).collect()),
        }
    }
}

/// Names with their kinds, against which formulas are checked.
#[derive(Debug, Clone, Default)]
pub struct Scope(IndexMap<String, ValueKind>);

impl Scope {
    /// The names of `values`.
    pub fn of(values: &Values) -> Self {
        Self(values.iter().map(|(name, value)| (name.clone(), ValueKind::of(value))).collect())
    }

    /// Checks that a formula could refer to something called `name`.
    pub fn check_name(name: &str) -> Result<(), InputError> {
        let is_part = |c: char| c.is_ascii_alphanumeric() || c == '_';
        if RESERVED.contains(&name) {
            Err(InputError::new(format!("`{name}` already means something in a formula"), "choose another name"))
        } else if name.starts_with(|c: char| c.is_ascii_alphabetic()) && name.chars().all(is_part) {
            Ok(())
        } else {
            let hint = "use the letters a to z, digits and `_`, starting with a letter, as in `ball_mass`";
            Err(InputError::new(format!("`{name}` cannot be a name"), hint))
        }
    }

    /// Adds a name, or changes its kind.
    pub fn insert(&mut self, name: &str, kind: ValueKind) {
        self.0.insert(name.to_owned(), kind);
    }

    /// The kind of `name`.
    pub fn get(&self, name: &str) -> Option<&ValueKind> {
        self.0.get(name)
    }

    /// The names and their kinds, in order.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &ValueKind)> {
        self.0.iter().map(|(name, kind)| (name.as_str(), kind))
    }

    /// The kind of `name` or `name[2]`, or an error that suggests the nearest `what`.
    pub fn find(&self, what: &str, name: &str) -> Result<ValueKind, InputError> {
        let StepId { name: base, item } = StepId::parse(name);
        let kind = self.get(base).ok_or_else(|| InputError::unknown(what, base, self.0.keys().map(String::as_str)))?;
        match (kind, item) {
            (kind, None) => Ok(kind.clone()),
            (ValueKind::List(unit, length), Some(item)) if item >= 1 && length.is_none_or(|length| item <= length) => {
                Ok(ValueKind::Number(unit.clone()))
            }
            (ValueKind::List(_, length), Some(item)) => {
                let last = length.map(|length| format!(", and the last is `{base}[{length}]`")).unwrap_or_default();
                Err(InputError::new(format!("`{base}` has no item {item}"), format!("the first is `{base}[1]`{last}")))
            }
            _ => Err(InputError::new(format!("`{base}` is not a list"), format!("write `{base}` on its own"))),
        }
    }
}
