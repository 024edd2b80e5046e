//! The instructor's pages, under `/instructor`.
//!
//! A handler reads its request, calls a service and shows what came of it. Every route but those of `sign_in` is behind
//! `session::require`.

mod accounts;
mod authoring;
mod config;
mod download;
mod exam;
mod form;
mod home;
mod issuing;
mod jobs;
mod log;
mod marking;
mod page_error;
mod pending_uploads;
mod results;
mod session;
mod sign_in;
mod sitting;

use std::sync::Arc;

use axum::extract::{DefaultBodyLimit, Request};
use axum::middleware::{Next, from_fn, from_fn_with_state, map_response};
use axum::{Extension, Router};

pub use self::config::InstructorConfig;
use self::page_error::PageError;
use crate::state::App;

/// Without a `config`, each of them says that there is nothing at its address.
pub(crate) fn routes(app: &App, config: Option<InstructorConfig>) -> Router<App> {
    let routes = Router::new()
        .merge(accounts::routes())
        .merge(authoring::routes())
        .merge(home::routes())
        .merge(issuing::routes())
        .merge(jobs::routes())
        .merge(log::routes())
        .merge(marking::routes())
        .merge(results::routes())
        .merge(sitting::routes())
        .layer(DefaultBodyLimit::max(form::LARGEST_MB * 1024 * 1024))
        .route_layer(from_fn_with_state(app.clone(), session::require))
        .merge(sign_in::routes());
    let routes = match config {
        Some(config) => routes.layer(Extension(Arc::new(config))),
        None => routes.route_layer(from_fn(async |_: Request, _: Next| PageError::not_found())),
    };
    routes.layer(map_response(page_error::explain_bad_address))
}
