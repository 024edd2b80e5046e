//! Files for the browser to save.

use std::path::Path;

use axum::body::Body;
use axum::http::header::{CONTENT_DISPOSITION, CONTENT_LENGTH, CONTENT_TYPE};
use axum::response::{IntoResponse, Response};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use tokio_util::io::ReaderStream;

use super::page_error::Reply;
use crate::services::downloads::{OutputFile, safe_name};

const CHUNK: usize = 64 * 1024;

/// `text` as one piece of an address.
pub fn percent_encoded(text: &str) -> String {
    const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.');
    utf8_percent_encode(text, ESCAPED).to_string()
}

/// It is always saved and never shown, so nothing in it can run as a page of ours.
pub fn content(name: &str, content: impl Into<Body>) -> Response {
    let disposition = format!("attachment; filename*=UTF-8''{}", percent_encoded(&safe_name(&name.replace('/', "_"))));
    let kind = if name.ends_with(".pdf") { "application/pdf" } else { "application/octet-stream" };
    ([(CONTENT_TYPE, kind), (CONTENT_DISPOSITION, &disposition)], content.into()).into_response()
}

pub async fn file(name: &str, path: &Path) -> Reply {
    let file = tokio::fs::File::open(path).await?;
    let length = [(CONTENT_LENGTH, file.metadata().await?.len())];
    Ok((length, content(name, Body::from_stream(ReaderStream::with_capacity(file, CHUNK)))).into_response())
}

pub async fn output(output: &OutputFile) -> Reply {
    file(&output.name, &output.path()).await
}
