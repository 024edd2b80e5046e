//! Reading an uploaded roster, by the columns and worksheets that the instructor chooses.

use flyball_exam::{Diagnostic, DiagnosticKind};
use flyball_files::Mapping;
use flyball_grader::input::roster::{self, Roster, RosterLayout};
use serde::{Deserialize, Serialize};

use crate::jobs::{FileData, Progress, Task, TaskError};
use crate::services::{Context, ServiceError};

/// How many of a file's columns are offered.
const MOST_COLUMNS: usize = 200;
/// How many students are shown from each end of a long roster, and how many of its faults.
const SHOWN: usize = 100;

/// A roster's file, with the instructor's choices.
#[derive(Serialize, Deserialize)]
pub struct ReadRoster {
    pub file: FileData,
    /// None leaves the choice to the reader.
    pub worksheets: Vec<String>,
    /// The column of ids and then those of the name, from 0. None leaves the choice to the reader.
    pub columns: Vec<usize>,
}

/// How a roster was read, for the instructor to check.
#[derive(Default, Serialize, Deserialize)]
pub struct RosterPreview {
    pub layout: RosterLayout,
    count: usize,
    students: Vec<ShownStudent>,
    pub warnings: Vec<Diagnostic>,
    pub faults: Vec<Diagnostic>,
}

#[derive(Serialize, Deserialize)]
struct ShownStudent {
    /// Their place in the roster, from 1.
    number: usize,
    id: String,
    name: String,
}

pub async fn preview(context: &Context, roster: ReadRoster) -> Result<RosterPreview, ServiceError> {
    Ok(context.worker.quick(roster).await?)
}

impl Task for ReadRoster {
    type Output = RosterPreview;

    fn run(self, _: &Progress) -> Result<RosterPreview, TaskError> {
        let layout = self.layout()?;
        let Roster { students: all, warnings, .. } = match self.read_under(&layout.headings) {
            Ok(roster) => roster,
            Err(faults) => return Ok(RosterPreview { layout, faults, ..RosterPreview::default() }),
        };
        let count = all.len();
        let mut students = Vec::new();
        for (number, student) in (1..).zip(all) {
            if number <= SHOWN || number + SHOWN > count {
                students.push(ShownStudent { number, id: student.id, name: student.name });
            }
        }
        Ok(RosterPreview { layout, count, students, warnings: for_the_form(warnings), faults: Vec::new() })
    }
}

impl ReadRoster {
    /// For a task.
    pub(super) fn read(&self) -> Result<Roster, Vec<Diagnostic>> {
        self.read_under(&self.layout()?.headings)
    }

    fn worksheet_map(&self) -> Vec<Mapping> {
        self.worksheets.iter().flat_map(|name| format!("worksheet={name}").parse()).collect()
    }

    fn layout(&self) -> Result<RosterLayout, Vec<Diagnostic>> {
        let layout = roster::layout_of(self.file.source(), &self.worksheet_map());
        let mut layout = layout.map_err(|fault| for_the_form(vec![fault]))?;
        layout.headings.truncate(MOST_COLUMNS);
        if let Some((id, names)) = self.columns.split_first() {
            layout.id = Some(*id);
            layout.names = names.to_vec();
        }
        Ok(layout)
    }

    fn read_under(&self, headings: &[String]) -> Result<Roster, Vec<Diagnostic>> {
        let mut map = self.worksheet_map();
        if !self.columns.is_empty() {
            map.extend(self.column_map(headings).map_err(|fault| vec![fault])?);
        }
        roster::read_from(self.file.source(), &map).map_err(|faults| for_the_form(faults.0))
    }

    /// A mapping for every column: what it was chosen as, or that it is to be ignored.
    fn column_map(&self, headings: &[String]) -> Result<Vec<Mapping>, Diagnostic> {
        for (at, column) in self.columns.iter().enumerate() {
            if *column >= headings.len() || self.columns[..at].contains(column) {
                let problem = "ids and names cannot come from the same column";
                return Err(Diagnostic::unplaced(problem, "choose a column for each"));
            }
        }
        let meanings: &[&str] =
            if self.columns.len() == 3 { &["student", "first name", "last name"] } else { &["student", "name"] };
        let mut map = Vec::new();
        for (column, heading) in headings.iter().enumerate() {
            let chosen = self.columns.iter().zip(meanings).find(|(chosen, _)| **chosen == column);
            let meaning = chosen.map_or("ignore", |(_, meaning)| meaning);
            // A heading finds its column in each worksheet, even where they are ordered differently.
            let is_unique =
                !heading.trim().is_empty() && headings.iter().filter(|other| *other == heading).count() == 1;
            let place = if is_unique { heading.clone() } else { format!("column {}", column + 1) };
            let mapping = format!("{meaning}={place}").parse::<Mapping>();
            map.push(mapping.map_err(|fault| Diagnostic::unplaced(fault.problem, fault.hint))?);
        }
        Ok(map)
    }
}

/// The first few, with the form's remedy in place of a command's flag.
fn for_the_form(mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let names_a_flag = |kind| matches!(kind, DiagnosticKind::MapColumn | DiagnosticKind::MapWorksheet);
    for diagnostic in diagnostics.iter_mut().filter(|diagnostic| names_a_flag(diagnostic.kind)) {
        diagnostic.hint =
            "if need be, choose other columns or worksheets below, or mend the file and upload it again".into();
    }
    if diagnostics.len() > SHOWN {
        let more = diagnostics.split_off(SHOWN).len();
        diagnostics.push(Diagnostic::unplaced(format!("and {more} more"), ""));
    }
    diagnostics
}
