//! The student's JSON API.

pub mod photos;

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
use crate::services::student::{Receipt, ScriptResults, Sitting, StudentError};
use crate::state::App;
use crate::store::{NewAnswer, SavedAnswers};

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
        .route("/v1/results", get(results))
        .fallback(async || ApiError::not_found())
        .method_not_allowed_fallback(async || ApiError::wrong_method())
}

/// The holder of the request's token. Cookies count for nothing here, so no other site can call the API as a student.
struct Bearer(Sitting);

impl FromRequestParts<App> for Bearer {
    type Rejection = ApiError;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self, ApiError> {
        let given = request.headers.get(header::AUTHORIZATION).and_then(|value| value.to_str().ok()?.split_once(' '));
        let token = given.filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer")).map(|(_, token)| token.trim());
        Ok(Self(app.students.sitting(token.ok_or(StudentError::SignedOut)?).await?))
    }
}

/// A JSON body, whatever type it claims. No body is read as `{}`.
pub struct JsonBody<T>(T);

impl<T: DeserializeOwned> FromRequest<App> for JsonBody<T> {
    type Rejection = ApiError;

    async fn from_request(request: Request, app: &App) -> Result<Self, ApiError> {
        let bytes = Bytes::from_request(request, app).await;
        let bytes = bytes.map_err(|refused| ApiError::unread(refused.status(), refused.body_text()))?;
        let body = serde_json::from_slice(if bytes.is_empty() { b"{}" } else { &bytes });
        body.map(Self).map_err(|error| ApiError::malformed(error.to_string()))
    }
}

/// The part that the address names.
pub struct PartLabel(String);

impl FromRequestParts<App> for PartLabel {
    type Rejection = ApiError;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self, ApiError> {
        Path::from_request_parts(request, app).await.map(|Path(label)| Self(label)).map_err(|_| ApiError::not_found())
    }
}

#[derive(Deserialize)]
struct Credentials {
    student: String,
    code: String,
}

#[derive(Deserialize)]
pub struct RevisedAnswer {
    text: String,
    revision: i64,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "an answer is a string, or an object with `text` and `revision`")]
enum SubmittedAnswer {
    Text(String),
    Revised(RevisedAnswer),
}

/// A misspelt `answers` must not end the attempt with nothing stored.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Submission {
    #[serde(default)]
    answers: IndexMap<String, SubmittedAnswer>,
}

async fn sign_in(State(app): State<App>, JsonBody(given): JsonBody<Credentials>) -> Reply {
    Ok(Json(json!({ "token": app.students.sign_in(&given.student, &given.code).await? })))
}

async fn paper(Bearer(sitting): Bearer) -> Reply {
    let (questions, attempt) = sitting.open_paper().await?;
    let issued = &sitting.candidate.issued;
    let paper = &sitting.candidate.paper;
    Ok(Json(json!({
        "title": issued.title,
        "institution": issued.institution,
        "course": issued.course,
        "instructions": issued.instructions,
        "student": paper.id,
        "name": paper.name,
        "deadline": attempt.deadline.map(|deadline| format!("{deadline:.3}")),
        "seconds_left": attempt.seconds_left(sitting.now()),
        "receipt": sitting.receipt(&attempt).await?,
        "sections": questions.sections,
    })))
}

async fn answers(Bearer(sitting): Bearer) -> Reply<SavedAnswers> {
    Ok(Json(sitting.answers().await?))
}

/// The pages' script saves through this too, under its cookie.
pub async fn save(
    sitting: Sitting,
    PartLabel(part): PartLabel,
    JsonBody(RevisedAnswer { text, revision }): JsonBody<RevisedAnswer>,
) -> Reply {
    let new_answer = NewAnswer { part: part.clone(), text: text.clone(), revision: Some(revision) };
    let attempt = sitting.save(new_answer, sitting.now()).await?;
    let mut reply = json!(sitting.feedback(&part, &text));
    reply["revision"] = json!(revision);
    reply["seconds_left"] = json!(attempt.seconds_left(sitting.now()));
    Ok(Json(reply))
}

async fn submit(Bearer(sitting): Bearer, JsonBody(submission): JsonBody<Submission>) -> Reply<Receipt> {
    let new_answer = |(part, submitted)| match submitted {
        SubmittedAnswer::Text(text) => NewAnswer { part, text, revision: None },
        SubmittedAnswer::Revised(RevisedAnswer { text, revision }) => {
            NewAnswer { part, text, revision: Some(revision) }
        }
    };
    Ok(Json(sitting.submit(submission.answers.into_iter().map(new_answer).collect()).await?))
}

async fn results(Bearer(sitting): Bearer) -> Reply<ScriptResults> {
    Ok(Json(sitting.results().await?))
}
