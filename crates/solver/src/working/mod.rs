//! The working: the record of steps that a model writes as it goes.
//!
//! Each step hands back a fresh [`Term`] for its recorded value, after any [`StepOverrides`]. A model goes on from that
//! term, so a changed step reaches everything after it, and later formulas show its symbol.

mod conversions;
mod description;
mod explanation;
mod infeasible;
mod input;
mod input_values;
mod output;
mod overrides;
mod slips;
mod solution;
mod steps;

use explanation::Derivation;
pub use explanation::{Explanation, GivenValue, Step, WorkingColumn, WorkingLine, WorkingTable};
pub(crate) use infeasible::Feasible;
pub use infeasible::Infeasible;
pub use input::{Input, Meaning, Sign};
pub(crate) use input::{choice, input};
pub(crate) use input_values::InputValue;
pub use output::Output;
pub(crate) use output::{output, verdict};
pub use overrides::StepOverrides;
pub(crate) use slips::{ModelSlip, SlipKind};
pub use solution::Solution;
pub(crate) use solution::{StepId, StepRecord};
pub(crate) use steps::{Label, StepHeader};

use crate::expr::{Leaf, Recording, Term, term};
use crate::units::Quantity;

/// A problem being worked. Step names live for `'a`, and the inputs and overrides for `'p`.
pub(crate) struct Working<'a, 'p> {
    /// The inputs that the model lists, and the values of those that have one.
    declared: &'static [Input],
    inputs: &'p [InputValue],
    overrides: &'p StepOverrides,
    solution: Solution<'a>,
    /// Present only while the working is being explained, so that marking does not pay for text.
    text: Option<Text>,
    /// Present only while the model's own slips are being listed.
    pub slips: Option<Vec<ModelSlip>>,
}

/// The lines written so far, and the recording that gives their terms formulas.
struct Text {
    lines: Vec<WorkingLine>,
    _recording: Recording,
}

impl<'a, 'p> Working<'a, 'p> {
    pub fn new(
        declared: &'static [Input],
        inputs: &'p [InputValue],
        overrides: &'p StepOverrides,
        with_text: bool,
    ) -> Self {
        let text = with_text.then(|| Text { lines: Vec::new(), _recording: Recording::start() });
        Self { declared, inputs, overrides, solution: Solution { records: Vec::with_capacity(48) }, text, slips: None }
    }

    /// A working that has got as far as `solution`.
    pub fn after(solution: Option<&Solution<'a>>, overrides: &'p StepOverrides) -> Self {
        Self {
            declared: &[],
            inputs: &[],
            overrides,
            solution: solution.cloned().unwrap_or(Solution { records: Vec::new() }),
            text: None,
            slips: None,
        }
    }

    pub fn into_solution(self) -> Solution<'a> {
        self.solution
    }

    /// The explanation, as yet without its given values.
    pub fn into_explanation(self) -> Explanation<'a> {
        let lines = self.text.map(|text| explanation::tabulate(&text.lines)).unwrap_or_default();
        Explanation { solution: self.solution, given: Vec::new(), lines }
    }

    /// Records a decision for one of `choices`. `about` gives the reason.
    pub fn choose(
        &mut self,
        name: &'a str,
        about: &str,
        choices: &'static [&'static str],
        word: &'static str,
    ) -> &'static str {
        let word = self.overrides.word(name, choices).unwrap_or(word);
        self.solution.records.push(StepRecord {
            id: StepId::named(name),
            si: 0.0,
            text: word,
            is_word: true,
            meaning: None,
        });
        self.write(|| {
            let leaf = StepHeader::new(name, "", about, "").leaf(0.0);
            WorkingLine::Step(Step {
                leaf,
                about: about.to_owned(),
                is_direction: false,
                source: Derivation::Choice(word, choices),
            })
        });
        word
    }

    /// Says what the next steps are about.
    #[inline]
    pub fn heading(&mut self, heading: &str) {
        self.write(|| WorkingLine::Heading(heading.to_owned()));
    }

    /// Gives the reason or convention behind the next step.
    #[inline]
    pub fn note(&mut self, note: &str) {
        self.write(|| WorkingLine::Note(note.to_owned()));
    }

    #[inline]
    pub fn work(&mut self, header: StepHeader<'a, '_>, formula: Term) -> Term {
        let formula = if header.is_direction { term::within_a_turn(formula) } else { formula };
        self.record(header, formula.value(), || Derivation::Formula(formula.formula()))
    }

    #[inline]
    fn record(&mut self, header: StepHeader<'a, '_>, si: f64, source: impl FnOnce() -> Derivation) -> Term {
        let si = if self.overrides.is_empty() { si } else { self.overrides.number(header.id, header.unit, si) };
        // Adding zero turns −0 into 0.
        let si = si + 0.0;
        self.solution.records.push(StepRecord {
            id: header.id,
            si,
            text: header.unit,
            is_word: false,
            meaning: header.meaning,
        });
        self.write(|| {
            let about = header.about.to_owned();
            let is_direction = header.is_direction;
            WorkingLine::Step(Step { leaf: header.leaf(si), about, is_direction, source: source() })
        });
        Term::leaf(si, || header.leaf(si))
    }

    #[inline]
    fn write(&mut self, line: impl FnOnce() -> WorkingLine) {
        if let Some(text) = &mut self.text {
            text.lines.push(line());
        }
    }

    /// The steps so far.
    pub fn solution(&self) -> &Solution<'a> {
        &self.solution
    }

    /// An earlier step, as an author's formula uses it.
    pub fn recall(&self, record: &StepRecord) -> Term {
        let mut steps = self.text.iter().flat_map(|text| &text.lines).flat_map(WorkingLine::steps);
        match steps.find(|step| step.id() == record.id) {
            Some(step) => Term::leaf(record.si, || step.leaf.clone()),
            None => record.si.into(),
        }
    }
}

/// A given value, as an author's formula uses it.
pub(crate) fn given_term(
    StepId { name, item }: StepId<'_>,
    symbol: impl FnOnce() -> String,
    quantity: &Quantity,
) -> Term {
    let si = quantity.si();
    let unit = quantity.unit();
    Term::leaf(si, || Leaf { name: name.to_owned(), symbol: symbol(), item, si, unit: unit.clone(), is_given: true })
}
