//! The instructor's pages, under `/instructor`.
//!
//! - They call the same functions as the commands, on files laid out in a scratch folder.
//! - Whatever reads an upload, or takes long, is a `Task`: it runs in another process, at low priority.
//! - Every route but those of `entrance` is behind `session::require`.

mod accounts;
mod authoring;
mod download;
mod entrance;
mod exam;
mod form;
mod issuing;
mod jobs;
mod lms;
mod log;
mod marking;
mod outcomes;
mod scratch;
mod scripts;
mod session;
mod trouble;
mod waiting;
mod worker;

use std::path::PathBuf;

use axum::Router;
use axum::extract::DefaultBodyLimit;
use axum::middleware::{from_fn_with_state, map_response};

use trouble::Trouble;
pub use worker::work;

use crate::app::App;
use crate::lane::Lane;

/// What the instructor's pages need beside the database.
pub struct Desk {
    /// Where the folders of issued exams are kept.
    folder: PathBuf,
    worker: worker::Worker,
    jobs: jobs::Jobs,
    notices: session::Notices,
    held: authoring::Held,
    tables: waiting::Tables,
    /// Hashing passwords takes one core at most.
    hashing: Lane,
    issuing: issuing::Kept,
}

impl Desk {
    /// `folder` is made when an exam is first issued in the browser, and keeps its PDFs and access codes. `worker` is a
    /// program and its arguments that call [`work`].
    pub fn new(folder: impl Into<PathBuf>, worker: Vec<std::ffi::OsString>) -> Self {
        let folder = folder.into();
        issuing::sweep(&folder);
        Self {
            folder,
            worker: worker::Worker::new(worker),
            jobs: jobs::Jobs::default(),
            notices: session::Notices::default(),
            held: authoring::Held::default(),
            tables: waiting::Tables::default(),
            hashing: Lane::default(),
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

pub(crate) fn routes(app: &App) -> Router<App> {
    Router::new()
        .merge(accounts::routes())
        .merge(authoring::routes())
        .merge(issuing::routes())
        .merge(jobs::routes())
        .merge(lms::routes())
        .merge(log::routes())
        .merge(marking::routes())
        .merge(outcomes::routes())
        .layer(DefaultBodyLimit::max(form::LARGEST_MB * 1024 * 1024))
        .route_layer(from_fn_with_state(app.clone(), session::require))
        .merge(entrance::routes())
        .layer(map_response(trouble::explain_bad_address))
}

fn tasks() -> Vec<worker::Known> {
    let shared = vec![worker::known::<download::Pack>()];
    [shared, authoring::tasks(), issuing::tasks(), lms::tasks(), marking::tasks(), outcomes::tasks()].concat()
}

/// Computing that is too long for the runtime's threads.
async fn apart<T: Send + 'static>(work: impl FnOnce() -> Result<T, Trouble> + Send + 'static) -> Result<T, Trouble> {
    tokio::task::spawn_blocking(work).await.map_err(Trouble::fault)?
}
