//! Putting warnings in order and in groups, so that two hundred harmless ones cannot hide a row that was lost.

use std::collections::HashMap;

use flyball_exam::Diagnostic;

/// The most students that one warning names.
const MOST_NAMED: usize = 1000;

/// How much a warning matters, from the gravest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Weight {
    /// A whole row was not marked.
    LostRow,
    /// An answer or a mark was not used.
    LostCell,
    /// Something was used, and should be checked.
    Doubt,
    /// Something was interpreted, and is almost surely right.
    Remark,
}

impl Weight {
    /// How many warnings of one kind are given singly, and how many more their group names if there are more.
    fn limits(self) -> (usize, usize) {
        if self == Self::Remark { (3, 3) } else { (10, MOST_NAMED) }
    }
}

/// Warnings are of one kind if they have the same weight, file and hint.
pub(super) struct Warning {
    pub weight: Weight,
    /// The id in its row; empty if there is none.
    pub student: String,
    pub diagnostic: Diagnostic,
}

impl Warning {
    pub fn new(weight: Weight, student: &str, diagnostic: Diagnostic) -> Self {
        Self { weight, student: student.to_owned(), diagnostic }
    }

    fn place(&self) -> String {
        match (self.student.as_str(), self.diagnostic.line) {
            (_, None) => self.diagnostic.problem.clone(),
            ("", Some(line)) => format!("line {line}"),
            (student, Some(line)) => format!("`{student}` (line {line})"),
        }
    }
}

/// The gravest first, and otherwise in the order of the `files` and their lines. Many of one kind become one.
pub(super) fn arranged(mut warnings: Vec<Warning>, files: &[&str]) -> Vec<Diagnostic> {
    warnings.sort_by_key(|Warning { weight, diagnostic, .. }| {
        let file = files.iter().position(|file| *file == diagnostic.file);
        (*weight, file, diagnostic.line.unwrap_or(usize::MAX))
    });
    let mut kinds: HashMap<_, Vec<&Warning>> = HashMap::new();
    let mut in_order = Vec::new();
    for warning in &warnings {
        let kind = (warning.weight, &warning.diagnostic.file, &warning.diagnostic.hint);
        let alike = kinds.entry(kind).or_default();
        in_order.push((warning, kind, alike.is_empty()));
        alike.push(warning);
    }
    let shown = in_order.into_iter().filter_map(|(warning, kind, is_first)| {
        let alike = &kinds[&kind];
        let (most_single, most_named) = warning.weight.limits();
        if alike.len() <= most_single {
            return Some(warning.diagnostic.clone());
        }
        is_first.then(|| {
            let others = &alike[1..];
            let places = some_of(others.iter().map(|other| other.place()), most_named);
            let problem = format!("{}. The same goes for {} more: {places}", warning.diagnostic.problem, others.len());
            let mut diagnostic = warning.diagnostic.clone();
            diagnostic.problem = problem;
            diagnostic
        })
    });
    shown.collect()
}

/// The ids, each in its quotation marks.
pub(super) fn named<'a>(ids: impl ExactSizeIterator<Item = &'a str>) -> String {
    some_of(ids.map(|id| format!("`{id}`")), MOST_NAMED)
}

/// The first `most` of the `items`, with a sign if there are more.
pub(super) fn some_of(items: impl ExactSizeIterator<Item = String>, most: usize) -> String {
    let rest = if items.len() > most { " and others" } else { "" };
    items.take(most).collect::<Vec<_>>().join(", ") + rest
}
