//! A place in an author's file, and the diagnostics that point at it.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use flyball_grader::Diagnostic;
use flyball_solver::Fault;

use super::yaml_tree;

/// A file's name, as the user would give it, and its text.
#[derive(Debug)]
pub(crate) struct Source {
    pub file: String,
    pub text: String,
    /// The folder that it is in, unless it is built in.
    pub folder: Option<PathBuf>,
}

/// Somewhere in a file, kept for faults that only show later.
#[derive(Debug, Clone)]
pub(crate) struct Place {
    pub(super) source: Arc<Source>,
    pub(super) node: usize,
    /// Those of the whole file.
    pub(super) warnings: Warnings,
}

/// What is amiss in a file that can still be used.
pub(super) type Warnings = Arc<Mutex<Vec<Diagnostic>>>;

impl Place {
    /// All of something that has no lines.
    pub fn whole(file: String) -> Self {
        let source = Arc::new(Source { file, text: String::new(), folder: None });
        Self { source, node: usize::MAX, warnings: Warnings::default() }
    }

    pub fn diagnostic(&self, fault: Fault) -> Diagnostic {
        Diagnostic::of(&self.source.file, yaml_tree::line_of(&self.source.text, self.node), fault)
    }

    /// A fault on the line of this file where `words` start, or else here. Quotes and line ends may have changed them
    /// as they were read, so the longest start of them that is found counts.
    pub fn diagnostic_at(&self, words: &str, fault: Fault) -> Diagnostic {
        let text = &self.source.text;
        let ends: Vec<usize> = words.char_indices().map(|(at, c)| at + c.len_utf8()).take(200).skip(1).collect();
        match ends.iter().rev().find_map(|end| text.find(&words[..*end])) {
            Some(at) => Diagnostic::of(&self.source.file, Some(text[..at].matches('\n').count() + 1), fault),
            None => self.diagnostic(fault),
        }
    }

    /// The warnings that were noted anywhere in this file as it was read.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        self.warnings.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }
}
