//! Values that take the place of those that steps work out.

use super::{StepId, step_id};
use crate::units::{Unit, known_unit, number};

/// Changes made to steps as they are worked. Later steps use the changed values.
///
/// This is how a student's own answer is followed through, how a slip is tried, and how a student's rounding
/// is imitated.
#[derive(Debug, Clone, Default)]
pub struct StepOverrides {
    overrides: Vec<(String, Option<usize>, Override)>,
    figures: Option<usize>,
}

#[derive(Debug, Clone)]
enum Override {
    Set(f64),
    Scale(f64),
    Choose(String),
}

impl StepOverrides {
    /// No overrides.
    pub const fn new() -> Self {
        Self { overrides: Vec::new(), figures: None }
    }

    /// Gives the step `name` or `name[2]` this value in plain SI.
    pub fn set(self, name: &str, si: f64) -> Self {
        self.with(name, Override::Set(si))
    }

    /// Multiplies a step by `factor`. The name of a list scales all of its items.
    pub fn scale(self, name: &str, factor: f64) -> Self {
        self.with(name, Override::Scale(factor))
    }

    /// Makes a choice come out as `word`, if that is one of its words.
    pub fn choose(self, name: &str, word: &str) -> Self {
        self.with(name, Override::Choose(word.to_owned()))
    }

    /// Rounds every step to this many significant figures of its own unit.
    pub fn round_to(self, figures: usize) -> Self {
        Self { figures: Some(figures), ..self }
    }

    /// These overrides, made after the step `name` has been multiplied by `factor`.
    pub(crate) fn after_scaling(&self, name: &str, factor: f64) -> Self {
        let mut first = Self::new().scale(name, factor);
        first.overrides.extend_from_slice(&self.overrides);
        Self { figures: self.figures, ..first }
    }

    fn with(mut self, name: &str, change: Override) -> Self {
        let (name, item) = step_id(name);
        self.overrides.push((name.to_owned(), item, change));
        self
    }

    fn of<'a>(&'a self, id: StepId<'a>) -> impl Iterator<Item = &'a Override> {
        let applies = move |name: &str, item: Option<usize>| name == id.0 && (item.is_none() || item == id.1);
        self.overrides.iter().filter(move |(name, item, _)| applies(name, *item)).map(|(.., change)| change)
    }

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.overrides.is_empty() && self.figures.is_none()
    }

    pub(super) fn number(&self, id: StepId<'_>, unit: &str, si: f64) -> f64 {
        let changed = self.of(id).fold(si, |si, change| match change {
            Override::Set(value) => *value,
            Override::Scale(factor) => si * factor,
            Override::Choose(_) => si,
        });
        let round = |figures: usize, unit: Unit| unit.to_si(number::round(unit.number_of(changed), figures));
        self.figures.map_or(changed, |figures| round(figures, known_unit(unit)))
    }

    pub(super) fn word(&self, name: &str, choices: &[&'static str]) -> Option<&'static str> {
        let wanted = |change: &Override| match change {
            Override::Choose(word) => choices.iter().copied().find(|choice| choice == word),
            _ => None,
        };
        self.of((name, None)).filter_map(wanted).last()
    }
}
