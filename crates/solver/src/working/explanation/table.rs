//! Steps that are repeated for every item of a list, set out as a table.

use super::step::{FIGURES, Step};
use crate::expr::{Leaf, LeafStyle, Notation, Printer};
use crate::units::{Unit, number};

/// A row for each item, and a column for each value that the rows use or work out.
#[derive(Debug, Clone)]
pub struct WorkingTable {
    steps: Vec<Step>,
    rows: Vec<usize>,
}

/// One column of a [`WorkingTable`].
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct WorkingColumn {
    /// Its symbol, with i for the row.
    pub symbol: String,
    /// What it is and its formula, if the table works it out.
    pub worked: Option<(String, String)>,
    /// The unit of its cells, as printed.
    pub unit: String,
    /// Its number in each row.
    pub cells: Vec<String>,
}

impl WorkingTable {
    /// A table of `steps`, if they fill one: several rows, each with the same steps by the same formulas.
    pub(super) fn of(steps: &[Step]) -> Option<Self> {
        let mut rows: Vec<usize> = steps.iter().filter_map(|step| step.leaf.item).collect();
        rows.sort_unstable();
        rows.dedup();
        let fills_column = |step: &Step| {
            let column = || steps.iter().filter(|other| other.leaf.name == step.leaf.name);
            let formula = general_formula(step, Notation::Text);
            formula.is_some()
                && column().count() == rows.len()
                && column().all(|other| general_formula(other, Notation::Text) == formula)
        };
        let mut first_row = steps.iter().filter(|step| step.leaf.item == rows.first().copied());
        let is_table = rows.len() > 1 && first_row.clone().count() * rows.len() == steps.len();
        (is_table && first_row.all(fills_column)).then(|| Self { steps: steps.to_vec(), rows })
    }

    /// The steps in it.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The number of each row.
    pub fn rows(&self) -> &[usize] {
        &self.rows
    }

    /// The columns, each after those that it is worked out from.
    pub fn columns(&self, notation: Notation) -> Vec<WorkingColumn> {
        let mut leaves: Vec<&Leaf> = Vec::new();
        for step in &self.steps {
            let used = step.expr().map(|formula| formula.leaves()).unwrap_or_default();
            leaves.extend(used.into_iter().filter(|leaf| leaf.item == step.leaf.item));
            leaves.push(&step.leaf);
        }
        let mut names: Vec<&str> = Vec::new();
        let mut columns = Vec::new();
        let as_written = self.steps.iter().all(Step::works_as_written);
        for first in &leaves {
            if names.contains(&first.name.as_str()) {
                continue;
            }
            names.push(&first.name);
            let unit: Unit = if as_written || first.unit.is_angle() { first.unit.clone() } else { first.unit.si() };
            let cell = |row: &usize| {
                let leaf = leaves.iter().find(|leaf| leaf.name == first.name && leaf.item == Some(*row));
                let figures = if first.is_given { FIGURES + 2 } else { FIGURES };
                leaf.map(|leaf| number::pretty(unit.number_of(leaf.si), figures)).unwrap_or_default()
            };
            let step = self.steps.iter().find(|step| step.leaf.name == first.name);
            let printer = Printer { notation, leaves: LeafStyle::SymbolsOfRow(first.item.unwrap_or(0)) };
            columns.push(WorkingColumn {
                symbol: printer.symbol(&first.symbol, first.item),
                worked: step.and_then(|step| Some((step.about.clone(), general_formula(step, notation)?))),
                unit: if unit.is_angle() { unit.name().to_owned() } else { unit.pretty() },
                cells: self.rows.iter().map(cell).collect(),
            });
        }
        columns
    }
}

fn general_formula(step: &Step, notation: Notation) -> Option<String> {
    step.formula(notation)?;
    Some(Printer { notation, leaves: LeafStyle::SymbolsOfRow(step.leaf.item?) }.write(step.expr()?, None))
}
