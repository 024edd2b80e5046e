//! After marking: mending, the class report, release and the files of marks.

use axum::Router;

use super::worker::Known;
use crate::app::App;

pub fn routes() -> Router<App> {
    Router::new()
}

pub fn tasks() -> Vec<Known> {
    Vec::new()
}
