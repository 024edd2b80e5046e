//! What a handler gives back: a template and its values, or a failure.

use axum::Extension;
use axum::extract::State;
use axum::http::{HeaderName, HeaderValue, StatusCode, header};
use axum::response::{Html, IntoResponse, Redirect, Response};
use serde::Serialize;
use tera::{Context, Tera};

use super::api_error::ApiError;
use crate::services::student::StudentError;

pub type Reply = Result<Response, Failure>;

/// A page that `render` has yet to fill in.
#[derive(Clone)]
pub struct Page {
    template: &'static str,
    status: StatusCode,
    retry_after: Option<[(HeaderName, HeaderValue); 1]>,
    values: Context,
}

impl Page {
    pub fn new(template: &'static str) -> Self {
        Self { template, status: StatusCode::OK, retry_after: None, values: Context::new() }
    }

    pub fn with(mut self, name: &'static str, value: impl Serialize) -> Self {
        self.values.insert(name, &value);
        self
    }

    pub fn with_status(self, status: StatusCode) -> Self {
        Self { status, ..self }
    }

    /// Puts the error at the top of the page, and replies with its status.
    pub fn refusing(self, error: impl Into<ApiError>) -> Self {
        let error = error.into();
        Self { status: error.status(), retry_after: error.retry_after(), ..self }.with("refusal", error.to_string())
    }
}

impl IntoResponse for Page {
    fn into_response(self) -> Response {
        (self.status, self.retry_after.clone(), Extension(self)).into_response()
    }
}

/// An error as a page of its own, with any answers that would otherwise be lost.
pub struct Failure {
    pub error: ApiError,
    pub typed: Vec<(String, String)>,
}

impl From<ApiError> for Failure {
    fn from(error: ApiError) -> Self {
        Self { error, typed: Vec::new() }
    }
}

impl From<StudentError> for Failure {
    fn from(error: StudentError) -> Self {
        ApiError::from(error).into()
    }
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        if matches!(self.error.cause(), Some(StudentError::SignedOut)) && self.typed.is_empty() {
            return go_to("/");
        }
        Page::new("refused.html").refusing(self.error).with("typed", self.typed).into_response()
    }
}

pub fn go_to(address: &str) -> Response {
    Redirect::to(address).into_response()
}

/// Fills in the page that a response carries. Doing it last lets extractors, which have no templates, fail with a page.
pub async fn render(State(templates): State<&'static Tera>, response: Response) -> Response {
    let (mut head, body) = response.into_parts();
    let Some(page) = head.extensions.remove::<Page>() else { return Response::from_parts(head, body) };
    match templates.render(page.template, &page.values) {
        Ok(html) => {
            head.headers.remove(header::CONTENT_LENGTH);
            (head, Html(html)).into_response()
        }
        Err(error) => ApiError::fault(error).into_response(),
    }
}
