//! A student's photo as a reply.

use axum::http::header;
use axum::response::{IntoResponse, Response};

use crate::services::photos::PhotoFile;

impl IntoResponse for PhotoFile {
    fn into_response(self) -> Response {
        ([(header::CONTENT_TYPE, self.media_type)], self.content).into_response()
    }
}
