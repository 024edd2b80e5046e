//! The first page: every exam and draft, and the work under way.

use axum::response::IntoResponse;
use jiff::Timestamp;
use serde_json::{Value, json};

use crate::http::instructor::exam::address_of;
use crate::http::instructor::page_error::Reply;
use crate::http::instructor::session::Instructor;
use crate::store::{Heading, StoredDraft};
use crate::words::ago;

pub async fn show(me: Instructor) -> Reply {
    let now = me.app.now();
    let (archived, exams): (Vec<_>, Vec<_>) =
        me.app.store.headings(None, now).await?.into_iter().partition(|exam| exam.is_archived);
    let rows = |exams: Vec<Heading>| exams.iter().map(|exam| row(exam, now)).collect::<Vec<_>>();
    let draft = |StoredDraft { id, title, saved, .. }| json!({ "id": id, "title": title, "saved": ago(saved.at, now), "by": saved.who });
    let drafts: Vec<_> = me.app.store.stored_drafts().await?.into_iter().map(draft).collect();
    let page = me.page("instructor/home.html").with("exams", rows(exams)).with("archived", rows(archived));
    Ok(page.with("drafts", drafts).with("jobs", crate::http::instructor::jobs::running(&me)).into_response())
}

fn row(exam: &Heading, now: Timestamp) -> Value {
    let Heading { id, title, course, papers, started, .. } = exam;
    let issued = exam.schedule.local(exam.added_at).strftime("%-d %b %Y").to_string();
    json!({
        "address": address_of(id), "title": title, "course": course, "papers": papers, "started": started,
        "issued": issued, "state": state(exam, now), "is_live": exam.writing > 0,
    })
}

/// Where an exam stands, in a few words.
pub fn state(exam: &Heading, now: Timestamp) -> String {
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
