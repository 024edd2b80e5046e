//! Picking a topic, answering a practice question, and seeing it marked.

use axum::extract::Path;
use axum::extract::rejection::PathRejection;
use axum::response::IntoResponse;
use serde_json::json;

use crate::http::common::api_error::ApiError;
use crate::http::common::fields::Fields;
use crate::http::common::page::{Page, Reply, go_to};
use crate::http::common::visitor::Visitor;
use crate::services::student::{Practice, PracticeQuestion, Sitting, StudentError};

type Ticket = Result<Path<String>, PathRejection>;

pub async fn topics(visitor: Visitor) -> Reply {
    let sitting = visitor.sitting().await?;
    let page = visitor.exam_page("topics.html", &sitting);
    Ok(match Practice::open_to(&sitting).await {
        Ok(practice) => page.with("topics", practice.topics()).into_response(),
        Err(closed @ StudentError::PracticeClosed) => page.refusing(closed).into_response(),
        Err(other) => return Err(other.into()),
    })
}

/// Draws a question and goes to its own address, so that reloading keeps its numbers.
pub async fn draw(visitor: Visitor, form: Fields) -> Reply {
    let sitting = visitor.sitting().await?;
    visitor.check_form_token(&form.text("csrf"))?;
    let practice = Practice::open_to(&sitting).await?;
    let ticket = match form.text("kind").as_str() {
        "same" => practice.ticket(&sitting, &form.text("last")),
        kind => practice.ticket_for_any(&sitting, &form.text("topic"), kind, &form.text("last")),
    };
    Ok(go_to(&format!("/practice/{}", ticket.ok_or_else(ApiError::not_found)?)))
}

pub async fn show_question(visitor: Visitor, ticket: Ticket) -> Reply {
    let sitting = visitor.sitting().await?;
    let drawn = redeem(&sitting, ticket).await?;
    Ok(page(&visitor, &sitting, &drawn).with("sections", drawn.typeset().await?.sections).into_response())
}

pub async fn mark(visitor: Visitor, ticket: Ticket, form: Fields) -> Reply {
    let sitting = visitor.sitting().await?;
    visitor.check_form_token(&form.text("csrf"))?;
    let drawn = redeem(&sitting, ticket).await?;
    let marked = drawn.marked(move |part| form.text(&format!("answer:{part}"))).await?;
    Ok(page(&visitor, &sitting, &drawn).with("marked", marked).into_response())
}

async fn redeem(sitting: &Sitting, ticket: Ticket) -> Result<PracticeQuestion<'_>, StudentError> {
    let practice = Practice::open_to(sitting).await?;
    ticket.ok().and_then(|Path(ticket)| practice.redeem(sitting, &ticket)).ok_or(StudentError::NoTicket)
}

fn page(visitor: &Visitor, sitting: &Sitting, PracticeQuestion { question, .. }: &PracticeQuestion) -> Page {
    // A question's title is for the instructor, and may hint at the answer.
    let drawn = json!({ "id": question.id(), "topic": question.topic(), "kind": question.kind().name() });
    visitor.exam_page("practice.html", sitting).with("drawn", drawn)
}
