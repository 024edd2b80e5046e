//! Uploading own files, and asking before any is replaced.

use axum::Router;
use axum::extract::Path;
use axum::response::IntoResponse;
use axum::routing::get;
use flyball_exam::words::{counted, in_prose};

use super::{address_of, by_whom, files};
use crate::http::common::page::go_to;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::http::instructor::pending_uploads::PendingUploads;
use crate::http::instructor::session::Instructor;
use crate::jobs::FileData;
use crate::services::authoring::upload::{self, CheckedUpload, UploadReport};
use crate::state::App;

/// Uploads that wait for leave to replace files.
pub type UploadsAwaitingLeave = PendingUploads<CheckedUpload, 8>;

pub fn routes() -> Router<App> {
    Router::new().route("/instructor/files/replace/{ticket}", get(ask_to_replace).post(replace))
}

/// Checks `uploads`, and stores them unless it must ask first. Questions that are in no folder go into `topic`.
pub async fn take(me: &Instructor, uploads: Vec<FileData>, topic: &str) -> Reply {
    let checked = upload::check(&me.context(), uploads, topic).await?;
    if checked.replaced_ids().is_empty() {
        return store(me, checked).await;
    }
    Ok(go_to(&format!("/instructor/files/replace/{}", me.config.replacements.put(checked))))
}

fn no_longer_waiting() -> PageError {
    PageError::new("this upload is no longer waiting", "if Your files does not have it, upload it again")
}

async fn ask_to_replace(me: Instructor, Path(ticket): Path<String>) -> Reply {
    let ids = me.config.replacements.look_at(&ticket, CheckedUpload::replaced_ids).ok_or_else(no_longer_waiting)?;
    let own = me.app.store.own_files().await?;
    let replaced = || own.iter().filter(|file| ids.contains(&file.id));
    let named: Vec<_> = replaced().map(|file| format!("{} (uploaded {})", file.path, by_whom(&file.saved))).collect();
    let paths: Vec<&str> = replaced().map(|file| file.path.as_str()).collect();
    let on_drafts = files::effect_on_drafts(&me, &own, &paths).await?;
    let effect = format!("The upload has another version of {}. {on_drafts}", in_prose(&named));
    let question = format!("Replace {}?", counted(ids.len(), "file"));
    Ok(me.confirm(&question, &effect, "Replace", files::ADDRESS).into_response())
}

async fn replace(me: Instructor, Path(ticket): Path<String>, _: Form) -> Reply {
    store(&me, me.config.replacements.take(&ticket).ok_or_else(no_longer_waiting)?).await
}

async fn store(me: &Instructor, checked: CheckedUpload) -> Reply {
    let report = upload::store(&me.context(), checked).await?;
    let notice = notice(&report);
    let next = report.draft.map_or_else(|| files::ADDRESS.to_owned(), address_of);
    if report.warnings.is_empty() {
        return Ok(me.done(notice, &next));
    }
    let page = me.page("instructor/job.html").with("title", "Uploaded, with warnings");
    Ok(page.with("warnings", report.warnings).with("notice", notice).with("next", next).into_response())
}

fn notice(report: &UploadReport) -> String {
    let mut sentences = Vec::new();
    if report.has_comments {
        sentences.push("The draft keeps all that the exam file says, but not its comments.".to_owned());
    }
    let added = counted(report.added, "file");
    match (report.added, report.replaced) {
        (0, 0) if report.draft.is_some() => {}
        (0, 0) => sentences.push("Your files have all of this already.".to_owned()),
        (_, 0) => sentences.push(format!("Added {added} to Your files.")),
        (0, replaced) => sentences.push(format!("Replaced {}.", counted(replaced, "file"))),
        (_, replaced) => sentences.push(format!("Added {added} to Your files, and replaced {replaced}.")),
    }
    for id in &report.hiding_built_in {
        sentences.push(format!("Your {id} takes the place of the built-in question."));
    }
    sentences.join(" ")
}
