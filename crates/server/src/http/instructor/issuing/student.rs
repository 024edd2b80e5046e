//! One student in a sitting: extra time, going on after the end, and a new code.

use axum::extract::{FromRequestParts, Query};
use axum::http::request::Parts;
use axum::response::IntoResponse;
use flyball_generator::secret;
use flyball_grader::issued::{length_in_words, seconds_in};
use serde::Deserialize;

use super::folder::Folder;
use super::sitting::{refuse_if_shut, row, student_address, why_shut};
use crate::http::common::page::Page;
use crate::http::instructor::download::percent_encoded;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::log;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::exams::{codes, times};
use crate::services::gradebook::PaperScripts;
use crate::state::App;
use crate::store::{RosterQuery, RosterRow};

/// How many lines of the log are shown.
const LATEST: u32 = 20;

/// The student whom the query's `id` names.
pub struct Student {
    exam: OpenExam,
    name: String,
    seat: RosterRow,
    /// The page may be on a screen that others see, so a code is folded away unless it is new.
    shows_code: bool,
}

impl FromRequestParts<App> for Student {
    type Rejection = PageError;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self, PageError> {
        #[derive(Deserialize)]
        struct Named {
            id: String,
            code: Option<String>,
        }
        let exam = OpenExam::from_request_parts(request, app).await?;
        let Query(Named { id, code }) = Query::try_from_uri(&request.uri).map_err(|_| PageError::not_found())?;
        let roster_rows = RosterQuery { among: Some(vec![&id]), most: 1, ..RosterQuery::default() };
        let seat = app
            .store
            .roster_rows(&exam.issued.id, roster_rows, app.now())
            .await?
            .pop()
            .ok_or_else(PageError::not_found)?;
        let name = exam.issued.paper(&id).map(|paper| paper.name.clone()).unwrap_or_default();
        Ok(Self { exam, name, seat, shows_code: code.is_some() })
    }
}

impl Student {
    fn address(&self) -> String {
        student_address(&self.exam, "", &self.seat.student)
    }

    /// Whether they cannot write because they could see their solution.
    async fn is_barred(&self) -> Result<bool, PageError> {
        Ok(self.exam.me.app.store.barred(&self.exam.issued.id).await?.contains(&self.seat.student))
    }

    async fn page(&self) -> Result<Page, PageError> {
        let Self { exam, seat, .. } = self;
        let (store, id, now) = (&exam.me.app.store, &exam.issued.id, exam.me.app.now());
        let (schedule, events) = (store.schedule(id).await?, store.log(id, Some(&seat.student), 0, LATEST).await?);
        let code = Folder::of(&exam.me, id).codes().await?.into_iter().find(|(student, _)| *student == seat.student);
        let is_too_late =
            schedule.closes.is_some_and(|closes| now.duration_since(closes).as_secs_f64() >= seat.extra_seconds.into());
        let page =
            exam.page("instructor/student.html", "/sitting").with("seat", row(exam, seat, &self.name, &schedule, now));
        let page =
            page.with("query", format!("?id={}", percent_encoded(&seat.student))).with("shut", why_shut(exam).await?);
        let page = page.with("code", code.map(|(_, code)| code)).with("shows_code", self.shows_code);
        let place = exam.issued.papers.iter().position(|paper| paper.id == seat.student);
        let bundles = PaperScripts::read_many(store, &exam.issued, place).await?;
        let page = page.with("is_set_aside", bundles.iter().any(PaperScripts::has_printed_chosen));
        let page = page.with("is_barred", self.is_barred().await?);
        let page = page.with("extra_seconds", seat.extra_seconds).with("is_too_late", is_too_late);
        let page = page.with("extra_minutes", (f64::from(seat.extra_seconds) / 60.0).to_string()).with("typed", ());
        Ok(page
            .with("zone", schedule.time_zone.as_deref().unwrap_or("UTC"))
            .with("events", log::rows(&events, &schedule)))
    }

    /// Leads back to the student's page with a notice, or shows the form again.
    async fn reply(&self, form: &Form, change: impl Future<Output = Result<String, PageError>>) -> Reply {
        Ok(
            match async {
                refuse_if_shut(&self.exam).await?;
                change.await
            }
            .await
            {
                Ok(notice) => self.exam.me.done(notice, &self.address()),
                Err(error) => error.on(self.page().await?.with("typed", form.typed())),
            },
        )
    }
}

pub async fn show(student: Student) -> Reply {
    Ok(student.page().await?.into_response())
}

/// A bare number is in minutes.
fn seconds(typed: &str) -> Result<u32, PageError> {
    let unread =
        || PageError::new(format!("`{typed}` is not a length of time"), "write a number of minutes, such as 20");
    let length = if typed.parse::<f64>().is_ok() { format!("{typed} min") } else { typed.to_owned() };
    seconds_in(&length).ok_or_else(unread)
}

pub async fn give_extra_time(student: Student, form: Form) -> Reply {
    let Student { exam, seat, .. } = &student;
    let change = async {
        let extra = seconds(&form.text("extra"))?;
        if extra == seat.extra_seconds {
            return Ok("That is the extra time that they have already.".to_owned());
        } else if form.text("was") != seat.extra_seconds.to_string() {
            let problem = format!("someone has just made their extra time {}", length_in_words(seat.extra_seconds));
            return Err(PageError::conflict(problem, "to replace that, send yours again"));
        }
        let reason = form.text("reason");
        let is_reopened =
            times::give_extra_time(&exam.me.app.store, &exam.issued.id, &seat.student, extra, &reason, exam.me.actor())
                .await?;
        let is_barred = student.is_barred().await?;
        let effect = match seat.state.as_str() {
            _ if is_reopened => " They can now go on.",
            state if is_barred && state != "writing" => {
                " They still cannot write, since they could see their solution."
            }
            "submitted" | "out-of-time" => " Their attempt is still over: reopen it if they are to go on.",
            _ => "",
        };
        Ok(format!("Their extra time is now {}.{effect}", length_in_words(extra)))
    };
    student.reply(&form, change).await
}

pub async fn reopen(student: Student, form: Form) -> Reply {
    let change = async {
        let length = seconds(&form.text("length"))?;
        if length == 0 {
            return Err(PageError::new("that gives them no time", "write a number of minutes, such as 20"));
        }
        let Student { exam, seat, .. } = &student;
        times::reopen(
            &exam.me.app.store,
            &exam.issued.id,
            &seat.student,
            length,
            &form.text("reason"),
            exam.me.actor(),
        )
        .await?;
        Ok(format!("They can go on for {} from now. Ask them to reload their page.", length_in_words(length)))
    };
    student.reply(&form, change).await
}

pub async fn ask_for_code(student: Student) -> Reply {
    let question = format!("Give {} a new code?", format!("{} {}", student.seat.student, student.name).trim());
    let effect = "Their present code stops working for good, and they are signed out on every device. Their saved \
        answers stay, and their clock runs on.";
    Ok(student.exam.me.confirm(&question, effect, "Make a new code", &student.address()).into_response())
}

pub async fn new_code(student: Student, form: Form) -> Reply {
    let (me, id, code) = (&student.exam.me, student.exam.issued.id.clone(), secret());
    let store = me.app.store.clone();
    let holder = student.seat.student.clone();
    let by = me.actor();
    let (folder, fresh) = (Folder::of(me, &id), vec![(holder.clone(), code.clone())]);
    folder
        .change_codes(fresh, async move { codes::replace(&store, &id, &holder, code, &form.text("reason"), by).await })
        .await?;
    Ok(me.done("Their old code no longer works. Give them the new one, below.", &(student.address() + "&code")))
}
