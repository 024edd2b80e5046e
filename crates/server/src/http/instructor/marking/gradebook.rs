//! The table of the whole class.

use std::cmp::Reverse;

use axum::extract::Query;
use axum::response::IntoResponse;
use flyball_exam::Marks;
use flyball_exam::words::first_few;
use flyball_grader::marking::Pending;
use indexmap::IndexSet;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::common::{script_address, session, with_doubts};
use crate::blocking::run_blocking;
use crate::http::instructor::download::percent_encoded;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::page_error::Reply;
use crate::services::gradebook::GradebookLine;
use crate::services::gradebook::table::{self, TableRow};

const ON_A_PAGE: usize = 200;
/// How many parts or students a warning names.
const NAMED: usize = 10;

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct GradebookQuery {
    search: String,
    /// A status, `printed` or `online`.
    only: String,
    /// `student`, `name`, `total` or a question's number, with `-` before it for falling order.
    sort: String,
    skip: usize,
}

pub async fn show(exam: OpenExam, Query(query): Query<GradebookQuery>) -> Reply {
    let lines = session(&exam).lines().await?;
    let page = run_blocking(move || {
        let page =
            exam.page("instructor/gradebook.html", "/gradebook").with("table", table_view(&exam, &lines, &query));
        let page = page.with("key_disagreements", key_disagreements(&lines));
        with_doubts(page.with("wanted", query), &exam, &lines)
    });
    Ok(page.await?.into_response())
}

/// The parts and students whose answers could not be checked in full; `None` if there are none.
fn key_disagreements(lines: &[GradebookLine]) -> Option<Value> {
    let affected = lines.iter().filter(|line| line.counts && !line.key_disagreements.is_empty());
    let labels: IndexSet<&String> = affected.clone().flat_map(|line| &line.key_disagreements).collect();
    let students = affected.map(|line| &line.student);
    (!labels.is_empty()).then(|| json!({ "parts": first_few(labels, NAMED), "students": first_few(students, NAMED) }))
}

fn table_view(exam: &OpenExam, lines: &[GradebookLine], query: &GradebookQuery) -> Value {
    let mut rows = table::rows(&exam.issued, lines);
    let counts = ["printed", "online", "provisional", "absent"]
        .map(|kind| (kind, rows.iter().filter(|row| is_of_kind(row, kind)).count()));
    let words = query.search.to_lowercase();
    rows.retain(|row| (query.only.is_empty() || is_of_kind(row, &query.only)) && has_words(row, &words));
    match query.sort.strip_prefix('-') {
        Some(column) => rows.sort_by_cached_key(|row| Reverse(SortKey::of(row, column.trim_start_matches('-')))),
        None => rows.sort_by_cached_key(|row| SortKey::of(row, &query.sort)),
    }

    let numbers = exam.issued.papers.iter().take(1).flat_map(|paper| &paper.questions).map(|question| question.number);
    let skip = query.skip;
    let end = skip.saturating_add(ON_A_PAGE).min(rows.len());
    json!({
        "rows": Value::from_iter(rows.iter().take(end).skip(skip).map(|row| row_view(exam, row))),
        "counts": Value::from_iter(counts),
        "columns": Value::from_iter(["student", "name", "total"].map(|name| (name, column_view(exam, query, name)))),
        "questions": Value::from_iter(numbers.map(|number| column_view(exam, query, &number.to_string()))),
        "first": skip.saturating_add(1),
        "last": end,
        "found": rows.len(),
        "previous": (skip > 0).then(|| address(exam, query, &query.sort, skip.saturating_sub(ON_A_PAGE))),
        "next": (end < rows.len()).then(|| address(exam, query, &query.sort, end)),
    })
}

fn is_of_kind(row: &TableRow, kind: &str) -> bool {
    row.status() == kind || row.sat() == kind
}

/// `words` are in lower case.
fn has_words(row: &TableRow, words: &str) -> bool {
    let text = || format!("{} {} {}", row.student(), row.paper.name, row.paper.id).to_lowercase();
    words.split_whitespace().all(|word| text().contains(word))
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum SortKey {
    Text(String),
    Marks(Option<Marks>),
}

impl SortKey {
    fn of(row: &TableRow, column: &str) -> Self {
        match column {
            "student" => Self::Text(row.student().to_lowercase()),
            "name" => Self::Text(row.paper.name.to_lowercase()),
            "total" => Self::Marks(row.line.map(|line| line.total)),
            number => Self::Marks(row.line.and_then(|line| marks_for_question(line, number))),
        }
    }
}

fn marks_for_question(line: &GradebookLine, number: &str) -> Option<Marks> {
    let place = number.parse::<usize>().ok()?.checked_sub(1)?;
    *line.questions.get(place)?
}

/// The same rows as the `query`'s, in another order or from another place.
fn address(exam: &OpenExam, query: &GradebookQuery, sort: &str, skip: usize) -> String {
    let search = percent_encoded(&query.search);
    let only = percent_encoded(&query.only);
    exam.address(&format!("/gradebook?search={search}&only={only}&sort={}&skip={skip}", percent_encoded(sort)))
}

/// A heading, whose link sorts by its column, or turns the order round if it is sorted so already.
fn column_view(exam: &OpenExam, query: &GradebookQuery, name: &str) -> Value {
    let falling = format!("-{name}");
    if query.sort == name {
        return json!({ "name": name, "address": address(exam, query, &falling, 0), "order": "ascending" });
    }
    let order = (query.sort == falling).then_some("descending");
    json!({ "name": name, "address": address(exam, query, name, 0), "order": order })
}

fn row_view(exam: &OpenExam, row: &TableRow) -> Value {
    json!({
        "student": row.student(),
        "name": row.paper.name,
        "paper": row.paper.id,
        "status": row.status(),
        "sat": row.sat(),
        "script": row.line.map(|line| line_view(exam, line)),
    })
}

fn line_view(exam: &OpenExam, line: &GradebookLine) -> Value {
    let questions = line.questions.iter().map(|marks| marks.map(|marks| marks.to_string()).unwrap_or_default());
    json!({
        "address": script_address(exam, &line.token),
        "total": line.total.to_string(),
        "out_of": line.out_of.to_string(),
        "questions": questions.collect::<Vec<_>>(),
        "is_disputed": line.is_disputed,
        "is_writing": line.is_writing,
        "doubt": line.doubt.map(doubt_in_brief),
        "other_paper": line.other_paper,
        "is_outdated": line.by_hand.iter().any(|answer| answer.is_outdated),
    })
}

fn doubt_in_brief(doubt: Pending) -> &'static str {
    match doubt {
        Pending::EmptyRow => "empty row",
        Pending::NoStudent => "no id",
        Pending::TwoScripts => "two scripts",
        Pending::StillWriting => "not submitted",
        _ => "in doubt",
    }
}
