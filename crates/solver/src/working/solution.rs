//! The values of a working.

use super::Meaning;
use crate::units::{Quantity, Value, known_unit};

/// Which step is meant.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct StepId<'a> {
    pub name: &'a str,
    /// Its place from 1, if it is an item of a list.
    pub item: Option<usize>,
}

impl<'a> StepId<'a> {
    #[inline]
    pub fn named(name: &'a str) -> Self {
        Self { name, item: None }
    }

    #[inline]
    pub fn item(name: &'a str, item: usize) -> Self {
        Self { name, item: Some(item) }
    }

    /// Reads `name` or `name[2]`.
    pub fn parse(text: &'a str) -> Self {
        Self::parse_item(text).unwrap_or(Self::named(text))
    }

    fn parse_item(text: &'a str) -> Option<Self> {
        let (name, rest) = text.split_once('[')?;
        Some(Self::item(name, rest.strip_suffix(']')?.trim().parse().ok()?))
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct StepRecord<'a> {
    pub id: StepId<'a>,
    pub si: f64,
    /// The unit's name, or the chosen word.
    pub text: &'a str,
    pub is_word: bool,
    /// `None` for a choice, and for an author's step.
    pub meaning: Option<Meaning>,
}

/// The value of every step of a solved problem, without the text.
#[derive(Debug, Clone, PartialEq)]
pub struct Solution<'a> {
    pub(crate) records: Vec<StepRecord<'a>>,
}

impl<'a> Solution<'a> {
    pub(crate) fn record(&self, id: StepId<'_>) -> Option<&StepRecord<'a>> {
        self.records.iter().find(|record| record.id == id)
    }

    /// The value in plain SI of the step `name` or `name[2]`.
    pub fn si(&self, name: &str) -> Option<f64> {
        self.record(StepId::parse(name)).filter(|record| !record.is_word).map(|record| record.si)
    }

    /// The word that the step `name` chose.
    pub fn word(&self, name: &str) -> Option<&'a str> {
        self.record(StepId::named(name)).filter(|record| record.is_word).map(|record| record.text)
    }

    /// The value of a step in its own unit. The name of a list gives all of its items.
    pub fn value(&self, name: &str) -> Option<Value> {
        let quantity = |record: &StepRecord| {
            let unit = known_unit(record.text);
            Quantity::new(unit.number_of(record.si), unit)
        };
        match self.record(StepId::parse(name)) {
            Some(record) if record.is_word => Some(Value::Word(record.text.to_owned())),
            Some(record) => Some(Value::Quantity(quantity(record))),
            None => {
                let items: Vec<Quantity> = self.records.iter().filter(|r| r.id.name == name).map(quantity).collect();
                (!items.is_empty()).then_some(Value::List(items))
            }
        }
    }
}
