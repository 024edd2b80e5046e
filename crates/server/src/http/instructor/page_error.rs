//! The one place where an error becomes a status and words for an instructor.

use std::fmt::Display;

use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use flyball_exam::issued::OpenError;
use flyball_exam::{Diagnostic, Diagnostics};
use flyball_solver::InputError;

use crate::blocking::Interrupted;
use crate::console::log_error;
use crate::http::common::api_error::ApiError;
use crate::http::common::page::Page;
use crate::jobs::TaskError;
use crate::services::ServiceError;
use crate::services::accounts::AccountError;
use crate::store::StoreError;

pub type Reply = Result<Response, PageError>;

/// Why nothing was done.
#[derive(Debug, Clone)]
pub struct PageError {
    pub status: StatusCode,
    pub problems: Vec<Diagnostic>,
}

impl PageError {
    /// Something is wrong with what was typed or uploaded.
    pub fn new(problem: impl Display, hint: impl Display) -> Self {
        Diagnostic::unplaced(problem.to_string(), hint.to_string()).into()
    }

    /// Things do not stand as the form saw them, or as they must.
    pub fn conflict(problem: impl Display, hint: impl Display) -> Self {
        Self::new(problem, hint).with_status(StatusCode::CONFLICT)
    }

    pub fn not_found() -> Self {
        Self::new("there is nothing at this address", "it may have been deleted").with_status(StatusCode::NOT_FOUND)
    }

    /// The server's own failing, which goes to its standard error too.
    fn failure(cause: Diagnostic) -> Self {
        if cause.hint.is_empty() {
            log_error(&cause.problem);
        } else {
            log_error(&cause);
        }
        Self::from(cause).with_status(StatusCode::SERVICE_UNAVAILABLE)
    }

