//! The form that changes when an exam opens and closes.

use axum::response::IntoResponse;
use flyball_exam::issued::Schedule;
use flyball_exam::words::counted;
use serde_json::json;

use super::TAB;
use crate::http::common::page::Page;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::invigilation::times::{self, RequestedTime, SuddenClosing, TimesOutcome, TimesRequest};

fn page(exam: &OpenExam, schedule: &Schedule) -> Page {
    let zones = jiff::tz::db().available().map(|zone| zone.to_string());
    let mut zones: Vec<_> = zones.filter(|zone| zone.contains('/') && !zone.starts_with("Etc/")).collect();
    zones.sort_unstable();
    let is_timed = schedule.opens.or(schedule.closes).is_some();
    let typed = json!({
        "opens": times::to_the_minute(schedule, schedule.opens),
        "closes": times::to_the_minute(schedule, schedule.closes),
        "zone": schedule.time_zone.as_deref().unwrap_or(if is_timed { "UTC" } else { "" }),
    });
    exam.page("instructor/times.html", TAB)
        .with("zones", zones)
        .with("was", times::version(schedule))
        .with("typed", typed)
}

pub async fn show(exam: OpenExam) -> Reply {
    Ok(page(&exam, &exam.me.app.store.schedule(&exam.issued.id).await?).into_response())
}

pub async fn change(exam: OpenExam, form: Form) -> Reply {
    let context = exam.me.context();
    let heading = context.store.heading(&exam.issued.id, context.now()).await?;
    // `insisting` is the button that closes the exam all the same.
    let form_again = |insisting: Option<&str>| {
        page(&exam, &heading.schedule).with("typed", form.typed()).with("insisting", insisting)
    };
    Ok(match times::change(&context, &heading, &read(&form)).await {
        Ok(TimesOutcome::Saved { reopened }) => exam.me.done(saved_notice(reopened), &exam.address(TAB)),
        Ok(TimesOutcome::NeedsConfirming(closing)) => {
            let button = confirming_button(&closing);
            let hint = format!("nothing is changed yet; if you mean it, press “{button}”");
            PageError::new(in_words(&closing), hint).on(form_again(Some(button)))
        }
        Err(error) => PageError::from(error).on(form_again(None)),
    })
}

fn read(form: &Form) -> TimesRequest {
    let time = |field: &str| {
        if form.text("now") == field { RequestedTime::Now } else { RequestedTime::Typed(form.text(field)) }
    };
    let confirmation = form.text("end");
    TimesRequest {
        zone: form.text("zone"),
        opens: time("opens"),
        closes: if confirmation == "now" { RequestedTime::Now } else { time("closes") },
        version_seen: form.text("was"),
        is_confirmed: !confirmation.is_empty(),
    }
}

fn saved_notice(reopened: usize) -> String {
    match reopened {
        0 => "The times are saved.".to_owned(),
        _ => format!("The times are saved. {} that had run out of time can now go on.", counted(reopened, "attempt")),
    }
}

fn in_words(closing: &SuddenClosing) -> String {
    let passed = |closes| format!("the closing time, {closes}, has passed");
    let cuts_short = |attempts| format!("closing now would cut short the {} under way", counted(attempts, "attempt"));
    match closing {
        SuddenClosing::Passed { closes } => format!("{}, so nobody could start", passed(closes)),
        SuddenClosing::CutsShort { attempts } => cuts_short(attempts),
        SuddenClosing::PassedAndCutsShort { closes, attempts } => {
            format!("{}, and {}", passed(closes), cuts_short(attempts))
        }
    }
}

fn confirming_button(closing: &SuddenClosing) -> &'static str {
    match closing {
        SuddenClosing::Passed { .. } => "Close the exam",
        SuddenClosing::CutsShort { .. } | SuddenClosing::PassedAndCutsShort { .. } => "Close and end them",
    }
}
