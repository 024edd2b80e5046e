//! A draft's checks, and one of its papers on a page or as a PDF.

use axum::Router;
use axum::extract::{Path, Query};
use axum::response::IntoResponse;
use axum::routing::{get, post};
use flyball_generator::secret;
use indexmap::IndexMap;

use super::trial::{Numbers, Trial, Wanted};
use super::{address_of, open, save_at_once};
use crate::http::common::page::Page;
use crate::http::instructor::download;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::Reply;
use crate::http::instructor::session::Instructor;
use crate::state::App;

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/drafts/{id}/findings", get(|me, id, shown| show(me, id, shown, Wanted::Findings)))
        .route("/instructor/drafts/{id}/preview", get(|me, id, shown| show(me, id, shown, Wanted::Solutions)))
        .route("/instructor/drafts/{id}/preview.pdf", get(|me, id, shown| show(me, id, shown, Wanted::Pdf)))
        .route("/instructor/drafts/{id}/pick-again", post(pick_again))
}

async fn show(me: Instructor, Path(id): Path<i64>, Query(shown): Query<Numbers>, wanted: Wanted) -> Reply {
    let (stored, draft) = open(&me, id).await?;
    let heading = ["institution", "course", "duration", "instructions"].map(|name| (name, draft.get(name).to_owned()));
    let trial = Trial::of(&me, draft, shown, wanted).await?;
    let page = match wanted {
        Wanted::Pdf if !trial.has_faults() => {
            let pdf = tokio::fs::read(trial.pdf()).await?;
            return Ok(download::content(&format!("{} (preview).pdf", stored.title), pdf));
        }
        // A piece of the draft's page, which must leave the next page its notice.
        Wanted::Findings => Page::new("instructor/findings.html"),
        _ => me.page("instructor/preview.html").with("title", stored.title).with("heading", IndexMap::from(heading)),
    };
    let page = page.with("address", address_of(id)).with("numbers", shown.numbers);
    Ok(trial.on(page.with("other_numbers", shown.numbers.wrapping_add(1))).into_response())
}

async fn pick_again(me: Instructor, Path(id): Path<i64>, _: Form) -> Reply {
    let (stored, mut draft) = open(&me, id).await?;
    draft.set("pick_seed", &secret());
    save_at_once(&me, &stored, &draft).await?;
    Ok(me.done("The questions were picked again.", &format!("{}/preview", address_of(id))))
}
