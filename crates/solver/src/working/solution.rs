//! The values of a working, and changes to them.

use crate::model::known_unit;
use crate::{Model, Output, Quantity, Unit, Value, number};

/// A step's name, and its place from 1 if it is an item of a list.
pub(crate) type StepId<'a> = (&'a str, Option<usize>);

/// Reads `name` or `name[2]`.
pub(crate) fn step_id(name: &str) -> StepId<'_> {
    let item = || {
        let (base, rest) = name.split_once('[')?;
        Some((base, Some(rest.strip_suffix(']')?.trim().parse().ok()?)))
    };
    item().unwrap_or((name, None))
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Record<'a> {
    pub id: StepId<'a>,
    pub si: f64,
    /// The unit's name, or the chosen word.
    pub text: &'a str,
    pub is_word: bool,
}

/// The value of every step of a solved problem, without the text.
#[derive(Debug, Clone, PartialEq)]
pub struct Solution<'a> {
    pub(crate) records: Vec<Record<'a>>,
}

impl<'a> Solution<'a> {
    pub(crate) fn record(&self, id: StepId<'_>) -> Option<&Record<'a>> {
        self.records.iter().find(|record| record.id == id)
    }

    /// The value in plain SI of the step `name` or `name[2]`.
    pub fn si(&self, name: &str) -> Option<f64> {
        self.record(step_id(name)).filter(|record| !record.is_word).map(|record| record.si)
    }

    /// The word that the step `name` chose.
    pub fn word(&self, name: &str) -> Option<&'a str> {
        self.record((name, None)).filter(|record| record.is_word).map(|record| record.text)
    }

    /// The value of a step in its own unit. The name of a list gives all of its items.
    pub fn value(&self, name: &str) -> Option<Value> {
        let quantity = |record: &Record| {
            let unit = known_unit(record.text);
            Quantity::new(unit.number_of(record.si), unit)
        };
        match self.record(step_id(name)) {
            Some(record) if record.is_word => Some(Value::Word(record.text.to_owned())),
            Some(record) => Some(Value::Quantity(quantity(record))),
            None => {
                let items: Vec<Quantity> = self.records.iter().filter(|r| r.id.0 == name).map(quantity).collect();
                (!items.is_empty()).then_some(Value::List(items))
            }
        }
    }

    /// The outputs of `model` that this solution has.
    pub fn outputs(&self, model: &Model) -> Vec<(&'static Output, Value)> {
        model.outputs.iter().filter_map(|output| Some((output, self.value(output.name)?))).collect()
    }
}

/// Changes made to steps as they are worked. Later steps use the changed values.
///
/// This is how a student's own answer is followed through, how a slip is tried, and how a student's rounding
/// is imitated.
#[derive(Debug, Clone, Default)]
pub struct Changes {
    changes: Vec<(String, Option<usize>, Change)>,
    figures: Option<usize>,
}

#[derive(Debug, Clone)]
enum Change {
    Set(f64),
    Scale(f64),
    Choose(String),
}

impl Changes {
    /// No changes.
    pub const fn new() -> Self {
        Self { changes: Vec::new(), figures: None }
    }

    /// Gives the step `name` or `name[2]` this value in plain SI.
    pub fn set(self, name: &str, si: f64) -> Self {
        self.with(name, Change::Set(si))
    }

    /// Multiplies a step by `factor`. The name of a list scales all of its items.
    pub fn scale(self, name: &str, factor: f64) -> Self {
        self.with(name, Change::Scale(factor))
    }

    /// Makes a choice come out as `word`, if that is one of its words.
    pub fn choose(self, name: &str, word: &str) -> Self {
        self.with(name, Change::Choose(word.to_owned()))
    }

    /// Rounds every step to this many significant figures of its own unit.
    pub fn round_to(self, figures: usize) -> Self {
        Self { figures: Some(figures), ..self }
    }

    /// These changes, made after the step `name` has been multiplied by `factor`.
    pub(crate) fn after_scaling(&self, name: &str, factor: f64) -> Self {
        let mut first = Self::new().scale(name, factor);
        first.changes.extend_from_slice(&self.changes);
        Self { figures: self.figures, ..first }
    }

    fn with(mut self, name: &str, change: Change) -> Self {
        let (name, item) = step_id(name);
        self.changes.push((name.to_owned(), item, change));
        self
    }

    fn of<'a>(&'a self, id: StepId<'a>) -> impl Iterator<Item = &'a Change> {
        let applies = move |name: &str, item: Option<usize>| name == id.0 && (item.is_none() || item == id.1);
        self.changes.iter().filter(move |(name, item, _)| applies(name, *item)).map(|(.., change)| change)
    }

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.changes.is_empty() && self.figures.is_none()
    }

    pub(super) fn number(&self, id: StepId<'_>, unit: &str, si: f64) -> f64 {
        let changed = self.of(id).fold(si, |si, change| match change {
            Change::Set(value) => *value,
            Change::Scale(factor) => si * factor,
            Change::Choose(_) => si,
        });
        let round = |figures: usize, unit: Unit| unit.to_si(number::round(unit.number_of(changed), figures));
        self.figures.map_or(changed, |figures| round(figures, known_unit(unit)))
    }

    pub(super) fn word(&self, name: &str, choices: &[&'static str]) -> Option<&'static str> {
        let wanted = |change: &Change| match change {
            Change::Choose(word) => choices.iter().copied().find(|choice| choice == word),
            _ => None,
        };
        self.of((name, None)).filter_map(wanted).last()
    }
}
