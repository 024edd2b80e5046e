//! The files of an upload, with any zip opened.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use flyball_exam::Diagnostic;
use unicode_normalization::UnicodeNormalization;

use crate::http::instructor::authoring::files::Sort;
use crate::jobs::TaskError;
use crate::services::downloads::safe_name;

const MOST_FILES: usize = 1000;
const MOST_MB: usize = 20;
/// Of any sort, in one zip.
const MOST_ENTRIES: usize = 10_000;
const DEEPEST_FOLDER: usize = 8;

#[derive(Default)]
pub struct Unpacked {
    /// By path, with `/` between folders. Each piece of a path is harmless.
    pub files: BTreeMap<String, Vec<u8>>,
    /// What a zip held that is no question, exam, image or template.
    pub left_out: Vec<String>,
    bytes: usize,
}

pub fn fault_in(file: &str, problem: impl Display, hint: &str) -> TaskError {
    Diagnostic::new(file, None, problem.to_string(), hint).into()
}

impl Unpacked {
    /// Adds the file at `path`, which was uploaded as `name`.
    pub fn add(&mut self, name: &str, path: &Path) -> Result<(), TaskError> {
        if name.to_ascii_lowercase().ends_with(".zip") {
            return self.unzip(name, File::open(path)?);
        }
        if Sort::of(name).is_none() {
            let hint = "upload questions and exams as .yaml, images as .png, .jpg or .svg, and templates as .typ";
            return Err(fault_in(name, "this kind of file cannot be used", hint));
        }
        self.keep(name.to_owned(), File::open(path)?)
    }

    fn unzip(&mut self, name: &str, file: File) -> Result<(), TaskError> {
        let unread =
            |cause| fault_in(name, format!("this zip cannot be read: {cause}"), "zip it again, with no password");
        let mut archive = zip::ZipArchive::new(std::io::BufReader::new(file)).map_err(unread)?;
        if archive.len() > MOST_ENTRIES {
            return Err(too_much());
        }
        for at in 0..archive.len() {
            let entry = archive.by_index(at).map_err(unread)?;
            let path = entry.name().map_err(unread)?.replace('\\', "/");
            let pieces: Vec<&str> = path.split('/').filter(|piece| !["", "."].contains(piece)).collect();
            // What systems and editors leave beside the real files.
            let is_litter = |piece: &&str| piece.starts_with(['.', '~']) || ["__MACOSX", "Thumbs.db"].contains(piece);
            if path.starts_with('/') || pieces.contains(&"..") || entry.is_symlink() {
                let problem = format!("its entry {path} leads outside the zip");
                return Err(fault_in(name, problem, "zip the files themselves, from the folder that holds them"));
            } else if path.ends_with('/') || pieces.iter().any(is_litter) {
                continue;
            } else if Sort::of(&path).is_none() {
                self.left_out.push(path);
            } else if pieces.len() > DEEPEST_FOLDER {
                return Err(fault_in(&path, "it is too many folders deep", "zip a folder that is nearer to it"));
            } else {
                self.keep(pieces.into_iter().map(safe_name).collect::<Vec<_>>().join("/"), entry)?;
            }
        }
        Ok(())
    }

    /// The sizes that a zip declares are not believed.
    fn keep(&mut self, path: String, source: impl Read) -> Result<(), TaskError> {
        // macOS sends an accent apart from its letter, and the names in a YAML file are read with them joined.
        let path: String = path.nfc().collect();
        let (room, mut content) = (MOST_MB * 1_000_000 - self.bytes, Vec::new());
        let read = source.take(room as u64 + 1).read_to_end(&mut content);
        read.map_err(|cause| fault_in(&path, format!("it cannot be read: {cause}"), "upload it again"))?;
        if content.len() > room || self.files.len() == MOST_FILES {
            return Err(too_much());
        }
        if self.files.get(&path).is_some_and(|other| *other != content) {
            return Err(fault_in(&path, "two different files have this name", "rename one of them"));
        }
        self.bytes += content.len();
        self.files.insert(path, content);
        Ok(())
    }
}

fn too_much() -> TaskError {
    let problem = format!("unpacked, the upload has more than {MOST_FILES} files or {MOST_MB} MB");
    TaskError::invalid(problem, "send it in several parts")
}
