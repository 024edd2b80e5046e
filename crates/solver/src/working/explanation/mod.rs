//! A working with its text, laid out as it would be handed to a class.

mod step;
mod table;
mod terminal;

pub(super) use step::Derivation;
use step::FIGURES;
pub use step::Step;
pub use table::{WorkingColumn, WorkingTable};

use super::{Solution, StepId};
use crate::expr::{Leaf, LeafStyle, Notation, Printer, symbol};
use crate::units::{Value, number};

/// One piece of an explained working.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum WorkingLine {
    /// What the next lines are about.
    Heading(String),
    /// A remark that gives a reason or a convention.
    Note(String),
    /// A step on its own.
    Step(Step),
    /// Steps that are repeated for each item of a list.
    Table(WorkingTable),
}

/// A value that the working starts from.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct GivenValue {
    /// Its name.
    pub name: String,
    /// Its value as it was given.
    pub value: Value,
    pub(crate) symbol: String,
    /// Whether the working puts it in as SI.
    pub(crate) in_si: bool,
}

impl GivenValue {
    /// Its name in words; empty if its name is only its symbol.
    pub fn label(&self) -> String {
        let is_symbol = self.symbol == symbol::for_name(&self.name) && !symbol::is_words(&self.symbol);
        if is_symbol { String::new() } else { self.name.replace('_', " ") }
    }

    /// Its symbol and value, and its value in SI where the working needs that: `r = 200 mm = 0.2 m`.
    pub fn statement(&self, notation: Notation) -> String {
        let printer = Printer { notation, leaves: LeafStyle::SymbolsOfRow(1) };
        let quantities = self.value.quantities().iter();
        let written: Vec<String> = quantities.map(|q| printer.quantity(q.number(), q.unit(), 7)).collect();
        let mut chain = match &self.value {
            Value::Word(word) if notation == Notation::Typst => return symbol::quoted(&word.replace('-', " ")),
            Value::Word(word) => return word.replace('-', " "),
            Value::List(_) => vec![printer.symbol(&self.symbol, Some(1)), written.join(", ")],
            Value::Quantity(_) => vec![printer.symbol(&self.symbol, None), written.concat()],
        };
        if let Value::Quantity(quantity) = &self.value
            && self.in_si
            && quantity.si() != quantity.number()
        {
            let is_round = number::round(quantity.si(), 7) == number::round(quantity.si(), 12);
            chain.push(printer.quantity(quantity.si(), &quantity.unit().si(), if is_round { 7 } else { FIGURES }));
        }
        // A symbol that is only the name again would repeat the label.
        chain[usize::from(self.symbol == self.label())..].join(" = ")
    }
}

/// A solved problem with its working in words and formulas. It displays as text for a terminal.
#[derive(Debug, Clone)]
pub struct Explanation<'a> {
    pub(crate) solution: Solution<'a>,
    pub(crate) given: Vec<GivenValue>,
    pub(crate) lines: Vec<WorkingLine>,
}

impl<'a> Explanation<'a> {
    /// The values of its steps.
    pub fn solution(&self) -> &Solution<'a> {
        &self.solution
    }

    /// The values that it starts from: those stated, and the defaults that its formulas use.
    pub fn given(&self) -> Vec<GivenValue> {
        let with_numbers: Vec<(&Step, String)> =
            self.steps().filter_map(|step| Some((step, step.numbers(Notation::Text)?))).collect();
        let mut given = self.given.clone();
        for given in &mut given {
            let Value::Quantity(quantity) = &given.value else { continue };
            let si_spellings = [FIGURES, FIGURES + 1, 7].map(|figures| number::pretty(quantity.si().abs(), figures));
            given.in_si = with_numbers.iter().any(|(step, numbers)| {
                used_by(step).any(|leaf| leaf.name == given.name) && si_spellings.iter().any(|si| numbers.contains(si))
            });
        }
        given
    }

    /// The working, in order.
    pub fn lines(&self) -> &[WorkingLine] {
        &self.lines
    }

    /// Every step in order, those in tables too.
    pub fn steps(&self) -> impl Iterator<Item = &Step> {
        self.lines.iter().flat_map(WorkingLine::steps)
    }

    /// The step of this name.
    pub fn step(&self, name: &str) -> Option<&Step> {
        self.steps().find(|step| step.name() == name)
    }

    /// The same working with only what leads to the `wanted` steps.
    ///
    /// A choice, or a value found by search, has no formula to trace, so everything before it is kept.
    pub fn leading_to(mut self, wanted: &[&str]) -> Self {
        let mut needed: Vec<String> = wanted.iter().map(|name| StepId::parse(name).name.to_owned()).collect();
        let mut kept = Vec::new();
        let mut keep_all = false;
        let mut heading_is_used = false;
        let mut note_is_used = false;
        for line in self.lines.into_iter().rev() {
            let is_needed = match &line {
                WorkingLine::Heading(_) => std::mem::take(&mut heading_is_used),
                WorkingLine::Note(_) => note_is_used,
                _ => {
                    note_is_used = keep_all || line.steps().iter().any(|step| needed.contains(&step.leaf.name));
                    heading_is_used |= note_is_used;
                    note_is_used
                }
            };
            if is_needed {
                for step in line.steps() {
                    keep_all |= step.expr().is_none_or(|formula| formula.leaves().iter().all(|l| l.name.is_empty()));
                    needed.extend(used_by(step).map(|leaf| leaf.name.clone()));
                }
                kept.push(line);
            }
        }
        kept.reverse();
        self.lines = kept;
        self
    }

    /// The names of the given values that `name` is worked out from.
    pub(crate) fn sources_of(&self, name: &str) -> Vec<String> {
        let mut needed = vec![name.to_owned()];
        for step in self.steps().collect::<Vec<_>>().into_iter().rev() {
            if needed.contains(&step.leaf.name) {
                needed.extend(used_by(step).map(|leaf| leaf.name.clone()));
            }
        }
        self.given.iter().map(|given| given.name.clone()).filter(|name| needed.contains(name)).collect()
    }

    /// Whether any formula uses the value of this name.
    pub(crate) fn uses(&self, name: &str) -> bool {
        self.steps().flat_map(used_by).any(|leaf| leaf.name == name)
    }
}

fn used_by(step: &Step) -> impl Iterator<Item = &Leaf> {
    step.expr().into_iter().flat_map(|formula| formula.leaves())
}

impl WorkingLine {
    /// The steps in it.
    pub fn steps(&self) -> &[Step] {
        match self {
            Self::Step(step) => std::slice::from_ref(step),
            Self::Table(table) => table.steps(),
            Self::Heading(_) | Self::Note(_) => &[],
        }
    }
}

/// Gathers each run of list items into a table, where it makes one.
pub(crate) fn tabulate(lines: &[WorkingLine]) -> Vec<WorkingLine> {
    let is_item = |line: &WorkingLine| matches!(line, WorkingLine::Step(step) if step.is_item());
    let lay_out = |run: &[WorkingLine]| {
        let steps: Vec<Step> = run.iter().flat_map(WorkingLine::steps).cloned().collect();
        WorkingTable::of(&steps).map_or_else(|| run.to_vec(), |table| vec![WorkingLine::Table(table)])
    };
    lines.chunk_by(|a, b| is_item(a) && is_item(b)).flat_map(lay_out).collect()
}
