//! The page of an exam's log.

use axum::Router;
use axum::extract::Query;
use axum::response::IntoResponse;
use axum::routing::get;
use flyball_exam::issued::Schedule;
use serde::Deserialize;
use serde_json::{Value, json};

use super::exam::OpenExam;
use super::page_error::Reply;
use crate::state::App;
use crate::store::Event;

const ON_A_PAGE: u32 = 200;

#[derive(Deserialize)]
struct LogQuery {
    #[serde(default)]
    student: String,
    #[serde(default)]
    skip: u32,
}

pub fn routes() -> Router<App> {
    Router::new().route("/instructor/exams/{exam}/log", get(show))
}

async fn show(exam: OpenExam, Query(LogQuery { student, skip }): Query<LogQuery>) -> Reply {
    let store = &exam.me.app.store;
    let id = &exam.issued.id;
    let only = Some(student.trim()).filter(|student| !student.is_empty());
    let mut events = store.log(id, only, skip, ON_A_PAGE + 1).await?;
    let older = (events.len() > ON_A_PAGE as usize).then(|| skip.saturating_add(ON_A_PAGE));
    events.truncate(ON_A_PAGE as usize);
    let page = exam.page("instructor/log.html", "/log").with("events", rows(&events, &store.schedule(id).await?));
    Ok(page.with("student", student).with("older", older).into_response())
}

/// What `instructor/events.html` shows, with times in the exam's zone.
pub fn rows(events: &[Event], schedule: &Schedule) -> Vec<Value> {
    let row = |Event { by, student, part, what, reason }: &Event| {
        let when = schedule.in_words(by.at);
        json!({ "when": when, "who": by.who, "student": student, "part": part, "what": what, "reason": reason })
    };
    events.iter().map(row).collect()
}
