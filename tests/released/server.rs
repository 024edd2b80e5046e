//! `flyball-server`, as it was released.

use std::borrow::Borrow;
use std::error::Error;
use std::ffi::OsString;
use std::fmt::{Debug, Display};
use std::io;
use std::path::{Path, PathBuf};

use flyball_grader as grader;
use flyball_server::{Desk, Photo, Practice, Progress, StillSitting, Store, StoreError, serve, serve_with_desk, work};
use flyball_solver as solver;
use jiff::Timestamp;
use serde::Serialize;
use tokio::net::TcpListener;

use crate::{AutoTraits, sendable};

fn items_of_root() {
    let _: fn() -> io::Result<()> = work;
    async fn call_serve(
        store: Store,
        practice: Option<Practice>,
        listener: TcpListener,
        shutdown: impl Future<Output = ()>,
    ) -> io::Result<()> {
        serve(store, practice, listener, shutdown).await
    }
    async fn spawn_serve(
        store: Store,
        practice: Option<Practice>,
        listener: TcpListener,
        shutdown: impl Future<Output = ()> + Send,
    ) -> io::Result<()> {
        sendable(serve(store, practice, listener, shutdown)).await
    }
    async fn call_serve_with_desk(
        store: Store,
        practice: Option<Practice>,
        desk: Desk,
        listener: TcpListener,
        shutdown: impl Future<Output = ()>,
    ) -> io::Result<()> {
        serve_with_desk(store, practice, desk, listener, shutdown).await
    }
    async fn spawn_serve_with_desk(
        store: Store,
        practice: Option<Practice>,
        desk: Desk,
        listener: TcpListener,
        shutdown: impl Future<Output = ()> + Send,
    ) -> io::Result<()> {
        sendable(serve_with_desk(store, practice, desk, listener, shutdown)).await
    }
}

fn struct_desk() {
    implements!(Desk: AutoTraits);
    let _: fn(Desk, &[PathBuf]) -> Desk = Desk::with_codes_in;
    fn call_new(folder: impl Into<PathBuf>, worker: Vec<OsString>) -> Desk {
        Desk::new(folder, worker)
    }
}

