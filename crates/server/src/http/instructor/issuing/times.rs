//! Changing when an exam opens and closes.

use axum::response::IntoResponse;
use flyball_grader::issued::Schedule;
use jiff::Timestamp;
use serde_json::json;

use super::sitting::refuse_if_shut;
use crate::http::common::page::Page;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::exams::times;
use crate::words::counted;

/// As a browser's box for a date and time has it.
fn in_box(schedule: &Schedule, time: Option<Timestamp>) -> String {
    time.map(|time| schedule.local(time).strftime("%Y-%m-%dT%H:%M").to_string()).unwrap_or_default()
}

/// What a form carries to say which times it follows.
fn version(schedule: &Schedule) -> String {
    crate::secrets::fingerprint(json!(schedule).to_string().as_bytes())
}

fn page(exam: &OpenExam, schedule: &Schedule) -> Page {
    let zones = jiff::tz::db().available().map(|zone| zone.to_string());
    let mut zones: Vec<_> = zones.filter(|zone| zone.contains('/') && !zone.starts_with("Etc/")).collect();
    zones.sort_unstable();
    let [opens, closes] = [schedule.opens, schedule.closes].map(|time| in_box(schedule, time));
    let is_timed = schedule.opens.or(schedule.closes).is_some();
    let zone = schedule.time_zone.as_deref().unwrap_or(if is_timed { "UTC" } else { "" });
    let page = exam.page("instructor/times.html", "/sitting").with("zones", zones).with("was", version(schedule));
    page.with("typed", json!({ "opens": opens, "closes": closes, "zone": zone }))
}

pub async fn show(exam: OpenExam) -> Reply {
    Ok(page(&exam, &exam.me.app.store.schedule(&exam.issued.id).await?).into_response())
}

fn read(form: &Form, before: &Schedule, now: Timestamp) -> Result<Schedule, PageError> {
    let (mut schedule, zone) = (before.clone(), form.text("zone"));
    if !zone.is_empty() {
        schedule.set_time_zone(&zone)?;
    }
    let time = |field: &str, earlier: Option<Timestamp>| match form.text(field) {
        _ if form.text("now") == field || field == "closes" && form.text("end") == "now" => Ok(Some(now)),
        typed if typed.is_empty() => Ok(None),
        // The box has no seconds, and cannot say which of a repeated hour is meant.
        typed if typed == in_box(&schedule, earlier) => Ok(earlier),
        typed => schedule.read_time(&typed.replace('T', " ")).map(Some).map_err(|fault| match schedule.time_zone {
            Some(_) => PageError::new(fault.problem, "choose another time, or give both times in the zone UTC"),
            None => fault.into(),
        }),
    };
    (schedule.opens, schedule.closes) = (time("opens", before.opens)?, time("closes", before.closes)?);
    schedule.check()?;
    Ok(schedule)
}

/// Why closing at `closes`, which is not after `now`, may be a slip, and the button that says it is none.
fn doubt(schedule: &Schedule, closes: Timestamp, now: Timestamp, writing: usize) -> Option<(String, &'static str)> {
    let passed = format!("the closing time, {}, has passed", schedule.in_words(closes));
    let cut_short = format!("closing now would cut short the {} under way", counted(writing, "attempt"));
    match (closes < now, writing > 0) {
        (true, true) => Some((format!("{passed}, and {cut_short}"), "Close and end them")),
        (true, false) => Some((format!("{passed}, so nobody could start"), "Close the exam")),
        (false, true) => Some((cut_short, "Close and end them")),
        (false, false) => None,
    }
}

pub async fn change(exam: OpenExam, form: Form) -> Reply {
    let (store, id, by) = (&exam.me.app.store, &exam.issued.id, exam.me.actor());
    let (heading, now) = (store.heading(id, by.at).await?, by.at);
    let before = &heading.schedule;
    // The button that closes the exam all the same.
    let mut insisting = None;
    let change = async {
        refuse_if_shut(&exam).await?;
        let schedule = read(&form, before, now)?;
        if schedule == *before {
            return Ok(0);
        } else if form.text("was") != version(before) {
            let [opens, closes] =
                [before.opens, before.closes].map(|time| time.map_or("not set".to_owned(), |at| before.in_words(at)));
            let problem = format!("someone has just changed the times. Opens: {opens}. Closes: {closes}");
            return Err(PageError::conflict(problem, "to replace those, send yours again"));
        }
        let closed = schedule.closes.filter(|closes| schedule.closes != before.closes && *closes <= now);
        let doubt = closed.and_then(|closes| doubt(&schedule, closes, now, heading.writing as usize));
        if let Some((problem, button)) = doubt.filter(|_| form.text("end").is_empty()) {
            insisting = Some(button);
            return Err(PageError::new(problem, format!("nothing is changed yet; if you mean it, press “{button}”")));
        }
        Ok(times::change(store, id, &schedule, by).await?)
    };
    let notice = match change.await {
        Ok(0) => "The times are saved.".to_owned(),
        Ok(reopened) => {
            format!("The times are saved. {} that had run out of time can now go on.", counted(reopened, "attempt"))
        }
        Err(error) => {
            let page = page(&exam, before).with("typed", form.typed());
            return Ok(error.on(page.with("insisting", insisting)));
        }
    };
    Ok(exam.me.done(notice, &exam.address("/sitting")))
}
