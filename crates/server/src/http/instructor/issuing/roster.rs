//! Reading an uploaded roster, by the columns and worksheets that the instructor chooses.

use flyball_grader::roster::{self, Layout, Roster};
use flyball_grader::{Diagnostic, Mapping};
use serde::{Deserialize, Serialize};

use crate::http::common::visitor::Fields;
use crate::http::instructor::pending_uploads::PendingTable;
use crate::jobs::TaskError;
use crate::jobs::scratch;
use crate::jobs::{Progress, Task};

/// How many of a file's columns are offered.
const MOST_COLUMNS: usize = 200;
/// How many students are shown from each end of a long roster, and how many of its faults.
const SHOWN: usize = 100;

/// A roster's file, with the instructor's choices.
#[derive(Serialize, Deserialize)]
pub struct Read {
    file: crate::jobs::FileData,
    /// None leaves the choice to the reader.
    worksheets: Vec<String>,
    /// The column of ids and then those of the name. None leaves the choice to the reader.
    columns: Vec<usize>,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Reading {
    layout: Layout,
    count: usize,
    /// The place from 1, the id and the name of those who are shown.
    students: Vec<(usize, String, String)>,
    pub warnings: Vec<Diagnostic>,
    pub faults: Vec<Diagnostic>,
}

impl Reading {
    /// The columns of the ids, the names and the last names, from 1, with 0 for none.
    pub fn taken(&self) -> [usize; 3] {
        let Layout { id, names, .. } = &self.layout;
        [*id, names.first().copied(), names.get(1).copied()].map(|column| column.map_or(0, |at| at.saturating_add(1)))
    }
}

impl Read {
    pub fn of(waiting: &PendingTable, choices: &Fields) -> Self {
        let worksheets = choices.0.iter().filter(|field| field.0 == "worksheet").map(|field| field.1.clone()).collect();
        let [id, name, surname] = ["id", "name", "surname"].map(|field| choices.text(field).parse::<usize>().ok());
        let columns = id.map(|_| [id, name, surname].into_iter().flatten().collect()).unwrap_or_default();
        Self { file: waiting.file.clone(), worksheets, columns }
    }

    pub fn roster(&self) -> Result<Roster, TaskError> {
        self.with(&self.layout()?)
    }

    fn worksheet_map(&self) -> Vec<Mapping> {
        self.worksheets.iter().flat_map(|name| format!("worksheet={name}").parse()).collect()
    }

    fn layout(&self) -> Result<Layout, TaskError> {
        let mut layout =
            roster::layout_of(self.file.source(), &self.worksheet_map()).map_err(|fault| problems([fault]))?;
        layout.headings.truncate(MOST_COLUMNS);
        if let Some((id, names)) = self.columns.split_first() {
            (layout.id, layout.names) = (Some(*id), names.to_vec());
        }
        Ok(layout)
    }

    fn with(&self, Layout { headings, .. }: &Layout) -> Result<Roster, TaskError> {
        let is_unfit = |(at, column): (usize, &usize)| *column >= headings.len() || self.columns[..at].contains(column);
        if self.columns.iter().enumerate().any(is_unfit) {
            return Err(TaskError::invalid(
                "ids and names cannot come from the same column",
                "choose a column for each",
            ));
        }
        let meanings =
            if self.columns.len() == 3 { ["student", "first name", "last name"] } else { ["student", "name", ""] };
        let mut map = self.worksheet_map();
        for (column, heading) in headings.iter().enumerate().filter(|_| !self.columns.is_empty()) {
            let meaning = self.columns.iter().position(|chosen| *chosen == column).map_or("ignore", |at| meanings[at]);
            // A heading finds its column in each worksheet, even where they are ordered differently.
            let is_alone = !heading.trim().is_empty() && headings.iter().filter(|other| *other == heading).count() == 1;
            let place = if is_alone { heading.clone() } else { format!("column {}", column + 1) };
            map.push(format!("{meaning}={place}").parse()?);
        }
        Ok(roster::read_from(self.file.source(), &map).map_err(|faults| problems(faults.0))?)
    }
}

impl Task for Read {
    type Output = Reading;

    fn run(self, _: &Progress) -> Result<Reading, TaskError> {
        let layout = self.layout()?;
        Ok(match self.with(&layout) {
            Err(TaskError::Invalid(faults)) => Reading { layout, faults, ..Reading::default() },
            Err(failure) => return Err(failure),
            Ok(Roster { students, warnings, .. }) => {
                let count = students.len();
                let shown = (1..).zip(students).filter(|(place, _)| *place <= SHOWN || place + SHOWN > count);
                let students = shown.map(|(place, student)| (place, student.id, student.name)).collect();
                Reading { layout, count, students, warnings: problems(warnings), faults: Vec::new() }
            }
        })
    }
}

/// The first few, with this page's remedy in place of a flag.
fn problems(found: impl IntoIterator<Item = Diagnostic>) -> Vec<Diagnostic> {
    let mut problems = scratch::unprefixed(found);
    for problem in problems.iter_mut().filter(|problem| problem.hint.contains("--map")) {
        problem.hint =
            "if need be, choose other columns or worksheets below, or mend the file and upload it again".into();
    }
    if problems.len() > SHOWN {
        let more = problems.split_off(SHOWN).len();
        problems.push(Diagnostic::unplaced(format!("and {more} more"), ""));
    }
    problems
}
