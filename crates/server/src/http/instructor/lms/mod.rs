//! The page of exports for Moodle and Canvas.

mod files;

use std::path::PathBuf;

use axum::Router;
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use files::{Describe, Export, Fill, Said, Totals, target};
use flyball_exam::Diagnostic;
use serde_json::json;

use super::exam::OpenExam;
use super::form::Form;
use super::jobs::{Done, Next};
use super::page_error::{PageError, Reply};
use crate::http::common::page::Page;
use crate::jobs::KnownTask;
use crate::jobs::scratch::Scratch;
use crate::services::ClassData;
use crate::services::downloads::safe_name;
use crate::state::App;

const TAB: &str = "/lms";
/// Few enough for a site's usual limit on uploads.
const USUAL_VARIANTS: usize = 30;
const MOST_VARIANTS: usize = 500;

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/exams/{exam}/lms", get(show))
        .route("/instructor/exams/{exam}/lms/questions", post(questions))
        .route("/instructor/exams/{exam}/lms/totals", post(totals))
        .route("/instructor/exams/{exam}/lms/gradebook", post(gradebook))
}

pub fn tasks() -> Vec<KnownTask> {
    vec![KnownTask::of::<Describe>(), KnownTask::of::<Export>(), KnownTask::of::<Totals>(), KnownTask::of::<Fill>()]
}

async fn show(exam: OpenExam) -> Reply {
    Ok(page(&exam).await?.into_response())
}

async fn page(exam: &OpenExam) -> Result<Page, PageError> {
    let scratch = Scratch::new()?;
    let targets = exam.me.config.worker.quick(Describe { exam: exam.lay_out(&scratch).await? }).await?;
    let typed = json!({ "variants": USUAL_VARIANTS, "column": "" });
    let page = exam.page("instructor/lms.html", TAB).with("targets", targets).with("most", MOST_VARIANTS);
    Ok(page.with("typed", typed))
}

/// The page again, with what was typed.
async fn filled_in(exam: &OpenExam, form: &Form) -> Result<Page, PageError> {
    let variants = form.typed().get("variants").map_or_else(|| USUAL_VARIANTS.to_string(), |&typed| typed.to_owned());
    Ok(page(exam).await?.with("typed", json!({ "variants": variants, "column": form.text("column") })))
}

/// A file in `scratch` that is named after the exam.
fn file_for(exam: &OpenExam, scratch: &Scratch, ending: &str) -> PathBuf {
    scratch.path().join(safe_name(&format!("{} - {ending}", exam.issued.title.replace(['/', '\\'], "-"))))
}

async fn questions(exam: OpenExam, form: Form) -> Reply {
    let Some(most) = form.text("variants").parse().ok().filter(|most| (1..=MOST_VARIANTS).contains(most)) else {
        let hint = format!("write a whole number from 1 to {MOST_VARIANTS}");
        return Ok(PageError::new("that is not a number of variants", hint).on(filled_in(&exam, &form).await?));
    };
    let (to, scratch) = (target(&form.text("to")).map_err(|_| PageError::not_found())?, Scratch::new()?);
    let out = file_for(&exam, &scratch, &format!("{}.{}", to.name(), to.ending()));
    let task = Export { exam: exam.lay_out(&scratch).await?, to: form.text("to"), most, out: out.clone() };
    Ok(exam.me.start_job(format!("Questions for {}", to.name()), &exam.address(TAB), |job| async move {
        let Said { notice, warnings } = job.run(task).await?;
        Ok(Done { notice, warnings, next: Next::File(out, scratch) })
    }))
}

async fn totals(exam: OpenExam, form: Form) -> Reply {
    let (to, scratch) = (target(&form.text("to")).map_err(|_| PageError::not_found())?, Scratch::new()?);
    let out = file_for(&exam, &scratch, &format!("totals for {}.csv", to.name()));
    let task = Totals {
        class: ClassData::load(&exam.me.context(), &exam.issued).await?,
        to: form.text("to"),
        out: out.clone(),
    };
    let said = exam.me.config.worker.quick(task).await?;
    offer(&exam, format!("Totals for {}", to.name()), said, Next::File(out, scratch)).await
}

async fn gradebook(exam: OpenExam, form: Form) -> Reply {
    let (ticket, table) = match exam.me.table_in(&form, "the gradebook that you exported") {
        Ok(found) => found,
        Err(error) => return Ok(error.on(filled_in(&exam, &form).await?)),
    };
    let scratch = Scratch::new()?;
    let (own, out) = (table.file.clone(), file_for(&exam, &scratch, "gradebook.csv"));
    let task = Fill {
        class: ClassData::load(&exam.me.context(), &exam.issued).await?,
        own,
        column: form.text("column"),
        out: out.clone(),
    };
    match exam.me.config.worker.quick(task).await {
        Ok(said) => offer(&exam, "Your gradebook".to_owned(), said, Next::File(out, scratch)).await,
        Err(error) => {
            Ok(PageError::from(error).on(filled_in(&exam, &form).await?.with("waiting", [&ticket, &table.file.name])))
        }
    }
}

/// Leads to a page that says who is left out of a file of totals, and whose total is in doubt, before it is downloaded.
async fn offer(exam: &OpenExam, title: String, mut said: Said, next: Next) -> Result<Response, PageError> {
    let (store, id) = (&exam.me.app.store, &exam.issued.id);
    let hint = "settle it in the gradebook, and make the file again";
    said.warnings.splice(..0, store.doubts(id).await?.iter().map(|doubt| Diagnostic::unplaced(doubt, hint)));
    let writing = store.still_sitting(id, exam.me.app.now()).await?.writing.len();
    if writing > 0 {
        let problem = format!("students who are still writing are left out: {writing}");
        said.warnings.insert(0, Diagnostic::unplaced(problem, "make the file again when the sitting is over"));
    }
    let done = Done { notice: said.notice, warnings: said.warnings, next };
    Ok(exam.me.start_job(title, &exam.address(TAB), |_| async { Ok(done) }))
}
