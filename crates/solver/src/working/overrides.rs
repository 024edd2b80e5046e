//! Values that take the place of those that steps work out.

use super::StepId;
use crate::units::{known_unit, number};

/// Changes made to steps as they are worked. Later steps use the changed values.
///
/// This is how a student's own answer is followed through, how a slip is tried, and how a student's rounding
/// is imitated.
#[derive(Debug, Clone, Default)]
pub struct StepOverrides {
    overrides: Vec<Override>,
    figures: Option<usize>,
}

#[derive(Debug, Clone)]
struct Override {
    step: String,
    /// `None` for every item of a list.
    item: Option<usize>,
    effect: Effect,
}

#[derive(Debug, Clone)]
enum Effect {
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
        self.with(name, Effect::Set(si))
    }

    /// Multiplies a step by `factor`. The name of a list scales all of its items.
    pub fn scale(self, name: &str, factor: f64) -> Self {
        self.with(name, Effect::Scale(factor))
    }

    /// Makes a choice come out as `word`, if that is one of its words.
    pub fn choose(self, name: &str, word: &str) -> Self {
        self.with(name, Effect::Choose(word.to_owned()))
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

    fn with(mut self, name: &str, effect: Effect) -> Self {
        let StepId { name, item } = StepId::parse(name);
        self.overrides.push(Override { step: name.to_owned(), item, effect });
        self
    }

    fn of<'a>(&'a self, id: StepId<'a>) -> impl Iterator<Item = &'a Effect> {
        let applies = move |entry: &&Override| entry.step == id.name && (entry.item.is_none() || entry.item == id.item);
        self.overrides.iter().filter(applies).map(|entry| &entry.effect)
    }

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.overrides.is_empty() && self.figures.is_none()
    }

    pub(super) fn number(&self, id: StepId<'_>, unit: &str, si: f64) -> f64 {
        let mut changed = si;
        for effect in self.of(id) {
            match effect {
                Effect::Set(value) => changed = *value,
                Effect::Scale(factor) => changed *= factor,
                Effect::Choose(_) => {}
            }
        }
        let Some(figures) = self.figures else { return changed };
        let unit = known_unit(unit);
        unit.to_si(number::round(unit.number_of(changed), figures))
    }

    pub(super) fn word(&self, name: &str, choices: &[&'static str]) -> Option<&'static str> {
        let wanted = |effect: &Effect| match effect {
            Effect::Choose(word) => choices.iter().copied().find(|choice| choice == word),
            _ => None,
        };
        self.of(StepId::named(name)).filter_map(wanted).last()
    }
}
