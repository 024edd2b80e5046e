//! The folder of an issued exam. The database is the truth, and the folder is brought up to it when it is wanted.

use std::collections::HashMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::SystemTime;

use flyball_exam::Diagnostic;
use flyball_generator::publish;
use flyball_grader::issued::{self, Issued};
use serde::{Deserialize, Serialize};
use tempfile::TempDir;
use tokio::sync::OwnedMutexGuard;

use crate::http::instructor::page_error::PageError;
use crate::http::instructor::session::Instructor;
use crate::jobs::Job;
use crate::jobs::TaskError;
use crate::jobs::scratch;
use crate::jobs::scratch::Scratch;
use crate::jobs::{Progress, Task};
use crate::lock::locked;
use crate::secrets;
use crate::store::Codes;

const STAMP: &str = ".stamp";
const UNNAMED: &str = ".issuing-";
const LONGEST_NAME: usize = 100;

/// Lets one piece of work at a time write to a path.
#[derive(Default)]
pub struct Turns(Mutex<HashMap<PathBuf, Arc<tokio::sync::Mutex<()>>>>);

pub type Turn = OwnedMutexGuard<()>;

#[derive(Clone)]
pub struct Folder {
    pub me: Instructor,
    pub exam: String,
    pub path: PathBuf,
}

/// What the folder was last made from, so that telling whether it is behind takes no reading of the exam.
#[derive(PartialEq, Serialize, Deserialize)]
struct Stamp {
    amendments: usize,
    /// A fingerprint of the codes on its slips.
    slips: String,
    /// The size and time of its `issued.json`, which change if `flyball amend` is run on it.
    written: Option<(u64, SystemTime)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum State {
    Unmade,
    Behind,
    /// Another program has written its `issued.json`.
    Changed,
    /// All but the code slips is up to date.
    OldSlips,
    Current,
}

impl Folder {
    pub fn of(me: &Instructor, exam: &str) -> Self {
        let is_plain = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '-';
        // An uploaded exam may have any id. Windows keeps short names such as `con` for devices.
        let is_safe = (5..=LONGEST_NAME).contains(&exam.len()) && exam.chars().all(is_plain);
        let name = if is_safe { exam.to_owned() } else { format!("_{}", secrets::fingerprint(exam.as_bytes())) };
        Self { me: me.clone(), exam: exam.to_owned(), path: me.config.folder.join(name) }
    }

    /// Waits until nothing else is writing the file `name`, or the folder's other files if that is empty.
    pub async fn turn(&self, name: &str) -> Turn {
        let turn = locked(&self.me.config.issuing.turns.0).entry(self.path.join(name)).or_default().clone();
        turn.lock_owned().await
    }

    pub async fn create(&self) -> io::Result<()> {
        create(&self.path).await
    }

    /// A hidden folder beside this one, which is removed when it is dropped, or else by `sweep`.
    pub async fn unnamed(&self) -> io::Result<TempDir> {
        create(&self.me.config.folder).await?;
        scratch::private().prefix(UNNAMED).tempdir_in(&self.me.config.folder)
    }

    pub async fn state(&self, issued: &Issued, codes: &Codes) -> State {
        let stamp = tokio::fs::read(self.path.join(STAMP)).await.ok();
        let stamp: Option<Stamp> = stamp.and_then(|stamp| serde_json::from_slice(&stamp).ok());
        match (stamp, written(&self.path)) {
            (_, None) => State::Unmade,
            (Some(stamp), written) if stamp.written != written => State::Changed,
            (Some(stamp), _) if stamp.amendments == issued.amendments().len() => {
                if stamp.slips == fingerprint(codes) {
                    State::Current
                } else {
                    State::OldSlips
                }
            }
            _ => State::Behind,
        }
    }

    /// Brings the folder up to the database, if it is behind or lacks the file that is `wanted`. Gives any warnings.
    pub async fn catch_up(&self, job: &Job, _: &Turn, wanted: &str) -> Result<Vec<Diagnostic>, PageError> {
        let store = &self.me.app.store;
        let (issued, codes) = (store.exam(&self.exam).await?, self.keep_codes(Vec::new()).await?);
        if self.state(&issued, &codes).await == State::Current && self.path.join(wanted).exists() {
            return Ok(Vec::new());
        }
        let (scratch, json) = (Scratch::new()?, store.stored_json(&self.exam).await?.ok_or_else(PageError::not_found)?);
        Ok(job
            .run(CatchUp { issued: scratch.write(issued::FILE_NAME, json).await?, folder: self.path.clone(), codes })
            .await?)
    }
}

/// It will hold keys and codes, so only its owner may look in.
async fn create(folder: &Path) -> io::Result<()> {
    let mut builder = tokio::fs::DirBuilder::new();
    #[cfg(unix)]
    builder.mode(0o700);
    builder.recursive(true).create(folder).await
}

/// Removes what a server that was killed while issuing has left among the exams' folders.
pub fn sweep(all: &Path) {
    for entry in std::fs::read_dir(all).into_iter().flatten().flatten() {
        if entry.file_name().to_string_lossy().starts_with(UNNAMED) {
            let _ = std::fs::remove_dir_all(entry.path());
        }
    }
}

fn written(folder: &Path) -> Option<(u64, SystemTime)> {
    let file = folder.join(issued::FILE_NAME).metadata().ok()?;
    Some((file.len(), file.modified().ok()?))
}

fn fingerprint(codes: &Codes) -> String {
    secrets::hex(&secrets::hash(&codes.iter().map(|(_, code)| code.as_str()).collect::<Vec<_>>()))
}

/// Writes what `folder` lacks of the exam in the file `issued`.
#[derive(Serialize, Deserialize)]
pub struct CatchUp {
    pub issued: PathBuf,
    pub folder: PathBuf,
    pub codes: Codes,
}

impl Task for CatchUp {
    type Output = Vec<Diagnostic>;

    fn run(self, progress: &Progress) -> Result<Vec<Diagnostic>, TaskError> {
        let issued = Issued::open(&self.issued)?;
        let amendments = issued.amendments().len();
        let merged = Issued::open(&self.folder).ok().and_then(|theirs| theirs.merged_with(&issued).ok());
        if merged.is_some_and(|merged| merged.amendments().len() > amendments) {
            let problem = "the exam's folder has been amended by a command, and the server lacks those changes";
            return Err(TaskError::invalid(problem, "take them in first, under Papers"));
        }
        let warnings =
            publish::catch_up(&issued, &self.folder, &self.codes, |all| progress.stage("Setting pages", all))?;
        let stamp = Stamp { amendments, slips: fingerprint(&self.codes), written: written(&self.folder) };
        std::fs::write(self.folder.join(STAMP), serde_json::to_vec(&stamp)?)?;
        Ok(scratch::unprefixed(warnings))
    }
}
