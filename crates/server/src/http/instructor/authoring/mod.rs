//! The bank, the instructors' own files, and drafts of exams.
//!
//! A draft is stored as its exam file. Own files have the paths that they would have beside it, with every question in
//! the folder `questions`. What a list or a total needs of a question is stored with it, so only tasks read its file.

mod bank;
mod catalogue;
mod drafts;
mod editor;
mod files;
mod findings;
mod layout;
mod preview;
mod trial;
mod upload;

use std::path::PathBuf;

use axum::Router;
use flyball_exam::Diagnostic;
use flyball_generator::draft::Draft;
pub use trial::Trial;
pub use upload::Held;

use super::page_error::PageError;
use super::session::Instructor;
use crate::blocking::run_blocking;
use crate::jobs::KnownTask;
use crate::jobs::scratch::Scratch;
use crate::state::App;
use crate::store::{Actor, StoredDraft};

/// The name of a draft's file, and of the folder of own questions beside it.
const EXAM: &str = "exam.yaml";
const QUESTIONS: &str = "questions";

pub fn routes() -> Router<App> {
    [bank::routes(), drafts::routes(), editor::routes(), files::routes(), preview::routes(), upload::routes()]
        .into_iter()
        .fold(Router::new(), Router::merge)
}

pub fn tasks() -> Vec<KnownTask> {
    vec![KnownTask::of::<trial::Try>(), KnownTask::of::<upload::Examine>()]
}

/// Writes a draft into `scratch` with the own files that it uses, and gives the path of its exam file.
pub async fn lay_out(me: &Instructor, draft: i64, scratch: &Scratch) -> Result<PathBuf, PageError> {
    layout::write(me, &mut open(me, draft).await?.1, scratch).await?;
    Ok(scratch.path().join(EXAM))
}

/// Tries a draft as it would be issued.
pub async fn try_out(me: &Instructor, draft: i64) -> Result<Trial, PageError> {
    Trial::of(me, open(me, draft).await?.1, trial::Numbers::default(), trial::Wanted::Findings).await
}

/// A draft's title, and a text that changes whenever it or one of the own files that it uses does.
pub async fn title_and_version(me: &Instructor, draft: i64) -> Result<(String, String), PageError> {
    let ((stored, draft), own) = (open(me, draft).await?, me.app.store.own_files().await?);
    let used = layout::used_by(&draft, &own);
    let files = own.iter().filter(|file| used.contains(&file.path.as_str())).map(|file| file.id);
    let numbers: Vec<u8> = [stored.revision].into_iter().chain(files).flat_map(i64::to_le_bytes).collect();
    Ok((stored.title, crate::secrets::fingerprint(&numbers)))
}

/// Puts faults and warnings about the `exam` file that was laid out in the terms of its draft's page.
pub async fn reword(exam: PathBuf, problems: Vec<Diagnostic>) -> Result<Vec<Diagnostic>, PageError> {
    run_blocking(move || Ok(findings::reworded(&Draft::parse(EXAM, &std::fs::read_to_string(exam)?)?, problems)))
        .await?
}

fn address_of(draft: i64) -> String {
    format!("/instructor/drafts/{draft}")
}

async fn open(me: &Instructor, id: i64) -> Result<(StoredDraft, Draft), PageError> {
    let stored = me.app.store.stored_draft(id).await?.ok_or_else(PageError::not_found)?;
    run_blocking(move || Ok(Draft::parse(EXAM, &stored.text).map(|draft| (stored, draft))?)).await?
}

/// Saves a change to the `stored` draft that was made as soon as it was opened.
async fn save_at_once(me: &Instructor, stored: &StoredDraft, draft: &Draft) -> Result<(), PageError> {
    let is_saved = me.app.store.save_draft(stored.id, stored.revision, draft, me.actor()).await?;
    let clash = || PageError::new("someone saved the draft at the same moment", "go back, and try again");
    is_saved.then_some(()).ok_or_else(clash)
}

/// Every draft, the last to be saved first.
async fn open_all(me: &Instructor) -> Result<Vec<(StoredDraft, Draft)>, PageError> {
    let all = me.app.store.stored_drafts().await?.into_iter();
    run_blocking(|| Ok(all.filter_map(|stored| Draft::parse(EXAM, &stored.text).ok().map(|d| (stored, d))).collect()))
        .await?
}

fn by_whom(Actor { who, at }: &Actor) -> String {
    format!("by {who} at {}", at.strftime("%H:%M UTC on %-d %b %Y"))
}
