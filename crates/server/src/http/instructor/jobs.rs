//! Long work, which goes on while its page shows how far it has got, and even if that page is closed.

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, OnceLock};

use axum::extract::Path;
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use axum::{Json, Router};
use serde_json::{Value, json};

use super::page_error::{PageError, Problem, Reply};
use super::session::Instructor;
use super::{InstructorConfig, download};
use crate::http::common::page::go_to;
use crate::jobs::scratch::Scratch;
use crate::jobs::worker::{Stage, Task};
use crate::lock::locked;
use crate::secrets;
use crate::state::App;

/// How many finished jobs are remembered, with their files.
const REMEMBERED: usize = 20;

/// The oldest first.
#[derive(Default)]
pub struct Jobs(Mutex<Vec<Arc<Record>>>);

struct Record {
    id: String,
    title: String,
    back: String,
    stage: Mutex<Stage>,
    outcome: OnceLock<Result<Done, PageError>>,
    /// The account that started it.
    starter: i64,
    /// Whether they have been shown how it ended.
    is_read: AtomicBool,
}

/// What the work of a job is handed.
pub struct Job {
    record: Arc<Record>,
    config: Arc<InstructorConfig>,
}

/// How a job ended well.
pub struct Done {
    /// A sentence.
    pub notice: String,
    /// The browser stops to show these. With none, it goes straight on.
    pub warnings: Vec<Problem>,
    pub next: Next,
}

pub enum Next {
    Page(String),
    /// It is downloaded under its own name, and lasts as long as the job is remembered.
    File(PathBuf, Scratch),
}

impl Job {
    /// Tasks of jobs run one at a time.
    pub async fn run<T: Task>(&self, task: T) -> Result<T::Output, PageError> {
        let record = self.record.clone();
        self.config.worker.long(task, move |stage| *locked(&record.stage) = stage).await
    }
}

impl Jobs {
    /// The title and address of each job under way.
    pub fn running(&self) -> Vec<Value> {
        self.listed(|job| job.outcome.get().is_none())
    }

    /// The same of this account's jobs that failed or have warnings, and whose pages were not open when they ended.
    pub fn unread(&self, account: i64) -> Vec<Value> {
        let is_flawed =
            |outcome: &Result<Done, PageError>| !outcome.as_ref().is_ok_and(|done| done.warnings.is_empty());
        self.listed(|job| {
            job.starter == account && !job.is_read.load(Ordering::Relaxed) && job.outcome.get().is_some_and(is_flawed)
        })
    }

    fn listed(&self, is_wanted: impl Fn(&Record) -> bool) -> Vec<Value> {
        let jobs = locked(&self.0);
        jobs.iter()
            .filter(|job| is_wanted(job))
            .map(|job| json!({ "title": job.title, "address": job.address() }))
            .collect()
    }

    fn add(&self, record: Arc<Record>) {
        let mut jobs = locked(&self.0);
        let mut excess = jobs.iter().filter(|job| job.outcome.get().is_some()).count().saturating_sub(REMEMBERED);
        jobs.retain(|job| {
            let is_forgotten = excess > 0 && job.outcome.get().is_some();
            excess -= usize::from(is_forgotten);
            !is_forgotten
        });
        jobs.push(record);
    }

    fn find(&self, id: &str) -> Result<Arc<Record>, PageError> {
        let hint = "if the server was restarted before it was done, start it again";
        let found = locked(&self.0).iter().find(|job| job.id == id).cloned();
        found.ok_or_else(|| {
            PageError::new("this work is no longer listed", hint).with_status(PageError::not_found().status)
        })
    }
}

impl Record {
    fn address(&self) -> String {
        format!("/instructor/jobs/{}", self.id)
    }
}

impl Instructor {
    /// Starts `work`, and leads to its page. `back` is where that page leads if it fails, or after a download.
    pub fn start_job<F>(&self, title: impl Into<String>, back: &str, work: impl FnOnce(Job) -> F) -> Response
    where
        F: Future<Output = Result<Done, PageError>> + Send + 'static,
    {
        let (title, back, stage, outcome) = (title.into(), back.to_owned(), Mutex::default(), Default::default());
        let (id, starter, is_read) = (secrets::receipt(), self.account.id, AtomicBool::new(false));
        let record = Arc::new(Record { id, title, back, stage, outcome, starter, is_read });
        self.config.jobs.add(record.clone());
        let (address, work) =
            (record.address(), tokio::spawn(work(Job { record: record.clone(), config: self.config.clone() })));
        tokio::spawn(async move {
            drop(record.outcome.set(work.await.unwrap_or_else(|cause| Err(PageError::fault(cause)))))
        });
        go_to(&address)
    }
}

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/jobs/{job}", get(show))
        .route("/instructor/jobs/{job}/stage", get(stage))
        .route("/instructor/jobs/{job}/file", get(file))
}

async fn show(me: Instructor, Path(id): Path<String>) -> Reply {
    let job = me.config.jobs.find(&id)?;
    let page = || me.page("instructor/job.html").with("title", &job.title).with("back", &job.back);
    let outcome = job.outcome.get();
    job.is_read.fetch_or(outcome.is_some() && job.starter == me.account.id, Ordering::Relaxed);
    Ok(match outcome {
        None => page().with("stage", &*locked(&job.stage)).with("address", job.address()).into_response(),
        Some(Err(error)) => error.clone().on(page()),
        Some(Ok(Done { notice, warnings, next: Next::Page(next) })) if warnings.is_empty() => me.done(notice, next),
        Some(Ok(Done { notice, warnings, next })) => {
            let page = page().with("notice", notice).with("warnings", warnings);
            match next {
                Next::Page(next) => page.with("next", next),
                Next::File(path, _) => page.with("file", name_of(path)).with("address", job.address()),
            }
            .into_response()
        }
    })
}

/// `null` once it has ended.
async fn stage(me: Instructor, Path(id): Path<String>) -> Reply {
    let job = me.config.jobs.find(&id)?;
    Ok(Json(job.outcome.get().is_none().then(|| locked(&job.stage).clone())).into_response())
}

async fn file(me: Instructor, Path(id): Path<String>) -> Reply {
    match me.config.jobs.find(&id)?.outcome.get() {
        Some(Ok(Done { next: Next::File(path, _scratch), .. })) => download::file(&name_of(path), path).await,
        _ => Err(PageError::not_found()),
    }
}

fn name_of(path: &std::path::Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}
