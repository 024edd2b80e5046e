//! What the gradebook's pages share.

use std::collections::HashMap;

use flyball_exam::issued::Paper;
use serde_json::{Value, json};

use crate::http::common::page::Page;
use crate::http::instructor::download::percent_encoded;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::services::gradebook::GradebookLine;
use crate::services::gradebook::settling::EmptyRows;
use crate::services::marking::{MarkForm, MarkingSession};

/// How many doubts a page spells out.
const DOUBTS_SHOWN: usize = 10;

pub fn session(exam: &OpenExam) -> MarkingSession {
    MarkingSession { context: exam.me.context(), issued: exam.issued.clone() }
}

pub fn script_address(exam: &OpenExam, token: &str) -> String {
    exam.address(&format!("/gradebook/script?script={token}"))
}

pub fn keying_address(exam: &OpenExam, student: &str, paper: &Paper) -> String {
    exam.address(&format!("/scripts/key?student={}&paper={}", percent_encoded(student), percent_encoded(&paper.id)))
}

pub fn mark_form(form: &Form) -> MarkForm {
    MarkForm {
        marks: form.text("marks"),
        reason: form.text("reason"),
        takes_back: !form.text("take-back").is_empty(),
        seen: form.text("seen"),
    }
}

/// What the radio buttons called `name` say.
pub fn empty_rows(form: &Form, name: &str) -> EmptyRows {
    match form.text(name).as_str() {
        "absent" => EmptyRows::Absent,
        "blank" => EmptyRows::BlankScripts,
        _ => EmptyRows::Undecided,
    }
}

/// The trimmed text of each field whose name starts with `prefix`, by the rest of its name.
pub fn fields_under(form: &Form, prefix: &str) -> HashMap<String, String> {
    let mut fields = HashMap::<String, String>::new();
    for (name, text) in &form.fields.0 {
        if let Some(rest) = name.strip_prefix(prefix) {
            fields.entry(rest.to_owned()).or_default().push_str(&text.replace("\r\n", "\n"));
        }
    }
    fields.into_iter().map(|(name, text)| (name, text.trim().to_owned())).collect()
}

/// For `instructor/doubts.html`.
pub fn with_doubts(page: Page, exam: &OpenExam, lines: &[GradebookLine]) -> Page {
    let mut shown: Vec<Value> = Vec::new();
    let mut more = 0;
    for line in lines {
        for what in line.doubts() {
            if shown.len() < DOUBTS_SHOWN {
                shown.push(json!({ "what": what, "address": script_address(exam, &line.token) }));
            } else {
                more += 1;
            }
        }
    }
    page.with("doubts", shown).with("more_doubts", more)
}
