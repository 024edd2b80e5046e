//! Reading a place in a YAML file as text, a list or a map, and noting the fault if it is not one.

use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::sync::PoisonError;

use flyball_solver::{Fault, nearest};

use super::{Document, traps};
use crate::support::place::Place;
use crate::support::yaml_tree::{Shape, Tree};

const MOST_FAULTS: usize = 100;

#[derive(Clone, Copy)]
pub(crate) struct Node<'d> {
    pub(super) document: &'d Document,
    pub(super) tree: &'d Tree,
}

impl<'d> Node<'d> {
    pub fn place(self) -> Place {
        Place { source: self.document.source.clone(), node: self.tree.number, warnings: self.document.warnings.clone() }
    }

    /// The file that is named here. It may not lie outside this file's folder, since this file may be a stranger's.
    pub fn file(self) -> Option<PathBuf> {
        let name = self.text()?;
        let inside = |folder: &Path| {
            let (folder, name) = (Path::new(".").join(folder), PathBuf::from(name.replace('\\', "/")));
            // On Windows, merely looking for `\\host\file` calls that machine.
            if name.has_root() && !name.starts_with(std::path::absolute(&folder).ok()?) {
                return None;
            }
            let (path, folder) = (folder.join(name).canonicalize().ok()?, folder.canonicalize().ok()?);
            (path.starts_with(&folder) && path.is_file()).then_some(path)
        };
        self.document.source.folder.as_deref().and_then(inside).or_else(|| {
            self.fault(format!("there is no file `{name}` in this file's folder"), "put it there, and write its name")
        })
    }

    pub fn report(self, fault: Fault) {
        let mut faults = self.document.faults.borrow_mut();
        if faults.len() < MOST_FAULTS {
            faults.push(self.place().diagnostic(fault));
        }
    }

    /// Notes something amiss here that does not stop the file from being used.
    pub fn warn(self, fault: Fault) {
        let mut warnings = self.document.warnings.lock().unwrap_or_else(PoisonError::into_inner);
        if warnings.len() < MOST_FAULTS {
            warnings.push(self.place().diagnostic(fault));
        }
    }

    /// Notes a fault here, and gives nothing back.
    pub fn fault<T>(self, problem: impl Into<String>, hint: impl Into<String>) -> Option<T> {
        self.check(Err(Fault::new(problem, hint)))
    }

    pub fn check<T>(self, result: Result<T, Fault>) -> Option<T> {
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

    fn child(self, tree: &'d Tree) -> Self {
        Self { tree, ..self }
    }

    pub fn text(self) -> Option<&'d str> {
        let quote = "if it is meant as text, put it between 'single quotes'";
        match &self.tree.shape {
            Shape::Text(text) if !text.trim().is_empty() => Some(text.trim()),
            Shape::List(_) => self.fault("a list stands where one value should", quote),
            Shape::Map(_) => self.fault("`key: value` stands where one value should", quote),
            _ => self.fault("a value is missing here", "write one, or take the line out"),
        }
    }

