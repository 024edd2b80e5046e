//! The page of one script: overriding its marks, choosing between it and another, and removing it.

use axum::extract::Query;
use axum::response::IntoResponse;
use flyball_grader::marking::Pending;
use serde::Deserialize;
use serde_json::{Value, json};

use super::common::{keying_address, mark_form, script_address, session};
use super::script_view::script_view;
use crate::http::common::api_error::ApiError;
use crate::http::common::page::Page;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::log;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::ServiceError;
use crate::services::gradebook::GradebookLine;
use crate::services::marking::OpenScript;

/// How many lines of the log the page has. The Log page has the rest.
const EVENTS_SHOWN: u32 = 100;

#[derive(Deserialize)]
pub struct ScriptQuery {
    /// Its token.
    #[serde(default)]
    script: String,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct PhotoQuery {
    script: String,
    place: String,
    id: String,
}

pub async fn show(exam: OpenExam, Query(query): Query<ScriptQuery>) -> Reply {
    let opened = OpenScript::by_token(&session(&exam), &query.script).await?;
    Ok(page(&exam, &opened).await?.into_response())
}

pub async fn photo(exam: OpenExam, Query(query): Query<PhotoQuery>) -> Reply {
    let opened = OpenScript::by_token(&session(&exam), &query.script).await?;
    Ok(opened.photo_file(&query.place, &query.id).await?.ok_or_else(ApiError::not_found)?.into_response())
}

pub async fn save(exam: OpenExam, Query(query): Query<ScriptQuery>, form: Form) -> Reply {
    let opened = OpenScript::by_token(&session(&exam), &query.script).await?;
    let label = form.text("part");
    let worth = opened.part(&label)?.worth();
    let notice = match opened.override_mark(&label, &mark_form(&form)).await {
        Ok(Some(marks)) => format!("Part {label} now has {marks} out of {worth}."),
        Ok(None) => format!("The mark for part {label} is taken back."),
        Err(error) => {
            return Ok(PageError::from(error).on(present_page(&exam, &opened).await?.with("typed", form.typed())));
        }
    };
    Ok(exam.me.done(notice, &script_address(&exam, &opened.token())))
}

pub async fn choose(exam: OpenExam, Query(query): Query<ScriptQuery>, form: Form) -> Reply {
    let opened = OpenScript::printed_by_token(&session(&exam), &query.script).await?;
    let choice = serde_json::from_value(json!(form.text("choice"))).map_err(|_| PageError::not_found())?;
    if let Err(error) = opened.choose(choice, &form.text("seen")).await {
        return show_conflict(&exam, &opened, error).await;
    }
    Ok(exam.me.done("Your choice is saved. Both scripts are kept.", &script_address(&exam, &opened.token())))
}

pub async fn settle_doubt(exam: OpenExam, Query(query): Query<ScriptQuery>, form: Form) -> Reply {
    let opened = OpenScript::printed_by_token(&session(&exam), &query.script).await?;
    let student = form.text("student");
    Ok(match opened.settle_doubt(&student, &form.text("seen")).await {
        Ok(after) => {
            let address = script_address(&exam, &after.token(&exam.issued, opened.own_paper()));
            exam.me.done(format!("This is the script of {}, as it stands.", after.student), &address)
        }
        Err(error) => PageError::from(error).on(present_page(&exam, &opened).await?.with("student", student)),
    })
}

pub async fn ask_to_remove(exam: OpenExam, Query(query): Query<ScriptQuery>) -> Reply {
    let opened = OpenScript::printed_by_token(&session(&exam), &query.script).await?;
    let question = format!("Remove the printed script of {}?", opened.script.student);
    let effect = "Its answers and marks leave the gradebook. The log will say what total it had.";
    let page = exam.me.confirm(&question, effect, "Remove the script", &script_address(&exam, &opened.token()));
    Ok(page.with("seen", opened.seen()).into_response())
}

pub async fn remove(exam: OpenExam, Query(query): Query<ScriptQuery>, form: Form) -> Reply {
    let opened = OpenScript::printed_by_token(&session(&exam), &query.script).await?;
    if let Err(error) = opened.remove(&form.text("seen")).await {
        return show_conflict(&exam, &opened, error).await;
    }
    let notice = format!("The printed script of {} is removed.", opened.script.student);
    Ok(exam.me.done(notice, &exam.address("/gradebook")))
}

/// A conflict goes at the top of the script's page. Any other error has a page of its own.
async fn show_conflict(exam: &OpenExam, opened: &OpenScript, error: ServiceError) -> Reply {
    match error {
        ServiceError::Conflict(_) => Ok(PageError::from(error).on(present_page(exam, opened).await?)),
        other => Err(other.into()),
    }
}

/// The page as the script is now, which may not be as it was opened.
async fn present_page(exam: &OpenExam, opened: &OpenScript) -> Result<Page, PageError> {
    page(exam, &opened.reload().await?).await
}

async fn page(exam: &OpenExam, opened: &OpenScript) -> Result<Page, PageError> {
    let script = &opened.script;
    let paper = opened.own_paper();
    let lines = opened.session.lines_on(opened.on_paper.place).await?;
    let line = lines.iter().find(|line| line.key == script.key).ok_or_else(PageError::not_found)?;
    let about = json!({
        "student": script.student,
        "name": paper.name,
        "paper": paper.id,
        "token": opened.token(),
        "counts": script.counts,
        "other_paper": script.other_paper,
        "is_provisional": line.is_provisional,
        "is_writing": line.is_writing,
        "doubt": script.doubt,
        "doubt_in_words": script.doubt.map(Pending::reason),
        "seen": opened.seen(),
        "saved_by": script.saved_by,
        "keying": script.is_printed().then(|| keying_address(exam, &script.student, paper)),
        "rivals": rivals(exam, opened, &lines),
    });
    let store = &exam.me.app.store;
    let events = store.log(&exam.issued.id, Some(&paper.id), 0, EVENTS_SHOWN).await?;
    let events = log::rows(&events, &store.schedule(&exam.issued.id).await?);
    let page = exam.page("instructor/script.html", "/gradebook").with("about", about).with("events", events);
    Ok(page.with("script", script_view(exam, opened, None).await?))
}

/// Each pair of an online and a printed script, among the `lines` of its paper, that the opened one is in.
fn rivals(exam: &OpenExam, opened: &OpenScript, lines: &[GradebookLine]) -> Vec<Value> {
    let Some(online) = lines.iter().find(|line| !line.is_printed()) else { return Vec::new() };
    let view = |line: &GradebookLine| {
        json!({
            "token": line.token,
            "address": script_address(exam, &line.token),
            "student": line.student,
            "total": line.total.to_string(),
            "counts": line.counts,
            "is_disputed": line.is_disputed,
            "seen": opened.seen_choice(&line.key),
        })
    };
    let script = &opened.script;
    let printed = lines.iter().filter(|line| line.is_printed() && (!script.is_printed() || line.key == script.key));
    printed.map(|printed| json!({ "online": view(online), "printed": view(printed) })).collect()
}
