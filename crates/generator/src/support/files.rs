//! Where an author's files are read from: the disk, or memory.
//!
//! Exam files, bank folders, pictures and templates are all read through a [`FileSource`], so the guards, limits and
//! messages are the same for both.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use flyball_exam::Diagnostic;
use flyball_files::Source;
use flyball_files::text::Text;

use super::path_guard;

/// Question and exam files are a few kilobytes.
const LARGEST_TEXT_MB: u64 = 1;

/// The files that an exam or a question is loaded from. It is cheap to clone.
#[derive(Debug, Clone)]
pub struct FileSource(Storage);

#[derive(Debug, Clone)]
enum Storage {
    /// With a `root`, nothing outside that folder is read.
    Disk {
        root: Option<PathBuf>,
    },
    Memory(Arc<MemoryFiles>),
}

/// What stands at a path.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum FileKind {
    File,
    Folder,
    /// A pipe or a device, which must not be opened, since that could wait for ever.
    Special,
}

impl FileSource {
    /// The whole disk, for the user's own files.
    pub fn disk() -> Self {
        Self(Storage::Disk { root: None })
    }

    /// One folder of the disk, for files that may be a stranger's. Paths are written as for [`disk`](Self::disk), but
    /// `root` may hold no links, and an exam's `bank` may name only folders below the exam file.
    pub fn disk_within(root: &Path) -> Self {
        Self(Storage::Disk { root: Some(root.to_owned()) })
    }

    /// The bytes of each file after its name, such as `questions/mine/pump.yaml`. They stand for a folder and are
    /// held to the rules of [`disk_within`](Self::disk_within), so a name that is absolute or has `..` in it is never
    /// reached. The disk is not touched.
    pub fn in_memory(files: impl IntoIterator<Item = (String, Vec<u8>)>) -> Self {
        let files = files.into_iter().filter_map(|(name, bytes)| Some((plain_path(&name)?, bytes)));
        Self(Storage::Memory(Arc::new(MemoryFiles(files.collect()))))
    }

    /// Whether a file may name the folder `name` from its own.
    pub(crate) fn allows_folder(&self, name: &str) -> bool {
        matches!(self.0, Storage::Disk { root: None }) || path_guard::leads_down(name)
    }

    pub(crate) fn kind(&self, path: &Path) -> Option<FileKind> {
        match &self.0 {
            Storage::Disk { .. } => match path.metadata().ok()? {
                found if found.is_file() => Some(FileKind::File),
                found if found.is_dir() => Some(FileKind::Folder),
                _ => Some(FileKind::Special),
            },
            Storage::Memory(memory) => memory.kind(&memory.resolve(path)?),
        }
    }

    /// The path of each thing directly in `folder`, in order.
    pub(crate) fn list(&self, folder: &Path) -> io::Result<BTreeSet<PathBuf>> {
        match &self.0 {
            Storage::Disk { .. } => std::fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect(),
            Storage::Memory(memory) => {
                let resolved = memory.resolve(folder).ok_or(io::ErrorKind::NotFound)?;
                let names = memory.paths_under(&resolved).filter_map(|path| path.components().next());
                Ok(names.map(|name| folder.join(name)).collect())
            }
        }
    }

