//! The gradebook as a table: a row for each script that counts, and one for each student who was absent.

use flyball_exam::issued::{Issued, Paper};

use super::line::GradebookLine;

pub struct TableRow<'a> {
    pub paper: &'a Paper,
    /// `None` for a student who was absent.
    pub line: Option<&'a GradebookLine>,
}

impl TableRow<'_> {
    pub fn student(&self) -> &str {
        self.line.map_or(&self.paper.id, |line| &line.student)
    }

    /// As `marks.csv` has it.
    pub fn status(&self) -> &'static str {
        match self.line {
            None => "absent",
            Some(line) if line.is_provisional => "provisional",
            Some(_) => "final",
        }
    }

    /// How the paper was sat; empty if it was not.
    pub fn sat(&self) -> &'static str {
        self.line.map_or("", GradebookLine::sat)
    }
}

/// In the order of the papers. A numbered paper that nobody sat is nobody's absence.
pub fn rows<'a>(issued: &'a Issued, lines: &'a [GradebookLine]) -> Vec<TableRow<'a>> {
    let mut lines = lines.iter().filter(|line| line.counts).peekable();
    let mut rows = Vec::new();
    for (place, paper) in issued.papers.iter().enumerate() {
        let before = rows.len();
        while let Some(line) = lines.next_if(|line| line.place == place) {
            rows.push(TableRow { paper, line: Some(line) });
        }
        if rows.len() == before && !issued.numbered {
            rows.push(TableRow { paper, line: None });
        }
    }
    rows
}
