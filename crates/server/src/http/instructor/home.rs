//! The first page: every exam and draft, and the work under way.

use axum::Router;
use axum::response::IntoResponse;
use axum::routing::get;
use jiff::Timestamp;
use serde_json::{Value, json};

use super::exam::address_of;
use super::jobs;
use super::page_error::Reply;
use super::session::Instructor;
use crate::state::App;
use crate::store::{Heading, StoredDraft};
use crate::words::ago;

pub fn routes() -> Router<App> {
    Router::new().route("/instructor", get(show))
}

async fn show(me: Instructor) -> Reply {
    let now = me.app.now();
    let exams = me.app.store.headings(None, now).await?;
    let rows = |is_archived: bool| {
        Value::from_iter(exams.iter().filter(|exam| exam.is_archived == is_archived).map(|exam| exam_row(exam, now)))
    };
    let drafts = me.app.store.stored_drafts().await?;
    let page = me
        .page("instructor/home.html")
        .with("exams", rows(false))
        .with("archived", rows(true))
        .with("drafts", Value::from_iter(drafts.iter().map(|draft| draft_row(draft, now))))
        .with("jobs", jobs::running(&me));
    Ok(page.into_response())
}

fn exam_row(exam: &Heading, now: Timestamp) -> Value {
    json!({
        "address": address_of(&exam.id),
        "title": exam.title,
        "course": exam.course,
        "papers": exam.papers,
        "started": exam.started,
        "issued": exam.schedule.local(exam.added_at).strftime("%-d %b %Y").to_string(),
        "state": state_in_words(exam, now),
        "is_live": exam.writing > 0,
    })
}

fn draft_row(StoredDraft { id, title, saved, .. }: &StoredDraft, now: Timestamp) -> Value {
    json!({ "id": id, "title": title, "saved": ago(saved.at, now), "by": saved.who })
}

/// Where an exam stands, in a few words.
pub fn state_in_words(exam: &Heading, now: Timestamp) -> String {
    let when = |time| exam.schedule.local(time).strftime("%-d %b, %H:%M").to_string();
    match (exam.schedule.opens, exam.schedule.closes) {
        _ if exam.is_archived => "Archived".to_owned(),
        _ if exam.is_released => "Results released".to_owned(),
        _ if exam.writing > 0 => format!("{} writing", exam.writing),
        (Some(opens), _) if now < opens => format!("Opens {}", when(opens)),
        (_, Some(closes)) if closes <= now => "Closed".to_owned(),
        (_, Some(closes)) => format!("Open until {}", when(closes)),
        _ => "Open".to_owned(),
    }
}
