//! Reading a YAML file so that every fault in it is found, each with its line and its key.
//!
//! A method that meets a fault notes it in the [`Document`] and gives back nothing, and reading goes on.

mod fields;
mod node;
mod pitfalls;

use std::cell::RefCell;
use std::sync::{Arc, Mutex};

pub(crate) use fields::{Entry, Fields};
use flyball_exam::{Diagnostic, Diagnostics};
pub(crate) use node::Node;
use unicode_normalization::UnicodeNormalization;

use super::files::{Folder, TextFile};
use super::place::{MOST_DIAGNOSTICS, Place, YamlFile, sort_by_line};
use super::watch::{Watch, Work};
use super::yaml_tree::{self, ParseError};

/// A YAML file being read, with the faults that have been found in it so far.
pub(crate) struct Document {
    file: Arc<YamlFile>,
    folder: Option<Folder>,
    faults: RefCell<Vec<Diagnostic>>,
}

impl Document {
    pub fn parse(TextFile { name, text, folder }: TextFile) -> Result<Self, Diagnostic> {
        let text = without_traces_of_pasting(&text);
        let _watch = Watch::start(Work::Reading, Place::whole(name.clone()));
        if let Some(line) = yaml_tree::too_deep_at(&text) {
            let problem = "brackets are nested too deeply here";
            return Err(Diagnostic::new(name, Some(line), problem, "close each bracket that is opened"));
        }
        match yaml_tree::parse(&text) {
            Ok(tree) => {
                let file = Arc::new(YamlFile { name, text, tree, warnings: Mutex::default() });
                Ok(Self { file, folder, faults: RefCell::default() })
            }
            Err(ParseError::TooLarge) => {
                let problem = "the file holds too much, counting all that each `*alias` stands for";
                Err(Diagnostic::new(name, None, problem, "split it, or use fewer aliases"))
            }
            Err(ParseError::Syntax(error)) => Err(syntax_fault(&name, &text, &error)),
        }
    }

    /// The file as a whole.
    pub fn place(&self) -> Place {
        Place { file: self.file.clone(), node: None }
    }

    /// Where the files that it names are, unless it is built in.
    pub fn folder(&self) -> Option<&Folder> {
        self.folder.as_ref()
    }

    pub fn root(&self) -> Node<'_> {
        Node { document: self, tree: &self.file.tree }
    }

    /// Notes a fault, unless there are too many already. Finding its line means reading the file again, so it is made
    /// only if it is kept.
    pub fn report(&self, fault: impl FnOnce() -> Diagnostic) {
        let mut faults = self.faults.borrow_mut();
        if faults.len() < MOST_DIAGNOSTICS {
            faults.push(fault());
        }
    }

    /// `value`, unless faults were noted: then those, in the order of their lines.
    pub fn finish<T>(&self, value: Option<T>) -> Result<T, Diagnostics> {
        let mut faults = self.faults.take();
        sort_by_line(&mut faults);
        value.filter(|_| faults.is_empty()).ok_or(Diagnostics(faults))
    }
}

/// Pasted text brings spaces that YAML does not take for spaces, accents in pieces, and the fences of a code block.
fn without_traces_of_pasting(text: &str) -> String {
    let text: String = text.nfc().map(|c| if c == '\u{a0}' { ' ' } else { c }).collect();
    text.split_inclusive('\n').map(|line| if line.starts_with("```") { "\n" } else { line }).collect()
}

fn syntax_fault(file: &str, text: &str, error: &serde_yaml::Error) -> Diagnostic {
    let number = error.location().map(|location| location.line());
    let line = number.and_then(|number| text.lines().nth(number.saturating_sub(1))).unwrap_or("");
    let hint = if line.contains('\t') {
        "indent with spaces, not tabs"
    } else if line.contains("{{") || line.matches(": ").count() > 1 {
        "check the brackets, and put text that has `: `, `{{ }}` or a comma in it between 'single quotes'"
    } else {
        "check that this line and the one before are indented like their neighbours, with a space after each `:` and \
         every bracket and quotation mark closed"
    };
    Diagnostic::new(file, number, format!("this is not valid YAML: {error}"), hint)
}
