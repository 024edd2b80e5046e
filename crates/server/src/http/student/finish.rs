//! The last look at the answers, submitting, and the receipt.

use axum::response::IntoResponse;

use super::outline::outlined;
use super::paper::{shown, under_way};
use crate::http::common::api_error::ApiError;
use crate::http::common::page::{Page, Reply, go_to};
use crate::http::common::visitor::{Fields, Visitor};
use crate::services::sitting::Sitting;
use crate::store::{Attempt, Entry, Saved};

pub async fn review(visitor: Visitor) -> Reply {
    let sitting = visitor.sitting().await?;
    Ok(review_page(&visitor, &sitting).await?.map_or_else(|| go_to("/"), Page::into_response))
}

pub async fn submit(visitor: Visitor, form: Fields) -> Reply {
    let sitting = visitor.sitting().await?;
    visitor.vouch_for(&form.text("csrf"))?;
    match submit_as_reviewed(&sitting, &form).await {
        Ok(()) | Err(ApiError::TimeUp) => Ok(go_to("/receipt")),
        Err(stale @ ApiError::Stale { .. }) => {
            let page = review_page(&visitor, &sitting).await?;
            Ok(page.map_or_else(|| go_to("/receipt"), |page| page.refusing(&stale).into_response()))
        }
        Err(other) => Err(other.into()),
    }
}

pub async fn receipt(visitor: Visitor) -> Reply {
    let sitting = visitor.sitting().await?;
    let Some(attempt) = sitting.attempt().await? else { return Ok(go_to("/")) };
    let Some(receipt) = sitting.receipt(&attempt).await? else { return Ok(go_to("/")) };
    Ok(listing("receipt.html", &visitor, &sitting, &attempt).await?.with("receipt", receipt).into_response())
}

/// A student submits the answers that they were shown, or is shown them again.
async fn submit_as_reviewed(sitting: &Sitting, form: &Fields) -> Result<(), ApiError> {
    let mut entries = Vec::new();
    for (part, shown) in shown(sitting).await? {
        if form.revision(&part) != Some(shown.revision) {
            return Err(ApiError::Stale { part, stored: Saved { text: shown.saved, revision: shown.revision } });
        }
        entries.push(Entry { part, text: shown.saved, revision: Some(shown.revision) });
    }
    sitting.submit(entries).await.map(drop)
}

async fn review_page(visitor: &Visitor, sitting: &Sitting) -> Result<Option<Page>, ApiError> {
    let Some(attempt) = under_way(sitting).await? else { return Ok(None) };
    listing("review.html", visitor, sitting, &attempt).await.map(Some)
}

async fn listing(
    template: &'static str,
    visitor: &Visitor,
    sitting: &Sitting,
    attempt: &Attempt,
) -> Result<Page, ApiError> {
    outlined(visitor.exam_page(template, sitting).with("answers", shown(sitting).await?), sitting, attempt).await
}
