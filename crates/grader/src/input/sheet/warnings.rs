//! Putting warnings in order and in groups, so that two hundred harmless ones cannot hide a row that was lost.

use std::collections::HashMap;

use flyball_exam::Diagnostic;
use flyball_exam::words::first_few_ending;

/// The most students that one warning names.
pub const MOST_NAMED: usize = 1000;

/// How much a warning matters, from the gravest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// A whole row was not marked.
    LostRow,
    /// An answer or a mark was not used.
    LostCell,
    /// Something was used, and should be checked.
    Doubt,
    /// Something was interpreted, and is almost surely right.
    Remark,
}

impl Severity {
    /// How many warnings of one kind are given singly.
    fn most_single(self) -> usize {
        if self == Self::Remark { 3 } else { 10 }
    }

    /// How many of the others a group names.
    fn most_named(self) -> usize {
        if self == Self::Remark { 3 } else { MOST_NAMED }
    }
}

/// Warnings are of one kind if they have the same severity, file and hint.
pub struct Warning {
    pub severity: Severity,
    /// The id in its row; empty if there is none.
    pub student: String,
    pub diagnostic: Diagnostic,
}

impl Warning {
    pub fn new(severity: Severity, student: &str, diagnostic: Diagnostic) -> Self {
        Self { severity, student: student.to_owned(), diagnostic }
    }

    fn kind(&self) -> (Severity, &str, &str) {
        (self.severity, &self.diagnostic.file, &self.diagnostic.hint)
    }

    /// One warning that stands for this and the `others` of its kind.
    fn grouped_with(&self, others: &[&Self]) -> Diagnostic {
        let places = first_few_ending(others.iter().map(|other| other.place()), self.severity.most_named(), and_others);
        let mut grouped = self.diagnostic.clone();
        grouped.problem += &format!(". The same goes for {} more: {places}", others.len());
        grouped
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
pub fn sorted_and_grouped(mut warnings: Vec<Warning>, files: &[&str]) -> Vec<Diagnostic> {
    warnings.sort_by_key(|Warning { severity, diagnostic, .. }| {
        let file = files.iter().position(|file| *file == diagnostic.file);
        (*severity, file, diagnostic.line.unwrap_or(usize::MAX))
    });
    let mut by_kind: HashMap<_, Vec<&Warning>> = HashMap::new();
    for warning in &warnings {
        by_kind.entry(warning.kind()).or_default().push(warning);
    }
    let mut shown = Vec::new();
    for warning in &warnings {
        let alike = &by_kind[&warning.kind()];
        if alike.len() <= warning.severity.most_single() {
            shown.push(warning.diagnostic.clone());
        } else if std::ptr::eq(alike[0], warning) {
            shown.push(warning.grouped_with(&alike[1..]));
        }
    }
    shown
}

/// The first `most` of the `ids`, each in its quotation marks.
pub fn quoted_ids<'a>(ids: impl Iterator<Item = &'a str>, most: usize) -> String {
    first_few_ending(ids.map(|id| format!("`{id}`")), most, and_others)
}

fn and_others(_count: usize) -> String {
    " and others".to_owned()
}
