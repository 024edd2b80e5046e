//! Watching a sitting.

use axum::extract::Query;
use axum::http::HeaderMap;
use axum::response::IntoResponse;
use flyball_grader::issued::{Schedule, length_in_words};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::http::common::cookies;
use crate::http::common::page::Page;
use crate::http::instructor::download::percent_encoded;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::store::{RosterQuery, RosterRow, fold};
use crate::words::ago;

const ON_A_PAGE: u32 = 100;
/// What the list can be narrowed to, and the words for it.
const FILTERS: [(&str, &str); 6] = [
    ("", "Everyone"),
    ("not-started", "Not started"),
    ("writing", "Writing"),
    ("submitted", "Submitted"),
    ("out-of-time", "Out of time"),
    ("extra-time", "With extra time"),
];

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Wanted {
    find: String,
    only: String,
    skip: u32,
}

pub async fn show(exam: OpenExam, headers: HeaderMap, Query(wanted): Query<Wanted>) -> Reply {
    let page = exam.page("instructor/sitting.html", "/sitting").with("origin", cookies::origin(&headers));
    let page = page.with("allowed", exam.issued.duration.map(length_in_words)).with("shut", why_shut(&exam).await?);
    let page = page.with("barred", exam.me.app.store.barred(&exam.issued.id).await?.len());
    Ok(with_roll(page, &exam, &wanted).await?.into_response())
}

/// The part of the page that its script asks for again and again. It takes no notice that is meant for a whole page.
pub async fn roll(exam: OpenExam, Query(wanted): Query<Wanted>) -> Reply {
    let page = Page::new("instructor/roll.html").with("exam", json!({ "numbered": exam.issued.numbered }));
    Ok(with_roll(page, &exam, &wanted).await?.into_response())
}

async fn with_roll(page: Page, exam: &OpenExam, wanted: &Wanted) -> Result<Page, PageError> {
    let (issued, store, now) = (&exam.issued, &exam.me.app.store, exam.me.app.now());
    let (schedule, counts) = (store.schedule(&issued.id).await?, store.head_count(&issued.id, now).await?);
    let address = |only: &str, skip: u32| {
        let (find, only) = (percent_encoded(&wanted.find), percent_encoded(only));
        exam.address(&format!("/sitting?find={find}&only={only}&skip={skip}"))
    };
    let filters = FILTERS.map(|(only, words)| {
        let found = counts.iter().find(|(state, _)| state == only).map_or(0, |(_, count)| *count as usize);
        let count = if only.is_empty() { issued.papers.len() } else { found };
        json!({ "only": only, "words": words, "count": count, "address": address(only, 0) })
    });

    let sought = fold(&wanted.find);
    let found =
        issued.papers.iter().filter(|paper| [&paper.id, &paper.name].iter().any(|own| fold(own).contains(&sought)));
    let among = (!sought.is_empty()).then(|| found.map(|paper| paper.id.as_str()).collect());
    let roster_rows = RosterQuery { among, only: &wanted.only, skipped: wanted.skip, most: ON_A_PAGE + 1 };
    let mut roster_rows = store.roster_rows(&issued.id, roster_rows, now).await?;
    let next =
        (roster_rows.len() > ON_A_PAGE as usize).then(|| address(&wanted.only, wanted.skip.saturating_add(ON_A_PAGE)));
    let previous = (wanted.skip > 0).then(|| address(&wanted.only, wanted.skip.saturating_sub(ON_A_PAGE)));
    roster_rows.truncate(ON_A_PAGE as usize);
    // The seats are in the order of the papers, so one pass finds every name.
    let mut papers = issued.papers.iter();
    let name = |seat: &RosterRow| papers.find(|paper| paper.id == seat.student).or_else(|| issued.paper(&seat.student));
    let names: Vec<_> = roster_rows.iter().map(name).map(|paper| paper.map_or("", |paper| &paper.name)).collect();
    let rows: Vec<_> =
        roster_rows.iter().zip(names).map(|(seat, name)| row(exam, seat, name, &schedule, now)).collect();

    let [opens, closes] = [schedule.opens, schedule.closes].map(|time| time.map(|time| schedule.in_words(time)));
    let page = page.with("opens", opens).with("closes", closes).with("filters", filters).with("wanted", wanted);
    let clock = schedule.local(now).strftime("%H:%M (%Q)").to_string();
    Ok(page.with("seats", rows).with("next", next).with("previous", previous).with("clock", clock))
}

/// A student as the pages show them.
pub fn row(exam: &OpenExam, seat: &RosterRow, name: &str, schedule: &Schedule, now: Timestamp) -> Value {
    let time = |time: Timestamp| {
        let local = schedule.local(time);
        local.strftime(if local.date() == schedule.local(now).date() { "%H:%M" } else { "%-d %b, %H:%M" }).to_string()
    };
    let is_writing = seat.state == "writing";
    json!({
        "id": seat.student,
        "name": name,
        "address": student_address(exam, "", &seat.student),
        "state": seat.state,
        "words": FILTERS.iter().find(|filter| filter.0 == seat.state).map(|filter| filter.1),
        "is_reopened": seat.is_reopened,
        "receipt": seat.receipt,
        "extra": (seat.extra_seconds > 0).then(|| length_in_words(seat.extra_seconds)),
        "started": seat.started_at.map(time),
        "saved": seat.saved_at.map(|at| if is_writing { ago(at, now) } else { time(at) }),
        "ends": seat.ends_at.map(time),
    })
}

/// `rest` is empty or starts with `/`.
pub fn student_address(exam: &OpenExam, rest: &str, id: &str) -> String {
    exam.address(&format!("/sitting/student{rest}?id={}", percent_encoded(id)))
}

/// Why the sitting cannot be changed, and what to do about it.
pub async fn why_shut(exam: &OpenExam) -> Result<Option<[&'static str; 2]>, PageError> {
    let (store, id) = (&exam.me.app.store, &exam.issued.id);
    Ok(if store.is_archived(id).await? {
        Some(["this exam is archived, so nobody can sit it", "restore it first, under Papers"])
    } else if store.is_released(id).await? {
        Some(["the results are out, so nobody can sit this exam", "hide them first, under Results"])
    } else {
        None
    })
}

pub async fn refuse_if_shut(exam: &OpenExam) -> Result<(), PageError> {
    why_shut(exam).await?.map_or(Ok(()), |[problem, hint]| Err(PageError::conflict(problem, hint)))
}
