//! The student's pages. Each works without JavaScript.

mod finish;
mod outline;
mod paper;
mod photos;
mod practice;
mod results;
mod sign_in;

use axum::Router;
use axum::routing::{get, post, put};

use super::api;
use super::common::visitor::PageScript;
use crate::state::App;

pub fn routes() -> Router<App> {
    Router::new()
        .route("/", get(sign_in::home).post(sign_in::sign_in))
        .route("/start", post(sign_in::start))
        .route("/sign-out", post(sign_in::sign_out))
        .route("/paper", get(paper::show).post(paper::save))
        .route("/paper/{part}", put(|PageScript(sitting), part, answer| api::save(sitting, part, answer)))
        .route("/clock", get(outline::clock))
        .route(
            "/photos/{place}",
            get(photos::page)
                .post(photos::change)
                .put(|PageScript(sitting), at, body| api::photos::add(sitting, at, body))
                .layer(api::photos::BODY_LIMIT),
        )
        .route(
            "/photos/{place}/{id}",
            get(photos::picture).delete(|PageScript(sitting), at| api::photos::remove(sitting, at)),
        )
        .route("/submit", get(finish::review).post(finish::submit))
        .route("/receipt", get(finish::receipt))
        .route("/results", get(results::show))
        .route("/practice", get(practice::topics).post(practice::draw))
        .route("/practice/{ticket}", get(practice::show_question).post(practice::mark))
}
