//! The working: the record of steps that a model writes as it goes.
//!
//! Each step hands back a fresh [`Term`] for its recorded value, after any [`Changes`]. A model goes on from that
//! term, so a changed step reaches everything after it, and later formulas show its symbol.

mod conversions;
mod explanation;
mod expr;
mod inputs;
mod operations;
mod print;
mod scale;
mod solution;
mod step;
pub(crate) mod symbol;
mod table;
mod tape;
pub(crate) mod term;
mod terminal;

pub use explanation::{Explanation, Given, Line};
pub(crate) use inputs::Slot;
pub(crate) use operations::{Fold, Function, Operator};
pub use print::Notation;
pub use solution::{Changes, Solution};
pub(crate) use solution::{StepId, step_id};
pub use step::Step;
pub use table::{Column, Table};
pub(crate) use term::{PI, Term};

use crate::model::known_unit;
use crate::slips::Mistake;
use crate::{Quantity, Refusal};
use expr::Leaf;
use solution::Record;
use step::Source;

/// What a model, or a part of one, comes to.
pub(crate) type Outcome<T = ()> = Result<T, Refusal>;

/// The name, symbol and description of a step.
pub(crate) type Label = (&'static str, &'static str, &'static str);

/// Everything about a step but its value.
#[derive(Clone, Copy)]
pub(crate) struct Head<'a, 't> {
    pub id: StepId<'a>,
    pub symbol: &'t str,
    pub about: &'t str,
    pub unit: &'a str,
    pub is_direction: bool,
}

/// A problem being worked. Step names live for `'a`, and the inputs and changes for `'p`.
pub(crate) struct Working<'a, 'p> {
    slots: &'p [Slot],
    changes: &'p Changes,
    solution: Solution<'a>,
    /// Present only while the working is being explained, so that marking does not pay for text.
    text: Option<(Vec<Line>, tape::Recording)>,
    /// Present only while the model's own slips are being listed.
    pub slips: Option<Vec<(Mistake, &'static str, f64)>>,
}

impl<'a, 'p> Working<'a, 'p> {
    pub fn new(slots: &'p [Slot], changes: &'p Changes, with_text: bool) -> Self {
        let text = with_text.then(|| (Vec::new(), tape::Recording::start()));
        Self { slots, changes, solution: Solution { records: Vec::with_capacity(48) }, text, slips: None }
    }

    /// A working that has got as far as `solution`.
    pub fn after(solution: Option<&Solution<'a>>, changes: &'p Changes) -> Self {
        Self {
            slots: &[],
            changes,
            solution: solution.cloned().unwrap_or(Solution { records: Vec::new() }),
            text: None,
            slips: None,
        }
    }

    pub fn finish(self) -> (Solution<'a>, Vec<Line>) {
        (self.solution, self.text.map(|(lines, _)| explanation::tabulate(&lines)).unwrap_or_default())
    }

    /// Records a step: its name, its symbol, what it is, the unit to report it in, and its formula in plain SI.
    #[inline]
    pub fn step(&mut self, name: &'a str, symbol: &str, about: &str, unit: &'a str, formula: impl Into<Term>) -> Term {
        self.work(Head { id: (name, None), symbol, about, unit, is_direction: false }, formula.into())
    }

    /// The same for a piece that several models share, whose caller says what the step is called.
    #[inline]
    pub fn labelled(&mut self, (name, symbol, about): Label, unit: &'a str, formula: Term) -> Term {
        self.step(name, symbol, about, unit, formula)
    }

    /// Records a step that is a direction, brought into 0 to 360°.
    #[inline]
    pub fn direction(&mut self, name: &'a str, symbol: &str, about: &str, formula: Term) -> Term {
        self.work(Head { id: (name, None), symbol, about, unit: "deg", is_direction: true }, formula)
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
        self.work(Head { id: (name, Some(index + 1)), symbol, about, unit, is_direction: false }, formula)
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
        let start = Head { id: (name, Some(0)), symbol, about, unit, is_direction: false };
        let mut totals = Vec::with_capacity(terms.len() + 1);
        totals.push(Term::leaf(0.0, || leaf_of(start, 0.0)));
        for (index, &term) in terms.iter().enumerate() {
            totals.push(self.item((name, index), symbol, about, unit, totals[index] + term));
        }
        totals
    }

    /// Records a decision for one of `choices`. `about` gives the reason.
    pub fn choose(
        &mut self,
        name: &'a str,
        about: &str,
        choices: &'static [&'static str],
        word: &'static str,
    ) -> &'static str {
        let word = self.changes.word(name, choices).unwrap_or(word);
        self.solution.records.push(Record { id: (name, None), si: 0.0, text: word, is_word: true });
        self.write(|| {
            let leaf = leaf_of(Head { id: (name, None), symbol: "", about, unit: "", is_direction: false }, 0.0);
            Line::Step(Step {
                leaf,
                about: about.to_owned(),
                is_direction: false,
                source: Source::Choice(word, choices),
            })
        });
        word
    }

    /// Says what the next steps are about.
    #[inline]
    pub fn heading(&mut self, heading: &str) {
        self.write(|| Line::Heading(heading.to_owned()));
    }

    /// Gives the reason or convention behind the next step.
    #[inline]
    pub fn note(&mut self, note: &str) {
        self.write(|| Line::Note(note.to_owned()));
    }

    /// Notes a mistake that multiplies the input or step `subject` by `factor`, so that marking can name it.
    #[inline]
    pub fn slip(&mut self, mistake: Mistake, subject: &'static str, factor: f64) {
        if let Some(slips) = &mut self.slips {
            slips.push((mistake, subject, factor));
        }
    }

    /// Refuses the machine, naming the `inputs` at fault, unless `holds`.
    #[inline]
    pub fn require(&self, holds: bool, inputs: &[&str], otherwise: &str) -> Outcome {
        if holds { Ok(()) } else { Err(Refusal::new(inputs, otherwise)) }
    }

    #[inline]
    pub fn work(&mut self, head: Head<'a, '_>, formula: Term) -> Term {
        let formula = if head.is_direction { term::within_a_turn(formula) } else { formula };
        self.record(head, formula.value(), || Source::Formula(formula.formula()))
    }

    #[inline]
    fn record(&mut self, head: Head<'a, '_>, si: f64, source: impl FnOnce() -> Source) -> Term {
        let si = if self.changes.is_empty() { si } else { self.changes.number(head.id, head.unit, si) };
        // Adding zero turns −0 into 0.
        let si = si + 0.0;
        self.solution.records.push(Record { id: head.id, si, text: head.unit, is_word: false });
        self.write(|| {
            let (about, is_direction) = (head.about.to_owned(), head.is_direction);
            Line::Step(Step { leaf: leaf_of(head, si), about, is_direction, source: source() })
        });
        Term::leaf(si, || leaf_of(head, si))
    }

    #[inline]
    fn write(&mut self, line: impl FnOnce() -> Line) {
        if let Some((lines, _)) = &mut self.text {
            lines.push(line());
        }
    }

    /// The steps so far.
    pub fn solution(&self) -> &Solution<'a> {
        &self.solution
    }

    /// An earlier step, as an author's formula uses it.
    pub fn recall(&self, record: &Record) -> Term {
        let mut steps = self.text.iter().flat_map(|(lines, _)| lines).flat_map(Line::steps);
        match steps.find(|step| (step.leaf.name.as_str(), step.leaf.item) == record.id) {
            Some(step) => Term::leaf(record.si, || step.leaf.clone()),
            None => record.si.into(),
        }
    }
}

/// A given value, as an author's formula uses it.
pub(crate) fn given_term((name, item): StepId<'_>, symbol: impl FnOnce() -> String, quantity: &Quantity) -> Term {
    let (si, unit) = (quantity.si(), quantity.unit());
    Term::leaf(si, || Leaf { name: name.to_owned(), symbol: symbol(), item, si, unit: unit.clone(), is_given: true })
}

fn leaf_of(head: Head, si: f64) -> Leaf {
    let (name, symbol) = (head.id.0.to_owned(), head.symbol.to_owned());
    Leaf { name, symbol, item: head.id.1, si, unit: known_unit(head.unit), is_given: false }
}
