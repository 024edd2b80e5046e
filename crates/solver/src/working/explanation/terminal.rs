//! An explained working as text for a terminal.

use std::fmt;

use super::{Explanation, WorkingLine, WorkingTable};
use crate::expr::Notation;

impl fmt::Display for Explanation<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "Given")?;
        let width = self.given.iter().map(|given| given.name.chars().count()).max().unwrap_or(0);
        for given in self.given() {
            writeln!(f, "  {:width$}  {}", given.label(), given.statement(Notation::Text))?;
        }
        if !matches!(self.lines.first(), Some(WorkingLine::Heading(_))) {
            writeln!(f, "\nWorking")?;
        }
        for line in &self.lines {
            match line {
                WorkingLine::Heading(heading) => writeln!(f, "\n{heading}")?,
                WorkingLine::Note(note) => writeln!(f, "  {note}")?,
                WorkingLine::Step(step) => {
                    writeln!(f, "  {}\n    {}", step.about, step.chain(Notation::Text).join(" = "))?
                }
                WorkingLine::Table(table) => write_table(f, table)?,
            }
        }
        Ok(())
    }
}

fn write_table(f: &mut fmt::Formatter<'_>, table: &WorkingTable) -> fmt::Result {
    // Each column is its symbol, its unit, and then a cell for each row.
    let mut row_numbers = vec!["i".to_owned(), String::new()];
    row_numbers.extend(table.rows().iter().map(usize::to_string));
    let mut grid = vec![row_numbers];
    for column in table.columns(Notation::Text) {
        if let Some((about, formula)) = &column.worked {
            writeln!(f, "  {about}\n    {} = {formula}", column.symbol)?;
        }
        grid.push([column.symbol, column.unit].into_iter().chain(column.cells).collect::<Vec<String>>());
    }
    for row in 0..table.rows().len() + 2 {
        write!(f, "  ")?;
        for column in &grid {
            let width = column.iter().map(|cell| cell.chars().count()).max().unwrap_or(0);
            write!(f, "  {:>width$}", column[row])?;
        }
        writeln!(f)?;
    }
    Ok(())
}
