//! The pages for keying in printed scripts, one after another.

use axum::Json;
use axum::extract::Query;
use axum::response::IntoResponse;
use flyball_exam::issued::{Answer, PaperPart, option_letter};
use flyball_grader::marking::Pending;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::common::{fields_under, keying_address, session};
use crate::http::common::page::Page;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::gradebook::GradebookLine;
use crate::services::marking::{BoxFeedback, KeyedScript, KeyingOutcome, OpenScript, PartOnPaper};

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct KeyingQuery {
    student: String,
    /// Only where papers are numbered.
    paper: String,
    /// The token of the script that has just been saved.
    saved: String,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct FeedbackQuery {
    paper: String,
    part: String,
    text: String,
}

pub async fn show(exam: OpenExam, Query(query): Query<KeyingQuery>) -> Reply {
    let ask_whose = || exam.page("instructor/keying.html", "/scripts").with("wanted", &query);
    if query.student.is_empty() && query.paper.is_empty() {
        return Ok(ask_whose().into_response());
    }
    Ok(match KeyedScript::open(&session(&exam), &query.student, &query.paper).await {
        Ok(keyed) => page(&exam, &keyed, None).into_response(),
        Err(error) => PageError::from(error).on(ask_whose()),
    })
}

pub async fn save(exam: OpenExam, Query(query): Query<KeyingQuery>, form: Form) -> Reply {
    let boxes = fields_under(&form, "part:");
    Ok(match KeyedScript::save(&session(&exam), &query.student, &query.paper, &boxes, &form.text("seen")).await? {
        KeyingOutcome::Saved(line) => {
            exam.me.done(saved_notice(&line), &exam.address(&format!("/scripts/key?saved={}", line.token)))
        }
        KeyingOutcome::NotSaved { keyed, why } => PageError::from(why).on(page(&exam, &keyed, Some(&form))),
    })
}

/// What the page's script puts beside a box as it is typed in.
pub async fn feedback(exam: OpenExam, Query(query): Query<FeedbackQuery>) -> Reply {
    let paper = exam.issued.paper(&query.paper).ok_or_else(PageError::not_found)?;
    let part = paper.parts().find(|part| part.label == query.part).ok_or_else(PageError::not_found)?;
    Ok(Json(json!(BoxFeedback::of(&exam.issued, paper, part, &query.text))).into_response())
}

fn saved_notice(line: &GradebookLine) -> String {
    let so_far = if line.is_provisional { " so far" } else { "" };
    let mut notice = format!("Saved the script of {}: {} out of {}{so_far}.", line.student, line.total, line.out_of);
    for doubt in line.doubt.map(|doubt| doubt.reason().to_owned()).into_iter().chain(line.doubts()) {
        notice += &format!(" {doubt} Settle it in the gradebook.");
    }
    notice
}

/// With a `form`, the boxes have what was typed in it.
fn page(exam: &OpenExam, keyed: &KeyedScript, form: Option<&Form>) -> Page {
    let opened = &keyed.opened;
    let OpenScript { on_paper, script, .. } = opened;
    let has_no_id = script.doubt == Some(Pending::NoStudent);
    let elsewhere = keyed.elsewhere.iter().map(|other| &*exam.issued.papers[other.on_paper.place].id);
    let view = json!({
        "student": script.student,
        "has_no_id": has_no_id,
        "name": opened.own_paper().name,
        "paper": opened.paper().id,
        "other_paper": script.other_paper,
        "token": opened.token(),
        "address": keying_address(exam, if has_no_id { "" } else { &script.student }, opened.own_paper()),
        "seen": keyed.seen(),
        "saved_by": (!keyed.is_new).then_some(&script.saved_by),
        "shared_with": keyed.shared_with,
        "is_online_too": on_paper.online().is_some(),
        "elsewhere": Value::from_iter(elsewhere),
        "parts": Value::from_iter(opened.paper().parts().map(|part| box_view(exam, keyed, part, form))),
    });
    exam.page("instructor/keying-script.html", "/scripts").with("script", view).with("is_resent", form.is_some())
}

fn box_view(exam: &OpenExam, keyed: &KeyedScript, part: &PaperPart, form: Option<&Form>) -> Value {
    let paper = keyed.opened.paper();
    let label = &part.label;
    let stored = keyed.stored_text(part);
    let text = form.map_or_else(|| stored.clone(), |form| form.fields.text(&format!("part:{label}")));
    let definition = PartOnPaper::find(paper, label).and_then(|found| found.definition(&exam.issued));
    let beside = match definition.map(|definition| &definition.answer) {
        Some(Answer::Number { unit, .. }) => unit.pretty().to_string(),
        Some(Answer::Written { .. }) | None => format!("mark, out of {}", part.marks),
        Some(choice) => format!("A to {}", option_letter(choice.options().len().saturating_sub(1))),
    };
    let feedback = BoxFeedback::of(&exam.issued, paper, part, &text);
    json!({ "label": label, "beside": beside, "reading": feedback, "text": text, "stored": stored })
}
