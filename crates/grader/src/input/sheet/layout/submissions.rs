//! The columns in which a form or a quiz says when each response came, and how far it got.

use std::collections::HashSet;

use flyball_exam::words::is_among;
use flyball_files::table::headings::{normalise, response_number};
use flyball_files::table::{Exporter, Heading, Row, Table};

use super::exports::{find_emails, is_microsoft_forms, rename, sample};
use crate::reading::tidy::is_blank;

const FINISHED: &str = "finished submitted terminé terminée beendet finalizado finalizada completato beëindigd";
const ABANDONED: &str = "neversubmitted abandoned";

/// What an export says of each submission. A sheet that was keyed by hand has none of it.
#[derive(Default)]
pub struct Submissions {
    pub status: Option<usize>,
    pub started: Option<usize>,
    pub completed: Option<usize>,
    /// Counts a student's attempts, or everybody's.
    pub number: Option<usize>,
    /// Canvas's own id of the user.
    pub account: Option<usize>,
    pub responses: Vec<ResponseColumns>,
}

/// The columns of one question in Moodle's responses.
pub struct ResponseColumns {
    pub column: usize,
    pub number: usize,
    /// The question's text, if it was downloaded too.
    pub question: Option<usize>,
    /// Likewise its right answer.
    pub right: Option<usize>,
}

/// How far an attempt at a quiz got.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum AttemptState {
    NotStarted,
    /// The student can still change it.
    Open,
    /// Its time ran out before it was submitted.
    Abandoned,
    Finished,
}

impl Submissions {
    /// Finds the exporter's own columns, and has the rest of the reading pass over them. A heading that it `knows` is
    /// never one of them.
    pub fn find(table: &mut Table, knows: &dyn Fn(&str) -> bool) -> Self {
        if table.exporter.is_none() && is_microsoft_forms(table) {
            table.exporter = Some(Exporter::MicrosoftForms);
        }
        let found = match table.exporter {
            Some(Exporter::MoodleQuiz) => Self::of_moodle(table),
            Some(Exporter::MicrosoftForms) => Self::of_microsoft_forms(table),
            Some(Exporter::GoogleForms) => Self { completed: table.timestamp_column(), ..Self::default() },
            Some(Exporter::CanvasQuiz) => {
                let [completed, number, account] =
                    ["submitted", "attempt", "id"].map(|heading| table.column_headed(heading));
                Self { completed, number, account, ..Self::default() }
            }
            Some(Exporter::CanvasGradebook) | None => return Self::default(),
        };
        let beside = found.responses.iter().flat_map(|response| [response.question, response.right]);
        for column in [found.status, found.started, found.completed, found.number].into_iter().chain(beside).flatten() {
            rename(table, column, Heading::Ignored);
        }
        find_emails(table, knows);
        found
    }

    /// After the student come the status, the start, the end, the time taken and the grade.
    fn of_moodle(table: &mut Table) -> Self {
        let responses = responses(&table.header);
        let first = responses.first().map_or(0, |response| response.question.unwrap_or(response.column));
        let is_grade = |column: &usize| {
            let maximum = table.header.cell(*column).rsplit_once('/').map(|(_, maximum)| maximum.replace(',', "."));
            maximum.is_some_and(|maximum| maximum.trim().parse::<f64>().is_ok())
        };
        let grade = (0..first).find(is_grade);
        let [status, started] = [["status", "state"], ["started", "startedon"]]
            .map(|headings| headings.into_iter().find_map(|heading| table.column_headed(heading)));
        let has_times = |status: &usize| sample(table, status + 1).any(|cell| cell.contains(':'));
        let status_by_place = grade.unwrap_or(first).checked_sub(4);
        let Some(status) = status_by_place.filter(|status| started.is_none() && has_times(status)) else {
            return Self { status, started, completed: table.column_headed("completed"), responses, ..Self::default() };
        };
        let time_taken = status + 3;
        for column in [time_taken].into_iter().chain(grade) {
            rename(table, column, Heading::Ignored);
        }
        Self {
            status: Some(status),
            started: Some(status + 1),
            completed: Some(status + 2),
            responses,
            ..Self::default()
        }
    }

    /// Its `Id` counts the responses. A quiz has each question's title again, after a word for points or feedback.
    fn of_microsoft_forms(table: &mut Table) -> Self {
        let titles: HashSet<&str> = table.header.cells.iter().collect();
        let is_about_another = |column: &usize| {
            let heading = table.header.cell(*column);
            let split = [" - ", " – ", ": "].into_iter().filter_map(|sign| heading.split_once(sign));
            split.into_iter().any(|(word, title)| !word.contains(char::is_numeric) && titles.contains(title))
        };
        let scores: Vec<usize> = (0..table.headings.len()).filter(is_about_another).collect();
        for column in scores {
            rename(table, column, Heading::Ignored);
        }
        let number = table.column_headed("id");
        let after_id =
            |places: usize| number.map(|id| id + places).filter(|_| table.column_headed("starttime").is_none());
        let started = table.column_headed("starttime").or(after_id(1));
        let completed = table.column_headed("completiontime").or(after_id(2));
        Self { started, completed, number, ..Self::default() }
    }

    /// Whether the form or quiz wrote `row`, and not someone who added to its export.
    pub fn has_record_of(&self, row: &Row) -> bool {
        let columns = [self.status, self.started, self.completed, self.number];
        columns.into_iter().flatten().any(|column| !row.cell(column).is_empty())
    }

    /// Moodle writes a dash for a time that has not come, in every language.
    pub fn state(&self, row: &Row) -> AttemptState {
        let Some(status) = self.status else { return AttemptState::Finished };
        let word = normalise(row.cell(status));
        let is_dash = |column: usize| !row.cell(column).is_empty() && is_blank(row.cell(column));
        if is_among(&word, FINISHED) {
            AttemptState::Finished
        } else if is_among(&word, ABANDONED) {
            AttemptState::Abandoned
        } else if is_among(&word, "inprogress overdue") {
            AttemptState::Open
        } else if word == "notstarted" || is_dash(status) || self.started.is_some_and(is_dash) {
            AttemptState::NotStarted
        } else if self.completed.is_some_and(is_dash) {
            AttemptState::Open
        } else {
            AttemptState::Finished
        }
    }
}

/// The question stands before each response and the right answer after it, under headings with the same number.
fn responses(header: &Row) -> Vec<ResponseColumns> {
    let response = |(column, heading): (usize, &str)| {
        let number = response_number(heading)?;
        let is_beside = |other: &usize| {
            let heading = normalise(header.cell(*other));
            let word = heading.trim_end_matches(|c: char| c.is_ascii_digit());
            !word.is_empty() && heading[word.len()..].parse() == Ok(number) && !word.contains("mark")
        };
        let question = column.checked_sub(1).filter(is_beside);
        Some(ResponseColumns { column, number, question, right: Some(column + 1).filter(is_beside) })
    };
    header.cells.iter().enumerate().filter_map(response).collect()
}
