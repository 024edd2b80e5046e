//! Where the folders of issued exams are, and who may write to one.

use std::collections::HashMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use tempfile::TempDir;
use tokio::sync::OwnedMutexGuard;

use crate::jobs::scratch;
use crate::lock::locked;
use crate::secrets;

/// How the name of a folder starts until it is whole.
const UNFINISHED: &str = ".issuing-";
const LONGEST_NAME: usize = 100;

/// What only one piece of work at a time may do to an exam.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Exclusive {
    /// Writing any file of its folder but the codes.
    WritingFiles,
    WritingCodes,
    MakingMissingCodes,
    AddingLatePapers,
}

pub type ExamLock = OwnedMutexGuard<()>;
type Locks = HashMap<(String, Exclusive), Arc<tokio::sync::Mutex<()>>>;

/// The folder that holds a folder for each exam.
pub struct ExamFolders {
    root: PathBuf,
    locks: Mutex<Locks>,
}

impl ExamFolders {
    /// Removes what a server that was killed while issuing has left in `root`, which need not exist.
    pub fn open(root: PathBuf) -> Self {
        for entry in std::fs::read_dir(&root).into_iter().flatten().flatten() {
            if entry.file_name().to_string_lossy().starts_with(UNFINISHED) {
                let _ = std::fs::remove_dir_all(entry.path());
            }
        }
        Self { root, locks: Mutex::default() }
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    pub fn path_of(&self, exam: &str) -> PathBuf {
        let is_plain = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '-';
        // An uploaded exam may have any id. Windows keeps short names such as `con` for devices.
        if (5..=LONGEST_NAME).contains(&exam.len()) && exam.chars().all(is_plain) {
            self.root.join(exam)
        } else {
            self.root.join(format!("_{}", secrets::fingerprint(exam.as_bytes())))
        }
    }

    /// Waits until nothing else is doing that `work` to the exam.
    pub async fn lock(&self, exam: &str, work: Exclusive) -> ExamLock {
        let lock = locked(&self.locks).entry((exam.to_owned(), work)).or_default().clone();
        lock.lock_owned().await
    }

    /// A hidden folder beside the exams', which is removed when it is dropped, or else at the next start.
    pub async fn create_unfinished(&self) -> io::Result<TempDir> {
        create_private(&self.root).await?;
        scratch::private().prefix(UNFINISHED).tempdir_in(&self.root)
    }
}

/// It will hold keys and codes, so only its owner may look in.
pub async fn create_private(folder: &Path) -> io::Result<()> {
    let mut builder = tokio::fs::DirBuilder::new();
    #[cfg(unix)]
    builder.mode(0o700);
    builder.recursive(true).create(folder).await
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_id_leads_outside_the_folder_or_to_a_device() {
        let root = tempfile::tempdir().unwrap();
        let folders = ExamFolders::open(root.path().to_owned());
        assert_eq!(folders.path_of("quiz-0123456789"), root.path().join("quiz-0123456789"));
        // The first 8 bytes of the SHA-256 of "abc", from FIPS 180.
        assert_eq!(folders.path_of("abc"), root.path().join("_ba7816bf8f01cfea"));
        for id in ["con", "../../elsewhere", "Quiz-1", "", &"a".repeat(101)] {
            let path = folders.path_of(id);
            let name = path.strip_prefix(root.path()).unwrap().to_str().unwrap();
            assert!(name.len() == 17 && name.starts_with('_'), "{id}: {name}");
        }
    }
}
