//! Output that appears whole or not at all.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io;
use std::path::{Component, Path, PathBuf};

use flyball_exam::Diagnostic;

use super::swap::{self, cannot_write};
use super::work_folder::{self, WorkFolder};

/// A hidden folder in which files are written, to be moved into place together. Dropping it removes them.
#[derive(Debug)]
pub struct Staging {
    target: PathBuf,
    work: WorkFolder,
    outdated: BTreeSet<PathBuf>,
}

impl Staging {
    /// Prepares to write into the folder `target`, which need not exist yet.
    pub fn new(target: &Path) -> Result<Self, Diagnostic> {
        // Files can be renamed into place only from the same disk.
        let near = target.ancestors().find(|folder| folder.exists()).unwrap_or(Path::new("."));
        let work = WorkFolder::new_in(near).map_err(|cause| cannot_write(target, &cause))?;
        Ok(Self { target: target.to_owned(), work, outdated: BTreeSet::new() })
    }

    /// Removes every hidden folder, for a process that is about to end without unwinding. Files that are being moved
    /// into place get there first. Any thread that uses a `Staging` after this, or calls this again, waits for ever.
    pub fn abandon_all() {
        work_folder::abandon_all();
    }

    /// A folder on the same disk for working files, which are not moved into place and go when this does.
    pub fn workspace(&self) -> &Path {
        self.work.path()
    }

    /// Writes the file `name`, such as `papers/001.pdf`, by way of `fill`.
    pub fn write(&self, name: &str, fill: impl FnOnce(&mut File) -> io::Result<()>) -> Result<(), Diagnostic> {
        let path = self.work.new_files().join(name);
        let create = || {
            if !Path::new(name).components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir)) {
                return Err(io::ErrorKind::InvalidFilename.into());
            }
            work_folder::uninterrupted(|| {
                path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| File::create(&path))
            })
        };
        let written = create().and_then(|mut file| fill(&mut file));
        written.map_err(|cause| cannot_write(&self.target.join(name), &cause))
    }

    /// Has the commit remove the file or folder `name`, even if nothing is written in its place.
    pub fn outdate(&mut self, name: &str) {
        self.outdated.insert(name.into());
    }

    /// Moves the files into place, and removes the `outdated` files and folders. If any move fails, as one does on
    /// Windows while a spreadsheet has the file open, everything is put back.
    pub fn commit(mut self, outdated: &[&str]) -> Result<(), Diagnostic> {
        outdated.iter().for_each(|name| self.outdate(name));
        swap::move_into_place(&self.work, &self.target, &(&self.staged("")? | &self.outdated))
    }

    /// The same, but what was written into a folder joins the files that are already in it. Gives the files' names.
    pub fn commit_among(self) -> Result<Vec<String>, Diagnostic> {
        let mut names = BTreeSet::new();
        for name in self.staged("")? {
            if self.target.join(&name).is_dir() && self.work.new_files().join(&name).is_dir() {
                names.extend(self.staged(name)?);
            } else {
                names.insert(name);
            }
        }
        swap::move_into_place(&self.work, &self.target, &(&names | &self.outdated))?;
        Ok(names.iter().map(|name| name.to_string_lossy().replace('\\', "/")).collect())
    }

    /// What has been written directly in `folder`.
    fn staged(&self, folder: impl AsRef<Path>) -> Result<BTreeSet<PathBuf>, Diagnostic> {
        let folder = folder.as_ref();
        let list =
            || fs::read_dir(self.work.new_files().join(folder))?.map(|e| Ok(folder.join(e?.file_name()))).collect();
        work_folder::uninterrupted::<io::Result<_>>(list).map_err(|cause| cannot_write(&self.target, &cause))
    }
}
