//! The student's pages. Each works without JavaScript.

pub mod cookies;
mod entrance;
mod finish;
mod outline;
mod page;
mod paper;
mod photos;
mod practice;
mod results;
mod visitor;

use axum::Router;
use axum::middleware::map_response_with_state;
use axum::routing::{get, post, put};

use page::Failure;
pub use page::{Page, go_to};
use visitor::Scripted;
pub use visitor::{Fields, Visitor};

use crate::api;
use crate::app::App;
use crate::refusal::Refusal;

pub fn routes(app: &App) -> Router<App> {
    Router::new()
        .route("/", get(entrance::home).post(entrance::sign_in))
        .route("/start", post(entrance::start))
        .route("/sign-out", post(entrance::sign_out))
        .route("/paper", get(paper::show).post(paper::save))
        .route("/paper/{part}", put(|Scripted(sitting), part, answer| api::save(sitting, part, answer)))
        .route("/clock", get(outline::clock))
        .route(
            "/photos/{place}",
            get(photos::page)
                .post(photos::change)
                .put(|Scripted(sitting), at, body| crate::photos::add(sitting, at, body))
                .layer(crate::photos::BODY_LIMIT),
        )
        .route(
            "/photos/{place}/{id}",
            get(photos::picture).delete(|Scripted(sitting), at| crate::photos::remove(sitting, at)),
        )
        .route("/submit", get(finish::review).post(finish::submit))
        .route("/receipt", get(finish::receipt))
        .route("/results", get(results::show))
        .route("/practice", get(practice::topics).post(practice::draw))
        .route("/practice/{ticket}", get(practice::pose).post(practice::mark))
        .merge(crate::assets::routes())
        .merge(crate::instructor::routes(app))
        .fallback(async || Failure::from(Refusal::NotFound))
        .method_not_allowed_fallback(async || Failure::from(Refusal::WrongMethod))
        .layer(map_response_with_state(app.clone(), page::render))
}
