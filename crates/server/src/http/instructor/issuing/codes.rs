//! The access codes on an exam's slips. The database has them and says which work, and the exam's folder has a copy.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use flyball_generator::publish;
use flyball_grader::codes;
use flyball_grader::files::Staging;
use flyball_grader::issued::Issued;

use super::folder::Folder;
use crate::blocking::run_blocking;
use crate::http::instructor::InstructorConfig;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::exams::{self, intake};
use crate::store::{Codes, StoreError, codes_in_folders};
use crate::words::counted;

impl InstructorConfig {
    /// The first release stored only the hashes of codes, so these may be all that there is of the codes themselves.
    pub(crate) fn codes_in_folders(&self) -> Codes {
        codes_in_folders(&self.folder, &self.issuing.named)
    }
}

impl Folder {
    /// A working code for each student whose code is known here, in the order of the papers.
    pub async fn codes(&self) -> Result<Codes, PageError> {
        self.codes_with(Vec::new()).await
    }

    async fn codes_with(&self, mut offered: Codes) -> Result<Codes, PageError> {
        let (store, folder) = (&self.me.app.store, self.path.clone());
        // Where a student has several codes, the folder's goes before the database's: it is on the slips already.
        offered.extend(run_blocking(move || codes::read(&folder).unwrap_or_default()).await?);
        offered.extend(store.printed_codes(&self.exam).await?);
        // Of a student's codes, the one that was offered first is kept.
        let mut working: HashMap<_, _> = store.working_codes(&self.exam, offered).await?.into_iter().rev().collect();
        Ok(store.exam(&self.exam).await?.papers.iter().filter_map(|paper| working.remove_entry(&paper.id)).collect())
    }

    /// Writes the working codes into the folder, with the `fresh` ones first in line, and gives them.
    pub async fn keep_codes(&self, fresh: Codes) -> Result<Codes, PageError> {
        self.change_codes(fresh, async { Ok(()) }).await
    }

    /// Stores a new or amended exam with its `codes`, and writes those down.
    pub async fn take_in(&self, json: String, codes: Codes) -> Result<(), PageError> {
        let (store, by, offered) = (self.me.app.store.clone(), self.me.actor(), codes.clone());
        self.change_codes(codes, async move { intake::add_or_amend(&store, json, offered, &by).await.map(drop) })
            .await
            .map(drop)
    }

    /// As `keep_codes`, once `storing` has put the `fresh` ones in the database. It goes on if the browser hangs up, so
    /// that the folder does not fall behind.
    pub async fn change_codes(
        &self,
        fresh: Codes,
        storing: impl Future<Output = Result<(), StoreError>> + Send + 'static,
    ) -> Result<Codes, PageError> {
        let folder = self.clone();
        let change = tokio::spawn(async move {
            let _turn = folder.turn(codes::FILE_NAME).await;
            let is_new = !folder.path.exists();
            folder.create().await?;
            let staging = Staging::new(&folder.path)?;
            let stored = async { storing.await.and(folder.me.app.store.exam(&folder.exam).await) }.await;
            let Ok(issued) = stored else {
                drop(staging);
                if is_new {
                    tokio::fs::remove_dir(&folder.path).await?;
                }
                return stored.map(|_| Vec::new()).map_err(PageError::from);
            };
            let working = folder.codes_with(fresh).await?;
            run_blocking(move || write(&issued, &working, &folder.path, staging).map(|()| working)).await?
        });
        change.await.map_err(crate::services::ServiceError::internal)?
    }
}

fn write(issued: &Issued, working: &Codes, folder: &Path, staging: Staging) -> Result<(), PageError> {
    let (file, earlier) = (folder.join(codes::FILE_NAME), codes::read(folder).ok());
    // `flyball amend` may have added a student whom the database has yet to hear of.
    let known: HashSet<&String> = issued.papers.iter().map(|paper| &paper.id).collect();
    let others = earlier.iter().flatten().filter(|(student, _)| !known.contains(student));
    let all: Codes = working.iter().chain(others).cloned().collect();
    match earlier {
        Some(earlier) if earlier == all => return Ok(()),
        None if file.exists() => std::fs::rename(&file, folder.join("unreadable-codes.csv"))?,
        _ => {}
    }
    staging.write(codes::FILE_NAME, |file| codes::write(&mut *file, &all).and_then(|()| file.sync_all()))?;
    Ok(staging.commit(&[])?)
}

pub async fn make_lacking(exam: OpenExam, _: Form) -> Reply {
    let folder = Folder::of(&exam.me, &exam.issued.id);
    // A second click waits here, and then finds nobody without a code.
    let _turn = folder.turn("lacking codes").await;
    let known: HashSet<String> = folder.codes().await?.into_iter().map(|(student, _)| student).collect();
    let fresh = publish::new_codes(exam.issued.papers.iter().filter(|paper| !known.contains(&paper.id)));
    if fresh.is_empty() {
        return Ok(exam.me.done("Every student has a code.", &exam.address("")));
    }
    let notice = format!("Made {}. Any that were handed out before still work.", counted(fresh.len(), "new code"));
    let (store, id, codes, by) = (exam.me.app.store.clone(), folder.exam.clone(), fresh.clone(), exam.me.actor());
    folder.change_codes(fresh, async move { exams::codes::add(&store, &id, codes, by).await }).await?;
    Ok(exam.me.done(notice, &exam.address("")))
}
