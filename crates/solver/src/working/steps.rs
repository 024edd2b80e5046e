//! The kinds of step that a model records.

use super::{Meaning, StepId, Working};
use crate::expr::{Leaf, Term};
use crate::units::known_unit;

/// The name, symbol and description of a step.
pub(crate) type Label = (&'static str, &'static str, &'static str);

/// Everything about a step but its value.
#[derive(Clone, Copy)]
pub(crate) struct StepHeader<'a, 't> {
    pub id: StepId<'a>,
    pub symbol: &'t str,
    pub about: &'t str,
    pub unit: &'a str,
    pub is_direction: bool,
    /// `None` for an author's step, which declares none.
    pub meaning: Option<Meaning>,
}

impl<'a, 't> StepHeader<'a, 't> {
    /// A model's step that is a plain number, and no item of a list.
    #[inline]
    pub(super) fn new(name: &'a str, symbol: &'t str, about: &'t str, unit: &'a str) -> Self {
        Self { id: StepId::named(name), symbol, about, unit, is_direction: false, meaning: Some(Meaning::Plain) }
    }

    #[inline]
    pub(super) fn item(self, place: usize) -> Self {
        Self { id: StepId::item(self.id.name, place), ..self }
    }

    #[inline]
    pub(super) fn meaning(self, meaning: Meaning) -> Self {
        Self { meaning: Some(meaning), ..self }
    }

    pub(super) fn leaf(self, si: f64) -> Leaf {
        let StepId { name, item } = self.id;
        Leaf {
            name: name.to_owned(),
            symbol: self.symbol.to_owned(),
            item,
            si,
            unit: known_unit(self.unit),
            is_given: false,
        }
    }
}

impl<'a> Working<'a, '_> {
    /// Records a step: its name, its symbol, what it is, the unit to report it in, and its formula in plain SI.
    #[inline]
    pub fn step(&mut self, name: &'a str, symbol: &str, about: &str, unit: &'a str, formula: impl Into<Term>) -> Term {
        self.work(StepHeader::new(name, symbol, about, unit), formula.into())
    }

    /// The same for a step that is a radius.
    #[inline]
    pub fn radius_step(
        &mut self,
        name: &'a str,
        symbol: &str,
        about: &str,
        unit: &'a str,
        formula: impl Into<Term>,
    ) -> Term {
        self.work(StepHeader::new(name, symbol, about, unit).meaning(Meaning::Radius), formula.into())
    }

    /// The same for a step that is a diameter.
    #[inline]
    pub fn diameter_step(
        &mut self,
        name: &'a str,
        symbol: &str,
        about: &str,
        unit: &'a str,
        formula: impl Into<Term>,
    ) -> Term {
        self.work(StepHeader::new(name, symbol, about, unit).meaning(Meaning::Diameter), formula.into())
    }

    /// The same for a step that is a weight.
    #[inline]
    pub fn weight_step(
        &mut self,
        name: &'a str,
        symbol: &str,
        about: &str,
        unit: &'a str,
        formula: impl Into<Term>,
    ) -> Term {
        self.work(StepHeader::new(name, symbol, about, unit).meaning(Meaning::Weight), formula.into())
    }

    /// The same for a piece that several models share, whose caller says what the step is called.
    #[inline]
    pub fn labelled(&mut self, (name, symbol, about): Label, unit: &'a str, formula: Term) -> Term {
        self.step(name, symbol, about, unit, formula)
    }

    /// The same for a radius.
    #[inline]
    pub fn labelled_radius(&mut self, (name, symbol, about): Label, unit: &'a str, formula: Term) -> Term {
        self.radius_step(name, symbol, about, unit, formula)
    }

    /// Records a step that is a direction, brought into 0 to 360°.
    #[inline]
    pub fn direction(&mut self, name: &'a str, symbol: &str, about: &str, formula: Term) -> Term {
        self.work(StepHeader { is_direction: true, ..StepHeader::new(name, symbol, about, "deg") }, formula)
    }

    /// Records entry `index` (from 0) of a list of steps. Items that follow each other print as a table.
    #[inline]
    pub fn item(
        &mut self,
        (name, index): (&'a str, usize),
        symbol: &str,
        about: &str,
        unit: &'a str,
        formula: Term,
    ) -> Term {
        self.work(StepHeader::new(name, symbol, about, unit).item(index + 1), formula)
    }

    /// The same for an entry that is a weight.
    #[inline]
    pub fn weight_item(
        &mut self,
        (name, index): (&'a str, usize),
        symbol: &str,
        about: &str,
        unit: &'a str,
        formula: Term,
    ) -> Term {
        self.work(StepHeader::new(name, symbol, about, unit).item(index + 1).meaning(Meaning::Weight), formula)
    }

    /// Records the total of `terms` after each of them, starting from an entry 0 that is zero.
    pub fn running_totals(
        &mut self,
        name: &'a str,
        symbol: &str,
        about: &str,
        unit: &'a str,
        terms: &[Term],
    ) -> Vec<Term> {
        let start = StepHeader::new(name, symbol, about, unit).item(0);
        let mut totals = Vec::with_capacity(terms.len() + 1);
        totals.push(Term::leaf(0.0, || start.leaf(0.0)));
        for (index, &term) in terms.iter().enumerate() {
            totals.push(self.item((name, index), symbol, about, unit, totals[index] + term));
        }
        totals
    }
}
