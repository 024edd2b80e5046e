//! The pages that come after marking: amending, the class report, release, the files of marks, and exports to an LMS.

mod amend;
mod files;
mod lms;
mod release;
mod report;

use axum::Router;

use crate::state::App;

pub fn routes() -> Router<App> {
    Router::new()
        .merge(amend::routes())
        .merge(files::routes())
        .merge(lms::routes())
        .merge(release::routes())
        .merge(report::routes())
}
