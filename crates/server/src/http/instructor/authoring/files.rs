//! The page of the instructors' own files.

use axum::Router;
use axum::extract::Path;
use axum::response::IntoResponse;
use axum::routing::get;
use flyball_generator::starter::SAMPLE_QUESTION;
use serde_json::{Value, json};

use super::catalogue::Catalogue;
use super::{by_whom, layout, open_all, upload};
use crate::http::common::page::Page;
use crate::http::instructor::download;
use crate::http::instructor::download::percent_encoded;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::http::instructor::session::Instructor;
use crate::state::App;
use crate::store::OwnFile;
use crate::words::in_prose;

pub const ADDRESS: &str = "/instructor/files";
const OUR_TEMPLATE: &str = include_str!("../../../../../../templates/print/paper.typ");

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    /// A question or an exam.
    Yaml,
    Image,
    Template,
}

impl Sort {
    pub fn of(path: &str) -> Option<Self> {
        match path.rsplit_once('.')?.1.to_ascii_lowercase().as_str() {
            "yaml" | "yml" => Some(Self::Yaml),
            "png" | "jpg" | "jpeg" | "svg" => Some(Self::Image),
            "typ" => Some(Self::Template),
            _ => None,
        }
    }
}

pub fn routes() -> Router<App> {
    Router::new()
        .route(ADDRESS, get(async |me: Instructor| page(&me).await).post(add))
        .route(
            "/instructor/files/samples/question",
            get(async || download::content("my-question.yaml", SAMPLE_QUESTION)),
        )
        .route("/instructor/files/samples/template", get(async || download::content("my-paper.typ", OUR_TEMPLATE)))
        .route("/instructor/files/{id}", get(hand_over))
        .route("/instructor/files/{id}/delete", get(ask_to_delete).post(delete))
}

async fn page(me: &Instructor) -> Result<Page, PageError> {
    let row = |file: &OwnFile| {
        let what = match (&file.listing, Sort::of(&file.path)) {
            (Some(listing), _) => listing.title.as_str(),
            (_, Some(Sort::Template)) => "A template for papers",
            _ if file.path.contains('/') => "A question's figure",
            _ => "A logo or other image",
        };
        let question = file.listing.as_ref().map(|listing| percent_encoded(&listing.id));
        json!({ "id": file.id, "path": file.path, "what": what, "question": question, "saved": by_whom(&file.saved) })
    };
    let files: Value = me.app.store.own_files().await?.iter().map(row).collect();
    Ok(me.page("instructor/files.html").with("files", files))
}

async fn add(me: Instructor, form: Form) -> Reply {
    match upload::take(&me, &form.uploads, &form.text("topic")).await {
        Err(error) => Ok(error.on(page(&me).await?.with("topic", form.text("topic")))),
        taken => taken,
    }
}

fn find(own: &[OwnFile], id: i64) -> Result<&OwnFile, PageError> {
    let gone = PageError::new("this file has been replaced or deleted", "open Your files afresh");
    own.iter().find(|file| file.id == id).ok_or(gone.with_status(PageError::not_found().status))
}

async fn hand_over(me: Instructor, Path(id): Path<i64>) -> Reply {
    let own = me.app.store.own_files().await?;
    let (path, content) =
        me.app.store.contents_of(&[&find(&own, id)?.path]).await?.pop().ok_or_else(PageError::not_found)?;
    Ok(download::content(path.rsplit('/').next().unwrap_or_default(), content))
}

/// A sentence that names the drafts which use any of `paths`.
pub async fn users(me: &Instructor, own: &[OwnFile], paths: &[&str]) -> Result<String, PageError> {
    let mut drafts = open_all(me).await?;
    drafts.retain(|(_, draft)| layout::used_by(draft, own).iter().any(|used| paths.contains(used)));
    let titles: Vec<String> = drafts.iter().map(|(stored, _)| format!("“{}”", stored.title)).collect();
    let users = match titles.len() {
        0 => "No draft is affected".to_owned(),
        1 => format!("This affects the draft {}", titles[0]),
        _ => format!("This affects the drafts {}", in_prose(&titles)),
    };
    Ok(format!("{users}. Exams that are issued already do not change."))
}

/// A question with no figure could not be shown, so its figure stays as long as it does.
fn deletable(own: &[OwnFile], id: i64) -> Result<&OwnFile, PageError> {
    let file = find(own, id)?;
    let owners = own.iter().filter(|other| other.image.as_ref() == Some(&file.path));
    match &owners.map(|owner| owner.path.clone()).collect::<Vec<_>>()[..] {
        [] => Ok(file),
        owners => Err(PageError::new(
            format!("{} is the figure of {}", file.path, in_prose(owners)),
            "delete the question first, or upload another image of this name to replace the figure",
        )),
    }
}

async fn ask_to_delete(me: Instructor, Path(id): Path<i64>) -> Reply {
    let own = me.app.store.own_files().await?;
    let OwnFile { path, listing, .. } = match deletable(&own, id) {
        Ok(file) => file,
        Err(error) => return Ok(error.on(page(&me).await?)),
    };
    let mut effect = users(&me, &own, &[path]).await?;
    let built_in = Catalogue::with(&[]).await?;
    if listing.as_ref().is_some_and(|listing| built_in.get(&listing.id).is_some()) {
        effect.insert_str(0, "The built-in question will take its place. ");
    }
    Ok(me.confirm(&format!("Delete {path}?"), &effect, "Delete the file", ADDRESS).into_response())
}

async fn delete(me: Instructor, Path(id): Path<i64>, _: Form) -> Reply {
    let own = me.app.store.own_files().await?;
    let path = &deletable(&own, id)?.path;
    me.app.store.delete_own_file(id).await?;
    Ok(me.done(format!("{path} is deleted."), ADDRESS))
}
