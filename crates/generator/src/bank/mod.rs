//! Question files, and the bank in which they are found: the instructor's own folders first, then the built-in ones.

pub(crate) mod question;
pub(crate) mod schema;
mod search;

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

use flyball_exam::{Diagnostic, Diagnostics};
use include_dir::{Dir, include_dir};
pub use question::{CheckedQuestion, Kind, ParsedQuestion, Question};
use rayon::prelude::*;
#[doc(hidden)]
pub use search::{Listing, Search};

use crate::support::files::{FileKind, FileSource, TextFile};

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../question-bank");

/// Deep enough for any bank, and an end to folders that link to themselves.
const DEEPEST_FOLDER: usize = 8;
/// A few such links would still multiply without end.
const MOST_FILES: usize = 100_000;

#[derive(Debug, Clone)]
enum Location {
    BuiltIn(&'static include_dir::File<'static>),
    File(PathBuf),
}

/// Questions by id.
#[derive(Debug, Clone)]
pub struct Bank {
    files: FileSource,
    locations: BTreeMap<String, Location>,
}

impl Bank {
    /// The questions in `folders` and the built-in ones. Of two with one id, that in the earlier place is taken.
    pub fn with_folders(folders: &[PathBuf]) -> Result<Self, Diagnostic> {
        Self::with_folders_of(FileSource::disk(), folders)
    }

    /// The same for folders of any `files`.
    pub(crate) fn with_folders_of(files: FileSource, folders: &[PathBuf]) -> Result<Self, Diagnostic> {
        let mut bank = Self { files, locations: BTreeMap::new() };
        for folder in folders {
            if let Err(cause) = bank.add_folder(folder, folder, 0, &mut 0) {
                let problem = format!("this folder cannot be read: {cause}");
                return Err(Diagnostic::new(folder.display(), None, problem, "check its name"));
            }
        }
        for file in BUILT_IN.dirs().flat_map(Dir::files) {
            bank.add(file.path(), Location::BuiltIn(file));
        }
        Ok(bank)
    }

    fn add_folder(&mut self, root: &Path, folder: &Path, depth: usize, seen: &mut usize) -> io::Result<()> {
        let mut paths = self.files.list(folder)?;
        *seen += paths.len();
        if *seen > MOST_FILES {
            return Err(io::Error::other(format!("it has more than {MOST_FILES} files")));
        }
        // Hidden files, and the locks and backups that editors leave, are no questions.
        paths.retain(|path| !path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(['.', '~'])));
        for path in paths {
            if self.files.kind(&path) == Some(FileKind::Folder) && depth < DEEPEST_FOLDER {
                self.add_folder(root, &path, depth + 1, seen)?;
            } else if let Ok(relative) = path.strip_prefix(root) {
                self.add(relative, Location::File(path.clone()));
            }
        }
        Ok(())
    }

    fn add(&mut self, path: &Path, location: Location) {
        let ending = path.extension().unwrap_or_default();
        if ending.eq_ignore_ascii_case("yaml") || ending.eq_ignore_ascii_case("yml") {
            let id = path.with_extension("").iter().map(|name| name.to_string_lossy()).collect::<Vec<_>>().join("/");
            self.locations.entry(id).or_insert(location);
        }
    }

    /// The id of every question, in order.
    pub fn ids(&self) -> impl Iterator<Item = &str> {
        self.locations.keys().map(String::as_str)
    }

    /// The files of the questions that are not built in.
    pub(crate) fn own_files(self) -> Vec<PathBuf> {
        let path_of = |location| match location {
            Location::File(path) => Some(path),
            Location::BuiltIn(_) => None,
        };
        self.locations.into_values().filter_map(path_of).collect()
    }

    /// Every question, or every fault in them. Their texts are not typeset.
    pub fn list(&self) -> Result<Vec<Question>, Diagnostics> {
        self.load_all(|parsed, _| Ok(parsed.check()?.question))
    }

    /// The same, but the texts of those that are not built in are typeset, so that none fails before a student.
    pub(crate) fn ready_to_show(&self) -> Result<Vec<Question>, Diagnostics> {
        self.load_all(|parsed, location| match location {
            Location::BuiltIn(_) => Ok(parsed.check()?.question),
            Location::File(_) => parsed.check_and_typeset(),
        })
    }

    fn load_all(
        &self,
        load: fn(ParsedQuestion, &Location) -> Result<Question, Diagnostics>,
    ) -> Result<Vec<Question>, Diagnostics> {
        let outcomes: Vec<_> = self.locations.par_iter().map(|(id, at)| load(self.parse_at(id, at)?, at)).collect();
        let mut questions = Vec::new();
        let mut faults = Vec::new();
        for outcome in outcomes {
            match outcome {
                Ok(question) => questions.push(question),
                Err(found) => faults.extend(found.0),
            }
        }
        Diagnostics(faults).or(questions)
    }

    /// The first stage of loading the question of this id, if there is one.
    pub(crate) fn parse(&self, id: &str) -> Option<Result<ParsedQuestion, Diagnostics>> {
        Some(self.parse_at(id, self.locations.get(id)?))
    }

    fn parse_at(&self, id: &str, location: &Location) -> Result<ParsedQuestion, Diagnostics> {
        let mut warnings = Vec::new();
        let file = match location {
            Location::BuiltIn(file) => TextFile {
                name: format!("built-in {id}"),
                text: String::from_utf8_lossy(file.contents()).into_owned(),
                folder: None,
            },
            Location::File(path) if self.files.kind(path).is_some_and(|kind| kind != FileKind::File) => {
                let hint = "take it out of the bank";
                return Err(Diagnostic::new(path.display(), None, "it is not a plain file", hint).into());
            }
            Location::File(path) => self.files.read_text(path, &mut warnings)?,
        };
        ParsedQuestion::of(file, id, warnings)
    }
}

/// The id of a question whose file may have been `written` in its place.
pub(crate) fn id_in(written: &str) -> String {
    written.trim_end_matches(".yaml").trim_end_matches(".yml").replace('\\', "/")
}
