//! Reading a YAML file so that every fault in it is found, each with its line.
//!
//! A method that meets a fault notes it in the [`Document`] and gives back nothing, and reading goes on.

mod node;
mod traps;

use std::cell::RefCell;
use std::sync::Arc;

use super::place::{Place, Source, Warnings};
use super::yaml_tree::{self, Tree, Unread};
use flyball_grader::{Diagnostic, Diagnostics};
pub(crate) use node::{Entry, Fields, Node};
use unicode_normalization::UnicodeNormalization;

use super::watch::{Watch, Work};

/// Question and exam files are a few kilobytes.
pub(crate) const LARGEST_FILE_MB: u64 = 1;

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
        if let Some(line) = yaml_tree::too_deep_at(&source.text) {
            return Err(Diagnostic::new(
                &source.file,
                Some(line),
                "brackets are nested too deeply here",
                "close each bracket that is opened",
            ));
        }
        match yaml_tree::parse(&source.text) {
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
