//! The folder of one issued exam. The database is the truth, and the folder is a copy that may be behind it.

use std::path::{Path, PathBuf};
use std::time::SystemTime;

use flyball_exam::issued::{self, Issued};
use serde::{Deserialize, Serialize};

use crate::jobs::TaskError;
use crate::secrets;
use crate::services::Context;
use crate::services::exam_folders::{ExamLock, Exclusive};
use crate::store::Codes;

const STAMP_FILE: &str = ".stamp";

#[derive(Clone)]
pub struct ExamFolder {
    pub context: Context,
    /// The exam's id.
    pub exam: String,
    /// It may not exist yet.
    pub path: PathBuf,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum FolderState {
    Unmade,
    Behind,
    /// Another program has written its `issued.json`.
    Changed,
    /// All but the code slips is up to date.
    OldSlips,
    Current,
}

/// What the folder was last made from, so that telling whether it is behind takes no reading of the exam.
#[derive(Serialize, Deserialize)]
struct Stamp {
    amendments: usize,
    /// A fingerprint of the codes on its slips.
    slips: String,
    /// The size and time of its `issued.json`, which change if `flyball amend` is run on it.
    written: Option<(u64, SystemTime)>,
}

impl ExamFolder {
    pub fn of(context: &Context, exam: &str) -> Self {
        Self { context: context.clone(), exam: exam.to_owned(), path: context.folders.path_of(exam) }
    }

    /// Waits until nothing else is doing that `work` to this exam.
    pub async fn lock(&self, work: Exclusive) -> ExamLock {
        self.context.folders.lock(&self.exam, work).await
    }

    pub async fn state(&self, issued: &Issued, codes: &Codes) -> FolderState {
        let stamp = self.read_stamp().await;
        let written = size_and_time(&self.path);
        match stamp {
            _ if written.is_none() => FolderState::Unmade,
            None => FolderState::Behind,
            Some(stamp) if stamp.written != written => FolderState::Changed,
            Some(stamp) if stamp.amendments != issued.amendments().len() => FolderState::Behind,
            Some(stamp) if stamp.slips != fingerprint(codes) => FolderState::OldSlips,
            Some(_) => FolderState::Current,
        }
    }

    async fn read_stamp(&self) -> Option<Stamp> {
        serde_json::from_slice(&tokio::fs::read(self.path.join(STAMP_FILE)).await.ok()?).ok()
    }
}

/// Records that `folder` has just been made from `issued` and `codes`.
pub(super) fn write_stamp(folder: &Path, issued: &Issued, codes: &Codes) -> Result<(), TaskError> {
    let stamp =
        Stamp { amendments: issued.amendments().len(), slips: fingerprint(codes), written: size_and_time(folder) };
    Ok(std::fs::write(folder.join(STAMP_FILE), serde_json::to_vec(&stamp)?)?)
}

fn size_and_time(folder: &Path) -> Option<(u64, SystemTime)> {
    let file = folder.join(issued::FILE_NAME).metadata().ok()?;
    Some((file.len(), file.modified().ok()?))
}

fn fingerprint(codes: &Codes) -> String {
    let codes: Vec<&str> = codes.iter().map(|(_, code)| code.as_str()).collect();
    secrets::hex(&secrets::hash(&codes))
}
