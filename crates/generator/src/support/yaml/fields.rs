//! Reading a map of a YAML file, whose keys are either the author's own or from a known list.

use flyball_exam::{DiagnosticKind, PathSegment};
use flyball_solver::{InputError, nearest};

use super::Node;
use crate::support::yaml_tree::Shape;

impl<'d> Node<'d> {
    /// The entries of a map whose keys are the author's own.
    pub fn entries(self) -> Vec<Entry<'d>> {
        let pairs = match &self.tree.shape {
            Shape::Map(pairs) => pairs.as_slice(),
            Shape::Empty => &[],
            _ => {
                let hint = "write one pair to a line, with a space after `:`";
                self.report(InputError::new("`key: value` pairs should stand here", hint));
                &[]
            }
        };
        let mut entries: Vec<Entry> = Vec::new();
        for (key, value) in pairs.iter().map(|(key, value)| (self.child(key), self.child(value))) {
            match key.text() {
                Some(name) if entries.iter().any(|entry| entry.name == name) => {
                    key.report(InputError::new(format!("`{name}` is given twice"), "keep one of them"));
                }
                Some(name) => entries.push(Entry { name, key, value }),
                None => {}
            }
        }
        entries
    }

    /// The value under `key`, if this is a map that has it. Its other keys may be anything.
    pub fn value_under(self, key: &str) -> Option<Self> {
        if !self.is_map() {
            return None;
        }
        self.entries().into_iter().find(|entry| entry.name == key).map(|entry| entry.value)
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
                key.report(InputError::new(format!("`{name}` is not a key"), hint));
                continue;
            }
            key.report(InputError::unknown("key", name, known.iter().copied()));
            // Reading on as if it were spelt rightly finds the faults under it, and spares a "missing" one.
            let meant = nearest(name, known.iter().copied());
            entries[index].name =
                meant.filter(|meant| entries.iter().all(|entry| entry.name != *meant)).unwrap_or(name);
        }
        Fields { node: self, entries }
    }
}

/// One key of a map, with its value.
#[derive(Clone, Copy)]
pub(crate) struct Entry<'d> {
    pub name: &'d str,
    pub key: Node<'d>,
    pub value: Node<'d>,
}

/// A map whose keys are known.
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
        let value = self.get(name);
        if value.is_none() {
            self.report_missing(
                &[name],
                InputError::new(format!("`{name}` is missing"), format!("add `{name}: {example}`")),
            );
        }
        value
    }

    /// Notes that the key to which `keys` lead from this map is not there. The fault has the path that the key would
    /// have, and the line of the first of `keys`, or else of the map.
    pub fn report_missing(&self, keys: &[&str], fault: InputError) {
        self.node.document.report(|| {
            let mut path = self.node.document.file.tree.path_to(self.node.tree.number);
            path.0.extend(keys.iter().map(|key| PathSegment::Key((*key).to_owned())));
            let nearest_node = keys.first().map_or(self.node, |first| self.key(first));
            nearest_node.place().diagnostic(fault).at_key(path).of_kind(DiagnosticKind::MissingKey)
        });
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
            entry
                .key
                .report(InputError::new(format!("`{}` does not go with {what}", entry.name), "take one of them out"));
        }
    }
}
