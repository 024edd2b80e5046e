//! Reading a place in a YAML file as text, a list or a map, and noting the fault if it is not one.

use std::path::PathBuf;
use std::str::FromStr;
use std::sync::PoisonError;

use flyball_exam::DiagnosticKind;
use flyball_solver::InputError;

use super::{Document, pitfalls};
use crate::support::files::FileSource;
use crate::support::place::{MOST_DIAGNOSTICS, Place};
use crate::support::yaml_tree::{Shape, Tree};

/// A key or a value of a [`Document`].
#[derive(Clone, Copy)]
pub(crate) struct Node<'d> {
    pub(super) document: &'d Document,
    pub(super) tree: &'d Tree,
}

impl<'d> Node<'d> {
    pub fn place(self) -> Place {
        Place { file: self.document.file.clone(), node: Some(self.tree.number) }
    }

    /// The file that is named here, after the source to read it from. It may not lie outside this file's folder, since
    /// this file may be a stranger's.
    pub fn file(self) -> Option<(&'d FileSource, PathBuf)> {
        let name = self.text()?;
        if let Some(folder) = self.document.folder()
            && let Some(path) = folder.find_file(name)
        {
            return Some((&folder.files, path));
        }
        self.fault_of_kind(
            DiagnosticKind::MissingFile,
            format!("there is no file `{name}` in this file's folder"),
            "put it there, and write its name",
        )
    }

    pub fn report(self, fault: InputError) {
        self.report_of_kind(DiagnosticKind::Other, fault);
    }

    pub fn report_of_kind(self, kind: DiagnosticKind, fault: InputError) {
        self.document.report(|| self.place().diagnostic(fault).of_kind(kind));
    }

    /// Notes something amiss here that does not stop the file from being used.
    pub fn warn(self, fault: InputError) {
        let mut warnings = self.document.file.warnings.lock().unwrap_or_else(PoisonError::into_inner);
        if warnings.len() < MOST_DIAGNOSTICS {
            warnings.push(self.place().diagnostic(fault));
        }
    }

    /// Notes a fault here, and gives nothing back.
    pub fn fault<T>(self, problem: impl Into<String>, hint: impl Into<String>) -> Option<T> {
        self.check(Err(InputError::new(problem, hint)))
    }

    /// The same, for a fault that a caller tells from others.
    pub fn fault_of_kind<T>(
        self,
        kind: DiagnosticKind,
        problem: impl Into<String>,
        hint: impl Into<String>,
    ) -> Option<T> {
        self.report_of_kind(kind, InputError::new(problem, hint));
        None
    }

    pub fn check<T>(self, result: Result<T, InputError>) -> Option<T> {
        result.map_err(|fault| self.report(fault)).ok()
    }

    pub fn is_map(self) -> bool {
        matches!(self.tree.shape, Shape::Map(_))
    }

    pub fn is_list(self) -> bool {
        matches!(self.tree.shape, Shape::List(_))
    }

    /// How many items or entries it has.
    pub fn len(self) -> usize {
        if let Shape::Map(pairs) = &self.tree.shape { pairs.len() } else { self.items().len() }
    }

    pub(super) fn child(self, tree: &'d Tree) -> Self {
        Self { tree, ..self }
    }

    pub fn text(self) -> Option<&'d str> {
        let quote = "if it is meant as text, put it between 'single quotes'";
        match &self.tree.shape {
            Shape::Text(text) if !text.trim().is_empty() => Some(text.trim()),
            Shape::List(_) => self.fault("a list stands where one value should", quote),
            Shape::Map(_) => self.fault("`key: value` stands where one value should", quote),
            _ => self.fault_of_kind(
                DiagnosticKind::MissingValue,
                "a value is missing here",
                "write one, or take the line out",
            ),
        }
    }

    /// Text for people to read, which must not have been cut short by a `#`.
    pub fn prose(self) -> Option<&'d str> {
        let text = self.text()?;
        let is_cut = |after: &str| after.strip_prefix(" #").is_some_and(|rest| rest.starts_with(char::is_alphanumeric));
        let mut ends = self.document.file.text.match_indices(text).map(|(at, _)| at + text.len()).peekable();
        if ends.peek().is_some() && ends.all(|end| is_cut(&self.document.file.text[end..])) {
            let hint = "put the whole text between 'single quotes', or a space after the `#` if it starts a comment";
            return self.fault(format!("the text stops at `{text}`, because `#` starts a comment"), hint);
        }
        if let Some(pitfall) = pitfalls::in_prose(text, &self.document.file.text) {
            self.warn(pitfall);
        }
        Some(text)
    }

    pub fn parse<T: FromStr<Err = InputError>>(self) -> Option<T> {
        self.check(self.text()?.parse())
    }

    /// One of a few words, in any case, as what it stands for.
    pub fn one_of<T: Copy>(self, what: &str, words: &[(&str, T)]) -> Option<T> {
        let text = self.text()?;
        let found = words.iter().find(|(word, _)| word.eq_ignore_ascii_case(text)).map(|(_, meaning)| *meaning);
        self.check(found.ok_or_else(|| InputError::unknown(what, text, words.iter().map(|(word, _)| *word))))
    }

    pub fn flag(self) -> Option<bool> {
        self.one_of("answer", &[("true", true), ("false", false), ("yes", true), ("no", false)])
    }

    /// The items of a list. One value on its own is a list of one.
    pub fn items(self) -> Vec<Self> {
        match &self.tree.shape {
            Shape::List(items) => items.iter().map(|item| self.child(item)).collect(),
            Shape::Empty => Vec::new(),
            _ => vec![self],
        }
    }

    /// Reads every item, even after one has failed. There must be at least one `what`.
    pub fn each<T>(self, what: &str, read: impl FnMut(Self) -> Option<T>) -> Option<Vec<T>> {
        let items: Vec<Option<T>> = self.items().into_iter().map(read).collect();
        if items.is_empty() {
            return self.fault_of_kind(
                DiagnosticKind::EmptyList,
                "this list is empty",
                format!("give at least one {what}"),
            );
        }
        items.into_iter().collect()
    }
}