    fn file_failure(cause: impl Display) -> Self {
        let problem = format!("the server cannot use its files: {cause}");
        Self::failure(Diagnostic::unplaced(problem, "check that its disk has room"))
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

impl From<ServiceError> for PageError {
    fn from(error: ServiceError) -> Self {
        match error {
            ServiceError::Invalid(faults) => faults.into(),
            ServiceError::Conflict(fault) => Self::from(fault).with_status(StatusCode::CONFLICT),
            ServiceError::NotFound => Self::not_found(),
            ServiceError::Store(error) => error.into(),
            ServiceError::Task(error) => error.into(),
            ServiceError::Io(error) => error.into(),
            ServiceError::Internal(cause) => Self::failure(Diagnostic::unplaced(cause, "")),
        }
    }
}

impl From<AccountError> for PageError {
    fn from(error: AccountError) -> Self {
        match error {
            AccountError::TooManyPasswords { wait_seconds } => {
                let hint = format!("wait {wait_seconds} s and try again");
                Self::new("too many passwords have been tried", hint).with_status(StatusCode::TOO_MANY_REQUESTS)
            }
            AccountError::WrongPassword => {
                let hint = "if it is forgotten, run `flyball reset-password` on the server";
                Self::new("that name and password do not match", hint).with_status(StatusCode::UNAUTHORIZED)
            }
            AccountError::SpentInvitation => {
                let hint = "ask a colleague for a new one; for the first account, use the link that `flyball serve` \
                    printed last";
                Self::new("this link has been used, or is out of date", hint).with_status(StatusCode::NOT_FOUND)
            }
            AccountError::Queue(error) => ApiError::from(error).into(),
            AccountError::Hashing(cause) => ApiError::fault(cause).into(),
            AccountError::Other(error) => Self::from(*error),
        }
    }
}

impl From<TaskError> for PageError {
    fn from(error: TaskError) -> Self {
        match error {
            TaskError::Invalid(faults) => faults.into(),
            TaskError::OverLimit(verdict) => Self::new(verdict_in_words(&verdict), verdict.hint),
            TaskError::TimedOut => {
                Self::new("the work took too long, and was stopped", "try it again, or with less at a time")
            }
            TaskError::UnknownTask => {
                Self::new("Flyball has been upgraded since the server started", "restart the server")
            }
            TaskError::NotStarted { cause } => {
                let problem = format!("the server cannot start a second Flyball: {cause}");
                Self::failure(Diagnostic::unplaced(problem, "restart the server"))
            }
            TaskError::Crashed { stderr } => {
                let problem = format!("the work stopped before it was done. {stderr}");
                let hint = "a file may ask for more memory than the server has; look for a loop or a very large number";
                Self::failure(Diagnostic::unplaced(problem.trim(), hint))
            }
            TaskError::Io { cause } => Self::file_failure(cause),
            TaskError::Internal { cause } => Self::failure(Diagnostic::unplaced(cause, "")),
        }
    }
}

/// The watchdog's verdict as one sentence, which starts with its place as a command would print it.
fn verdict_in_words(Diagnostic { file, line, problem, .. }: &Diagnostic) -> String {
    match line {
        Some(line) => format!("{file}:{line}: {problem}"),
        None if file.is_empty() => problem.clone(),
        None => format!("{file}: {problem}"),
    }
}

impl From<StoreError> for PageError {
    fn from(error: StoreError) -> Self {
        match error {
            StoreError::NoExam(_) => Self::not_found(),
            StoreError::Failed(_) => Self::failure(error.diagnostic()),
            refused => refused.diagnostic().into(),
        }
    }
}

impl From<Vec<Diagnostic>> for PageError {
    fn from(problems: Vec<Diagnostic>) -> Self {
        Self { status: StatusCode::UNPROCESSABLE_ENTITY, problems }
    }
}

impl From<Diagnostics> for PageError {
    fn from(Diagnostics(faults): Diagnostics) -> Self {
        faults.into()
    }
}

impl From<Diagnostic> for PageError {
    fn from(fault: Diagnostic) -> Self {
        vec![fault].into()
    }
}

impl From<InputError> for PageError {
    fn from(fault: InputError) -> Self {
        ServiceError::from(fault).into()
    }
}

impl From<OpenError> for PageError {
    fn from(error: OpenError) -> Self {
        ServiceError::from(error).into()
    }
}

impl From<std::io::Error> for PageError {
    fn from(error: std::io::Error) -> Self {
        Self::file_failure(error)
    }
}

impl From<ApiError> for PageError {
    fn from(error: ApiError) -> Self {
        Self::new(error.to_string().trim_end_matches('.'), "").with_status(error.status())
    }
}

impl From<Interrupted> for PageError {
    fn from(error: Interrupted) -> Self {
        ServiceError::from(error).into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_way_in_which_a_task_fails_has_its_status_and_words() {
        let verdict =
            |file: &str, line| TaskError::OverLimit(Diagnostic::new(file, line, "it was stopped", "simplify"));
        let cause = || "no room".to_owned();
        for (error, status, problem) in [
            (verdict("a.yaml", Some(3)), 422, "a.yaml:3: it was stopped"),
            (verdict("a.yaml", None), 422, "a.yaml: it was stopped"),
            (verdict("", None), 422, "it was stopped"),
            (TaskError::TimedOut, 422, "the work took too long, and was stopped"),
            (TaskError::UnknownTask, 422, "Flyball has been upgraded since the server started"),
            (TaskError::NotStarted { cause: cause() }, 503, "the server cannot start a second Flyball: no room"),
            (TaskError::Crashed { stderr: String::new() }, 503, "the work stopped before it was done."),
            (TaskError::Io { cause: cause() }, 503, "the server cannot use its files: no room"),
        ] {
            let shown = PageError::from(ServiceError::from(error));
            let problems = Vec::from_iter(shown.problems.iter().map(|one| one.problem.as_str()));
            assert_eq!((shown.status.as_u16(), problems), (status, vec![problem]));
        }
    }
}