    /// The bytes of a file, or `None` if there are more than `limit`.
    pub(crate) fn read_bytes(&self, path: &Path, limit: u64) -> io::Result<Option<Cow<'_, [u8]>>> {
        match &self.0 {
            Storage::Disk { .. } if path.metadata()?.len() > limit => Ok(None),
            Storage::Disk { .. } => Ok(Some(Cow::Owned(std::fs::read(path)?))),
            Storage::Memory(memory) => {
                let bytes = memory.bytes(path).ok_or(io::ErrorKind::NotFound)?;
                Ok((bytes.len() as u64 <= limit).then_some(Cow::Borrowed(bytes)))
            }
        }
    }

    /// Reads the file at which loading starts. Every other path is found from it, so only this one need be checked.
    pub(crate) fn open(&self, path: &Path, warnings: &mut Vec<Diagnostic>) -> Result<TextFile, Diagnostic> {
        if let Storage::Disk { root: Some(root) } = &self.0 {
            path_guard::check(path, root)?;
        }
        self.read_text(path, warnings)
    }

    /// Reads a text file, and adds to `warnings` if its encoding had to be guessed.
    pub(crate) fn read_text(&self, path: &Path, warnings: &mut Vec<Diagnostic>) -> Result<TextFile, Diagnostic> {
        let name = path.display().to_string();
        let source = match &self.0 {
            Storage::Disk { .. } => Source::Path(path),
            Storage::Memory(memory) => {
                let bytes = memory.bytes(path).ok_or_else(|| path_guard::no_such_file(path))?;
                Source::Bytes { name: &name, bytes }
            }
        };
        let read = Text::read(source, LARGEST_TEXT_MB)?;
        warnings.extend(read.warning);
        let folder = path.parent().map(|parent| Folder { files: self.clone(), path: parent.to_owned() });
        Ok(TextFile { name, text: read.text, folder })
    }

    /// The one spelling of `path`, with no links, `.` or `..`, if something is there.
    fn resolve(&self, path: &Path) -> Option<PathBuf> {
        match &self.0 {
            Storage::Disk { .. } => path.canonicalize().ok(),
            Storage::Memory(memory) => memory.resolve(path),
        }
    }
}

/// A text file that has been read.
pub(crate) struct TextFile {
    /// Its name as the user would give it.
    pub name: String,
    pub text: String,
    /// Where the files that it names are; `None` if it can name none, as a built-in question cannot.
    pub folder: Option<Folder>,
}

/// One folder of a [`FileSource`].
pub(crate) struct Folder {
    pub files: FileSource,
    pub path: PathBuf,
}

impl Folder {
    /// The path of the file `name`, if it is in this folder or below it.
    pub fn find_file(&self, name: &str) -> Option<PathBuf> {
        let folder = Path::new(".").join(&self.path);
        let name = PathBuf::from(name.replace('\\', "/"));
        // On Windows, merely looking for `\\host\file` calls that machine.
        if name.has_root() && !name.starts_with(std::path::absolute(&folder).ok()?) {
            return None;
        }
        let path = self.files.resolve(&folder.join(name))?;
        let is_inside = path.starts_with(self.files.resolve(&folder)?);
        (is_inside && self.files.kind(&path) == Some(FileKind::File)).then_some(path)
    }
}

/// Bytes by their [plain path](plain_path). A folder is there if a file is in it.
#[derive(Debug)]
struct MemoryFiles(BTreeMap<PathBuf, Vec<u8>>);

impl MemoryFiles {
    /// Follows `path` a step at a time, as a disk does, so `a/../b` needs the folder `a`.
    fn resolve(&self, path: &Path) -> Option<PathBuf> {
        let mut resolved = PathBuf::new();
        for component in path.components() {
            if self.kind(&resolved)? != FileKind::Folder {
                return None;
            }
            match component {
                Component::Normal(name) => resolved.push(name),
                Component::CurDir => {}
                Component::ParentDir => resolved = resolved.parent()?.to_owned(),
                Component::RootDir | Component::Prefix(_) => return None,
            }
        }
        self.kind(&resolved).map(|_| resolved)
    }

    fn kind(&self, resolved: &Path) -> Option<FileKind> {
        if self.0.contains_key(resolved) {
            return Some(FileKind::File);
        }
        self.paths_under(resolved).next().map(|_| FileKind::Folder)
    }

    /// The path from a resolved `folder` to each file below it.
    fn paths_under<'a>(&'a self, folder: &'a Path) -> impl Iterator<Item = &'a Path> {
        self.0.range(folder.to_owned()..).map_while(move |(path, _)| path.strip_prefix(folder).ok())
    }

    fn bytes(&self, path: &Path) -> Option<&[u8]> {
        self.0.get(&self.resolve(path)?).map(Vec::as_slice)
    }
}

/// `name` with no `.` in it, unless it is empty, absolute or has a `..`.
fn plain_path(name: &str) -> Option<PathBuf> {
    let path: PathBuf = Path::new(name).components().filter(|part| *part != Component::CurDir).collect();
    let is_plain = path.components().all(|part| matches!(part, Component::Normal(_)));
    (is_plain && path.file_name().is_some()).then_some(path)
}
