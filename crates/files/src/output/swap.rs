//! Putting new output in the place of old.
//!
//! No system renames several files in one step. So all the old ones are moved aside before any new one comes in, and
//! a power cut between the two leaves no old key beside a new paper. They wait in a folder that the user can see.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use flyball_exam::Diagnostic;
use rayon::prelude::*;

use super::work_folder::{WorkFolder, uninterrupted};

const ASIDE: &str = "earlier-files-";
/// On Windows a virus scanner holds a new file for a moment, and it cannot be renamed meanwhile.
const RETRIES: usize = if cfg!(windows) { 20 } else { 0 };
const BETWEEN_TRIES: Duration = Duration::from_millis(50);

/// Replaces each of `names` in `target` with what `work` has of that name, or with nothing.
pub(super) fn move_into_place(work: &WorkFolder, target: &Path, names: &BTreeSet<PathBuf>) -> Result<(), Diagnostic> {
    let new_files = work.new_files();
    let failed = |cause| cannot_write(target, &cause);
    let is_replacing = existing(target, names).next().is_some();
    // Earlier output is given up only for what is safely on the disk.
    let synced = if is_replacing { sync(&new_files) } else { Ok(()) };
    uninterrupted(|| {
        synced.map_err(failed)?;
        if target.file_name().is_some() && !Path::new(".").join(target).exists() {
            let parent = target.parent().map_or(Ok(()), fs::create_dir_all);
            if parent.and_then(|()| rename(&new_files, target)).is_ok() {
                return Ok(());
            }
        }
        fs::create_dir_all(target).map_err(failed)?;
        match Vec::from_iter(names).as_slice() {
            [only] if new_files.join(only).is_file() && target.join(only).is_file() => {
                rename(&new_files.join(only), &target.join(only))
                    .map_err(|cause| cannot_write(&target.join(only), &cause))
            }
            _ => exchange(work, target, names),
        }
    })
}

fn exchange(work: &WorkFolder, target: &Path, names: &BTreeSet<PathBuf>) -> Result<(), Diagnostic> {
    let new_files = work.new_files();
    let folder = Path::new(".").join(target);
    let aside = tempfile::Builder::new().prefix(ASIDE).tempdir_in(&folder).map_err(|why| cannot_write(target, &why))?;
    let old_out = existing(target, names).map(|name| Move::between(target, aside.path(), name));
    let new_in = existing(&new_files, names).map(|name| Move::between(&new_files, target, name));
    let moves: Vec<Move> = old_out.chain(new_in).collect();
    for (done, next) in moves.iter().enumerate() {
        if let Err(cause) = next.make() {
            let mut fault = cannot_write(&target.join(next.name), &cause);
            if !undo(&moves[..done]) {
                fault.hint = format!("the earlier files are kept in {}", aside.keep().display());
            }
            return Err(fault);
        }
    }
    // Windows cannot open a folder, and keeps its renames in order without being asked.
    File::open(&folder).and_then(|folder| folder.sync_all()).ok();
    // Removing them takes time, and half of them must not be left in view.
    rename(aside.path(), &work.path().join("old")).ok();
    Ok(())
}

/// The move of one file or folder.
struct Move<'n> {
    name: &'n Path,
    from: PathBuf,
    to: PathBuf,
}

impl<'n> Move<'n> {
    fn between(from_folder: &Path, to_folder: &Path, name: &'n Path) -> Self {
        Self { name, from: from_folder.join(name), to: to_folder.join(name) }
    }

    fn make(&self) -> io::Result<()> {
        self.to.parent().map_or(Ok(()), fs::create_dir_all)?;
        rename(&self.from, &self.to)
    }
}

/// Takes back as many of the `moves` as it can, and says whether that was all of them.
fn undo(moves: &[Move]) -> bool {
    let mut are_all_undone = true;
    for made in moves.iter().rev() {
        are_all_undone &= rename(&made.to, &made.from).is_ok();
    }
    are_all_undone
}

fn existing<'n>(folder: &Path, names: &'n BTreeSet<PathBuf>) -> impl Iterator<Item = &'n PathBuf> {
    names.iter().filter(move |name| folder.join(name).symlink_metadata().is_ok())
}

fn sync(path: &Path) -> io::Result<()> {
    if !path.is_dir() {
        return File::options().write(true).open(path)?.sync_all();
    }
    fs::read_dir(path)?.collect::<Vec<_>>().into_par_iter().try_for_each(|entry| sync(&entry?.path()))
}

fn rename(from: &Path, to: &Path) -> io::Result<()> {
    for pause in std::iter::repeat_n(BETWEEN_TRIES, RETRIES) {
        if fs::rename(from, to).is_ok() {
            return Ok(());
        }
        std::thread::sleep(pause);
    }
    fs::rename(from, to)
}

pub(super) fn cannot_write(path: &Path, cause: &io::Error) -> Diagnostic {
    let hint =
        "check that the place is a folder you can write to, with room to spare, and that no program has the file open";
    Diagnostic::new(path.display(), None, format!("it cannot be written: {}", cause.kind()), hint)
}
