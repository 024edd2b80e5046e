//! What went wrong, in words for an instructor.

use std::fmt::Display;

use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use flyball_grader::issued::OpenError;
use flyball_grader::{Diagnostic, Diagnostics};
use flyball_solver::Fault;
use serde::{Deserialize, Serialize};

use crate::blocking::Interrupted;
use crate::http::common::api_error::ApiError;
use crate::http::common::page::Page;
use crate::jobs::scratch;
use crate::store::StoreError;

pub type Reply = Result<Response, PageError>;

/// One fault or warning.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    /// A file and line; may be empty.
    pub place: String,
    pub problem: String,
    /// What to do; may be empty.
    pub hint: String,
}

/// Why nothing was done.
#[derive(Debug, Clone)]
pub struct PageError {
    pub status: StatusCode,
    pub problems: Vec<Problem>,
}

impl Problem {
    pub fn new(problem: impl Display, hint: impl Display) -> Self {
        let [problem, hint] = [problem.to_string(), hint.to_string()].map(|text| scratch::unprefixed(&text));
        Self { place: String::new(), problem, hint }
    }

    /// From a message as the commands print it.
    pub fn printed(message: impl Display) -> Self {
        let message = message.to_string();
        let (problem, hint) = message.split_once("\n  hint: ").unwrap_or((&message, ""));
        Self::new(problem.trim(), hint.trim())
    }

    pub fn each(diagnostics: impl IntoIterator<Item = Diagnostic>) -> Vec<Self> {
        diagnostics.into_iter().map(Self::from).collect()
    }
}

impl From<Diagnostic> for Problem {
    fn from(Diagnostic { file, line, problem, hint, .. }: Diagnostic) -> Self {
        let line = line.map(|line| format!(", line {line}")).unwrap_or_default();
        Self { place: scratch::unprefixed(&file) + &line, ..Self::new(problem, hint) }
    }
}

impl PageError {
    /// Something is wrong with what was typed or uploaded.
    pub fn new(problem: impl Display, hint: impl Display) -> Self {
        vec![Problem::new(problem, hint)].into()
    }

    /// Things do not stand as the form saw them, or as they must.
    pub fn conflict(problem: impl Display, hint: impl Display) -> Self {
        Self::new(problem, hint).with_status(StatusCode::CONFLICT)
    }

    pub fn not_found() -> Self {
        Self::new("there is nothing at this address", "it may have been deleted").with_status(StatusCode::NOT_FOUND)
    }

    /// The server's own failing, which goes to its standard error too.
    pub fn fault(cause: impl Display) -> Self {
        let status = ApiError::fault(&cause).status();
        Self { status, problems: vec![Problem::printed(cause)] }
    }

    pub fn with_status(self, status: StatusCode) -> Self {
        Self { status, ..self }
    }

    /// Shows it at the top of `page`, which is usually the form that was posted.
    pub fn on(self, page: Page) -> Response {
        page.with_status(self.status).with("problems", self.problems).into_response()
    }
}

/// Axum refuses a path or a query that it cannot read in plain text, and in a programmer's words.
pub async fn explain_bad_address(response: Response) -> Response {
    if response.status() != StatusCode::BAD_REQUEST || response.extensions().get::<Page>().is_some() {
        return response;
    }
    let hint = "check that it was copied whole, or start again from your exams";
    PageError::new("this address cannot be read", hint).with_status(StatusCode::BAD_REQUEST).into_response()
}

impl IntoResponse for PageError {
    fn into_response(self) -> Response {
        self.on(Page::new("instructor/refused.html"))
    }
}

impl From<Vec<Problem>> for PageError {
    fn from(problems: Vec<Problem>) -> Self {
        Self { status: StatusCode::UNPROCESSABLE_ENTITY, problems }
    }
}

impl From<Diagnostics> for PageError {
    fn from(Diagnostics(faults): Diagnostics) -> Self {
        Problem::each(faults).into()
    }
}

impl From<Diagnostic> for PageError {
    fn from(fault: Diagnostic) -> Self {
        Diagnostics::from(fault).into()
    }
}

impl From<Fault> for PageError {
    fn from(fault: Fault) -> Self {
        Self::new(fault.problem, fault.hint)
    }
}

impl From<OpenError> for PageError {
    fn from(error: OpenError) -> Self {
        vec![Problem::printed(error)].into()
    }
}

impl From<std::io::Error> for PageError {
    fn from(error: std::io::Error) -> Self {
        Self::fault(format_args!("the server cannot use its files: {error}\n  hint: check that its disk has room"))
    }
}

impl From<Interrupted> for PageError {
    fn from(error: Interrupted) -> Self {
        Self::fault(error)
    }
}

impl From<ApiError> for PageError {
    fn from(refusal: ApiError) -> Self {
        Self::new(refusal.to_string().trim_end_matches('.'), "").with_status(refusal.status())
    }
}

impl From<StoreError> for PageError {
    fn from(error: StoreError) -> Self {
        match error {
            StoreError::NoExam(_) => Self::not_found(),
            StoreError::Failed(_) => Self::fault(error),
            refused => vec![Problem::printed(refused)].into(),
        }
    }
}
