//! A place in an author's file, and the diagnostics that point at it by line and by key.

use std::sync::{Arc, Mutex, PoisonError};

use flyball_exam::{Diagnostic, KeyPath};
use flyball_solver::InputError;

use super::yaml_tree::{self, Tree};

/// The most faults, and the most warnings, that are reported for one file.
pub(crate) const MOST_DIAGNOSTICS: usize = 100;

/// A YAML file, which all the places in it share.
#[derive(Debug)]
pub(super) struct YamlFile {
    /// Its name as the user would give it.
    pub name: String,
    pub text: String,
    pub tree: Tree,
    /// What is amiss in it, though it can still be used.
    pub warnings: Mutex<Vec<Diagnostic>>,
}

/// Somewhere in a file, kept for faults that only show later.
#[derive(Debug, Clone)]
pub(crate) struct Place {
    pub(super) file: Arc<YamlFile>,
    /// The number of a node of its tree; `None` for the whole file.
    pub(super) node: Option<usize>,
}

impl Place {
    /// All of something that has no lines.
    pub fn whole(name: String) -> Self {
        let file = YamlFile { name, text: String::new(), tree: Tree::EMPTY, warnings: Mutex::default() };
        Self { file: Arc::new(file), node: None }
    }

    pub fn diagnostic(&self, fault: InputError) -> Diagnostic {
        let line = self.node.and_then(|node| yaml_tree::line_of(&self.file.text, node));
        Diagnostic::of(&self.file.name, line, fault).at_key(self.key_path())
    }

    /// A fault in the value `text` of this file, on the line where `words` start. What is not found is put here.
    pub fn diagnostic_in_text(&self, text: &str, words: &str, fault: InputError) -> Diagnostic {
        let mut diagnostic = match self.line_with(words) {
            Some(line) => Diagnostic::of(&self.file.name, Some(line), fault).at_key(self.key_path()),
            None => self.diagnostic(fault),
        };
        if let Some(node) = self.file.tree.find_value(text) {
            diagnostic.path = self.file.tree.path_to(node);
        }
        diagnostic
    }

    /// The warnings that were noted anywhere in this file as it was read.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        self.file.warnings.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    fn key_path(&self) -> KeyPath {
        self.node.map(|node| self.file.tree.path_to(node)).unwrap_or_default()
    }

    /// Quotes and line ends may have changed `words` as they were read, so the longest start of them that is found
    /// counts.
    fn line_with(&self, words: &str) -> Option<usize> {
        let text = &self.file.text;
        let ends: Vec<usize> = words.char_indices().map(|(at, c)| at + c.len_utf8()).take(200).skip(1).collect();
        let start = ends.iter().rev().find_map(|end| text.find(&words[..*end]))?;
        Some(text[..start].matches('\n').count() + 1)
    }
}

/// Puts one file's `diagnostics` in the order of their lines. Of neighbours that print the same, only the first stays.
pub(crate) fn sort_by_line(diagnostics: &mut Vec<Diagnostic>) {
    diagnostics.sort_by_key(|diagnostic| diagnostic.line);
    diagnostics.dedup_by(|a, b| a.line == b.line && a.problem == b.problem && a.hint == b.hint);
}
