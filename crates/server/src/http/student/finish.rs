//! The last look at the answers, submitting, and the receipt.

use axum::response::IntoResponse;

use super::outline::with_outline;
use super::paper::shown_answers;
use crate::http::common::fields::Fields;
use crate::http::common::page::{Page, Reply, go_to};
use crate::http::common::visitor::Visitor;
use crate::services::student::{Sitting, StudentError};
use crate::store::{Attempt, Ending, Rejected};

pub async fn review(visitor: Visitor) -> Reply {
    let sitting = visitor.sitting().await?;
    let Some(attempt) = sitting.attempt_under_way().await? else { return Ok(go_to("/")) };
    Ok(page_of_answers("review.html", &visitor, &sitting, &attempt).await?.into_response())
}

pub async fn submit(visitor: Visitor, form: Fields) -> Reply {
    let sitting = visitor.sitting().await?;
    visitor.check_form_token(&form.text("csrf"))?;
    match sitting.submit_as_reviewed(|part| form.revision(part)).await {
        Ok(_) | Err(StudentError::Rejected(Rejected::Over(Ending::TimeUp))) => Ok(go_to("/receipt")),
        Err(error) if error.is_stale() => {
            let Some(attempt) = sitting.attempt_under_way().await? else { return Ok(go_to("/receipt")) };
            Ok(page_of_answers("review.html", &visitor, &sitting, &attempt).await?.refusing(error).into_response())
        }
        Err(other) => Err(other.into()),
    }
}

pub async fn receipt(visitor: Visitor) -> Reply {
    let sitting = visitor.sitting().await?;
    let Some(attempt) = sitting.attempt().await? else { return Ok(go_to("/")) };
    let Some(receipt) = sitting.receipt(&attempt).await? else { return Ok(go_to("/")) };
    Ok(page_of_answers("receipt.html", &visitor, &sitting, &attempt).await?.with("receipt", receipt).into_response())
}

async fn page_of_answers(
    template: &'static str,
    visitor: &Visitor,
    sitting: &Sitting,
    attempt: &Attempt,
) -> Result<Page, StudentError> {
    let page = visitor.exam_page(template, sitting).with("answers", shown_answers(sitting).await?);
    with_outline(page, sitting, attempt).await
}
