//! Output that appears whole or not at all.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io;
use std::path::{Component, Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

use tempfile::TempDir;

use crate::Diagnostic;

/// Every hidden folder in use. The lock is held while one is made, added to or moved from.
static IN_USE: Mutex<Vec<Weak<Path>>> = Mutex::new(Vec::new());

fn in_use() -> MutexGuard<'static, Vec<Weak<Path>>> {
    IN_USE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A hidden folder in which files are written, to be moved into place together. Dropping it removes them.
#[derive(Debug)]
pub struct Staging {
    target: PathBuf,
    scratch: TempDir,
    /// Keeps the folder among those in use.
    listing: Arc<Path>,
}

impl Staging {
    /// Prepares to write into the folder `target`, which need not exist yet.
    pub fn new(target: &Path) -> Result<Self, Diagnostic> {
        // Files can be renamed into place only from the same disk.
        let near = target.ancestors().find(|folder| folder.exists()).unwrap_or(Path::new("."));
        let mut in_use = in_use();
        let scratch = tempfile::Builder::new().prefix(".flyball-").tempdir_in(near).and_then(|scratch| {
            fs::create_dir(scratch.path().join("new"))?;
            fs::create_dir(scratch.path().join("old"))?;
            Ok(scratch)
        });
        let scratch = scratch.map_err(|cause| cannot_write(target, &cause))?;
        let listing = Arc::from(scratch.path());
        in_use.retain(|other| other.strong_count() > 0);
        in_use.push(Arc::downgrade(&listing));
        Ok(Self { target: target.to_owned(), scratch, listing })
    }

    /// Removes every hidden folder, for a process that is about to end without unwinding. Files that are being moved
    /// into place get there first. Any thread that uses a `Staging` after this, or calls this again, waits for ever.
    pub fn abandon_all() {
        let in_use = in_use();
        for folder in in_use.iter().filter_map(Weak::upgrade) {
            fs::remove_dir_all(folder).ok();
        }
        std::mem::forget(in_use);
    }

    /// Writes the file `name`, such as `papers/001.pdf`, by way of `fill`.
    pub fn write(&self, name: &str, fill: impl FnOnce(&mut File) -> io::Result<()>) -> Result<(), Diagnostic> {
        let path = self.scratch.path().join("new").join(name);
        let create = || {
            if !Path::new(name).components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir)) {
                return Err(io::ErrorKind::InvalidFilename.into());
            }
            let _in_use = in_use();
            path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| File::create(&path))
        };
        let written = create().and_then(|mut file| fill(&mut file));
        written.map_err(|cause| cannot_write(&self.target.join(name), &cause))
    }

    /// Moves the files into place, and removes the `outdated` files and folders. If any move fails, as one does on
    /// Windows while a spreadsheet has the file open, everything is put back.
    pub fn commit(self, outdated: &[&str]) -> Result<(), Diagnostic> {
        let mut names = self.staged("")?;
        names.extend(outdated.iter().map(PathBuf::from));
        self.move_in(&names)
    }

    /// The same, but what was written into a folder joins the files that are already in it. Gives the files' names.
    pub fn commit_among(self) -> Result<Vec<String>, Diagnostic> {
        let mut names = BTreeSet::new();
        for name in self.staged("")? {
            if self.target.join(&name).is_dir() && self.scratch.path().join("new").join(&name).is_dir() {
                fs::create_dir(self.scratch.path().join("old").join(&name))
                    .map_err(|cause| cannot_write(&self.target, &cause))?;
                names.extend(self.staged(name)?);
            } else {
                names.insert(name);
            }
        }
        self.move_in(&names)?;
        Ok(names.iter().map(|name| name.to_string_lossy().replace('\\', "/")).collect())
    }

    /// What has been written directly in `folder`.
    fn staged(&self, folder: impl AsRef<Path>) -> Result<BTreeSet<PathBuf>, Diagnostic> {
        let entries = fs::read_dir(self.scratch.path().join("new").join(&folder));
        let listed = entries.and_then(|entries| entries.map(|e| Ok(folder.as_ref().join(e?.file_name()))).collect());
        listed.map_err(|cause| cannot_write(&self.target, &cause))
    }

    fn move_in(self, names: &BTreeSet<PathBuf>) -> Result<(), Diagnostic> {
        let _in_use = in_use();
        let (new, old) = (self.scratch.path().join("new"), self.scratch.path().join("old"));
        fs::create_dir_all(&self.target).map_err(|cause| cannot_write(&self.target, &cause))?;
        let aside = names.iter().map(|name| (name, self.target.join(name), old.join(name)));
        let into_place = names.iter().map(|name| (name, new.join(name), self.target.join(name)));
        let mut done: Vec<(PathBuf, PathBuf)> = Vec::new();
        for (name, from, to) in aside.chain(into_place).filter(|(_, from, _)| from.symlink_metadata().is_ok()) {
            if let Err(cause) = fs::rename(&from, &to) {
                let mut fault = cannot_write(&self.target.join(name), &cause);
                if done.iter().rev().filter(|(from, to)| fs::rename(to, from).is_err()).count() > 0 {
                    drop(self.listing);
                    fault.hint = format!("the earlier files are kept in {}", self.scratch.keep().join("old").display());
                }
                return Err(fault);
            }
            done.push((from, to));
        }
        Ok(())
    }
}

fn cannot_write(path: &Path, cause: &io::Error) -> Diagnostic {
    let hint =
        "check that the place is a folder you can write to, with room to spare, and that no program has the file open";
    Diagnostic::new(path.display(), None, format!("it cannot be written: {}", cause.kind()), hint)
}
