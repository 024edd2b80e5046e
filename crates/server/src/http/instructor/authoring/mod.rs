//! The pages of the bank, of the instructors' own files, and of drafts. Their rules are in `services::authoring`.

mod bank;
mod drafts;
mod editor;
mod files;
mod preview;
mod upload;

use axum::Router;
pub use preview::with_trial;
pub use upload::UploadsAwaitingLeave;

use crate::state::App;
use crate::store::Actor;

pub fn routes() -> Router<App> {
    [bank::routes(), drafts::routes(), editor::routes(), files::routes(), preview::routes(), upload::routes()]
        .into_iter()
        .fold(Router::new(), Router::merge)
}

fn address_of(draft: i64) -> String {
    format!("/instructor/drafts/{draft}")
}

fn by_whom(Actor { who, at }: &Actor) -> String {
    format!("by {who} at {}", at.strftime("%H:%M UTC on %-d %b %Y"))
}
