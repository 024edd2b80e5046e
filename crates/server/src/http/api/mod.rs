//! The student's JSON API.

use axum::body::Bytes;
use axum::extract::{FromRequest, FromRequestParts, Path, Request, State};
use axum::http::header;
use axum::http::request::Parts;
use axum::routing::{get, post, put};
use axum::{Json, Router};
use indexmap::IndexMap;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::common::api_error::ApiError;
use crate::services::photos;
use crate::services::sitting::{Receipt, Sitting};
use crate::state::App;
use crate::store::{Entry, SavedAnswers};

type Reply<T = Value> = Result<Json<T>, ApiError>;

/// A test holds it to the routes below and to their replies.
const DESCRIPTION: &str = include_str!("openapi.json");

pub fn routes() -> Router<App> {
    Router::new()
        .route("/v1/openapi.json", get(async || ([(header::CONTENT_TYPE, "application/json")], DESCRIPTION)))
        .route("/v1/sessions", post(sign_in))
        .route("/v1/paper", get(paper))
        .route("/v1/answers", get(answers))
        .route("/v1/answers/{part}", put(|Bearer(sitting), part, answer| save(sitting, part, answer)))
        .route("/v1/photos", get(|Bearer(sitting)| photos::list(sitting)))
        .route(
            "/v1/photos/{place}",
            post(|Bearer(sitting), at, body| photos::add(sitting, at, body)).layer(photos::BODY_LIMIT),
        )
        .route(
            "/v1/photos/{place}/{id}",
            get(|Bearer(sitting), at| photos::show(sitting, at))
                .delete(|Bearer(sitting), at| photos::remove(sitting, at)),
        )
        .route("/v1/submit", post(submit))
        .route("/v1/results", get(async |Bearer(sitting)| sitting.results().await.map(Json)))
        .fallback(async || ApiError::NotFound)
        .method_not_allowed_fallback(async || ApiError::WrongMethod)
}

/// The holder of the request's token. Cookies count for nothing here, so no other site can call the API as a student.
struct Bearer(Sitting);

impl FromRequestParts<App> for Bearer {
    type Rejection = ApiError;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self, ApiError> {
        let given = request.headers.get(header::AUTHORIZATION).and_then(|value| value.to_str().ok()?.split_once(' '));
        let token = given.filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer")).map(|(_, token)| token.trim());
        Sitting::of(app, token).await.map(Self)
    }
}

/// A JSON body, whatever type it claims. No body is read as `{}`.
pub struct Body<T>(T);

impl<T: DeserializeOwned> FromRequest<App> for Body<T> {
    type Rejection = ApiError;

    async fn from_request(request: Request, app: &App) -> Result<Self, ApiError> {
        let bytes = Bytes::from_request(request, app).await;
        let bytes = bytes.map_err(|refused| ApiError::unread(refused.status(), refused.body_text()))?;
        let body = serde_json::from_slice(if bytes.is_empty() { b"{}" } else { &bytes });
        body.map(Self).map_err(|error| ApiError::Malformed(error.to_string()))
    }
}

/// The part that the address names.
pub struct Label(String);

impl FromRequestParts<App> for Label {
    type Rejection = ApiError;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self, ApiError> {
        Path::from_request_parts(request, app).await.map(|Path(label)| Self(label)).map_err(|_| ApiError::NotFound)
    }
}

#[derive(Deserialize)]
struct Credentials {
    student: String,
    code: String,
}

#[derive(Deserialize)]
pub struct Revised {
    text: String,
    revision: i64,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "an answer is a string, or an object with `text` and `revision`")]
enum Submitted {
    Text(String),
    Revised(Revised),
}

/// A misspelt `answers` must not end the attempt with nothing stored.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Submission {
    #[serde(default)]
    answers: IndexMap<String, Submitted>,
}

async fn sign_in(State(app): State<App>, Body(given): Body<Credentials>) -> Reply {
    Ok(Json(json!({ "token": app.sign_in(&given.student, &given.code).await? })))
}

async fn paper(Bearer(sitting): Bearer) -> Reply {
    let (questions, attempt) = sitting.open_paper().await?;
    let (issued, paper) = (&sitting.candidate.issued, &sitting.candidate.paper);
    Ok(Json(json!({
        "title": issued.title,
        "institution": issued.institution,
        "course": issued.course,
        "instructions": issued.instructions,
        "student": paper.id,
        "name": paper.name,
        "deadline": attempt.deadline.map(|deadline| format!("{deadline:.3}")),
        "seconds_left": attempt.seconds_left(sitting.app.now()),
        "receipt": sitting.receipt(&attempt).await?,
        "sections": questions.sections,
    })))
}

async fn answers(Bearer(sitting): Bearer) -> Reply<SavedAnswers> {
    sitting.answers().await.map(Json)
}

/// The pages' script saves through this too, under its cookie.
pub async fn save(sitting: Sitting, Label(part): Label, Body(Revised { text, revision }): Body<Revised>) -> Reply {
    let entry = Entry { part: part.clone(), text: text.clone(), revision: Some(revision) };
    let attempt = sitting.save(entry, sitting.app.now()).await?;
    let mut reply = json!(sitting.reading(&part, &text));
    reply["revision"] = json!(revision);
    reply["seconds_left"] = json!(attempt.seconds_left(sitting.app.now()));
    Ok(Json(reply))
}

async fn submit(Bearer(sitting): Bearer, Body(submission): Body<Submission>) -> Reply<Receipt> {
    let entry = |(part, answer)| match answer {
        Submitted::Text(text) => Entry { part, text, revision: None },
        Submitted::Revised(Revised { text, revision }) => Entry { part, text, revision: Some(revision) },
    };
    sitting.submit(submission.answers.into_iter().map(entry).collect()).await.map(Json)
}
