//! Starting, opening, saving and deleting drafts.

use flyball_generator::blueprint::draft::{Draft, Section};
use flyball_generator::project::starter::{FILES, PATTERNS, SAMPLE_QUESTION};
use flyball_generator::support::secret;

use super::catalogue::Catalogue;
use super::editing::{self, Destination};
use super::{EXAM_FILE, QUESTIONS_FOLDER, findings, own_files, path_of_question};
use crate::blocking::run_blocking;
use crate::jobs::FileData;
use crate::services::{Context, ServiceError};
use crate::store::{DraftRow, StoredDraft};

/// A stored draft, with what its text says.
pub struct OpenDraft {
    pub stored: StoredDraft,
    pub draft: Draft,
}

impl OpenDraft {
    fn of(stored: StoredDraft) -> Result<Self, ServiceError> {
        Ok(Self { draft: Draft::parse(EXAM_FILE, &stored.text)?, stored })
    }

    /// Saves a change that was made as soon as it was opened.
    async fn save_at_once(&self, context: &Context) -> Result<(), ServiceError> {
        if context.store.save_draft(self.stored.id, self.stored.revision, row_of(&self.draft), context.actor()).await? {
            Ok(())
        } else {
            Err(ServiceError::invalid("someone saved the draft at the same moment", "go back, and try again"))
        }
    }
}

pub async fn open(context: &Context, id: i64) -> Result<OpenDraft, ServiceError> {
    let stored = context.store.stored_draft(id).await?.ok_or(ServiceError::NotFound)?;
    run_blocking(|| OpenDraft::of(stored)).await?
}

/// Every draft, the last to be saved first.
pub async fn open_all(context: &Context) -> Result<Vec<OpenDraft>, ServiceError> {
    let all = context.store.stored_drafts().await?;
    Ok(run_blocking(|| all.into_iter().filter_map(|stored| OpenDraft::of(stored).ok()).collect()).await?)
}

/// What starting a draft has led to.
pub enum Started {
    /// The new draft's id.
    Draft(i64),
    /// Nothing is stored yet: the draft needs the sample question, so the two are to be taken in as an upload.
    AsUpload(Vec<FileData>),
}

/// Starts a draft from the pattern of this name, or with one empty section.
pub async fn start(context: &Context, pattern: Option<&str>) -> Result<Started, ServiceError> {
    let mut draft = Draft::default();
    if let Some(name) = pattern {
        let pattern = PATTERNS.iter().find(|pattern| pattern.name == name).ok_or(ServiceError::NotFound)?;
        draft = Draft::parse(EXAM_FILE, pattern.exam())?;
    } else {
        draft.bank = vec![QUESTIONS_FOLDER.to_owned()];
        draft.sections = vec![Section::default()];
    }
    // Without one, everyone who starts from the same pattern would get the same picks.
    draft.set("pick_seed", &secret());
    // A pattern that uses the sample question brings it along, unless it is here already and perhaps changed.
    let own = context.store.own_files().await?;
    let is_lacking = |path: &&str| {
        draft.named().any(|id| path_of_question(id) == *path) && own.iter().all(|file| file.path != *path)
    };
    if let Some(sample) = FILES.into_iter().map(|(path, _)| path).find(is_lacking) {
        let exam_file = FileData::new(EXAM_FILE, draft.to_string().into_bytes());
        return Ok(Started::AsUpload(vec![exam_file, FileData::new(sample, SAMPLE_QUESTION.as_bytes())]));
    }
    Ok(Started::Draft(context.store.add_draft(row_of(&draft), context.actor()).await?))
}

pub enum SaveOutcome {
    Saved,
    /// Someone else has saved this since.
    Changed(StoredDraft),
    Deleted,
}

/// Saves `draft` in place of the `revision` of it that its instructor saw.
pub async fn save(context: &Context, id: i64, revision: i64, draft: &Draft) -> Result<SaveOutcome, ServiceError> {
    check_it_opens(draft).await?;
    if context.store.save_draft(id, revision, row_of(draft), context.actor()).await? {
        return Ok(SaveOutcome::Saved);
    }
    Ok(context.store.stored_draft(id).await?.map_or(SaveOutcome::Deleted, SaveOutcome::Changed))
}

/// Stores `draft` as a new one, and gives its id.
pub async fn add_copy(context: &Context, draft: &Draft) -> Result<i64, ServiceError> {
    let mut copy = draft.clone();
    copy.set("title", &format!("{} (copy)", draft.get("title")));
    check_it_opens(&copy).await?;
    Ok(context.store.add_draft(row_of(&copy), context.actor()).await?)
}

/// What could not be opened again is never stored.
async fn check_it_opens(draft: &Draft) -> Result<(), ServiceError> {
    let draft = draft.clone();
    let check = move || match Draft::parse(EXAM_FILE, &draft.to_string()) {
        Ok(_) => Ok(()),
        Err(faults) => Err(findings::reword(&draft, faults.0).into()),
    };
    run_blocking(check).await?
}

/// Makes the class's picks afresh.
pub async fn pick_again(context: &Context, id: i64) -> Result<(), ServiceError> {
    let mut opened = open(context, id).await?;
    opened.draft.set("pick_seed", &secret());
    opened.save_at_once(context).await
}

/// Deletes a draft, unless it is past the `revision` that its instructor saw.
pub async fn delete(context: &Context, id: i64, revision: i64) -> Result<(), ServiceError> {
    if context.store.delete_draft(id, revision).await? {
        Ok(())
    } else {
        Err(ServiceError::conflict("the draft has just been changed, and was not deleted", "look at it first"))
    }
}

/// What came of adding the question of this `title` to a draft.
pub enum Addition {
    AlreadyThere { title: String, draft_title: String },
    Added { title: String, destination: String, began_using_own_questions: bool },
}

/// Adds a question to the draft as it now stands, so nobody's edit is lost. `places` are the draft's id and then those
/// of a [`Destination`] in it.
pub async fn add_question(context: &Context, places: &[usize], question: &str) -> Result<Addition, ServiceError> {
    let gone =
        || ServiceError::invalid("that part of the draft is no longer there", "go back, and choose where to add it");
    let (id, places) = places.split_first().ok_or_else(gone)?;
    let mut opened = open(context, *id as i64).await?;
    let draft = &mut opened.draft;
    let destination = editing::destinations(draft).into_iter().find(|one| one.places == places).ok_or_else(gone)?;
    let own = context.store.own_files().await?;
    let title = Catalogue::with(&own).await?.get(question).ok_or(ServiceError::NotFound)?.title.clone();
    if draft.named().any(|named| named == question) {
        return Ok(Addition::AlreadyThere { title, draft_title: opened.stored.title });
    }
    editing::add_question(draft, &destination, question).ok_or_else(gone)?;
    let began_using_own_questions = draft.bank.is_empty() && own_files::has_question(&own, question);
    if began_using_own_questions {
        draft.bank = vec![QUESTIONS_FOLDER.to_owned()];
    }
    opened.save_at_once(context).await?;
    let Destination { name: destination, .. } = destination;
    Ok(Addition::Added { title, destination, began_using_own_questions })
}

pub(super) fn row_of(draft: &Draft) -> DraftRow {
    let title = Some(draft.get("title")).filter(|title| !title.is_empty()).unwrap_or("Untitled exam");
    DraftRow { title: title.to_owned(), text: draft.to_string() }
}
