//! A draft's page. Its one form holds the whole draft, so every button saves, and a clash loses nothing that was typed.

mod actions;
mod controls;
mod fields;
mod view;

use actions::Action;
use axum::Router;
use axum::extract::Path;
use axum::http::StatusCode;
use axum::response::IntoResponse;
use axum::routing::get;
pub use fields::{control_at, places, with_places};
use flyball_generator::blueprint::draft::Draft;
use serde_json::json;

use super::{address_of, by_whom};
use crate::blocking::run_blocking;
use crate::http::common::page::{Page, go_to};
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::http::instructor::session::Instructor;
use crate::services::ServiceError;
use crate::services::authoring::catalogue::Catalogue;
use crate::services::authoring::drafts::{self, OpenDraft, SaveOutcome};
use crate::services::authoring::trial::{Preview, Trial};
use crate::state::App;
use crate::store::StoredDraft;

pub fn routes() -> Router<App> {
    Router::new().route("/instructor/drafts/{id}", get(show).post(save))
}

async fn page(me: &Instructor, id: i64, revision: i64, draft: Draft) -> Result<Page, PageError> {
    let own = me.app.store.own_files().await?;
    let catalogue = Catalogue::of(&draft, &own).await?;
    let page = me.page("instructor/draft.html").with("address", address_of(id)).with("revision", revision);
    Ok(run_blocking(move || page.with("draft", view::of(&draft, &catalogue, &own))).await?)
}

async fn show(me: Instructor, Path(id): Path<i64>) -> Reply {
    let OpenDraft { stored, draft } = drafts::open(&me.context(), id).await?;
    Ok(page(&me, id, stored.revision, draft).await?.into_response())
}

/// The form of a draft's page, with the edit of its button made.
struct Submission {
    id: i64,
    /// The revision that the page showed.
    seen: i64,
    action: Action,
    draft: Draft,
    /// The id of what the keyboard should be at.
    focus: Option<String>,
}

impl Submission {
    fn read(id: i64, form: &Form) -> Self {
        let action = Action::read(&form.text("do"));
        let mut draft = fields::read(&form.fields);
        let focus = action.apply(&mut draft);
        Self { id, seen: form.text("revision").parse().unwrap_or_default(), action, draft, focus }
    }

    /// The revision that is to be saved over.
    fn revision(&self) -> i64 {
        match (self.action.verb.as_str(), &self.action.places[..]) {
            ("overwrite", &[theirs]) => theirs as i64,
            _ => self.seen,
        }
    }

    async fn unsaved_page(self, me: &Instructor) -> Result<Page, PageError> {
        Ok(page(me, self.id, self.seen, self.draft).await?.with("is_unsaved", true))
    }

    async fn refused(self, me: &Instructor, error: ServiceError) -> Reply {
        match error {
            ServiceError::Invalid(faults) => Ok(PageError::from(faults).on(self.unsaved_page(me).await?)),
            error => Err(error.into()),
        }
    }

    /// `theirs` is what someone else has saved, unless they have deleted the draft.
    async fn clashed(self, me: &Instructor, theirs: Option<StoredDraft>) -> Reply {
        let clash = theirs.map(|theirs| json!({ "saved": by_whom(&theirs.saved), "revision": theirs.revision }));
        let page = self.unsaved_page(me).await?.with("is_gone", clash.is_none());
        Ok(page.with("clash", clash).with_status(StatusCode::CONFLICT).into_response())
    }
}

async fn save(me: Instructor, Path(id): Path<i64>, form: Form) -> Reply {
    let context = me.context();
    let sent = run_blocking(move || Submission::read(id, &form)).await?;
    let verb = sent.action.verb.clone();
    if verb != "branch" {
        match drafts::save(&context, id, sent.revision(), &sent.draft).await {
            Ok(SaveOutcome::Saved) => {}
            Ok(SaveOutcome::Changed(theirs)) => return sent.clashed(&me, Some(theirs)).await,
            Ok(SaveOutcome::Deleted) => return sent.clashed(&me, None).await,
            Err(error) => return sent.refused(&me, error).await,
        }
    }
    let address = address_of(id);
    let next = match verb.as_str() {
        "copy" | "branch" => {
            return match drafts::add_copy(&context, &sent.draft).await {
                Ok(copy) => Ok(me.done("This is the new copy.", &address_of(copy))),
                Err(error) => sent.refused(&me, error).await,
            };
        }
        "issue" => {
            // Faults are better met before a roster has been chosen.
            let has_faults = Trial::of(&context, sent.draft, 0, Preview::Findings).await?.has_faults();
            format!("{address}/{}", if has_faults { "preview" } else { "issue" })
        }
        "preview" => format!("{address}/preview"),
        "find" => format!("/instructor/bank?to={}", with_places(id, &sent.action.places)),
        _ => sent.focus.map_or_else(|| address.clone(), |focus| format!("{address}#{focus}")),
    };
    Ok(go_to(&next))
}
