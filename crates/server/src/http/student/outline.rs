//! Where an attempt stands: what is answered, its photos and its time.

use std::collections::HashSet;

use axum::Json;
use flyball_exam::issued::{PaperQuestion, Section};
use indexmap::IndexMap;
use serde_json::{Value, json};

use crate::http::common::api_error::ApiError;
use crate::http::common::page::Page;
use crate::http::common::visitor::Visitor;
use crate::services::photos::working_place;
use crate::services::student::{Sitting, StudentError};
use crate::store::{Attempt, Rejected};

/// Gives a page `outline`, `photos` (their ids by place) and `seconds_left`.
pub async fn with_outline(page: Page, sitting: &Sitting, attempt: &Attempt) -> Result<Page, StudentError> {
    let paper = &sitting.candidate.paper;
    let answered = sitting.answered().await?;
    let section = |(index, section): (usize, &Section)| {
        let questions: Vec<_> = paper.in_section(index).map(|asked| question(asked, &answered)).collect();
        // As in marking, a question is attempted once any part of it is.
        let attempted = questions.iter().filter(|question| question["answered"] == true).count();
        json!({ "title": section.title, "needed": section.answer, "answered": attempted, "questions": questions })
    };
    Ok(page
        .with("outline", sitting.candidate.issued.sections.iter().enumerate().map(section).collect::<Vec<_>>())
        .with("photos", photos_by_place(sitting).await?)
        .with("seconds_left", attempt.seconds_left(sitting.now())))
}

/// The ids of the photos in each place on the paper.
pub async fn photos_by_place(sitting: &Sitting) -> Result<IndexMap<String, Vec<String>>, StudentError> {
    let paper = &sitting.candidate.paper;
    let places = sitting.labels().map(str::to_owned).chain(paper.questions.iter().map(working_place));
    let mut photos: IndexMap<String, Vec<String>> = places.map(|place| (place, Vec::new())).collect();
    for photo in sitting.photos().await? {
        photos.entry(photo.place).or_default().push(photo.id);
    }
    Ok(photos)
}

fn question(question: &PaperQuestion, answered: &HashSet<String>) -> Value {
    let labels = || question.parts().map(|part| &part.label);
    let parts: Vec<_> = labels().map(|label| json!({ "label": label, "answered": answered.contains(label) })).collect();
    let is_attempted = labels().any(|label| answered.contains(label));
    json!({ "number": question.number, "working": working_place(question), "answered": is_attempted, "parts": parts })
}

/// What a page's clock follows. Once the attempt is over it has the answers that stand.
pub async fn clock(visitor: Visitor) -> Result<Json<Value>, ApiError> {
    let sitting = visitor.sitting().await?;
    // A page from an earlier sign-in can no longer save, and must not be told that all is well.
    if let Some(token) = visitor.script_token() {
        visitor.check_form_token(token)?;
    }
    let attempt = sitting.attempt().await?.ok_or(Rejected::NotStarted)?;
    let now = visitor.app.now();
    let is_over = attempt.is_over(now);
    let mut reply = json!({ "seconds_left": attempt.seconds_left(now), "over": is_over });
    if is_over {
        reply["answers"] = json!(sitting.answers().await?);
    }
    Ok(Json(reply))
}
