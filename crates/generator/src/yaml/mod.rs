//! Reading a YAML file so that every fault in it is found, each with its line.
//!
//! A method that meets a fault notes it in the [`Document`] and gives back nothing, and reading goes on.

mod node;
mod traps;
mod tree;

use std::cell::RefCell;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use flyball_grader::{Diagnostic, Diagnostics};
use flyball_solver::Fault;
use unicode_normalization::UnicodeNormalization;

use crate::watch::{Watch, Work};
pub(crate) use node::{Entry, Fields, Node};
use tree::{Tree, Unread};

/// Question and exam files are a few kilobytes.
pub(crate) const LARGEST_FILE_MB: u64 = 1;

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
    source: Arc<Source>,
    node: usize,
    /// Those of the whole file.
    warnings: Warnings,
}

/// What is amiss in a file that can still be used.
type Warnings = Arc<Mutex<Vec<Diagnostic>>>;

impl Place {
    /// All of something that has no lines.
    pub fn whole(file: String) -> Self {
        let source = Arc::new(Source { file, text: String::new(), folder: None });
        Self { source, node: usize::MAX, warnings: Warnings::default() }
    }

    pub fn diagnostic(&self, fault: Fault) -> Diagnostic {
        Diagnostic::of(&self.source.file, tree::line_of(&self.source.text, self.node), fault)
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

pub(crate) struct Document {
    source: Arc<Source>,
    tree: Tree,
    faults: RefCell<Vec<Diagnostic>>,
    warnings: Warnings,
}

impl Document {
    pub fn parse(source: Source) -> Result<Self, Diagnostic> {
        // Pasted text brings spaces that YAML does not take for spaces, accents in pieces, and the fences of a code block.
        let text: String = source.text.nfc().map(|c| if c == '\u{a0}' { ' ' } else { c }).collect();
        let lines = text.split_inclusive('\n').map(|line| if line.starts_with("```") { "\n" } else { line });
        let source = Source { text: lines.collect(), ..source };
        let _watch = Watch::start(Work::Reading, Place::whole(source.file.clone()));
        if let Some(line) = tree::too_deep_at(&source.text) {
            return Err(Diagnostic::new(
                &source.file,
                Some(line),
                "brackets are nested too deeply here",
                "close each bracket that is opened",
            ));
        }
        match tree::parse(&source.text) {
            Ok(tree) => {
                Ok(Self { source: Arc::new(source), tree, faults: RefCell::default(), warnings: Warnings::default() })
            }
            Err(Unread::TooMuch) => {
                let problem = "the file holds too much, counting all that each `*alias` stands for";
                Err(Diagnostic::new(&source.file, None, problem, "split it, or use fewer aliases"))
            }
            Err(Unread::Syntax(error)) => Err(syntax_fault(&source, &error)),
        }
    }

    /// The file as a whole.
    pub fn place(&self) -> Place {
        Place::whole(self.source.file.clone())
    }

    pub fn root(&self) -> Node<'_> {
        Node { document: self, tree: &self.tree }
    }

    /// `value`, unless faults were noted: then those, in the order of their lines.
    pub fn finish<T>(&self, value: Option<T>) -> Result<T, Diagnostics> {
        let mut faults = self.faults.take();
        faults.sort_by_key(|fault| fault.line);
        faults.dedup();
        value.filter(|_| faults.is_empty()).ok_or(Diagnostics(faults))
    }
}

fn syntax_fault(source: &Source, error: &serde_yaml::Error) -> Diagnostic {
    let number = error.location().map(|location| location.line());
    let line = number.and_then(|number| source.text.lines().nth(number.saturating_sub(1))).unwrap_or("");
    let hint = if line.contains('\t') {
        "indent with spaces, not tabs"
    } else if line.contains("{{") || line.matches(": ").count() > 1 {
        "check the brackets, and put text that has `: `, `{{ }}` or a comma in it between 'single quotes'"
    } else {
        "check that this line and the one before are indented like their neighbours, with a space after each `:` and \
         every bracket and quotation mark closed"
    };
    Diagnostic::new(&source.file, number, format!("this is not valid YAML: {error}"), hint)
}
