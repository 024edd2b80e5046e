//! The files of an upload, with any zip opened.

use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use flyball_exam::Diagnostic;
use unicode_normalization::UnicodeNormalization;

use crate::jobs::TaskError;
use crate::services::authoring::own_files::FileType;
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

pub fn fault_in(file: &str, problem: impl Into<String>, hint: &str) -> TaskError {
    Diagnostic::new(file, None, problem, hint).into()
}

impl Unpacked {
    /// Adds a file that was uploaded, or all that is in it if it is a zip.
    pub fn add(&mut self, name: &str, content: &[u8]) -> Result<(), TaskError> {
        if name.to_ascii_lowercase().ends_with(".zip") {
            return self.unzip(name, content);
        }
        if FileType::of(name).is_none() {
            let hint = "upload questions and exams as .yaml, images as .png, .jpg or .svg, and templates as .typ";
            return Err(fault_in(name, "this kind of file cannot be used", hint));
        }
        self.keep(name.to_owned(), content)
    }

    fn unzip(&mut self, name: &str, content: &[u8]) -> Result<(), TaskError> {
        let unreadable =
            |cause| fault_in(name, format!("this zip cannot be read: {cause}"), "zip it again, with no password");
        let mut archive = zip::ZipArchive::new(Cursor::new(content)).map_err(unreadable)?;
        if archive.len() > MOST_ENTRIES {
            return Err(too_much());
        }
        for at in 0..archive.len() {
            let entry = archive.by_index(at).map_err(unreadable)?;
            let path = entry.name().map_err(unreadable)?.replace('\\', "/");
            let pieces: Vec<&str> = path.split('/').filter(|piece| !["", "."].contains(piece)).collect();
            // What systems and editors leave beside the real files.
            let is_litter = |piece: &&str| piece.starts_with(['.', '~']) || ["__MACOSX", "Thumbs.db"].contains(piece);
            if path.starts_with('/') || pieces.contains(&"..") || entry.is_symlink() {
                let problem = format!("its entry {path} leads outside the zip");
                return Err(fault_in(name, problem, "zip the files themselves, from the folder that holds them"));
            } else if path.ends_with('/') || pieces.iter().any(is_litter) {
                continue;
            } else if FileType::of(&path).is_none() {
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
        let room = MOST_MB * 1_000_000 - self.bytes;
        let mut content = Vec::new();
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
