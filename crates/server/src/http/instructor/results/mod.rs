//! After marking: mending, the class report, release and the files of marks.

mod amend;
mod asked;
mod files;
mod preview;
mod readmitting;
mod release;
mod report;

use axum::Router;

use crate::jobs::KnownTask;
use crate::state::App;

pub fn routes() -> Router<App> {
    Router::new()
        .merge(files::routes())
        .merge(amend::routes())
        .merge(readmitting::routes())
        .merge(release::routes())
        .merge(report::routes())
}

pub fn tasks() -> Vec<KnownTask> {
    vec![KnownTask::of::<asked::Mend>(), KnownTask::of::<files::Write>(), KnownTask::of::<report::Report>()]
}
