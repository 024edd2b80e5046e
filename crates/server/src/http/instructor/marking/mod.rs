//! The pages of the gradebook: printed scripts, and the instructor's marks.
//!
//! A form names what its instructor saw. If that has changed, the reply has status 409 and shows the present state.

mod common;
mod gradebook;
mod keying;
mod marking_queue;
mod script;
mod script_view;
mod settling;
mod upload;

use axum::Router;
use axum::routing::{get, post};

use crate::state::App;

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/exams/{exam}/scripts", get(upload::start).post(upload::take))
        .route("/instructor/exams/{exam}/scripts/blank", get(upload::blank))
        .route("/instructor/exams/{exam}/scripts/key", get(keying::show).post(keying::save))
        .route("/instructor/exams/{exam}/scripts/reading", get(keying::feedback))
        .route("/instructor/exams/{exam}/marking", get(marking_queue::list))
        .route("/instructor/exams/{exam}/marking/answer", get(marking_queue::show).post(marking_queue::save))
        .route("/instructor/exams/{exam}/marking/photo", get(script::photo))
        .route("/instructor/exams/{exam}/gradebook", get(gradebook::show))
        .route("/instructor/exams/{exam}/gradebook/script", get(script::show).post(script::save))
        .route("/instructor/exams/{exam}/gradebook/choice", post(script::choose))
        .route("/instructor/exams/{exam}/gradebook/doubt", post(script::settle_doubt))
        .route("/instructor/exams/{exam}/gradebook/settle", get(settling::show).post(settling::settle))
        .route("/instructor/exams/{exam}/gradebook/remove", get(script::ask_to_remove).post(script::remove))
}
