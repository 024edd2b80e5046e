//! The questions, and saving them as a whole form.

use axum::extract::RawQuery;
use axum::response::IntoResponse;
use indexmap::IndexMap;
use serde::Serialize;

use super::outline::outlined;
use super::sign_in;
use crate::http::common::api_error::ApiError;
use crate::http::common::page::{Failure, Page, Reply, go_to};
use crate::http::common::visitor::{Fields, Visitor};
use crate::services::sitting::{Reading, Sitting};
use crate::store::{Attempt, Entry};

/// One part's answer as a page shows it.
#[derive(Serialize)]
pub struct Shown {
    label: String,
    /// What is stored, at `revision`; empty at 0 if nothing is.
    pub saved: String,
    pub revision: i64,
    reading: Reading,
    /// What goes in the box. It differs from `saved` only where it was refused.
    text: String,
    refusal: Option<String>,
    is_stale: bool,
}

/// A part of a posted form that was not saved.
struct Refused {
    part: String,
    text: String,
    why: ApiError,
}

/// Every part's saved answer, in the paper's order.
pub async fn shown(sitting: &Sitting) -> Result<IndexMap<String, Shown>, ApiError> {
    let mut answers = sitting.answers().await?;
    let show = |label: &str| {
        let (saved, revision) =
            answers.swap_remove(label).map(|saved| (saved.text, saved.revision)).unwrap_or_default();
        let (reading, text) = (sitting.reading(label, &saved), saved.clone());
        let shown = Shown { label: label.to_owned(), saved, revision, reading, text, refusal: None, is_stale: false };
        (label.to_owned(), shown)
    };
    Ok(sitting.labels().map(show).collect())
}

/// The attempt, if it has started and is not over.
pub async fn under_way(sitting: &Sitting) -> Result<Option<Attempt>, ApiError> {
    Ok(sitting.attempt().await?.filter(|attempt| attempt.end(sitting.app.now()).is_none()))
}

pub async fn show(visitor: Visitor, RawQuery(query): RawQuery) -> Reply {
    let sitting = visitor.sitting().await?;
    if under_way(&sitting).await?.is_none() {
        return Ok(go_to("/"));
    }
    let page = questions(&visitor, &sitting, &[]).await?;
    Ok(page.with("just_saved", query.as_deref() == Some("saved")).into_response())
}

pub async fn save(visitor: Visitor, form: Fields) -> Reply {
    save_and_go_on(&visitor, &form).await.map_err(|failure| {
        let answers = form.0.iter().filter(|(_, text)| !text.trim().is_empty());
        let typed = answers.filter_map(|(name, text)| Some((name.strip_prefix("answer:")?.to_owned(), text.clone())));
        Failure { typed: typed.collect(), ..failure }
    })
}

async fn save_and_go_on(visitor: &Visitor, form: &Fields) -> Reply {
    let sitting = visitor.sitting().await?;
    visitor.vouch_for(&form.text("csrf"))?;
    let refused = save_changes(&sitting, form).await?;
    if let Some(first) = refused.first() {
        let page = questions(visitor, &sitting, &refused).await?.refusing(&first.why);
        return Ok(page.into_response());
    }
    match form.text("then").as_str() {
        "review" => Ok(go_to("/submit")),
        "sign-out" => sign_in::leave(visitor).await,
        place if sitting.check_place(place).is_ok() => Ok(go_to(&format!("/photos/{place}"))),
        _ => Ok(go_to("/paper?saved")),
    }
}

/// Saves each part by itself, so that one refusal loses none of the others.
async fn save_changes(sitting: &Sitting, form: &Fields) -> Result<Vec<Refused>, ApiError> {
    let now = sitting.app.now();
    let mut refused = Vec::new();
    for (part, stored) in shown(sitting).await? {
        let Some(revision) = form.revision(&part) else { continue };
        let text = form.text(&format!("answer:{part}"));
        // A box left as the page showed it is no change, even where another tab has since saved something else.
        if text == stored.saved || text == sitting.app.store.text_at(&sitting.candidate, &part, revision).await? {
            continue;
        }
        let entry = Entry { part: part.clone(), text: text.clone(), revision: Some(revision.saturating_add(1)) };
        match sitting.save(entry, now).await {
            Ok(_) => {}
            Err(why @ (ApiError::Stale { .. } | ApiError::LongAnswer { .. })) => {
                refused.push(Refused { part, text, why })
            }
            Err(other) => return Err(other),
        }
    }
    Ok(refused)
}

async fn questions(visitor: &Visitor, sitting: &Sitting, refused: &[Refused]) -> Result<Page, ApiError> {
    let (paper, attempt) = sitting.open_paper().await?;
    let mut answers = shown(sitting).await?;
    for Refused { part, text, why } in refused {
        if let Some(shown) = answers.get_mut(part) {
            shown.text.clone_from(text);
            shown.refusal = Some(why.to_string());
            shown.is_stale = matches!(why, ApiError::Stale { .. });
        }
    }
    Ok(outlined(visitor.exam_page("paper.html", sitting), sitting, &attempt)
        .await?
        .with("sections", paper.sections)
        .with("answers", answers)
        .with("unsaved", refused.iter().map(|refused| &refused.part).collect::<Vec<_>>()))
}
