//! The access codes on an exam's slips. The database has them and says which work, and the exam's folder has a copy.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use flyball_exam::issued::Issued;
use flyball_files::output::Staging;
use flyball_generator::export::publish;
use flyball_generator::support::secret;
use flyball_grader::input::codes;

use super::folder::ExamFolder;
use crate::blocking::run_blocking;
use crate::jobs::IssuedJson;
use crate::services::exam_folders::{Exclusive, create_private};
use crate::services::{Context, ServiceError, exams};
use crate::store::Codes;

/// What a file of codes that cannot be read is renamed to.
const UNREADABLE: &str = "unreadable-codes.csv";

/// A working code for each student whose code is known here, in the order of the papers.
pub async fn known(folder: &ExamFolder) -> Result<Codes, ServiceError> {
    known_preferring(folder, Vec::new()).await
}

async fn known_preferring(folder: &ExamFolder, mut offered: Codes) -> Result<Codes, ServiceError> {
    let store = &folder.context.store;
    let path = folder.path.clone();
    // Where a student has several codes, the folder's goes before the database's: it is on the slips already.
    offered.extend(run_blocking(move || codes::read(&path).unwrap_or_default()).await?);
    offered.extend(store.printed_codes(&folder.exam).await?);
    let mut first_working = HashMap::new();
    for (student, code) in store.working_codes(&folder.exam, offered).await? {
        first_working.entry(student).or_insert(code);
    }
    let issued = store.exam(&folder.exam).await?;
    Ok(issued.papers.iter().filter_map(|paper| first_working.remove_entry(&paper.id)).collect())
}

/// Makes a code for each student whose code is not known here, and gives how many.
pub async fn make_missing(context: &Context, issued: &Issued) -> Result<usize, ServiceError> {
    let folder = ExamFolder::of(context, &issued.id);
    // A second click waits here, and then finds nobody without a code.
    let _lock = folder.lock(Exclusive::MakingMissingCodes).await;
    let holders: HashSet<String> = known(&folder).await?.into_iter().map(|(student, _)| student).collect();
    let fresh = publish::new_codes(issued.papers.iter().filter(|paper| !holders.contains(&paper.id)));
    let count = fresh.len();
    if count > 0 {
        change(&folder, CodeChange::Add(fresh)).await?;
    }
    Ok(count)
}

/// Gives `student` a new code, ends their others, and signs them out.
pub async fn replace(context: &Context, exam: &str, student: &str, reason: &str) -> Result<(), ServiceError> {
    let replacement = CodeChange::Replace { student: student.to_owned(), reason: reason.to_owned() };
    change(&ExamFolder::of(context, exam), replacement).await.map(drop)
}

/// Stores a new or amended exam with its `codes`, and writes those into its folder.
pub(super) async fn store_with_exam(folder: &ExamFolder, exam: IssuedJson, codes: Codes) -> Result<(), ServiceError> {
    change(folder, CodeChange::WithExam { exam, codes }).await.map(drop)
}

/// Writes the working codes into the folder, and gives them.
pub(super) async fn copy_to_folder(folder: &ExamFolder) -> Result<Codes, ServiceError> {
    change(folder, CodeChange::Nothing).await
}

/// What goes into the database before the folder's copy is written.
enum CodeChange {
    Nothing,
    Add(Codes),
    Replace { student: String, reason: String },
    WithExam { exam: IssuedJson, codes: Codes },
}

impl CodeChange {
    /// Gives the codes that it has stored.
    async fn store(self, ExamFolder { context, exam: id, .. }: &ExamFolder) -> Result<Codes, ServiceError> {
        match self {
            Self::Nothing => Ok(Vec::new()),
            Self::Add(codes) => {
                exams::codes::add(&context.store, id, codes.clone(), context.actor()).await?;
                Ok(codes)
            }
            Self::Replace { student, reason } => {
                let code = secret();
                exams::codes::replace(&context.store, id, &student, code.clone(), &reason, context.actor()).await?;
                Ok(vec![(student, code)])
            }
            Self::WithExam { exam, codes } => {
                exams::intake::add_or_amend(&context.store, exam.0, codes.clone(), &context.actor()).await?;
                Ok(codes)
            }
        }
    }
}

/// It goes on if the browser hangs up, so that the folder does not fall behind.
async fn change(folder: &ExamFolder, change: CodeChange) -> Result<Codes, ServiceError> {
    tokio::spawn(store_and_copy(folder.clone(), change)).await.map_err(ServiceError::internal)?
}

async fn store_and_copy(folder: ExamFolder, change: CodeChange) -> Result<Codes, ServiceError> {
    let _lock = folder.lock(Exclusive::WritingCodes).await;
    let is_new = !folder.path.exists();
    // A folder that cannot be written to shows here, before anything is stored.
    create_private(&folder.path).await?;
    let staging = Staging::new(&folder.path)?;
    let stored = async {
        let fresh = change.store(&folder).await?;
        Ok::<_, ServiceError>((fresh, folder.context.store.exam(&folder.exam).await?))
    };
    let (fresh, issued) = match stored.await {
        Ok(stored) => stored,
        Err(error) => {
            drop(staging);
            if is_new {
                tokio::fs::remove_dir(&folder.path).await?;
            }
            return Err(error);
        }
    };
    let working = known_preferring(&folder, fresh).await?;
    run_blocking(move || write(&issued, &working, &folder.path, staging).map(|()| working)).await?
}

fn write(issued: &Issued, working: &Codes, folder: &Path, staging: Staging) -> Result<(), ServiceError> {
    let file = folder.join(codes::FILE_NAME);
    let earlier = codes::read(folder).ok();
    // `flyball amend` may have added a student whom the database has yet to hear of.
    let papers: HashSet<&String> = issued.papers.iter().map(|paper| &paper.id).collect();
    let others = earlier.iter().flatten().filter(|(student, _)| !papers.contains(student));
    let all: Codes = working.iter().chain(others).cloned().collect();
    match earlier {
        Some(earlier) if earlier == all => return Ok(()),
        None if file.exists() => std::fs::rename(&file, folder.join(UNREADABLE))?,
        _ => {}
    }
    staging.write(codes::FILE_NAME, |file| codes::write(&mut *file, &all).and_then(|()| file.sync_all()))?;
    Ok(staging.commit(&[])?)
}
