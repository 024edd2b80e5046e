//! The questions, and saving them as a whole form.

use axum::extract::RawQuery;
use axum::response::IntoResponse;
use indexmap::IndexMap;
use serde::Serialize;

use super::outline::with_outline;
use super::sign_in;
use crate::http::common::api_error::ApiError;
use crate::http::common::fields::Fields;
use crate::http::common::page::{Failure, Page, Reply, go_to};
use crate::http::common::visitor::Visitor;
use crate::services::student::{AnswerBox, AnswerFeedback, Sitting, StudentError, UnsavedAnswer};

/// One part's answer as a page shows it.
#[derive(Serialize)]
pub struct ShownAnswer {
    label: String,
    /// What is stored, at `revision`; empty at 0 if nothing is.
    saved: String,
    revision: i64,
    reading: AnswerFeedback,
    /// What goes in the box. It differs from `saved` only where it was refused.
    text: String,
    refusal: Option<String>,
    is_stale: bool,
}

/// Every part's saved answer, in the paper's order.
pub async fn shown_answers(sitting: &Sitting) -> Result<IndexMap<String, ShownAnswer>, StudentError> {
    let mut shown = IndexMap::new();
    for (label, saved) in sitting.answers_to_every_part().await? {
        let answer = ShownAnswer {
            label: label.clone(),
            reading: sitting.feedback(&label, &saved.text),
            text: saved.text.clone(),
            saved: saved.text,
            revision: saved.revision,
            refusal: None,
            is_stale: false,
        };
        shown.insert(label, answer);
    }
    Ok(shown)
}

pub async fn show(visitor: Visitor, RawQuery(query): RawQuery) -> Reply {
    let sitting = visitor.sitting().await?;
    if sitting.attempt_under_way().await?.is_none() {
        return Ok(go_to("/"));
    }
    let page = questions(&visitor, &sitting, Vec::new()).await?;
    Ok(page.with("just_saved", query.as_deref() == Some("saved")).into_response())
}

/// Whatever goes wrong, the page that says so has the answers that were typed.
pub async fn save(visitor: Visitor, form: Fields) -> Reply {
    save_and_go_on(&visitor, &form).await.map_err(|failure| Failure { typed: typed_answers(&form), ..failure })
}

fn typed_answers(form: &Fields) -> Vec<(String, String)> {
    let filled = form.0.iter().filter(|(_, text)| !text.trim().is_empty());
    filled.filter_map(|(name, text)| Some((name.strip_prefix("answer:")?.to_owned(), text.clone()))).collect()
}

async fn save_and_go_on(visitor: &Visitor, form: &Fields) -> Reply {
    let sitting = visitor.sitting().await?;
    visitor.check_form_token(&form.text("csrf"))?;
    let box_of = |part: &str| {
        let shown_revision = form.revision(part)?;
        Some(AnswerBox { text: form.text(&format!("answer:{part}")), shown_revision })
    };
    let unsaved = sitting.save_form(box_of).await?;
    if !unsaved.is_empty() {
        return Ok(questions(visitor, &sitting, unsaved).await?.into_response());
    }
    match form.text("then").as_str() {
        "review" => Ok(go_to("/submit")),
        "sign-out" => sign_in::leave(visitor).await,
        place if sitting.check_place(place).is_ok() => Ok(go_to(&format!("/photos/{place}"))),
        _ => Ok(go_to("/paper?saved")),
    }
}

/// The first of the `unsaved` answers heads the page, and gives it its status.
async fn questions(visitor: &Visitor, sitting: &Sitting, unsaved: Vec<UnsavedAnswer>) -> Result<Page, StudentError> {
    let (paper, attempt) = sitting.open_paper().await?;
    let mut answers = shown_answers(sitting).await?;
    let mut page = with_outline(visitor.exam_page("paper.html", sitting), sitting, &attempt).await?;
    let mut unsaved_parts = Vec::new();
    for UnsavedAnswer { part, text, why } in unsaved {
        let is_stale = why.is_stale();
        let error = ApiError::from(why);
        if let Some(shown) = answers.get_mut(&part) {
            shown.text = text;
            shown.refusal = Some(error.to_string());
            shown.is_stale = is_stale;
        }
        if unsaved_parts.is_empty() {
            page = page.refusing(error);
        }
        unsaved_parts.push(part);
    }
    Ok(page.with("sections", paper.sections).with("answers", answers).with("unsaved", unsaved_parts))
}
