//! The first page of a sitting, with its list of students.

use axum::extract::Query;
use axum::http::HeaderMap;
use axum::response::IntoResponse;
use flyball_exam::issued::{Schedule, length_in_words};
use jiff::Timestamp;
use serde_json::{Value, json};

use super::{TAB, student_address};
use crate::http::common::cookies;
use crate::http::common::page::Page;
use crate::http::instructor::download::percent_encoded;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::page_error::Reply;
use crate::services::invigilation::roll::{self, ON_A_PAGE, Roll, RollEntry, RollQuery};
use crate::services::invigilation::why_shut;
use crate::words::ago;

/// What the list can be narrowed to, and the words for it.
const FILTERS: [(&str, &str); 6] = [
    ("", "Everyone"),
    ("not-started", "Not started"),
    ("writing", "Writing"),
    ("submitted", "Submitted"),
    ("out-of-time", "Out of time"),
    ("extra-time", "With extra time"),
];

pub async fn show(exam: OpenExam, headers: HeaderMap, Query(query): Query<RollQuery>) -> Reply {
    let context = exam.me.context();
    let page = exam
        .page("instructor/sitting.html", TAB)
        .with("origin", cookies::origin(&headers))
        .with("allowed", exam.issued.duration.map(length_in_words))
        .with("shut", why_shut(&context.store, &exam.issued.id).await?)
        .with("barred", context.store.barred(&exam.issued.id).await?.len());
    let roll = roll::list(&context, &exam.issued, &query).await?;
    Ok(with_roll(page, &exam, &query, &roll).into_response())
}

/// The part of the page that its script asks for again and again. It takes no notice that is meant for a whole page.
pub async fn show_list_only(exam: OpenExam, Query(query): Query<RollQuery>) -> Reply {
    let page = Page::new("instructor/roll.html").with("exam", json!({ "numbered": exam.issued.numbered }));
    let roll = roll::list(&exam.me.context(), &exam.issued, &query).await?;
    Ok(with_roll(page, &exam, &query, &roll).into_response())
}

fn with_roll(page: Page, exam: &OpenExam, query: &RollQuery, roll: &Roll) -> Page {
    let Roll { now, schedule, counts, entries, has_more } = roll;
    let find = percent_encoded(&query.find);
    let address =
        |only: &str, skip: u32| exam.address(&format!("{TAB}?find={find}&only={}&skip={skip}", percent_encoded(only)));
    let mut filters = Vec::new();
    for (only, words) in FILTERS {
        let in_state = counts.iter().find(|(state, _)| state == only).map_or(0, |(_, count)| *count as usize);
        let count = if only.is_empty() { exam.issued.papers.len() } else { in_state };
        filters.push(json!({ "only": only, "words": words, "count": count, "address": address(only, 0) }));
    }
    page.with("opens", schedule.opens.map(|time| schedule.in_words(time)))
        .with("closes", schedule.closes.map(|time| schedule.in_words(time)))
        .with("clock", schedule.local(*now).strftime("%H:%M (%Q)").to_string())
        .with("filters", filters)
        .with("query", query)
        .with("seats", Value::from_iter(entries.iter().map(|entry| student_row(exam, entry, schedule, *now))))
        .with("next", has_more.then(|| address(&query.only, query.skip.saturating_add(ON_A_PAGE))))
        .with("previous", (query.skip > 0).then(|| address(&query.only, query.skip.saturating_sub(ON_A_PAGE))))
}

/// A student as the pages show them.
pub fn student_row(exam: &OpenExam, RollEntry { name, row }: &RollEntry, schedule: &Schedule, now: Timestamp) -> Value {
    let time = |time: Timestamp| {
        let local = schedule.local(time);
        let is_today = local.date() == schedule.local(now).date();
        local.strftime(if is_today { "%H:%M" } else { "%-d %b, %H:%M" }).to_string()
    };
    json!({
        "id": row.student,
        "name": name,
        "address": student_address(exam, &row.student),
        "state": row.state,
        "words": FILTERS.iter().find(|(state, _)| *state == row.state).map(|(_, words)| words),
        "is_reopened": row.is_reopened,
        "receipt": row.receipt,
        "extra": (row.extra_seconds > 0).then(|| length_in_words(row.extra_seconds)),
        "started": row.started_at.map(time),
        "saved": row.saved_at.map(|at| if row.state == "writing" { ago(at, now) } else { time(at) }),
        "ends": row.ends_at.map(time),
    })
}
