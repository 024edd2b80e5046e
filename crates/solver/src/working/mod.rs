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
mod slip_kind;
mod solution;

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
pub(crate) use slip_kind::{ModelSlip, SlipKind};
pub use solution::Solution;
pub(crate) use solution::{StepId, StepRecord, step_id};

use crate::expr::{Leaf, Recording, Term, term};
use crate::units::{Quantity, known_unit};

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
    fn new(name: &'a str, symbol: &'t str, about: &'t str, unit: &'a str) -> Self {
        Self { id: (name, None), symbol, about, unit, is_direction: false, meaning: Some(Meaning::Plain) }
    }

    #[inline]
    fn item(self, place: usize) -> Self {
        Self { id: (self.id.0, Some(place)), ..self }
    }

    #[inline]
    fn meaning(self, meaning: Meaning) -> Self {
        Self { meaning: Some(meaning), ..self }
    }

    fn leaf(self, si: f64) -> Leaf {
        let (name, item) = self.id;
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

/// A problem being worked. Step names live for `'a`, and the inputs and changes for `'p`.
pub(crate) struct Working<'a, 'p> {
    /// The inputs that the model lists, and the values of those that have one.
    declared: &'static [Input],
    inputs: &'p [InputValue],
    overrides: &'p StepOverrides,
    solution: Solution<'a>,
    /// Present only while the working is being explained, so that marking does not pay for text.
    text: Option<(Vec<WorkingLine>, Recording)>,
    /// Present only while the model's own slips are being listed.
    pub slips: Option<Vec<ModelSlip>>,
}

impl<'a, 'p> Working<'a, 'p> {
    pub fn new(
        declared: &'static [Input],
        inputs: &'p [InputValue],
        overrides: &'p StepOverrides,
        with_text: bool,
    ) -> Self {
        let text = with_text.then(|| (Vec::new(), Recording::start()));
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

    pub fn finish(self) -> (Solution<'a>, Vec<WorkingLine>) {
        (self.solution, self.text.map(|(lines, _)| explanation::tabulate(&lines)).unwrap_or_default())
    }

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

    /// Records a decision for one of `choices`. `about` gives the reason.
    pub fn choose(
        &mut self,
        name: &'a str,
        about: &str,
        choices: &'static [&'static str],
        word: &'static str,
    ) -> &'static str {
        let word = self.overrides.word(name, choices).unwrap_or(word);
        self.solution.records.push(StepRecord { id: (name, None), si: 0.0, text: word, is_word: true, meaning: None });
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

    /// Notes a mistake that multiplies `step` by `factor`, so that marking can name it.
    #[inline]
    pub fn slip_in_step(&mut self, kind: SlipKind, step: &'static str, factor: f64) {
        if let Some(slips) = &mut self.slips {
            slips.push(ModelSlip { kind, subject: step, is_in_given: false, factor });
        }
    }

    /// The same for a mistake that multiplies an input.
    #[inline]
    pub fn slip_in_input(&mut self, kind: SlipKind, input: Input, factor: f64) {
        self.assert_declared(&input);
        if let Some(slips) = &mut self.slips {
            slips.push(ModelSlip { kind, subject: input.name, is_in_given: true, factor });
        }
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
            let (about, is_direction) = (header.about.to_owned(), header.is_direction);
            WorkingLine::Step(Step { leaf: header.leaf(si), about, is_direction, source: source() })
        });
        Term::leaf(si, || header.leaf(si))
    }

    #[inline]
    fn write(&mut self, line: impl FnOnce() -> WorkingLine) {
        if let Some((lines, _)) = &mut self.text {
            lines.push(line());
        }
    }

    /// The steps so far.
    pub fn solution(&self) -> &Solution<'a> {
        &self.solution
    }

    /// An earlier step, as an author's formula uses it.
    pub fn recall(&self, record: &StepRecord) -> Term {
        let mut steps = self.text.iter().flat_map(|(lines, _)| lines).flat_map(WorkingLine::steps);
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
