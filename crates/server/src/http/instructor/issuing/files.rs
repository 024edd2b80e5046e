//! Downloads from an exam's folder, which is first brought up to date.

use axum::extract::{Path, Query};
use axum::response::Response;
use flyball_generator::publish::{KEY, PAPERS, PRINT, SCHEME, SLIPS, SOLUTIONS};
use flyball_grader::issued::{self, Issued};
use flyball_grader::{codes, sheet};
use serde::Deserialize;

use super::folder::{Folder, State};
use crate::http::instructor::download;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::jobs::{Done, Next};
use crate::http::instructor::page_error::{PageError, Reply};
use crate::jobs::scratch::Scratch;
use crate::services::downloads::ZipFolder;

#[derive(Deserialize)]
pub struct Which {
    /// A paper's id, or the number of a print file.
    #[serde(default)]
    id: String,
}

/// The path inside the folder, and the name under which it is saved. A folder goes as a zip.
fn locate(issued: &Issued, what: &str, id: &str) -> Option<(String, String)> {
    let own = |kind| {
        issued.paper(id).map(|paper| (format!("{kind}/{}.pdf", paper.file), format!("{what}-{}.pdf", paper.file)))
    };
    match what {
        "paper" => own(PAPERS),
        "solution" => own(SOLUTIONS),
        "print" => {
            id.parse::<u32>().ok().map(|number| (format!("{PRINT}/{number:03}.pdf"), format!("print-{number:03}.pdf")))
        }
        "all.zip" => Some((String::new(), format!("{:.100}.zip", crate::services::downloads::safe_name(&issued.id)))),
        KEY | SCHEME | SLIPS | sheet::FILE_NAME => Some((what.to_owned(), what.to_owned())),
        _ => {
            let kind = what.strip_suffix(".zip").filter(|kind| [PAPERS, SOLUTIONS, PRINT].contains(kind))?;
            Some((kind.to_owned(), what.to_owned()))
        }
    }
}

pub async fn download(
    exam: OpenExam,
    Path((_, what)): Path<(String, String)>,
    Query(Which { id }): Query<Which>,
) -> Reply {
    let folder = Folder::of(&exam.me, &exam.issued.id);
    if what == issued::FILE_NAME {
        let json = exam.me.app.store.stored_json(&folder.exam).await?.ok_or_else(PageError::not_found)?;
        return Ok(download::content(&what, json));
    }
    let known = folder.codes().await?;
    if known.is_empty() && [SLIPS, codes::FILE_NAME].contains(&what.as_str()) {
        return Err(PageError::new("the server has none of this exam's codes", "make new ones, under Papers"));
    } else if what == codes::FILE_NAME {
        let mut text = Vec::new();
        codes::write(&mut text, &known)?;
        return Ok(download::content(&what, text));
    }
    let (inside, name) = locate(&exam.issued, &what, &id).ok_or_else(PageError::not_found)?;
    let (source, state) = (folder.path.join(&inside), folder.state(&exam.issued, &known).await);
    if (state == State::Current || state == State::OldSlips && what != SLIPS) && source.is_file() {
        return download::file(&name, &source).await;
    }
    Ok(exam.me.start_job(format!("Preparing {name}"), &exam.address(""), async move |job| {
        let turn = folder.turn("").await;
        let (warnings, scratch) = (folder.catch_up(&job, &turn, &inside).await?, Scratch::new()?);
        let out = scratch.path().join(name);
        if source.is_dir() {
            job.run(ZipFolder { folder: source, out: out.clone() }).await?;
        } else if source.is_file() {
            tokio::fs::copy(source, &out).await?;
        } else {
            return Err(PageError::not_found());
        }
        Ok(Done { notice: "It is ready.".to_owned(), warnings, next: Next::File(out, scratch) })
    }))
}

pub async fn make(exam: OpenExam, _: Form) -> Response {
    start_making(&exam)
}

/// Brings the folder up to date in a job, and leads to that job's page.
pub fn start_making(exam: &OpenExam) -> Response {
    let (folder, back) = (Folder::of(&exam.me, &exam.issued.id), exam.address(""));
    exam.me.start_job(format!("Making the files of {}", exam.issued.title), &back.clone(), async move |job| {
        let warnings = folder.catch_up(&job, &folder.turn("").await, PRINT).await?;
        Ok(Done { notice: "The files are up to date.".to_owned(), warnings, next: Next::Page(back) })
    })
}
