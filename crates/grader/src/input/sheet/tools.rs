//! The columns in which a form or a quiz says who answered, and when. The headings are in the site's language, so
//! where they are not known, the columns are found by their places and by what is in them.

use std::collections::HashSet;

use flyball_files::table::columns::gist;
use flyball_files::table::exports::{Tool, is_among, response_number};
use flyball_files::table::{Heading, Mapping, Row, Table, columns};

use super::times;
use crate::reading::tidy::is_blank;

/// How many rows are looked at to tell what a column holds.
const SAMPLE: usize = 200;

/// What forms write in place of the address of someone who did not sign in.
pub(super) const ANONYMOUS: &str = "anonymous anonyme anonym anónimo anônimo anonimo anoniem anonimowy";

const FINISHED: &str = "finished submitted terminé terminée beendet finalizado finalizada completato beëindigd";
const ABANDONED: &str = "neversubmitted abandoned";

/// What an export says of each submission. A sheet that was keyed by hand has none of it.
#[derive(Default)]
pub(super) struct Submissions {
    pub status: Option<usize>,
    pub started: Option<usize>,
    pub completed: Option<usize>,
    /// Counts a student's attempts, or everybody's.
    pub number: Option<usize>,
    /// Canvas's own id of the user.
    pub account: Option<usize>,
    pub responses: Vec<Response>,
}

/// The columns of one question in Moodle's responses.
pub(super) struct Response {
    pub column: usize,
    pub number: usize,
    /// The question's text, if it was downloaded too.
    pub question: Option<usize>,
    /// Likewise its right answer.
    pub right: Option<usize>,
}

/// How far an attempt at a quiz got.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Progress {
    NotStarted,
    /// The student can still change it.
    Open,
    /// Its time ran out before it was submitted.
    Abandoned,
    Finished,
}

