//! Taking in an upload of questions, images, templates and an exam file: all of it, or nothing.

mod examine;
mod placing;
mod unpack;

use axum::Router;
use axum::extract::Path;
use axum::response::IntoResponse;
use axum::routing::get;
pub use examine::Examine;
use examine::{CHECKED, Examined, SENT};
use flyball_generator::draft::Draft;

use super::catalogue::Catalogue;
use super::{EXAM, address_of, by_whom, files};
use crate::blocking::run_blocking;
use crate::http::common::page::go_to;
use crate::http::instructor::form::{Form, Upload};
use crate::http::instructor::page_error::{PageError, Reply};
use crate::http::instructor::pending_uploads::PendingUploads;
use crate::http::instructor::session::Instructor;
use crate::jobs::scratch::Scratch;
use crate::state::App;
use crate::words::{counted, in_prose};

/// Uploads that wait for leave to replace files.
pub type Held = PendingUploads<Examined, 8>;

pub fn routes() -> Router<App> {
    Router::new().route("/instructor/files/replace/{ticket}", get(ask_to_replace).post(replace))
}

/// Checks `uploads`, and stores them unless it must ask first. Questions that are in no folder go into `topic`.
pub async fn take(me: &Instructor, uploads: &[Upload], topic: &str) -> Reply {
    let (scratch, own) = (Scratch::new()?, me.app.store.own_files().await?);
    let paths: Vec<&str> = own.iter().map(|file| file.path.as_str()).collect();
    for (path, content) in me.app.store.contents_of(&paths).await? {
        scratch.write(&format!("{CHECKED}/{path}"), content).await?;
    }
    for (at, upload) in uploads.iter().enumerate() {
        scratch.write(&format!("{SENT}/{at}"), &upload.content).await?;
    }
    let task = Examine {
        folder: scratch.path().to_owned(),
        names: uploads.iter().map(|upload| upload.name.clone()).collect(),
        topic: topic.to_owned(),
        stored: own.iter().map(|file| (file.path.clone(), file.id)).collect(),
    };
    let mut upload = me.config.worker.quick(task).await.map_err(|error| {
        let PageError { status, problems } = error.into();
        PageError { status, problems: examine::in_own_names(problems) }
    })?;
    for file in &mut upload.files {
        file.content = tokio::fs::read(scratch.path().join(CHECKED).join(&file.path)).await?;
    }
    if upload.files.iter().all(|file| file.replaces.is_none()) {
        return store(me, upload).await;
    }
    Ok(go_to(&format!("/instructor/files/replace/{}", me.config.held.put(upload))))
}

fn no_longer_held() -> PageError {
    PageError::new("this upload is no longer waiting", "if Your files does not have it, upload it again")
}

async fn ask_to_replace(me: Instructor, Path(ticket): Path<String>) -> Reply {
    let ids = |upload: &Examined| upload.files.iter().filter_map(|file| file.replaces).collect();
    let ids: Vec<i64> = me.config.held.look_at(&ticket, ids).ok_or_else(no_longer_held)?;
    let own = me.app.store.own_files().await?;
    let replaced = || own.iter().filter(|file| ids.contains(&file.id));
    let named: Vec<_> = replaced().map(|file| format!("{} (uploaded {})", file.path, by_whom(&file.saved))).collect();
    let users = files::users(&me, &own, &replaced().map(|file| file.path.as_str()).collect::<Vec<_>>()).await?;
    let effect = format!("The upload has another version of {}. {users}", in_prose(&named));
    let question = format!("Replace {}?", counted(ids.len(), "file"));
    Ok(me.confirm(&question, &effect, "Replace", files::ADDRESS).into_response())
}

async fn replace(me: Instructor, Path(ticket): Path<String>, _: Form) -> Reply {
    store(&me, me.config.held.take(&ticket).ok_or_else(no_longer_held)?).await
}

async fn store(me: &Instructor, Examined { files, exam, has_comments, warnings }: Examined) -> Reply {
    let replaced = files.iter().filter(|file| file.replaces.is_some()).count();
    let mut said = Vec::new();
    let draft = run_blocking(|| exam.map(|text| Draft::parse(EXAM, &text)).transpose()).await??;
    if has_comments {
        said.push("The draft keeps all that the exam file says, but not its comments.".to_owned());
    }
    match (files.len() - replaced, replaced) {
        (0, 0) if draft.is_some() => {}
        (0, 0) => said.push("Your files have all of this already.".to_owned()),
        (added, 0) => said.push(format!("Added {} to Your files.", counted(added, "file"))),
        (0, _) => said.push(format!("Replaced {}.", counted(replaced, "file"))),
        (added, _) => said.push(format!("Added {} to Your files, and replaced {replaced}.", counted(added, "file"))),
    }
    let built_in = Catalogue::with(&[]).await?;
    let hiding = files.iter().flat_map(|file| &file.listing).filter(|listing| built_in.get(&listing.id).is_some());
    said.extend(hiding.map(|listing| format!("Your {} takes the place of the built-in question.", listing.id)));

    let id = me.app.store.take_upload(files, draft.as_ref(), me.actor()).await?.map_err(|path| {
        PageError::new(format!("someone has changed {path} meanwhile, so nothing was stored"), "upload it again")
    })?;
    let (notice, next) = (said.join(" "), id.map_or_else(|| files::ADDRESS.to_owned(), address_of));
    if warnings.is_empty() {
        return Ok(me.done(notice, &next));
    }
    let page = me.page("instructor/job.html").with("title", "Uploaded, with warnings").with("warnings", warnings);
    Ok(page.with("notice", notice).with("next", next).into_response())
}
