//! Every way in which a request can fail, and the one shape of error that the API gives.

use std::fmt::Display;
use std::io::Write;

use axum::Json;
use axum::http::{HeaderName, HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde_json::json;

use super::BODY_LIMIT;
use crate::store::{Ending, Rejected, Saved, StoreError};

/// The messages are for students: they say what happened to their answer and what to do.
#[derive(Debug, thiserror::Error)]
pub enum ApiError {
    #[error("The request cannot be read: {0}.")]
    Malformed(String),
    #[error("That id and access code do not match. Check both against what you were given.")]
    WrongCode,
    #[error("You are not signed in. Sign in again to carry on.")]
    SignedOut,
    #[error("This page is out of date, or cookies are turned off. Open it afresh and try again.")]
    Forged,
    #[error("The exam is not open yet. It opens at {0}.")]
    NotOpen(String),
    #[error("The exam closed at {0}.")]
    Closed(String),
    #[error("There is nothing at this address.")]
    NotFound,
    #[error("Your paper has no part “{0}”.")]
    UnknownPart(String),
    #[error("Your paper has no place “{0}” for a photo. Name a written part, or question-N for working.")]
    NoPlace(String),
    #[error("That file is not a photo that can be read. Choose a JPEG, PNG or WebP picture.")]
    NotPhoto,
    #[error(
        "The photo is larger than {} MiB or 50 megapixels. Take it at a smaller size.",
        crate::services::photos::LARGEST_MIB
    )]
    LargePhoto,
    #[error(
        "There is room for {} photos here, and {} in the whole paper. Remove one first.",
        crate::store::MOST_IN_PLACE,
        crate::store::MOST_IN_ATTEMPT
    )]
    ManyPhotos,
    #[error("You have not started the exam. Open your paper first.")]
    NotStarted,
    #[error("This address does not take that method.")]
    WrongMethod,
    #[error("Another tab or device has saved a different answer to {part}.")]
    Stale { part: String, stored: Saved },
    #[error("You have submitted, so your answers can no longer change.")]
    Submitted,
    #[error("Time is up. The answers that were saved in time stand.")]
    TimeUp,
    #[error("The results of this exam have been released, so it can no longer be started.")]
    Released,
    #[error("Your instructor has put this exam away, so it cannot be started.")]
    Withdrawn,
    #[error("Your results have not been released yet.")]
    Unreleased,
    #[error("You did not sit this exam online, so there are no results here.")]
    Absent,
    #[error("Practice is closed while an exam is open to your class.")]
    PracticeClosed,
    #[error("That practice question is out of date. Pick a topic for a fresh one.")]
    NoTicket,
    #[error("Many people are asking at once. Wait a few seconds, and reload the page.")]
    Crowded,
    #[error("The answer to {part} is longer than {limit} characters. Shorten it.")]
    LongAnswer { part: String, limit: usize },
    #[error("The request is larger than {BODY_LIMIT} bytes.")]
    LongBody,
    #[error("The request took too long to arrive. Check your connection and try again.")]
    SlowBody,
    #[error("Too many requests came from this device. Wait a moment and try again.")]
    TooFast { retry_after: u64 },
    #[error("That id and access code do not match, and many wrong ones have been tried. The right one still works.")]
    Guessing { retry_after: u64 },
    #[error(
        "That was not saved, because the server could not store it. Try again, and tell the invigilator if it goes on."
    )]
    NotSaved,
    #[error("The server could not do that. Try again, and tell the invigilator if it goes on.")]
    Unavailable,
}

impl ApiError {
    /// The cause goes to whoever runs the server and never to the student, since it may quote the exam.
    pub fn fault(cause: impl Display) -> Self {
        let _ = writeln!(std::io::stderr(), "error: {cause}");
        Self::Unavailable
    }

    /// The same, where an answer was to be stored.
    pub fn not_saved(cause: impl Display) -> Self {
        Self::fault(cause);
        Self::NotSaved
    }

    /// The header that says how many seconds to wait, if waiting is the remedy.
    pub fn retry_after(&self) -> Option<[(HeaderName, HeaderValue); 1]> {
        let (Self::TooFast { retry_after } | Self::Guessing { retry_after }) = self else { return None };
        Some([(header::RETRY_AFTER, HeaderValue::from(*retry_after))])
    }