    /// Text for people to read, which must not have been cut short by a `#`.
    pub fn prose(self) -> Option<&'d str> {
        let text = self.text()?;
        let is_cut = |after: &str| after.strip_prefix(" #").is_some_and(|rest| rest.starts_with(char::is_alphanumeric));
        let mut ends = self.document.source.text.match_indices(text).map(|(at, _)| at + text.len()).peekable();
        if ends.peek().is_some() && ends.all(|end| is_cut(&self.document.source.text[end..])) {
            let hint = "put the whole text between 'single quotes', or a space after the `#` if it starts a comment";
            return self.fault(format!("the text stops at `{text}`, because `#` starts a comment"), hint);
        }
        if let Some(trap) = traps::in_prose(text, &self.document.source.text) {
            self.warn(trap);
        }
        Some(text)
    }

    pub fn parse<T: FromStr<Err = Fault>>(self) -> Option<T> {
        self.check(self.text()?.parse())
    }

    /// One of a few words, in any case, as what it stands for.
    pub fn one_of<T: Copy>(self, what: &str, words: &[(&str, T)]) -> Option<T> {
        let text = self.text()?;
        let found = words.iter().find(|(word, _)| word.eq_ignore_ascii_case(text)).map(|(_, meaning)| *meaning);
        self.check(found.ok_or_else(|| Fault::unknown(what, text, words.iter().map(|(word, _)| *word))))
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
            return self.fault("this list is empty", format!("give at least one {what}"));
        }
        items.into_iter().collect()
    }

    /// The entries of a map whose keys are the author's own.
    pub fn entries(self) -> Vec<Entry<'d>> {
        let pairs = match &self.tree.shape {
            Shape::Map(pairs) => pairs.as_slice(),
            Shape::Empty => &[],
            _ => self
                .fault("`key: value` pairs should stand here", "write one pair to a line, with a space after `:`")
                .unwrap_or(&[]),
        };
        let mut entries: Vec<Entry> = Vec::new();
        for (key, value) in pairs.iter().map(|(key, value)| (self.child(key), self.child(value))) {
            match key.text() {
                Some(name) if entries.iter().any(|entry| entry.name == name) => {
                    key.report(Fault::new(format!("`{name}` is given twice"), "keep one of them"));
                }
                Some(name) => entries.push(Entry { name, key, value }),
                None => {}
            }
        }
        entries
    }

    /// A map that may have only the `known` keys.
    pub fn fields(self, known: &'static [&'static str]) -> Fields<'d> {
        let mut entries = self.entries();
        for index in 0..entries.len() {
            let Entry { name, key, value } = entries[index];
            if known.contains(&name) {
                continue;
            }
            if name.contains(' ') && matches!(value.tree.shape, Shape::Empty) {
                let hint = "between { }, a comma ends a value: put text that has one between 'single quotes'";
                key.report(Fault::new(format!("`{name}` is not a key"), hint));
                continue;
            }
            key.report(Fault::unknown("key", name, known.iter().copied()));
            // Reading on as if it were spelt rightly finds the faults under it, and spares a "missing" one.
            let meant = nearest(name, known.iter().copied());
            entries[index].name =
                meant.filter(|meant| entries.iter().all(|entry| entry.name != *meant)).unwrap_or(name);
        }
        Fields { node: self, entries }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Entry<'d> {
    pub name: &'d str,
    pub key: Node<'d>,
    pub value: Node<'d>,
}

pub(crate) struct Fields<'d> {
    pub node: Node<'d>,
    entries: Vec<Entry<'d>>,
}

impl<'d> Fields<'d> {
    /// A key with nothing after it counts as left out.
    pub fn get(&self, name: &str) -> Option<Node<'d>> {
        self.entry(name).map(|entry| entry.value)
    }

    /// Where the key itself stands, for a fault in all that is under it.
    pub fn key(&self, name: &str) -> Node<'d> {
        self.entry(name).map_or(self.node, |entry| entry.key)
    }

    fn entry(&self, name: &str) -> Option<&Entry<'d>> {
        self.entries.iter().find(|entry| entry.name == name && !matches!(entry.value.tree.shape, Shape::Empty))
    }

    /// A key that must be there; `example` shows a value for it.
    pub fn need(&self, name: &str, example: &str) -> Option<Node<'d>> {
        self.get(name).or_else(|| self.node.fault(format!("`{name}` is missing"), format!("add `{name}: {example}`")))
    }

    pub fn prose(&self, name: &str) -> Option<String> {
        self.get(name)?.prose().map(str::to_owned)
    }

    pub fn flag(&self, name: &str) -> bool {
        self.get(name).and_then(Node::flag).unwrap_or(false)
    }

    /// Notes a fault for each of these keys that is there, since none of them goes with `what`.
    pub fn forbid(&self, names: &[&str], what: &str) {
        for entry in names.iter().filter_map(|name| self.entry(name)) {
            entry.key.report(Fault::new(format!("`{}` does not go with {what}", entry.name), "take one of them out"));
        }
    }
}
