//! Letting students write again after results were hidden, although they could see their solutions.

use axum::extract::Query;
use axum::response::IntoResponse;
use flyball_exam::words::{counted, in_prose};
use serde::Deserialize;

use super::{TAB, student_address};
use crate::http::common::page::Page;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::invigilation::readmission::{self, BarredStudents, Readmission};

/// How many students the page names.
const NAMED: usize = 200;
const NOBODY: &str = "Nobody here is kept from writing by a solution that they could see.";

#[derive(Deserialize)]
pub struct ReadmissionQuery {
    /// One student; with none, all who are barred.
    id: Option<String>,
}

impl ReadmissionQuery {
    /// The address of the page that led here.
    fn back(&self, exam: &OpenExam) -> String {
        self.id.as_ref().map_or_else(|| exam.address(TAB), |id| student_address(exam, id))
    }
}

fn page(exam: &OpenExam, barred: &BarredStudents, back: &str) -> Page {
    let students = &barred.0;
    let mut named = Vec::from_iter(students.iter().take(NAMED).cloned());
    if students.len() > NAMED {
        named.push(counted(students.len() - NAMED, "other"));
    }
    let question = format!("Let {} write again?", counted(students.len(), "student"));
    let effect = format!(
        "While the results were out, {} could see the right answers and the worked solutions to their own papers. \
         Whoever has not started online can then start, and an attempt that the release ended goes on if it has \
         time left. A submitted attempt stays as it is until you reopen it.",
        in_prose(&named)
    );
    exam.me.confirm(&question, &effect, "Let them write again", back).with("seen", barred.digest())
}

pub async fn ask(exam: OpenExam, Query(query): Query<ReadmissionQuery>) -> Reply {
    let barred = BarredStudents::of(&exam.me.context(), &exam.issued.id, query.id.as_deref()).await?;
    let back = query.back(&exam);
    Ok(if barred.0.is_empty() { exam.me.done(NOBODY, &back) } else { page(&exam, &barred, &back).into_response() })
}

pub async fn readmit(exam: OpenExam, Query(query): Query<ReadmissionQuery>, form: Form) -> Reply {
    let context = exam.me.context();
    let back = query.back(&exam);
    Ok(match readmission::readmit(&context, &exam.issued.id, query.id.as_deref(), &form.text("seen")).await? {
        Readmission::NobodyIsBarred => exam.me.done(NOBODY, &back),
        Readmission::ListChanged(barred) => {
            PageError::conflict("nothing was done, because this list has changed", "check it, and press again")
                .on(page(&exam, &barred, &back))
        }
        Readmission::Done(students) => {
            let going_on = students.iter().filter(|student| student.goes_on).count();
            let notice = format!(
                "{} may write again, within the exam's times. Attempts that go on now: {going_on}.",
                counted(students.len(), "student")
            );
            exam.me.done(notice, &back)
        }
    })
}
