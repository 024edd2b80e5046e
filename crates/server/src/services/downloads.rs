//! Files that are made for an instructor to download: where they wait, what they may be called, and zips of them.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use flyball_exam::Diagnostic;
use flyball_files::names::is_windows_device;
use serde::{Deserialize, Serialize};
use zip::CompressionMethod;
use zip::write::SimpleFileOptions;

use crate::jobs::scratch::Scratch;
use crate::jobs::{Progress, Task, TaskError};

/// In bytes, with room to spare under what file systems allow.
const LONGEST_NAME: usize = 120;

/// A file in a temporary folder of its own, which goes when this does.
pub struct OutputFile {
    /// The name under which it is saved.
    pub name: String,
    path: PathBuf,
    _folder: Scratch,
}

pub struct MadeFile {
    pub file: OutputFile,
    pub warnings: Vec<Diagnostic>,
}

impl OutputFile {
    /// A place for a file that is yet to be written. `name` must be a [`safe_name`].
    pub fn new(name: &str) -> io::Result<Self> {
        let folder = Scratch::new()?;
        Ok(Self::within(name, folder.path().join(name), folder))
    }

    /// The file at `path`, which lies in `folder`.
    pub fn within(name: &str, path: PathBuf, folder: Scratch) -> Self {
        Self { name: name.to_owned(), path, _folder: folder }
    }

    pub fn path(&self) -> PathBuf {
        self.path.clone()
    }
}

/// The last piece of `name`, with nothing in it that a file system would act on, and its ending kept.
pub fn safe_name(name: &str) -> String {
    let own = name.rsplit(['/', '\\']).next().unwrap_or_default();
    let own = own.replace(|c: char| c.is_control() || ":*?\"<>|".contains(c), "_");
    let start = own.ceil_char_boundary(own.len().saturating_sub(LONGEST_NAME));
    let own = own[start..].trim_matches(['.', ' ']);
    if own.is_empty() || is_windows_device(own) { format!("_{own}") } else { own.to_owned() }
}

/// The task that does nothing but [`zip_folder`].
#[derive(Serialize, Deserialize)]
pub struct ZipFolder {
    pub folder: PathBuf,
    pub out: PathBuf,
}

impl Task for ZipFolder {
    type Output = ();

    fn run(self, progress: &Progress) -> Result<(), TaskError> {
        progress.begin("Packing the files");
        Ok(zip_folder(&self.folder, &self.out)?)
    }
}

/// Packs all that is in `folder`, except hidden files, into the new file `out`. It takes time, so it is for tasks.
pub fn zip_folder(folder: &Path, out: &Path) -> io::Result<()> {
    let mut archive = zip::ZipWriter::new(BufWriter::new(File::create(out)?));
    let is_shown = |entry: &walkdir::DirEntry| !entry.file_name().to_string_lossy().starts_with('.');
    for entry in walkdir::WalkDir::new(folder).min_depth(1).sort_by_file_name().into_iter().filter_entry(is_shown) {
        let entry = entry?;
        if entry.file_type().is_file() && entry.path() != out {
            let is_compressed = entry.path().extension().is_some_and(|ending| ending == "pdf" || ending == "jpg");
            let method = if is_compressed { CompressionMethod::Stored } else { CompressionMethod::Deflated };
            let name = entry.path().strip_prefix(folder).map_err(io::Error::other)?;
            archive.start_file_from_path(name, SimpleFileOptions::default().compression_method(method))?;
            io::copy(&mut File::open(entry.path())?, &mut archive)?;
        }
    }
    archive.finish()?.flush()
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_name_is_one_harmless_piece() {
        for (name, safe) in [
            ("Class list (2).xlsx", "Class list (2).xlsx"),
            ("../../flyball.db", "flyball.db"),
            ("C:\\Users\\me\\roster.csv", "roster.csv"),
            ("..", "_"),
            ("NUL.csv", "_NUL.csv"),
            ("com1", "_com1"),
            ("a:b\n.csv ", "a_b_.csv"),
        ] {
            assert_eq!(super::safe_name(name), safe);
        }
        assert_eq!(super::safe_name(&("é".repeat(200) + ".yaml")), "é".repeat(57) + ".yaml");
    }
}
