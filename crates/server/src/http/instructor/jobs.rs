//! The page of a job, which shows how far it has got and then how it ended.

use std::sync::Arc;

use axum::extract::Path;
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use axum::{Json, Router};
use flyball_exam::Diagnostic;
use serde::Serialize;

use super::download;
use super::page_error::{PageError, Reply};
use super::session::Instructor;
use crate::http::common::page::go_to;
use crate::jobs::{Job, JobList, JobRecord};
use crate::services::downloads::{MadeFile, OutputFile};
use crate::state::App;

pub type Jobs = JobList<Done, PageError>;
type Record = JobRecord<Done, PageError>;

/// How a job ended well.
pub struct Done {
    /// A sentence.
    pub notice: String,
    /// The browser stops to show these. With none, it goes straight on.
    pub warnings: Vec<Diagnostic>,
    pub next: Next,
}

pub enum Next {
    Page(String),
    /// It lasts as long as the job is remembered.
    File(OutputFile),
}

impl Done {
    pub fn with_file(notice: impl Into<String>, MadeFile { file, warnings }: MadeFile) -> Self {
        Self { notice: notice.into(), warnings, next: Next::File(file) }
    }
}

#[derive(Serialize)]
pub struct JobLink {
    title: String,
    address: String,
}

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/jobs/{job}", get(show))
        .route("/instructor/jobs/{job}/stage", get(stage))
        .route("/instructor/jobs/{job}/file", get(file))
}

impl Instructor {
    /// Starts `work`, and leads to its page. `back` is where that page leads if it fails, or after a download.
    pub fn start_job<F>(&self, title: impl Into<String>, back: &str, work: impl FnOnce(Job) -> F) -> Response
    where
        F: Future<Output = Result<Done, PageError>> + Send + 'static,
    {
        let worker = self.config.worker.clone();
        let id = self.config.jobs.start(worker, self.account.id, title.into(), back.to_owned(), work);
        go_to(&address_of(&id))
    }
}

/// Everyone's jobs that are under way.
pub fn running(me: &Instructor) -> Vec<JobLink> {
    me.config.jobs.running().iter().map(|job| link_to(job)).collect()
}

/// This instructor's jobs that failed or have warnings, and whose pages were not open when they ended.
pub fn unread(me: &Instructor) -> Vec<JobLink> {
    let is_flawless = |job: &Record| matches!(job.outcome(), Some(Ok(done)) if done.warnings.is_empty());
    let unread = me.config.jobs.unread(me.account.id);
    unread.iter().filter(|job| !is_flawless(job)).map(|job| link_to(job)).collect()
}

fn link_to(job: &Record) -> JobLink {
    JobLink { title: job.title.clone(), address: address_of(&job.id) }
}

fn address_of(job: &str) -> String {
    format!("/instructor/jobs/{job}")
}

fn find(me: &Instructor, id: &str) -> Result<Arc<Record>, PageError> {
    let hint = "if the server was restarted before it was done, start it again";
    let unlisted = || PageError::new("this work is no longer listed", hint).with_status(StatusCode::NOT_FOUND);
    me.config.jobs.find(id).ok_or_else(unlisted)
}

async fn show(me: Instructor, Path(id): Path<String>) -> Reply {
    let job = find(&me, &id)?;
    let page = || me.page("instructor/job.html").with("title", &job.title).with("back", &job.back);
    let Done { notice, warnings, next } = match job.read_outcome(me.account.id) {
        None => return Ok(page().with("stage", job.stage()).with("address", address_of(&id)).into_response()),
        Some(Err(error)) => return Ok(error.clone().on(page())),
        Some(Ok(done)) => done,
    };
    let page = match next {
        Next::Page(next) if warnings.is_empty() => return Ok(me.done(notice, next)),
        Next::Page(next) => page().with("next", next),
        Next::File(file) => page().with("file", &file.name).with("address", address_of(&id)),
    };
    Ok(page.with("notice", notice).with("warnings", warnings).into_response())
}

/// `null` once it has ended.
async fn stage(me: Instructor, Path(id): Path<String>) -> Reply {
    let job = find(&me, &id)?;
    Ok(Json((!job.has_ended()).then(|| job.stage())).into_response())
}

async fn file(me: Instructor, Path(id): Path<String>) -> Reply {
    match find(&me, &id)?.outcome() {
        Some(Ok(Done { next: Next::File(file), .. })) => download::output(file).await,
        _ => Err(PageError::not_found()),
    }
}
