//! The table of the whole class.

use std::cmp::Reverse;

use axum::extract::Query;
use axum::response::IntoResponse;
use flyball_grader::issued::{Issued, Paper};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::opened::address_of;
use super::settling::in_brief;
use crate::blocking::run_blocking;
use crate::http::common::page::Page;
use crate::http::instructor::download::percent_encoded;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::page_error::Reply;
use crate::store::Line;

const ON_A_PAGE: usize = 200;
/// How many doubts a page spells out.
const DOUBTS_SHOWN: usize = 10;

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Wanted {
    search: String,
    /// A status, `printed` or `online`.
    only: String,
    /// `student`, `name`, `total` or a question's number, with `-` before it for falling order.
    sort: String,
    skip: usize,
}

struct Row<'a> {
    paper: &'a Paper,
    /// `None` for a student who was absent.
    line: Option<&'a Line>,
}

impl Row<'_> {
    fn student(&self) -> &str {
        self.line.map_or(&self.paper.id, |line| &line.student)
    }

    /// As `marks.csv` has it.
    fn status(&self) -> &'static str {
        self.line.map_or("absent", |line| if line.is_provisional { "provisional" } else { "final" })
    }

    fn sat(&self) -> &'static str {
        self.line.map_or("", |line| if line.is_printed() { "printed" } else { "online" })
    }

    fn shown(&self, exam: &OpenExam) -> Value {
        let script = self.line.map(|line| {
            let questions = line.questions.iter().map(|marks| marks.map(|marks| marks.to_string()).unwrap_or_default());
            json!({
                "address": address_of(exam, &line.token),
                "total": line.total.to_string(),
                "out_of": line.out_of.to_string(),
                "questions": questions.collect::<Vec<_>>(),
                "is_disputed": line.is_disputed,
                "is_writing": line.is_writing,
                "doubt": line.doubt.map(in_brief),
                "other_paper": line.other_paper,
                "is_outdated": line.by_hand.iter().any(|answer| answer.is_outdated),
            })
        });
        let (student, Paper { id, name, .. }) = (self.student(), self.paper);
        json!({ "student": student, "name": name, "paper": id, "status": self.status(), "sat": self.sat(), "script": script })
    }
}

/// In the order of the papers. A numbered paper that nobody sat is nobody's absence.
fn rows<'a>(issued: &'a Issued, lines: &'a [Line]) -> Vec<Row<'a>> {
    let (mut lines, mut rows) = (lines.iter().filter(|line| line.counts).peekable(), Vec::new());
    for (place, paper) in issued.papers.iter().enumerate() {
        let before = rows.len();
        while let line @ Some(_) = lines.next_if(|line| line.place == place) {
            rows.push(Row { paper, line });
        }
        if rows.len() == before && !issued.numbered {
            rows.push(Row { paper, line: None });
        }
    }
    rows
}

fn sort(rows: &mut [Row], by: &str) {
    let (column, question) = (by.trim_start_matches('-'), by.trim_start_matches('-').parse::<usize>().ok());
    let key = |row: &Row| match column {
        "student" => (row.student().to_lowercase(), None),
        "name" => (row.paper.name.to_lowercase(), None),
        "total" => (String::new(), row.line.map(|line| line.total)),
        _ => (String::new(), row.line.and_then(|line| *line.questions.get(question?.checked_sub(1)?)?)),
    };
    if by.starts_with('-') { rows.sort_by_cached_key(|row| Reverse(key(row))) } else { rows.sort_by_cached_key(key) }
}

fn table(exam: &OpenExam, lines: &[Line], Wanted { search, only, sort: by, skip }: &Wanted) -> Value {
    let mut rows = rows(&exam.issued, lines);
    let is = |row: &Row, kind: &str| row.status() == kind || row.sat() == kind;
    let counts = ["printed", "online", "provisional", "absent"]
        .map(|kind| (kind, rows.iter().filter(|row| is(row, kind)).count()));
    let words = search.to_lowercase();
    rows.retain(|row| {
        let text = || format!("{} {} {}", row.student(), row.paper.name, row.paper.id).to_lowercase();
        (only.is_empty() || is(row, only)) && words.split_whitespace().all(|word| text().contains(word))
    });
    sort(&mut rows, by);

    let address = |by: &str, skip: usize| {
        let [search, only, by] = [search, only, by].map(percent_encoded);
        exam.address(&format!("/gradebook?search={search}&only={only}&sort={by}&skip={skip}"))
    };
    let column = |name: String| {
        let falling = format!("-{name}");
        let order = [(&name, "ascending"), (&falling, "descending")].into_iter().find(|(own, _)| *own == by);
        json!({ "name": name, "address": address(if *by == name { &falling } else { &name }, 0), "order": order.map(|order| order.1) })
    };
    let numbers = exam.issued.papers.iter().take(1).flat_map(|paper| &paper.questions).map(|question| question.number);
    let end = skip.saturating_add(ON_A_PAGE).min(rows.len());
    json!({
        "rows": Value::from_iter(rows.iter().take(end).skip(*skip).map(|row| row.shown(exam))),
        "counts": Value::from_iter(counts),
        "columns": Value::from_iter(["student", "name", "total"].map(|name| (name, column(name.to_owned())))),
        "questions": Value::from_iter(numbers.map(|number| column(number.to_string()))),
        "first": skip.saturating_add(1),
        "last": end,
        "found": rows.len(),
        "previous": (*skip > 0).then(|| address(by, skip.saturating_sub(ON_A_PAGE))),
        "next": (end < rows.len()).then(|| address(by, end)),
    })
}

pub async fn show(exam: OpenExam, Query(wanted): Query<Wanted>) -> Reply {
    let lines = exam.gradebook().await?;
    let page = run_blocking(move || {
        let page = exam.page("instructor/gradebook.html", "/gradebook").with("table", table(&exam, &lines, &wanted));
        with_doubts(page.with("wanted", wanted), &exam, &lines)
    });
    Ok(page.await?.into_response())
}

/// For `instructor/doubts.html`.
pub fn with_doubts(page: Page, exam: &OpenExam, lines: &[Line]) -> Page {
    let mut doubts = lines.iter().flat_map(|line| line.doubts().map(move |doubt| (line, doubt)));
    let shown = doubts.by_ref().take(DOUBTS_SHOWN);
    let shown =
        Value::from_iter(shown.map(|(line, what)| json!({ "what": what, "address": address_of(exam, &line.token) })));
    page.with("doubts", shown).with("more_doubts", doubts.count())
}
