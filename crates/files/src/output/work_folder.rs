//! The hidden folders that output is prepared in, and their removal however the program ends.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

use tempfile::TempDir;

const PREFIX: &str = ".flyball-";
/// A file that is locked for as long as its process lives. It is empty until it has been locked.
const LOCK_FILE: &str = "in-use";

/// Every hidden folder in use. The lock is held while one is made, added to or moved from.
static IN_USE: Mutex<Vec<Weak<Path>>> = Mutex::new(Vec::new());

fn in_use() -> MutexGuard<'static, Vec<Weak<Path>>> {
    IN_USE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Does `work`, which [`abandon_all`] waits for.
pub(super) fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    let _in_use = in_use();
    work()
}

pub(super) fn abandon_all() {
    let in_use = in_use();
    for folder in in_use.iter().filter_map(Weak::upgrade) {
        // Other code may add a working file just as the folder is emptied.
        fs::remove_dir_all(&folder).or_else(|_| fs::remove_dir_all(&folder)).ok();
    }
    std::mem::forget(in_use);
}

/// It never holds the only copy of earlier output, so it can always be removed.
#[derive(Debug)]
pub(super) struct WorkFolder {
    /// First, so that it is closed before Windows is asked to remove its folder.
    _lock: File,
    folder: TempDir,
    /// Keeps the folder among those in use.
    _registration: Arc<Path>,
}

impl WorkFolder {
    /// Makes one in `parent`, and removes any that a killed process left there.
    pub fn new_in(parent: &Path) -> io::Result<Self> {
        remove_abandoned(parent);
        let mut in_use = in_use();
        let folder = tempfile::Builder::new().prefix(PREFIX).tempdir_in(parent)?;
        let lock_file = File::create(folder.path().join(LOCK_FILE))?;
        // Some network disks have no locks. Their folders are never taken for abandoned.
        if lock_file.lock().is_ok() {
            lock_file.set_len(1)?;
        }
        let registration = Arc::from(folder.path());
        in_use.retain(|other| other.strong_count() > 0);
        in_use.push(Arc::downgrade(&registration));
        let work = Self { _lock: lock_file, folder, _registration: registration };
        fs::create_dir(work.new_files()).map(|()| work)
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }

    /// Where the new output is.
    pub fn new_files(&self) -> PathBuf {
        self.path().join("new")
    }
}

fn remove_abandoned(parent: &Path) {
    let is_unlocked =
        |lock_file: File| lock_file.metadata().is_ok_and(|file| file.len() > 0) && lock_file.try_lock().is_ok();
    for entry in fs::read_dir(parent).into_iter().flatten().flatten() {
        if entry.file_name().to_string_lossy().starts_with(PREFIX)
            && File::options().write(true).open(entry.path().join(LOCK_FILE)).is_ok_and(is_unlocked)
        {
            fs::remove_dir_all(entry.path()).ok();
        }
    }
}
