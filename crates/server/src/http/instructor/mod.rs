//! The instructor's pages, under `/instructor`.
//!
//! - They call the same functions as the commands, on files laid out in a scratch folder.
//! - Whatever reads an upload, or takes long, is a `Task`: it runs in another process, at low priority.
//! - Every route but those of `sign_in` is behind `session::require`.

mod accounts;
mod authoring;
mod download;
mod exam;
mod form;
mod issuing;
mod jobs;
mod lms;
mod log;
mod marking;
mod page_error;
mod pending_uploads;
mod results;
mod session;
mod sign_in;

use std::path::PathBuf;
use std::sync::Arc;

use axum::extract::{DefaultBodyLimit, Request};
use axum::middleware::{Next, from_fn, from_fn_with_state, map_response};
use axum::{Extension, Router};
use page_error::PageError;

use crate::jobs::low_priority_queue::LowPriorityQueue;
use crate::jobs::{KnownTask, Worker};
use crate::state::App;

/// What the instructor's pages need beside the database.
pub struct InstructorConfig {
    /// Where the folders of issued exams are kept.
    folder: PathBuf,
    worker: Arc<Worker>,
    jobs: jobs::Jobs,
    notices: session::Notices,
    replacements: authoring::UploadsAwaitingLeave,
    tables: pending_uploads::PendingTables,
    /// Hashing passwords takes one core at most.
    hashing: LowPriorityQueue,
    issuing: issuing::Kept,
}

impl InstructorConfig {
    /// `folder` is made when an exam is first issued in the browser, and keeps its PDFs and access codes. `worker` is a
    /// program and its arguments that call [`run_worker`](crate::run_worker).
    pub fn new(folder: impl Into<PathBuf>, worker: Vec<std::ffi::OsString>) -> Self {
        let folder = folder.into();
        issuing::sweep(&folder);
        Self {
            folder,
            worker: Arc::new(Worker::new(worker, tasks())),
            jobs: jobs::Jobs::default(),
            notices: session::Notices::default(),
            replacements: authoring::UploadsAwaitingLeave::default(),
            tables: pending_uploads::PendingTables::default(),
            hashing: LowPriorityQueue::default(),
            issuing: issuing::Kept::default(),
        }
    }

    /// Names the folders of exams that were issued by command. An older database has only hashes of their access codes,
    /// so the server takes the codes in from there when it starts. Nothing is written to them.
    pub fn with_codes_in(mut self, folders: &[PathBuf]) -> Self {
        self.issuing.named = folders.to_vec();
        self
    }
}

pub(crate) fn routes(app: &App, config: Option<InstructorConfig>) -> Router<App> {
    let routes = Router::new()
        .merge(accounts::routes())
        .merge(authoring::routes())
        .merge(issuing::routes())
        .merge(jobs::routes())
        .merge(lms::routes())
        .merge(log::routes())
        .merge(marking::routes())
        .merge(results::routes())
        .layer(DefaultBodyLimit::max(form::LARGEST_MB * 1024 * 1024))
        .route_layer(from_fn_with_state(app.clone(), session::require))
        .merge(sign_in::routes());
    match config {
        Some(config) => routes.layer(Extension(Arc::new(config))),
        None => routes.route_layer(from_fn(async |_: Request, _: Next| PageError::not_found())),
    }
    .layer(map_response(page_error::explain_bad_address))
}

pub(crate) fn tasks() -> Vec<KnownTask> {
    let shared = vec![KnownTask::of::<crate::services::downloads::ZipFolder>()];
    [shared, crate::services::authoring::tasks(), issuing::tasks(), lms::tasks(), marking::tasks(), results::tasks()]
        .concat()
}
