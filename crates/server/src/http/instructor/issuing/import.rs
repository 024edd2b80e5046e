//! Taking in an exam that was issued or amended by command.

use axum::response::{IntoResponse, Response};
use flyball_exam::words::counted;

use crate::http::instructor::exam::{OpenExam, address_of};
use crate::http::instructor::form::Form;
use crate::http::instructor::jobs::{Done, Next};
use crate::http::instructor::page_error::PageError;
use crate::http::instructor::session::Instructor;
use crate::services::issuing::import::{self, CheckImport, Imported};

const TEMPLATE: &str = "instructor/upload.html";

pub async fn show(me: Instructor) -> Response {
    me.page(TEMPLATE).into_response()
}

pub async fn upload(me: Instructor, form: Form) -> Response {
    let files = match CheckImport::of_uploads(form.uploads) {
        Ok(files) => files,
        Err(error) => return PageError::from(error).on(me.page(TEMPLATE)),
    };
    let context = me.context();
    me.start_job("Taking in an exam", "/instructor/upload", async move |job| {
        Ok(done(import::from_files(&context, &job, files).await?))
    })
}

pub async fn from_own_folder(exam: OpenExam, _: Form) -> Response {
    let context = exam.me.context();
    let id = exam.issued.id.clone();
    exam.me.start_job("Taking in the folder's changes", &exam.address(""), async move |job| {
        Ok(done(import::from_own_folder(&context, &job, &id).await?))
    })
}

fn done(Imported { issued, new_amendments, warnings }: Imported) -> Done {
    let notice = match new_amendments {
        None => format!("Took in “{}”, with {}.", issued.title, counted(issued.papers.len(), "paper")),
        Some(0) => "This exam is here already, with all of those amendments.".to_owned(),
        Some(new) => format!("Took in {}. The log lists what changed.", counted(new, "amendment")),
    };
    Done { notice, warnings, next: Next::Page(address_of(&issued.id)) }
}
