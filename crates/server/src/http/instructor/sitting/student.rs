//! The page of one student in a sitting: extra time, going on after the end, and a new code.

use axum::extract::{FromRequestParts, Query};
use axum::http::request::Parts;
use axum::response::IntoResponse;
use flyball_exam::issued::length_in_words;
use serde::Deserialize;

use super::roll::student_row;
use super::{TAB, code_address, student_address};
use crate::http::common::page::Page;
use crate::http::instructor::download::percent_encoded;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::log;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::ServiceError;
use crate::services::invigilation::roll::{self, RollEntry};
use crate::services::invigilation::student::{self, ExtraTime, ExtraTimeEffect, ExtraTimeRequest};
use crate::services::issuing::access_codes;
use crate::state::App;

#[derive(Deserialize)]
struct StudentQuery {
    id: String,
    code: Option<String>,
}

/// The student whom the query names.
pub struct OpenStudent {
    exam: OpenExam,
    entry: RollEntry,
    /// The page may be on a screen that others see, so a code is folded away unless it is new.
    shows_code: bool,
}

impl FromRequestParts<App> for OpenStudent {
    type Rejection = PageError;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self, PageError> {
        let exam = OpenExam::from_request_parts(request, app).await?;
        let Query(StudentQuery { id, code }) = Query::try_from_uri(&request.uri).map_err(|_| PageError::not_found())?;
        let entry = roll::entry(&exam.me.context(), &exam.issued, &id).await?;
        Ok(Self { exam, entry, shows_code: code.is_some() })
    }
}

impl OpenStudent {
    fn id(&self) -> &str {
        &self.entry.row.student
    }

    async fn page(&self) -> Result<Page, PageError> {
        let Self { exam, entry, shows_code } = self;
        let details = student::details(&exam.me.context(), &exam.issued, &entry.row).await?;
        Ok(exam
            .page("instructor/student.html", TAB)
            .with("seat", student_row(exam, entry, &details.schedule, exam.me.app.now()))
            .with("query", format!("?id={}", percent_encoded(self.id())))
            .with("shut", details.shut)
            .with("code", details.code)
            .with("shows_code", shows_code)
            .with("is_set_aside", details.is_set_aside)
            .with("is_barred", details.is_barred)
            .with("is_too_late", details.is_too_late)
            .with("extra_seconds", entry.row.extra_seconds)
            .with("extra_minutes", (f64::from(entry.row.extra_seconds) / 60.0).to_string())
            .with("typed", ())
            .with("zone", details.schedule.time_zone.as_deref().unwrap_or("UTC"))
            .with("events", log::rows(&details.events, &details.schedule)))
    }

    /// Leads back to the student's page with a notice, or shows the form again.
    async fn reply(&self, form: &Form, notice: Result<String, ServiceError>) -> Reply {
        Ok(match notice {
            Ok(notice) => self.exam.me.done(notice, &student_address(&self.exam, self.id())),
            Err(error) => PageError::from(error).on(self.page().await?.with("typed", form.typed())),
        })
    }
}

pub async fn show(student: OpenStudent) -> Reply {
    Ok(student.page().await?.into_response())
}

pub async fn give_extra_time(open: OpenStudent, form: Form) -> Reply {
    let OpenStudent { exam, entry, .. } = &open;
    let request =
        ExtraTimeRequest { length: form.text("extra"), seconds_seen: form.text("was"), reason: form.text("reason") };
    let outcome = student::give_extra_time(&exam.me.context(), &exam.issued.id, &entry.row, &request).await;
    open.reply(&form, outcome.map(extra_time_notice)).await
}

fn extra_time_notice(outcome: ExtraTime) -> String {
    let ExtraTime::Changed { seconds, effect } = outcome else {
        return "That is the extra time that they have already.".to_owned();
    };
    let effect = match effect {
        ExtraTimeEffect::Ordinary => "",
        ExtraTimeEffect::CanGoOn => " They can now go on.",
        ExtraTimeEffect::StillBarred => " They still cannot write, since they could see their solution.",
        ExtraTimeEffect::StillOver => " Their attempt is still over: reopen it if they are to go on.",
    };
    format!("Their extra time is now {}.{effect}", length_in_words(seconds))
}

pub async fn reopen(open: OpenStudent, form: Form) -> Reply {
    let context = open.exam.me.context();
    let outcome =
        student::reopen(&context, &open.exam.issued.id, open.id(), &form.text("length"), &form.text("reason")).await;
    let notice =
        |seconds| format!("They can go on for {} from now. Ask them to reload their page.", length_in_words(seconds));
    open.reply(&form, outcome.map(notice)).await
}

pub async fn ask_for_code(open: OpenStudent) -> Reply {
    let whom = format!("{} {}", open.id(), open.entry.name);
    let question = format!("Give {} a new code?", whom.trim());
    let effect = "Their present code stops working for good, and they are signed out on every device. Their saved \
        answers stay, and their clock runs on.";
    let back = student_address(&open.exam, open.id());
    Ok(open.exam.me.confirm(&question, effect, "Make a new code", &back).into_response())
}

pub async fn new_code(open: OpenStudent, form: Form) -> Reply {
    let exam = &open.exam;
    access_codes::replace(&exam.me.context(), &exam.issued.id, open.id(), &form.text("reason")).await?;
    Ok(exam.me.done("Their old code no longer works. Give them the new one, below.", &code_address(exam, open.id())))
}
