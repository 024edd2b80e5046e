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

use super::hidden::{Hidden, undisturbed};
use super::staging::cannot_write;

const ASIDE: &str = "earlier-files-";
/// On Windows a virus scanner holds a new file for a moment, and it cannot be renamed meanwhile.
const RETRIES: usize = if cfg!(windows) { 20 } else { 0 };
const BETWEEN_TRIES: Duration = Duration::from_millis(50);

/// Replaces each of `names` in `target` with what `hidden` has of that name, or with nothing.
pub(super) fn move_in(hidden: &Hidden, target: &Path, names: &BTreeSet<PathBuf>) -> Result<(), Diagnostic> {
    let (fresh, failed) = (hidden.fresh(), |cause| cannot_write(target, &cause));
    let is_replacing = present(target, names).next().is_some();
    // Earlier output is given up only for what is safely on the disk.
    let synced = if is_replacing { sync(&fresh) } else { Ok(()) };
    undisturbed(|| {
        synced.map_err(failed)?;
        if target.file_name().is_some() && !Path::new(".").join(target).exists() {
            let parent = target.parent().map_or(Ok(()), fs::create_dir_all);
            if parent.and_then(|()| rename(&fresh, target)).is_ok() {
                return Ok(());
            }
        }
        fs::create_dir_all(target).map_err(failed)?;
        match Vec::from_iter(names).as_slice() {
            [only] if fresh.join(only).is_file() && target.join(only).is_file() => {
                rename(&fresh.join(only), &target.join(only)).map_err(|cause| cannot_write(&target.join(only), &cause))
            }
            _ => exchange(hidden, target, names),
        }
    })
}

fn exchange(hidden: &Hidden, target: &Path, names: &BTreeSet<PathBuf>) -> Result<(), Diagnostic> {
    let (fresh, folder) = (hidden.fresh(), Path::new(".").join(target));
    let aside = tempfile::Builder::new().prefix(ASIDE).tempdir_in(&folder).map_err(|why| cannot_write(target, &why))?;
    let out = present(target, names).map(|name| (name, target.join(name), aside.path().join(name)));
    let into_place = present(&fresh, names).map(|name| (name, fresh.join(name), target.join(name)));
    let mut done: Vec<(PathBuf, PathBuf)> = Vec::new();
    for (name, from, to) in out.chain(into_place).collect::<Vec<_>>() {
        if let Err(cause) = to.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| rename(&from, &to)) {
            let mut fault = cannot_write(&target.join(name), &cause);
            if done.iter().rev().filter(|(from, to)| rename(to, from).is_err()).count() > 0 {
                fault.hint = format!("the earlier files are kept in {}", aside.keep().display());
            }
            return Err(fault);
        }
        done.push((from, to));
    }
    // Windows cannot open a folder, and keeps its renames in order without being asked.
    File::open(&folder).and_then(|folder| folder.sync_all()).ok();
    // Removing them takes time, and half of them must not be left in view.
    rename(aside.path(), &hidden.path().join("old")).ok();
    Ok(())
}

fn present<'n>(folder: &Path, names: &'n BTreeSet<PathBuf>) -> impl Iterator<Item = &'n PathBuf> {
    names.iter().filter(move |name| folder.join(name).symlink_metadata().is_ok())
}

fn sync(path: &Path) -> io::Result<()> {
    if !path.is_dir() {
        return File::options().write(true).open(path)?.sync_all();
    }
    fs::read_dir(path)?.collect::<Vec<_>>().into_par_iter().try_for_each(|entry| sync(&entry?.path()))
}

fn rename(from: &Path, to: &Path) -> io::Result<()> {
    std::iter::repeat_n(BETWEEN_TRIES, RETRIES).fold(fs::rename(from, to), |outcome, pause| {
        outcome.or_else(|_| {
            std::thread::sleep(pause);
            fs::rename(from, to)
        })
    })
}
