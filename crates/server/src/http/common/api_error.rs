//! The status, code and words of every way in which a student's request can fail.
//!
//! The API gives them as JSON, in one shape, and the pages show the same words. They say what happened to the
//! student's answer, and what to do.

use std::fmt::{self, Display};

use axum::Json;
use axum::http::{HeaderName, HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde_json::json;

use super::BODY_LIMIT;
use crate::console::log_error;
use crate::jobs::low_priority_queue::QueueError;
use crate::services::student::{LARGEST_PHOTO_MIB, StudentError};
use crate::store::{Ending, MOST_IN_ATTEMPT, MOST_IN_PLACE, Rejected};

#[derive(Debug)]
pub struct ApiError {
    status: StatusCode,
    /// What a program tells it by.
    code: &'static str,
    message: String,
    /// `None` where the request never reached a service.
    cause: Option<Box<StudentError>>,
}

impl ApiError {
    fn new(status: StatusCode, code: &'static str, message: impl Into<String>) -> Self {
        Self { status, code, message: message.into(), cause: None }
    }

    pub fn malformed(why: impl Display) -> Self {
        Self::new(StatusCode::BAD_REQUEST, "malformed", format!("The request cannot be read: {why}."))
    }

    /// For a form or a script that is not from a page which this visitor was served.
    pub fn out_of_date() -> Self {
        let message = "This page is out of date, or cookies are turned off. Open it afresh and try again.";
        Self::new(StatusCode::FORBIDDEN, "out-of-date", message)
    }

    pub fn not_found() -> Self {
        Self::new(StatusCode::NOT_FOUND, "not-found", "There is nothing at this address.")
    }

    pub fn wrong_method() -> Self {
        Self::new(StatusCode::METHOD_NOT_ALLOWED, "wrong-method", "This address does not take that method.")
    }

    pub fn slow_body() -> Self {
        let message = "The request took too long to arrive. Check your connection and try again.";
        Self::new(StatusCode::REQUEST_TIMEOUT, "too-slow", message)
    }

    /// For a body that axum would not hand over.
    pub fn unread(status: StatusCode, why: String) -> Self {
        if status == StatusCode::PAYLOAD_TOO_LARGE {
            Self::new(status, "too-long", format!("The request is larger than {BODY_LIMIT} bytes."))
        } else {
            Self::malformed(why)
        }
    }

    /// The cause goes to whoever runs the server and never to the student, since it may quote the exam.
    pub fn fault(cause: impl Display) -> Self {
        log_error(cause);
        let message = "The server could not do that. Try again, and tell the invigilator if it goes on.";
        Self::new(StatusCode::SERVICE_UNAVAILABLE, "unavailable", message)
    }

    pub fn status(&self) -> StatusCode {
        self.status
    }

    pub fn cause(&self) -> Option<&StudentError> {
        self.cause.as_deref()
    }

    /// The header that says how many seconds to wait, if waiting is the remedy.
    pub fn retry_after(&self) -> Option<[(HeaderName, HeaderValue); 1]> {
        match self.cause()? {
            StudentError::TooFast { retry_after } | StudentError::Guessing { retry_after } => {
                Some([(header::RETRY_AFTER, HeaderValue::from(*retry_after))])
            }
            _ => None,
        }
    }

    fn of(error: &StudentError) -> Self {
        match error {
            StudentError::WrongCode => Self::new(
                StatusCode::UNAUTHORIZED,
                "wrong-code",
                "That id and access code do not match. Check both against what you were given.",
            ),
            StudentError::Guessing { .. } => Self::new(
                StatusCode::TOO_MANY_REQUESTS,
                "too-many",
                "That id and access code do not match, and many wrong ones have been tried. The right one still works.",
            ),
            StudentError::SignedOut => {
                Self::new(StatusCode::UNAUTHORIZED, "signed-out", "You are not signed in. Sign in again to carry on.")
            }
            StudentError::TooFast { .. } => Self::new(
                StatusCode::TOO_MANY_REQUESTS,
                "too-many",
                "Too many requests came from this device. Wait a moment and try again.",
            ),
            StudentError::Rejected(rejected) => Self::of_rejected(rejected),
            StudentError::UnknownPart(part) => {
                Self::new(StatusCode::NOT_FOUND, "unknown-part", format!("Your paper has no part “{part}”."))
            }
            StudentError::LongAnswer { part, limit } => Self::new(
                StatusCode::PAYLOAD_TOO_LARGE,
                "too-long",
                format!("The answer to {part} is longer than {limit} characters. Shorten it."),
            ),
            StudentError::BadRevision { largest } => {
                Self::malformed(format!("a revision is a whole number from 0 to {largest}"))
            }
            StudentError::NoPlace(place) => Self::new(
                StatusCode::NOT_FOUND,
                "unknown-part",
                format!(
                    "Your paper has no place “{place}” for a photo. Name a written part, or question-N for working."
                ),
            ),
            StudentError::NotPhoto => Self::new(
                StatusCode::UNSUPPORTED_MEDIA_TYPE,
                "not-a-photo",
                "That file is not a photo that can be read. Choose a JPEG, PNG or WebP picture.",
            ),
            StudentError::LargePhoto => Self::new(
                StatusCode::PAYLOAD_TOO_LARGE,
                "too-long",
                format!(
                    "The photo is larger than {LARGEST_PHOTO_MIB} MiB or 50 megapixels. Take it at a smaller size."
                ),
            ),
            StudentError::Unreleased => {
                Self::new(StatusCode::FORBIDDEN, "not-released", "Your results have not been released yet.")
            }
            StudentError::Absent => Self::new(
                StatusCode::NOT_FOUND,
                "absent",
                "You did not sit this exam online, so there are no results here.",
            ),
            StudentError::PracticeClosed => Self::closed("Practice is closed while an exam is open to your class."),
            StudentError::NoTicket => Self::new(
                StatusCode::NOT_FOUND,
                "not-found",
                "That practice question is out of date. Pick a topic for a fresh one.",
            ),
            StudentError::NotFound => Self::not_found(),
            StudentError::Crowded => Self::new(
                StatusCode::SERVICE_UNAVAILABLE,
                "unavailable",
                "Many people are asking at once. Wait a few seconds, and reload the page.",
            ),
            StudentError::NotSaved(cause) => {
                let message = "That was not saved, because the server could not store it. \
                               Try again, and tell the invigilator if it goes on.";
                Self { message: message.to_owned(), ..Self::fault(cause) }
            }
            StudentError::Failed(cause) => Self::fault(cause),
        }
    }

    fn of_rejected(rejected: &Rejected) -> Self {
        let conflict = |code, message: &str| Self::new(StatusCode::CONFLICT, code, message);
        match rejected {
            Rejected::NotOpen { opens, schedule } => Self::new(
                StatusCode::FORBIDDEN,
                "not-open",
                format!("The exam is not open yet. It opens at {}.", schedule.in_words(*opens)),
            ),
            Rejected::Closed { closed, schedule } => {
                Self::closed(format!("The exam closed at {}.", schedule.in_words(*closed)))
            }
            Rejected::Released => {
                Self::closed("The results of this exam have been released, so it can no longer be started.")
            }
            Rejected::Withdrawn => Self::closed("Your instructor has put this exam away, so it cannot be started."),
            Rejected::NotStarted => conflict("not-started", "You have not started the exam. Open your paper first."),
            Rejected::Over(Ending::Submitted) => {
                conflict("submitted", "You have submitted, so your answers can no longer change.")
            }
            Rejected::Over(Ending::TimeUp) => {
                conflict("time-up", "Time is up. The answers that were saved in time stand.")
            }
            Rejected::Stale { part, .. } => {
                conflict("stale", &format!("Another tab or device has saved a different answer to {part}."))
            }
            Rejected::TooManyPhotos => {
                let room = format!("{MOST_IN_PLACE} photos here, and {MOST_IN_ATTEMPT} in the whole paper");
                conflict("too-many-photos", &format!("There is room for {room}. Remove one first."))
            }
        }
    }

    fn closed(message: impl Into<String>) -> Self {
        Self::new(StatusCode::FORBIDDEN, "closed", message)
    }
}

impl Display for ApiError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.message)
    }
}

impl From<StudentError> for ApiError {
    fn from(error: StudentError) -> Self {
        let described = Self::of(&error);
        Self { cause: Some(Box::new(error)), ..described }
    }
}

impl From<Rejected> for ApiError {
    fn from(rejected: Rejected) -> Self {
        StudentError::from(rejected).into()
    }
}

impl From<QueueError> for ApiError {
    fn from(error: QueueError) -> Self {
        StudentError::from(error).into()
    }
}

impl IntoResponse for ApiError {
    fn into_response(self) -> Response {
        let mut body = json!({ "error": self.code, "message": self.message });
        match self.cause() {
            Some(StudentError::Rejected(Rejected::Stale { part, stored })) => {
                body["part"] = json!(part);
                body["stored"] = json!(stored);
            }
            Some(StudentError::LongAnswer { part, .. } | StudentError::UnknownPart(part)) => body["part"] = json!(part),
            _ => {}
        }
        let mut response = (self.status, self.retry_after(), Json(body)).into_response();
        if self.status == StatusCode::UNAUTHORIZED {
            response.headers_mut().insert(header::WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"));
        }
        response
    }
}
