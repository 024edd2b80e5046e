//! One line of a worked solution.

use std::sync::Arc;

use crate::expr::{Expr, Function, Leaf, LeafStyle, Notation, Printer, shown_units, symbol};
use crate::units::{Quantity, Unit, Value, number};
use crate::working::StepId;

/// Results are shown to this many figures.
pub(super) const FIGURES: usize = 4;

/// A step of the working: what it is, its formula, the numbers put in, and its result.
#[derive(Debug, Clone)]
pub struct Step {
    pub(crate) leaf: Leaf,
    pub(crate) about: String,
    pub(crate) is_direction: bool,
    pub(crate) source: Derivation,
}

/// Where a step's value came from.
#[derive(Debug, Clone)]
pub(crate) enum Derivation {
    /// A formula in plain SI.
    Formula(Arc<Expr>),
    /// A formula that gives a number of the step's own unit, as 60 ω / 2π does.
    Conversion(Arc<Expr>),
    /// A decision between these words.
    Choice(&'static str, &'static [&'static str]),
}

impl Step {
    /// Its name. An item of a list has its place in brackets, counting from 1: `unbalances[2]`.
    pub fn name(&self) -> String {
        let Leaf { name, item, .. } = &self.leaf;
        item.map_or_else(|| name.clone(), |item| format!("{name}[{item}]"))
    }

    pub(crate) fn id(&self) -> StepId<'_> {
        StepId { name: &self.leaf.name, item: self.leaf.item }
    }

    pub(crate) fn is_item(&self) -> bool {
        self.leaf.item.is_some()
    }

    /// What it is, in words.
    pub fn about(&self) -> &str {
        &self.about
    }

    /// The unit that it is reported in.
    pub fn unit(&self) -> &Unit {
        &self.leaf.unit
    }

    /// Whether it is a direction, the same after a whole turn.
    pub fn is_direction(&self) -> bool {
        self.is_direction
    }

    /// The words that it could have been, if it is a choice.
    pub fn choices(&self) -> &'static [&'static str] {
        if let Derivation::Choice(_, choices) = self.source { choices } else { &[] }
    }

    /// Its result, at full precision.
    pub fn value(&self) -> Value {
        match self.source {
            Derivation::Choice(word, _) => Value::Word(word.to_owned()),
            _ => Value::Quantity(Quantity::new(self.unit().number_of(self.leaf.si), self.unit().clone())),
        }
    }

    /// Its symbol; empty for a choice.
    pub fn symbol(&self, notation: Notation) -> String {
        Printer { notation, leaves: LeafStyle::Symbols }.symbol(&self.leaf.symbol, self.leaf.item)
    }

    /// Its formula in symbols; `None` for a value that is simply stated.
    pub fn formula(&self, notation: Notation) -> Option<String> {
        let formula = self.expr().filter(|formula| formula.leaves().iter().any(|leaf| !leaf.symbol.is_empty()))?;
        let written = Printer { notation, leaves: LeafStyle::Symbols }.write(formula, None);
        (written != self.symbol(notation)).then_some(written)
    }

    /// Its formula with the numbers put in; `None` where that would only repeat the result.
    pub fn numbers(&self, notation: Notation) -> Option<String> {
        let formula = self.expr().filter(|formula| match formula {
            Expr::Call(Function::Negate, inner) => !matches!(&**inner, Expr::Leaf(leaf) if leaf.si >= 0.0),
            _ => matches!(formula, Expr::Binary(..) | Expr::Call(..) | Expr::Fold(..)),
        })?;
        let leaves = if self.works_as_written() { LeafStyle::NumbersAsWritten } else { LeafStyle::Numbers };
        Some(Printer { notation, leaves: leaves(self.figures_needed(formula)) }.write(formula, self.worked_unit()))
    }

    /// Its result with its unit, after the value in SI if that is what the numbers give: `0.1156 m = 115.6 mm`.
    pub fn result(&self, notation: Notation) -> String {
        let printer = Printer { notation, leaves: LeafStyle::Symbols };
        let unit = self.unit();
        let si = self.leaf.si;
        let reported = printer.quantity(unit.number_of(si), unit, FIGURES);
        match &self.source {
            Derivation::Choice(word, _) if notation == Notation::Typst => symbol::quoted(&word.replace('-', " ")),
            Derivation::Choice(word, _) => word.replace('-', " "),
            Derivation::Formula(_) if self.works_as_written() => reported,
            Derivation::Formula(_) if self.worked_unit().is_none() && si != 0.0 && unit.to_si(1.0) != 1.0 => {
                let in_si = self.numbers(notation).map(|_| printer.quantity(si, &unit.si(), FIGURES));
                in_si.map_or_else(|| reported.clone(), |in_si| format!("{in_si} = {reported}"))
            }
            _ => reported,
        }
    }

    /// Symbol, formula, numbers and result, leaving out what is absent or repeated. Equals signs go between.
    pub fn chain(&self, notation: Notation) -> Vec<String> {
        let symbol = Some(self.symbol(notation)).filter(|symbol| !symbol.is_empty());
        let links = [symbol, self.formula(notation), self.numbers(notation), Some(self.result(notation))];
        let mut chain: Vec<String> = links.into_iter().flatten().collect();
        chain.dedup();
        chain
    }

    /// Whether its formula has the dimension of its unit.
    pub fn is_dimensionally_sound(&self) -> bool {
        self.expr().is_none_or(|formula| formula.is_zero() || formula.dimension() == Some(self.unit().dimension()))
    }

    pub(super) fn expr(&self) -> Option<&Expr> {
        match &self.source {
            Derivation::Formula(formula) | Derivation::Conversion(formula) => Some(formula),
            Derivation::Choice(..) => None,
        }
    }

    /// The step's own unit, if its numbers are put in without turning them into SI.
    fn worked_unit(&self) -> Option<&Unit> {
        let Derivation::Formula(formula) = &self.source else { return None };
        shown_units::works_in(formula, self.unit()).then_some(self.unit())
    }

    /// Whether its numbers are put in each in its own unit, because they then give its own.
    pub(super) fn works_as_written(&self) -> bool {
        matches!(&self.source, Derivation::Formula(formula) if shown_units::works_as_written(formula, self.unit()))
    }

    /// The figures that earlier results need for this line to come out on a calculator: more than usual where
    /// nearly equal numbers are subtracted.
    fn figures_needed(&self, formula: &Expr) -> usize {
        let exact = formula.value(&|leaf| leaf.si);
        let comes_out = |figures: &usize| {
            let in_si = |leaf: &Leaf| number::round_by_hand(leaf.si, *figures);
            let as_shown = |leaf: &Leaf| leaf.unit.to_si(number::round_by_hand(leaf.unit.number_of(leaf.si), *figures));
            let angles_as_shown = |leaf: &Leaf| if leaf.unit.is_angle() { as_shown(leaf) } else { in_si(leaf) };
            let results = [formula.value(&in_si), formula.value(&as_shown), formula.value(&angles_as_shown)];
            results.iter().all(|result| (result - exact).abs() <= 1e-3 * exact.abs())
        };
        if exact == 0.0 { FIGURES } else { (FIGURES..10).find(comes_out).unwrap_or(10) }
    }
}
