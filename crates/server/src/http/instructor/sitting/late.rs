//! Papers for students who come late.

use axum::response::{IntoResponse, Response};
use flyball_exam::words::counted;

use super::{TAB, code_address};
use crate::http::common::page::Page;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::issuing::papers::start_making_files;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::issuing::late_papers::{self, LateRequest, MOST_AT_ONCE};

fn page(exam: &OpenExam) -> Page {
    exam.page("instructor/late.html", TAB).with("most", MOST_AT_ONCE).with("typed", ())
}

pub async fn show(exam: OpenExam) -> Response {
    page(&exam).into_response()
}

pub async fn add(mut exam: OpenExam, form: Form) -> Reply {
    let request = LateRequest {
        id: form.text("id"),
        name: form.text("name"),
        papers: form.text("papers"),
        papers_seen: form.text("was"),
    };
    let added = match late_papers::add(&exam.me.context(), &exam.issued.id, &request).await {
        Ok(added) => added,
        Err(error) => {
            // The form carries the number of papers, which a colleague may have changed while this waited.
            exam.issued = exam.me.app.store.exam(&exam.issued.id).await?;
            return Ok(PageError::from(error).on(page(&exam).with("typed", form.typed())));
        }
    };
    if added.needs_files {
        drop(start_making_files(&exam));
    }
    if let [only] = &added.ids[..] {
        return Ok(exam.me.done("Added a paper. Its access code is below.", &code_address(&exam, only)));
    }
    let notice = format!("Added {}. Download the slips again for their codes.", counted(added.ids.len(), "paper"));
    Ok(exam.me.done(notice, &exam.address("")))
}
