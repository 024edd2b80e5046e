//! Exports for Moodle and Canvas.

use axum::Router;

use super::worker::Known;
use crate::app::App;

pub fn routes() -> Router<App> {
    Router::new()
}

pub fn tasks() -> Vec<Known> {
    Vec::new()
}
