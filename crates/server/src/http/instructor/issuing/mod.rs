//! The pages that issue a draft or take in an exam, give its files, and put it away.

mod import;
mod issue;
pub mod papers;
mod removal;

use axum::Router;
use axum::routing::{get, post};

use crate::state::App;

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/upload", get(import::show).post(import::upload))
        .route("/instructor/drafts/{id}/issue", get(issue::show).post(issue::issue))
        .route("/instructor/drafts/{id}/issue/roster", post(issue::upload_roster))
        .route("/instructor/exams/{exam}", get(papers::show))
        .route("/instructor/exams/{exam}/files", post(papers::make_files))
        .route("/instructor/exams/{exam}/files/{what}", get(papers::download))
        .route("/instructor/exams/{exam}/codes", post(papers::make_missing_codes))
        .route("/instructor/exams/{exam}/take-in", post(import::from_own_folder))
        .route("/instructor/exams/{exam}/delete", get(removal::ask_to_delete).post(removal::delete))
        .route("/instructor/exams/{exam}/archive", get(removal::ask_to_archive).post(removal::archive))
        .route("/instructor/exams/{exam}/restore", post(removal::restore))
}
