//! Issuing an exam, its files, and its sitting.

mod codes;
mod files;
mod folder;
mod home;
mod issue;
mod late;
mod papers;
mod removal;
mod roster;
mod sitting;
mod student;
mod times;
mod upload;

use std::path::PathBuf;

use axum::Router;
use axum::routing::{get, post};
pub use folder::sweep;

use crate::jobs::KnownTask;
use crate::state::App;

/// What these pages remember between requests.
#[derive(Default)]
pub struct Kept {
    /// The folders that the server was started with.
    pub named: Vec<PathBuf>,
    turns: folder::Turns,
}

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor", get(home::show))
        .route("/instructor/upload", get(upload::show).post(upload::take))
        .route("/instructor/drafts/{id}/issue", get(issue::show).post(issue::issue))
        .route("/instructor/drafts/{id}/issue/roster", post(issue::take_roster))
        .route("/instructor/exams/{exam}", get(papers::show))
        .route("/instructor/exams/{exam}/files", post(files::make))
        .route("/instructor/exams/{exam}/files/{what}", get(files::download))
        .route("/instructor/exams/{exam}/codes", post(codes::make_lacking))
        .route("/instructor/exams/{exam}/take-in", post(upload::take_from_folder))
        .route("/instructor/exams/{exam}/delete", get(removal::ask_to_delete).post(removal::delete))
        .route("/instructor/exams/{exam}/archive", get(removal::ask_to_archive).post(removal::archive))
        .route("/instructor/exams/{exam}/restore", post(removal::restore))
        .route("/instructor/exams/{exam}/sitting", get(sitting::show))
        .route("/instructor/exams/{exam}/sitting/roll", get(sitting::roll))
        .route("/instructor/exams/{exam}/sitting/times", get(times::show).post(times::change))
        .route("/instructor/exams/{exam}/sitting/late", get(late::show).post(late::add))
        .route("/instructor/exams/{exam}/sitting/student", get(student::show))
        .route("/instructor/exams/{exam}/sitting/student/extra-time", post(student::give_extra_time))
        .route("/instructor/exams/{exam}/sitting/student/reopen", post(student::reopen))
        .route("/instructor/exams/{exam}/sitting/student/code", get(student::ask_for_code).post(student::new_code))
}

pub fn tasks() -> Vec<KnownTask> {
    vec![
        KnownTask::of::<roster::Read>(),
        KnownTask::of::<issue::Draw>(),
        KnownTask::of::<folder::CatchUp>(),
        KnownTask::of::<upload::Check>(),
        KnownTask::of::<late::Draw>(),
    ]
}
