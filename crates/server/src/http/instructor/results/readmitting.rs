//! Letting students write again after results were hidden, although they could see their solutions.

use axum::Router;
use axum::extract::Query;
use axum::response::IntoResponse;
use axum::routing::get;
use serde::Deserialize;

use crate::http::common::page::Page;
use crate::http::instructor::download::percent_encoded;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::secrets::digest;
use crate::services::exams::release;
use crate::state::App;
use crate::words::{counted, in_prose};

/// How many students the page names.
const NAMED: usize = 200;

#[derive(Deserialize)]
struct Whom {
    /// One student; with none, all who are barred.
    id: Option<String>,
}

struct Readmission {
    exam: OpenExam,
    students: Vec<String>,
    /// The address of the page that led here.
    back: String,
}

pub fn routes() -> Router<App> {
    Router::new().route("/instructor/exams/{exam}/sitting/readmit", get(ask).post(readmit))
}

impl Readmission {
    async fn of(exam: OpenExam, Whom { id }: Whom) -> Result<Self, PageError> {
        let mut students = exam.me.app.store.barred(&exam.issued.id).await?;
        students.retain(|student| id.as_ref().is_none_or(|id| id == student));
        let own_page = id.map(|id| format!("/student?id={}", percent_encoded(&id))).unwrap_or_default();
        Ok(Self { back: exam.address(&format!("/sitting{own_page}")), exam, students })
    }

    fn seen(&self) -> String {
        digest(&Vec::from_iter(self.students.iter().map(String::as_str)))
    }

    fn page(&self) -> Page {
        let mut named = Vec::from_iter(self.students.iter().take(NAMED).cloned());
        if self.students.len() > NAMED {
            named.push(counted(self.students.len() - NAMED, "other"));
        }
        let question = format!("Let {} write again?", counted(self.students.len(), "student"));
        let effect = format!(
            "While the results were out, {} could see the right answers and the worked solutions to their own papers. \
             Whoever has not started online can then start, and an attempt that the release ended goes on if it has \
             time left. A submitted attempt stays as it is until you reopen it.",
            in_prose(&named)
        );
        self.exam.me.confirm(&question, &effect, "Let them write again", &self.back).with("seen", self.seen())
    }

    fn nobody(&self) -> Reply {
        Ok(self.exam.me.done("Nobody here is kept from writing by a solution that they could see.", &self.back))
    }
}

async fn ask(exam: OpenExam, Query(whom): Query<Whom>) -> Reply {
    let readmission = Readmission::of(exam, whom).await?;
    if readmission.students.is_empty() { readmission.nobody() } else { Ok(readmission.page().into_response()) }
}

async fn readmit(exam: OpenExam, Query(whom): Query<Whom>, form: Form) -> Reply {
    let readmission = Readmission::of(exam, whom).await?;
    let Readmission { exam, students, back } = &readmission;
    if students.is_empty() {
        return readmission.nobody();
    } else if form.text("seen") != readmission.seen() {
        let error = PageError::conflict("nothing was done, because this list has changed", "check it, and press again");
        return Ok(error.on(readmission.page()));
    }
    let readmitted = release::readmit(&exam.me.app.store, &exam.issued.id, students, exam.me.actor()).await?;
    let going_on = readmitted.iter().filter(|one| one.goes_on).count();
    let notice = format!(
        "{} may write again, within the exam's times. Attempts that go on now: {going_on}.",
        counted(readmitted.len(), "student")
    );
    Ok(exam.me.done(notice, back))
}
