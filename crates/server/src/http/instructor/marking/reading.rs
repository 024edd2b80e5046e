//! How the text in a box of the keying form is read.

use axum::Json;
use axum::extract::Query;
use axum::response::IntoResponse;
use flyball_grader::issued::{Issued, Key, Paper, PaperPart};
use flyball_grader::{sheet, typed};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::page_error::{PageError, Reply};

/// Typed in place of a written part's mark, it leaves the part to be marked later. So does an empty box.
pub const LATER: &str = "?";
/// Typed there, it says that the student wrote nothing.
pub const NOT_ATTEMPTED: &str = "-";

/// What stands beside a box, and whether it is a fault.
pub fn read(issued: &Issued, paper: &Paper, part: &PaperPart, text: &str) -> Value {
    let described = typed::describe(issued, paper, &part.label, text).unwrap_or_default();
    let (said, is_bad) = match (described.problem, described.read_as) {
        (Some(problem), _) => (problem, true),
        (_, Some(read_as)) => (format!("Read as {read_as}"), false),
        _ if part.key != Key::Written => (String::new(), false),
        _ if ["", LATER].contains(&text.trim()) => ("To be marked later".to_owned(), false),
        _ if typed::is_blank(text) => ("Not attempted".to_owned(), false),
        _ => match sheet::marks_out_of(part.marks, text) {
            Some(marks) => (format!("{marks} out of {}", part.marks), false),
            None => (format!("Type a mark from 0 to {}, or {NOT_ATTEMPTED} if nothing was written.", part.marks), true),
        },
    };
    json!({ "said": said, "is_bad": is_bad })
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Typed {
    paper: String,
    part: String,
    text: String,
}

pub async fn show(exam: OpenExam, Query(Typed { paper, part, text }): Query<Typed>) -> Reply {
    let paper = exam.issued.paper(&paper).ok_or_else(PageError::not_found)?;
    let part = paper.parts().find(|own| own.label == part).ok_or_else(PageError::not_found)?;
    Ok(Json(read(&exam.issued, paper, part, &text)).into_response())
}