impl Submissions {
    /// Finds the tool's own columns, and has the rest of the reading pass over them. A heading that it `knows` is
    /// never one of them.
    pub fn find(table: &mut Table, knows: &dyn Fn(&str) -> bool) -> Self {
        if table.tool.is_none() && is_microsoft_forms(table) {
            table.tool = Some(Tool::MicrosoftForms);
        }
        let found = match table.tool {
            Some(Tool::MoodleQuiz) => Self::of_moodle(table),
            Some(Tool::MicrosoftForms) => Self::of_microsoft_forms(table),
            Some(Tool::GoogleForms) => Self { completed: table.timestamp_column(), ..Self::default() },
            Some(Tool::CanvasQuiz) => {
                let [completed, number, account] = ["submitted", "attempt", "id"].map(|heading| table.written(heading));
                Self { completed, number, account, ..Self::default() }
            }
            Some(Tool::CanvasGradebook) | None => return Self::default(),
        };
        let beside = found.responses.iter().flat_map(|response| [response.question, response.right]);
        for column in [found.status, found.started, found.completed, found.number].into_iter().chain(beside).flatten() {
            rename(table, column, Heading::Ignored);
        }
        for column in 0..table.headings.len() {
            let is_address = |cell: &str| cell.contains('@') || is_among(ANONYMOUS, &gist(cell));
            if is_unknown(table, column, knows) && all_are(table, column, is_address) {
                rename(table, column, Heading::Written("Email".to_owned()));
            }
        }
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
            .map(|headings| headings.into_iter().find_map(|heading| table.written(heading)));
        let has_times = |status: &usize| sample(table, status + 1).any(|cell| cell.contains(':'));
        match grade.unwrap_or(first).checked_sub(4).filter(|status| started.is_none() && has_times(status)) {
            Some(status) => {
                [status + 3].into_iter().chain(grade).for_each(|column| rename(table, column, Heading::Ignored));
                let (started, completed) = (Some(status + 1), Some(status + 2));
                Self { status: Some(status), started, completed, responses, ..Self::default() }
            }
            None => Self { status, started, completed: table.written("completed"), responses, ..Self::default() },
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
        scores.into_iter().for_each(|column| rename(table, column, Heading::Ignored));
        let number = table.written("id");
        let after_id = |places: usize| number.map(|id| id + places).filter(|_| table.written("starttime").is_none());
        let started = table.written("starttime").or(after_id(1));
        let completed = table.written("completiontime").or(after_id(2));
        Self { started, completed, number, ..Self::default() }
    }

    /// Whether the tool wrote `row`, and not someone who added to its export.
    pub fn has_record_of(&self, row: &Row) -> bool {
        let columns = [self.status, self.started, self.completed, self.number];
        columns.into_iter().flatten().any(|column| !row.cell(column).is_empty())
    }

    /// Moodle writes a dash for a time that has not come, in every language.
    pub fn progress(&self, row: &Row) -> Progress {
        let Some(status) = self.status else { return Progress::Finished };
        let word = gist(row.cell(status));
        let is_dash = |column: usize| !row.cell(column).is_empty() && is_blank(row.cell(column));
        if is_among(FINISHED, &word) {
            Progress::Finished
        } else if is_among(ABANDONED, &word) {
            Progress::Abandoned
        } else if is_among("inprogress overdue", &word) {
            Progress::Open
        } else if word == "notstarted" || is_dash(status) || self.started.is_some_and(is_dash) {
            Progress::NotStarted
        } else if self.completed.is_some_and(is_dash) {
            Progress::Open
        } else {
            Progress::Finished
        }
    }
}

/// In an export that has no heading for ids, takes the unknown column in which most rows have an id that `fits`.
pub(super) fn find_ids(table: &mut Table, knows: &dyn Fn(&str) -> bool, fits: &dyn Fn(&str) -> bool) {
    let heads_ids = |column: usize| {
        let heading = &table.headings[column];
        columns::is_student(heading.text()) && (heading.is_mapped() || !holds_emails(table, column))
    };
    if (0..table.headings.len()).any(heads_ids) {
        return;
    }
    let ids_in = |column: usize| sample(table, column).filter(|cell| fits(cell)).collect::<HashSet<_>>().len();
    let holds_ids = |column: &usize| {
        let different = sample(table, *column).collect::<HashSet<_>>().len();
        is_unknown(table, *column, knows) && ids_in(*column) * 2 > different
    };
    let found: Vec<usize> = (0..table.headings.len()).filter(holds_ids).collect();
    if let [column] = found[..] {
        let problem = format!("ids were taken from `{}`", table.header.cell(column));
        let hint = format!("if that is wrong, add {}", Mapping::flag("ignore", &table.header, column));
        table.warn(table.header.line, problem, hint);
        rename(table, column, Heading::Written("student".to_owned()));
    }
}

/// Microsoft Forms has the name of whoever signed in straight after their address.
pub(super) fn find_names(table: &mut Table, knows: &dyn Fn(&str) -> bool) {
    let has_names = table.headings.iter().any(|heading| columns::is_name(heading.text()));
    let is_in_place = table.headings.len() > 4 && holds_emails(table, 3) && is_unknown(table, 4, knows);
    let has_figures = || sample(table, 4).any(|cell| cell.contains(char::is_numeric));
    if table.tool == Some(Tool::MicrosoftForms) && !has_names && is_in_place && !has_figures() {
        rename(table, 4, Heading::Written("name".to_owned()));
    }
}

/// Whether `column` is headed as e-mail addresses are, or has been found to hold them.
pub(super) fn holds_emails(table: &Table, column: usize) -> bool {
    table.holds_emails(column) || table.headings[column].text() == "Email"
}

/// In any language it starts with `Id`, two times and an address.
fn is_microsoft_forms(table: &Table) -> bool {
    let is_time = |cell: &str| times::read(cell, true).or(times::read(cell, false)).is_some();
    let has_clock = || sample(table, 1).any(|cell| cell.contains(':'));
    let has_address = || sample(table, 3).any(|cell| cell.contains('@') || is_among(ANONYMOUS, &gist(cell)));
    gist(table.header.cell(0)) == "id"
        && all_are(table, 0, |cell| cell.parse::<u32>().is_ok() && !cell.starts_with('0'))
        && all_are(table, 1, is_time)
        && all_are(table, 2, is_time)
        && table.headings.len() > 3
        && (has_address() || has_clock() && table.header.cell(3).to_lowercase().contains("mail"))
}

/// The question stands before each response and the right answer after it, under headings with the same number.
fn responses(header: &Row) -> Vec<Response> {
    let response = |(column, heading): (usize, &str)| {
        let number = response_number(heading)?;
        let is_beside = |other: &usize| {
            let heading = gist(header.cell(*other));
            let word = heading.trim_end_matches(|c: char| c.is_ascii_digit());
            !word.is_empty() && heading[word.len()..].parse() == Ok(number) && !word.contains("mark")
        };
        let question = column.checked_sub(1).filter(is_beside);
        Some(Response { column, number, question, right: Some(column + 1).filter(is_beside) })
    };
    header.cells.iter().enumerate().filter_map(response).collect()
}

/// The cells near the top of `column` that have something in them.
fn sample(table: &Table, column: usize) -> impl Iterator<Item = &str> {
    table.rows.iter().take(SAMPLE).map(move |row| row.cell(column)).filter(|cell| !is_blank(cell))
}

fn all_are(table: &Table, column: usize, is_so: impl Fn(&str) -> bool) -> bool {
    sample(table, column).next().is_some() && sample(table, column).all(is_so)
}

fn is_unknown(table: &Table, column: usize, knows: &dyn Fn(&str) -> bool) -> bool {
    matches!(&table.headings[column], Heading::Written(text) if !knows(text) && !columns::is_student(text))
}

/// What the user has said of a column stands.
fn rename(table: &mut Table, column: usize, heading: Heading) {
    if let Some(own @ Heading::Written(_)) = table.headings.get_mut(column) {
        *own = heading;
    }
}
