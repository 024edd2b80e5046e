//! What the instructor's pages need beside the database, and what they remember between requests.

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::Arc;

use super::authoring::UploadsAwaitingLeave;
use super::jobs::Jobs;
use super::pending_uploads::PendingTables;
use super::session::Notices;
use crate::jobs::Worker;
use crate::jobs::low_priority_queue::LowPriorityQueue;
use crate::services;
use crate::services::accounts::Accounts;
use crate::services::exam_folders::ExamFolders;
use crate::state::App;
use crate::store::{Codes, codes_in_folders};

/// What the instructor's pages need beside the database.
pub struct InstructorConfig {
    pub(super) folders: Arc<ExamFolders>,
    pub(super) worker: Arc<Worker>,
    pub(super) jobs: Jobs,
    pub(super) notices: Notices,
    pub(super) replacements: UploadsAwaitingLeave,
    pub(super) tables: PendingTables,
    hashing: LowPriorityQueue,
    /// The folders that the server was started with.
    named_folders: Vec<PathBuf>,
}

impl InstructorConfig {
    /// `folder` is made when an exam is first issued in the browser, and keeps its PDFs and access codes. `worker` is a
    /// program and its arguments that call [`run_worker`](crate::run_worker).
    pub fn new(folder: impl Into<PathBuf>, worker: Vec<OsString>) -> Self {
        Self {
            folders: Arc::new(ExamFolders::open(folder.into())),
            worker: Arc::new(Worker::new(worker, services::tasks())),
            jobs: Jobs::default(),
            notices: Notices::default(),
            replacements: UploadsAwaitingLeave::default(),
            tables: PendingTables::default(),
            hashing: LowPriorityQueue::default(),
            named_folders: Vec::new(),
        }
    }

    /// Names the folders of exams that were issued by command. An older database has only hashes of their access codes,
    /// so the server takes the codes in from there when it starts. Nothing is written to them.
    pub fn with_codes_in(mut self, folders: &[PathBuf]) -> Self {
        self.named_folders = folders.to_vec();
        self
    }

    /// The first release stored only the hashes of codes, so these may be all that there is of the codes themselves.
    pub(crate) fn codes_in_folders(&self) -> Codes {
        codes_in_folders(self.folders.root(), &self.named_folders)
    }

    pub(super) fn accounts<'a>(&'a self, app: &'a App) -> Accounts<'a> {
        Accounts { store: &app.store, limits: &app.limits, hashing: &self.hashing, now: app.now() }
    }
}
