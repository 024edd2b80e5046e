//! Files for the browser to save.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use axum::body::Body;
use axum::http::header::{CONTENT_DISPOSITION, CONTENT_LENGTH, CONTENT_TYPE};
use axum::response::{IntoResponse, Response};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde::{Deserialize, Serialize};
use tokio_util::io::ReaderStream;
use zip::CompressionMethod;
use zip::write::SimpleFileOptions;

use super::form::safe_name;
use super::page_error::Reply;
use crate::jobs::TaskError;
use crate::jobs::{Progress, Task};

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

/// The task that does nothing but [`zip`].
#[derive(Serialize, Deserialize)]
pub struct Pack {
    pub folder: PathBuf,
    pub out: PathBuf,
}

impl Task for Pack {
    type Output = ();

    fn run(self, progress: &Progress) -> Result<(), TaskError> {
        let _ = progress.stage("Packing the files", 0);
        Ok(zip(&self.folder, &self.out)?)
    }
}

/// Packs all that is in `folder`, except hidden files, into the new file `out`. It takes time, so it is for tasks.
pub fn zip(folder: &Path, out: &Path) -> io::Result<()> {
    let mut archive = zip::ZipWriter::new(BufWriter::new(File::create(out)?));
    let is_shown = |entry: &walkdir::DirEntry| !entry.file_name().to_string_lossy().starts_with('.');
    for entry in walkdir::WalkDir::new(folder).min_depth(1).sort_by_file_name().into_iter().filter_entry(is_shown) {
        let entry = entry?;
        if entry.file_type().is_file() && entry.path() != out {
            let is_packed = entry.path().extension().is_some_and(|ending| ending == "pdf" || ending == "jpg");
            let method = if is_packed { CompressionMethod::Stored } else { CompressionMethod::Deflated };
            let name = entry.path().strip_prefix(folder).map_err(io::Error::other)?;
            archive.start_file_from_path(name, SimpleFileOptions::default().compression_method(method))?;
            io::copy(&mut File::open(entry.path())?, &mut archive)?;
        }
    }
    archive.finish()?.flush()
}