    /// For a body or an address that axum would not hand over.
    pub fn unread(status: StatusCode, why: String) -> Self {
        if status == StatusCode::PAYLOAD_TOO_LARGE { Self::LongBody } else { Self::Malformed(why) }
    }

    pub fn status(&self) -> StatusCode {
        self.kind().0
    }

    fn kind(&self) -> (StatusCode, &'static str) {
        match self {
            Self::Malformed(_) => (StatusCode::BAD_REQUEST, "malformed"),
            Self::WrongCode => (StatusCode::UNAUTHORIZED, "wrong-code"),
            Self::SignedOut => (StatusCode::UNAUTHORIZED, "signed-out"),
            Self::Forged => (StatusCode::FORBIDDEN, "out-of-date"),
            Self::NotOpen(_) => (StatusCode::FORBIDDEN, "not-open"),
            Self::Closed(_) => (StatusCode::FORBIDDEN, "closed"),
            Self::NotFound => (StatusCode::NOT_FOUND, "not-found"),
            Self::UnknownPart(_) => (StatusCode::NOT_FOUND, "unknown-part"),
            Self::NoPlace(_) => (StatusCode::NOT_FOUND, "unknown-part"),
            Self::NotPhoto => (StatusCode::UNSUPPORTED_MEDIA_TYPE, "not-a-photo"),
            Self::LargePhoto => (StatusCode::PAYLOAD_TOO_LARGE, "too-long"),
            Self::ManyPhotos => (StatusCode::CONFLICT, "too-many-photos"),
            Self::NotStarted => (StatusCode::CONFLICT, "not-started"),
            Self::WrongMethod => (StatusCode::METHOD_NOT_ALLOWED, "wrong-method"),
            Self::Stale { .. } => (StatusCode::CONFLICT, "stale"),
            Self::Submitted => (StatusCode::CONFLICT, "submitted"),
            Self::TimeUp => (StatusCode::CONFLICT, "time-up"),
            Self::Released | Self::Withdrawn | Self::PracticeClosed => (StatusCode::FORBIDDEN, "closed"),
            Self::Unreleased => (StatusCode::FORBIDDEN, "not-released"),
            Self::Absent => (StatusCode::NOT_FOUND, "absent"),
            Self::NoTicket => (StatusCode::NOT_FOUND, "not-found"),
            Self::Crowded => (StatusCode::SERVICE_UNAVAILABLE, "unavailable"),
            Self::LongAnswer { .. } | Self::LongBody => (StatusCode::PAYLOAD_TOO_LARGE, "too-long"),
            Self::SlowBody => (StatusCode::REQUEST_TIMEOUT, "too-slow"),
            Self::TooFast { .. } | Self::Guessing { .. } => (StatusCode::TOO_MANY_REQUESTS, "too-many"),
            Self::NotSaved | Self::Unavailable => (StatusCode::SERVICE_UNAVAILABLE, "unavailable"),
        }
    }
}

impl From<StoreError> for ApiError {
    fn from(error: StoreError) -> Self {
        Self::fault(error)
    }
}

impl From<Rejected> for ApiError {
    fn from(rejected: Rejected) -> Self {
        match rejected {
            Rejected::NotOpen(opens) => Self::NotOpen(opens),
            Rejected::Closed(closed) => Self::Closed(closed),
            Rejected::Released => Self::Released,
            Rejected::Withdrawn => Self::Withdrawn,
            Rejected::Over(Ending::Submitted) => Self::Submitted,
            Rejected::Over(Ending::TimeUp) => Self::TimeUp,
            Rejected::Stale { part, stored } => Self::Stale { part, stored },
        }
    }
}

impl IntoResponse for ApiError {
    fn into_response(self) -> Response {
        let (status, error) = self.kind();
        let mut body = json!({ "error": error, "message": self.to_string() });
        if let Self::Stale { part, .. } | Self::LongAnswer { part, .. } | Self::UnknownPart(part) = &self {
            body["part"] = json!(part);
        }
        if let Self::Stale { stored, .. } = &self {
            body["stored"] = json!(stored);
        }
        let mut response = (status, self.retry_after(), Json(body)).into_response();
        if status == StatusCode::UNAUTHORIZED {
            response.headers_mut().insert(header::WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"));
        }
        response
    }
}
