//! The page of the instructors' own files.

use axum::Router;
use axum::extract::Path;
use axum::http::StatusCode;
use axum::response::IntoResponse;
use axum::routing::get;
use flyball_exam::words::in_prose;
use flyball_generator::project::starter::SAMPLE_QUESTION;
use serde_json::{Value, json};

use super::{by_whom, upload};
use crate::http::common::page::Page;
use crate::http::instructor::download::{self, percent_encoded};
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::http::instructor::session::Instructor;
use crate::services::ServiceError;
use crate::services::authoring::catalogue::Catalogue;
use crate::services::authoring::own_files::{self, FileType};
use crate::state::App;
use crate::store::OwnFile;

pub const ADDRESS: &str = "/instructor/files";
const OUR_TEMPLATE: &str = include_str!("../../../../../../templates/print/paper.typ");

pub fn routes() -> Router<App> {
    Router::new()
        .route(ADDRESS, get(async |me: Instructor| page(&me).await).post(add))
        .route(
            "/instructor/files/samples/question",
            get(async || download::content("my-question.yaml", SAMPLE_QUESTION)),
        )
        .route("/instructor/files/samples/template", get(async || download::content("my-paper.typ", OUR_TEMPLATE)))
        .route("/instructor/files/{id}", get(download))
        .route("/instructor/files/{id}/delete", get(ask_to_delete).post(delete))
}

async fn page(me: &Instructor) -> Result<Page, PageError> {
    let files: Value = me.app.store.own_files().await?.iter().map(row).collect();
    Ok(me.page("instructor/files.html").with("files", files))
}

fn row(file: &OwnFile) -> Value {
    let what = match (&file.listing, FileType::of(&file.path)) {
        (Some(listing), _) => listing.title.as_str(),
        (_, Some(FileType::Template)) => "A template for papers",
        _ if file.path.contains('/') => "A question's figure",
        _ => "A logo or other image",
    };
    let question = file.listing.as_ref().map(|listing| percent_encoded(&listing.id));
    json!({ "id": file.id, "path": file.path, "what": what, "question": question, "saved": by_whom(&file.saved) })
}

async fn add(me: Instructor, form: Form) -> Reply {
    match upload::take(&me, form.uploads.clone(), &form.text("topic")).await {
        Err(error) => Ok(error.on(page(&me).await?.with("topic", form.text("topic")))),
        taken => taken,
    }
}

/// A file's address ends when the file is replaced, which the usual words for an unknown address would not tell.
fn about_a_file(error: ServiceError) -> PageError {
    match error {
        ServiceError::NotFound => PageError::new("this file has been replaced or deleted", "open Your files afresh")
            .with_status(StatusCode::NOT_FOUND),
        error => error.into(),
    }
}

async fn download(me: Instructor, Path(id): Path<i64>) -> Reply {
    let file = own_files::download(&me.context(), id).await.map_err(about_a_file)?;
    Ok(download::content(&file.name, file.content.to_vec()))
}

/// A sentence that names the drafts which use any of `paths`.
pub async fn effect_on_drafts(me: &Instructor, own: &[OwnFile], paths: &[&str]) -> Result<String, PageError> {
    let titles = own_files::drafts_using(&me.context(), own, paths).await?;
    let titles: Vec<String> = titles.iter().map(|title| format!("“{title}”")).collect();
    let effect = match &titles[..] {
        [] => "No draft is affected".to_owned(),
        [only] => format!("This affects the draft {only}"),
        _ => format!("This affects the drafts {}", in_prose(&titles)),
    };
    Ok(format!("{effect}. Exams that are issued already do not change."))
}

async fn ask_to_delete(me: Instructor, Path(id): Path<i64>) -> Reply {
    let own = me.app.store.own_files().await?;
    let OwnFile { path, listing, .. } = match own_files::deletable(&own, id) {
        Ok(file) => file,
        Err(error) => return Ok(about_a_file(error).on(page(&me).await?)),
    };
    let mut effect = effect_on_drafts(&me, &own, &[path]).await?;
    let built_in = Catalogue::with(&[]).await?;
    if listing.as_ref().is_some_and(|listing| built_in.get(&listing.id).is_some()) {
        effect.insert_str(0, "The built-in question will take its place. ");
    }
    Ok(me.confirm(&format!("Delete {path}?"), &effect, "Delete the file", ADDRESS).into_response())
}

async fn delete(me: Instructor, Path(id): Path<i64>, _: Form) -> Reply {
    let path = own_files::delete(&me.context(), id).await.map_err(about_a_file)?;
    Ok(me.done(format!("{path} is deleted."), ADDRESS))
}
