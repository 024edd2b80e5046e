//! Issuing an exam, its files, and its sitting.

use axum::Router;

use super::worker::Known;
use crate::app::App;

pub fn routes() -> Router<App> {
    Router::new().route(
        "/instructor",
        axum::routing::get(async |me: super::session::Instructor| me.page("instructor/home.html")),
    )
}

pub fn tasks() -> Vec<Known> {
    Vec::new()
}
