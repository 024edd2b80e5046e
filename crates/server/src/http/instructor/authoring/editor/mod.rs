//! A draft's page. Its one form holds the whole draft, so every button saves, and a clash loses nothing that was typed.

mod actions;
mod fields;
mod settings;
mod view;

use axum::Router;
use axum::extract::Path;
use axum::http::StatusCode;
use axum::response::IntoResponse;
use axum::routing::get;
pub use fields::{control_at, places};
use flyball_generator::draft::Draft;
use serde_json::json;
pub use settings::label_of;

use super::catalogue::Catalogue;
use super::findings::reworded;
use super::trial::{Numbers, Trial, Wanted};
use super::{EXAM, address_of, by_whom, open};
use crate::blocking::run_blocking;
use crate::http::common::page::{Page, go_to};
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::http::instructor::session::Instructor;
use crate::state::App;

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
    let (stored, draft) = open(&me, id).await?;
    Ok(page(&me, id, stored.revision, draft).await?.into_response())
}

async fn save(me: Instructor, Path(id): Path<i64>, form: Form) -> Reply {
    let (action, seen) = (form.text("do"), form.text("revision").parse().unwrap_or_default());
    let (verb, at) = action.split_once(':').map_or((action.as_str(), Vec::new()), |(verb, at)| (verb, places(at)));
    let (owned_verb, owned_at) = (verb.to_owned(), at.clone());
    let (mut draft, focus, unread) = run_blocking(move || {
        let mut draft = fields::read(&form.fields);
        let focus = actions::apply(&mut draft, &owned_verb, &owned_at);
        let unread = Draft::parse(EXAM, &draft.to_string()).err();
        (draft, focus, unread)
    })
    .await?;
    // What could not be opened again is never stored.
    if let Some(faults) = unread {
        let problems = reworded(&draft, faults.0);
        return Ok(PageError::from(problems).on(page(&me, id, seen, draft).await?.with("is_unsaved", true)));
    }
    let store = &me.app.store;
    let revision = if let ("overwrite", &[theirs]) = (verb, &at[..]) { theirs as i64 } else { seen };
    if verb != "branch" && !store.save_draft(id, revision, &draft, me.actor()).await? {
        let theirs = store.stored_draft(id).await?;
        let clash = theirs.map(|theirs| json!({ "saved": by_whom(&theirs.saved), "revision": theirs.revision }));
        let page = page(&me, id, seen, draft).await?.with("is_unsaved", true).with("is_gone", clash.is_none());
        return Ok(page.with("clash", clash).with_status(StatusCode::CONFLICT).into_response());
    }
    let address = address_of(id);
    Ok(match verb {
        "copy" | "branch" => {
            draft.set("title", &format!("{} (copy)", draft.get("title")));
            me.done("This is the new copy.", &address_of(store.add_draft(&draft, me.actor()).await?))
        }
        // Faults are better met before a roster has been chosen.
        "issue" if Trial::of(&me, draft, Numbers::default(), Wanted::Findings).await?.has_faults() => {
            go_to(&format!("{address}/preview"))
        }
        "preview" | "issue" => go_to(&format!("{address}/{verb}")),
        "find" => go_to(&at.iter().fold(format!("/instructor/bank?to={id}"), |to, place| format!("{to}-{place}"))),
        _ => go_to(&focus.map_or_else(|| address.clone(), |focus| format!("{address}#{focus}"))),
    })
}
