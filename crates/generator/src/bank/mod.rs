//! Where questions are found: the instructor's own folders first, then the bank that is built in.

pub(crate) mod question;
pub(crate) mod schema;
mod search;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use flyball_grader::files::read_text;
use flyball_grader::{Diagnostic, Diagnostics};
use include_dir::{Dir, include_dir};
use question::Depth;
pub use question::{Kind, Question};
use rayon::prelude::*;
pub use search::{Listing, Search};

use crate::support::place::Source;
use crate::support::yaml::LARGEST_FILE_MB;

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
pub struct Bank(BTreeMap<String, Location>);

impl Bank {
    /// The questions in `folders` and the built-in ones. Of two with one id, that in the earlier place is taken.
    pub fn with_folders(folders: &[PathBuf]) -> Result<Self, Diagnostic> {
        let mut bank = Self(BTreeMap::new());
        for folder in folders {
            bank.add_folder(folder, folder, 0, &mut 0).map_err(|cause| {
                Diagnostic::new(
                    folder.display(),
                    None,
                    format!("this folder cannot be read: {cause}"),
                    "check its name",
                )
            })?;
        }
        for file in BUILT_IN.dirs().flat_map(Dir::files) {
            bank.add(file.path(), Location::BuiltIn(file));
        }
        Ok(bank)
    }

    fn add_folder(&mut self, root: &Path, folder: &Path, depth: usize, seen: &mut usize) -> std::io::Result<()> {
        let mut paths =
            std::fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<Vec<_>>>()?;
        *seen += paths.len();
        if *seen > MOST_FILES {
            return Err(std::io::Error::other(format!("it has more than {MOST_FILES} files")));
        }
        paths.sort();
        // Hidden files, and the locks and backups that editors leave, are no questions.
        paths.retain(|path| !path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(['.', '~'])));
        for path in paths {
            if path.is_dir() && depth < DEEPEST_FOLDER {
                self.add_folder(root, &path, depth + 1, seen)?;
            } else if let Ok(relative) = path.strip_prefix(root) {
                self.add(relative, Location::File(path.clone()));
            }
        }
        Ok(())
    }

    fn add(&mut self, path: &Path, location: Location) {
        if path
            .extension()
            .is_some_and(|ending| ending.eq_ignore_ascii_case("yaml") || ending.eq_ignore_ascii_case("yml"))
        {
            let id = path.with_extension("").iter().map(|name| name.to_string_lossy()).collect::<Vec<_>>().join("/");
            self.0.entry(id).or_insert(location);
        }
    }

    /// The id of every question, in order.
    pub fn ids(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    /// The files of the questions that are not built in.
    pub(crate) fn own_files(self) -> Vec<PathBuf> {
        self.0
            .into_values()
            .filter_map(|location| if let Location::File(path) = location { Some(path) } else { None })
            .collect()
    }

    /// Every question, or every fault in them. Their texts are not typeset.
    pub fn list(&self) -> Result<Vec<Question>, Diagnostics> {
        self.read_all(Depth::Listing)
    }

    /// The same, but the texts of those that are not built in are typeset, so that none fails before a student.
    pub(crate) fn ready_to_show(&self) -> Result<Vec<Question>, Diagnostics> {
        self.read_all(Depth::Use)
    }

    fn read_all(&self, of_own: Depth) -> Result<Vec<Question>, Diagnostics> {
        let depth = |location: &Location| if let Location::File(_) = location { of_own } else { Depth::Listing };
        let read: Vec<_> = self.0.par_iter().filter_map(|(id, at)| self.read(id, depth(at), &mut Vec::new())).collect();
        let faults = read.iter().filter_map(|question| question.as_ref().err()).flat_map(|faults| faults.0.clone());
        Diagnostics(faults.collect()).or(read.into_iter().flatten().collect())
    }

    /// The question of this id, if there is one.
    pub(crate) fn read(
        &self,
        id: &str,
        depth: Depth,
        warnings: &mut Vec<Diagnostic>,
    ) -> Option<Result<Question, Diagnostics>> {
        let source = match self.0.get(id)? {
            Location::BuiltIn(file) => Ok(Source {
                file: format!("built-in {id}"),
                text: String::from_utf8_lossy(file.contents()).into_owned(),
                folder: None,
            }),
            // Opening a pipe would wait for ever.
            Location::File(path) if path.exists() && !path.is_file() => {
                Err(Diagnostic::new(path.display(), None, "it is not a plain file", "take it out of the bank"))
            }
            Location::File(path) => source_of(path, warnings),
        };
        Some(source.map_err(Diagnostics::from).and_then(|source| Question::read(id, source, depth)))
    }
}

pub(crate) fn source_of(path: &Path, warnings: &mut Vec<Diagnostic>) -> Result<Source, Diagnostic> {
    let read = read_text(path, LARGEST_FILE_MB)?;
    warnings.extend(read.warning);
    Ok(Source { file: path.display().to_string(), text: read.text, folder: path.parent().map(Path::to_owned) })
}

/// The id of a question whose file may have been `written` in its place.
pub(crate) fn id_in(written: &str) -> String {
    written.trim_end_matches(".yaml").trim_end_matches(".yml").replace('\\', "/")
}