fn struct_photo(it: Photo) {
    let _: String = it.place;
    let _: String = it.id;
    let _: String = it.ending;
    implements!(Photo: AutoTraits + Clone + Debug + Eq + PartialEq + Serialize);
    implements!(Photo: sqlx::FromRow<'static, sqlx::sqlite::SqliteRow>);
}

fn struct_practice() {
    implements!(Practice: AutoTraits);
    let _: fn(&[PathBuf]) -> Result<Practice, grader::Diagnostics> = Practice::load;
}

fn struct_progress(it: Progress) {
    let _: usize = it.submitted;
    let _: usize = it.timed_out;
    let _: usize = it.writing;
    implements!(Progress: AutoTraits + Clone + Copy + Debug + Default + Eq + PartialEq);
}

fn struct_still_sitting(it: StillSitting) {
    let _: Vec<String> = it.writing;
    let _: Vec<String> = it.unstarted;
    implements!(StillSitting: AutoTraits + Clone + Debug + Default + Eq + PartialEq);
}

fn struct_store() {
    implements!(Store: Send + Sync + Unpin + Clone + Debug);
    async fn call_add_exam(
        it: &Store,
        exam: impl Borrow<grader::issued::Issued>,
        codes: &[(String, String)],
    ) -> Result<(), StoreError> {
        Store::add_exam(it, exam, codes).await
    }
    async fn spawn_add_exam(
        it: &Store,
        exam: impl Borrow<grader::issued::Issued> + Send,
        codes: &[(String, String)],
    ) -> Result<(), StoreError> {
        sendable(Store::add_exam(it, exam, codes)).await
    }
    async fn call_back_up(path: &Path, copy: &Path) -> Result<(), StoreError> {
        sendable(Store::back_up(path, copy)).await
    }
    async fn call_doubts(it: &Store, exam: &str) -> Result<Vec<String>, StoreError> {
        sendable(Store::doubts(it, exam)).await
    }
    async fn call_exams(it: &Store) -> Result<Vec<grader::issued::Issued>, StoreError> {
        sendable(Store::exams(it)).await
    }
    async fn call_extra_times(it: &Store, exam: &str) -> Result<Vec<(String, u32)>, StoreError> {
        sendable(Store::extra_times(it, exam)).await
    }
    async fn call_first_invitation(it: &Store, now: Timestamp) -> Result<Option<String>, StoreError> {
        sendable(Store::first_invitation(it, now)).await
    }
    async fn call_is_archived(it: &Store, exam: &str) -> Result<bool, StoreError> {
        sendable(Store::is_archived(it, exam)).await
    }
    async fn call_is_open(it: &Store, exam: &str, now: Timestamp) -> Result<bool, StoreError> {
        sendable(Store::is_open(it, exam, now)).await
    }
    async fn call_open(path: impl AsRef<Path>) -> Result<Store, StoreError> {
        Store::open(path).await
    }
    async fn call_open_existing(path: impl AsRef<Path>) -> Result<Store, StoreError> {
        Store::open_existing(path).await
    }
    async fn call_photo_content(it: &Store, photo: &Photo) -> Result<Option<Vec<u8>>, StoreError> {
        sendable(Store::photo_content(it, photo)).await
    }
    async fn call_photos(it: &Store, exam: &str) -> Result<Vec<(String, Photo)>, StoreError> {
        sendable(Store::photos(it, exam)).await
    }
    async fn call_progress(it: &Store, exam: &str) -> Result<Progress, StoreError> {
        sendable(Store::progress(it, exam)).await
    }
    async fn call_release(
        it: &Store,
        exam: &str,
        scripts: Vec<grader::sheet::Script>,
        force: bool,
        now: Timestamp,
    ) -> Result<Result<StillSitting, StillSitting>, StoreError> {
        sendable(Store::release(it, exam, scripts, force, now)).await
    }
    async fn call_reset_password(it: &Store, name: &str) -> Result<String, StoreError> {
        sendable(Store::reset_password(it, name)).await
    }
    async fn call_schedule(it: &Store, exam: &str) -> Result<grader::issued::Schedule, StoreError> {
        sendable(Store::schedule(it, exam)).await
    }
    async fn call_scripts(it: &Store, exam: &str) -> Result<Vec<grader::sheet::Script>, StoreError> {
        sendable(Store::scripts(it, exam)).await
    }
    async fn call_scripts_of(
        it: &Store,
        issued: &grader::issued::Issued,
    ) -> Result<Vec<grader::sheet::Script>, StoreError> {
        sendable(Store::scripts_of(it, issued)).await
    }
    async fn call_set_extra_time(
        it: &Store,
        exam: &str,
        student: &str,
        seconds: u32,
        now: Timestamp,
    ) -> Result<bool, StoreError> {
        sendable(Store::set_extra_time(it, exam, student, seconds, now)).await
    }
    async fn call_set_schedule(
        it: &Store,
        exam: &str,
        schedule: &grader::issued::Schedule,
        now: Timestamp,
    ) -> Result<usize, StoreError> {
        sendable(Store::set_schedule(it, exam, schedule, now)).await
    }
    async fn call_stage_records(
        it: &Store,
        issued: &grader::issued::Issued,
        staging: grader::files::Staging,
    ) -> Result<(grader::files::Staging, usize), StoreError> {
        sendable(Store::stage_records(it, issued, staging)).await
    }
    async fn call_withdraw_results(it: &Store, exam: &str) -> Result<bool, StoreError> {
        sendable(Store::withdraw_results(it, exam)).await
    }
}

fn enum_store_error(it: StoreError) {
    match it {
        StoreError::Missing(value) => {
            let _: String = value;
        }
        StoreError::Foreign(value) => {
            let _: String = value;
        }
        StoreError::Newer(value) => {
            let _: String = value;
        }
        StoreError::Unopened { path, cause } => {
            let _: String = path;
            let _: String = cause;
        }
        StoreError::NoExam(value) => {
            let _: String = value;
        }
        StoreError::Differs(value) => {
            let _: String = value;
        }
        StoreError::Conflict { exam, why } => {
            let _: String = exam;
            let _: grader::issued::Conflict = why;
        }
        StoreError::Code { student, problem } => {
            let _: String = student;
            let _: &'static str = problem;
        }
        StoreError::Times(value) => {
            let _: solver::Fault = value;
        }
        StoreError::Account(value) => {
            let _: solver::Fault = value;
        }
        StoreError::Backup { path, cause } => {
            let _: String = path;
            let _: String = cause;
        }
        StoreError::File(value) => {
            let _: grader::Diagnostic = value;
        }
        StoreError::Exam(value) => {
            let _: grader::issued::OpenError = value;
        }
        StoreError::Failed(value) => {
            let _: String = value;
        }
        _ => {}
    }
    implements!(StoreError: Send + Sync + Unpin + Debug + Display + Error + From<grader::Diagnostic>);
    implements!(StoreError: From<grader::issued::OpenError> + From<sqlx::Error>);
}
