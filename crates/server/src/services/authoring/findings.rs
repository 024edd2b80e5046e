//! Faults and warnings about a draft's exam file, put in the terms of the page on which it is edited.

use flyball_exam::{Diagnostic, DiagnosticKind};
use flyball_generator::blueprint::draft::{Draft, Spot};

use super::catalogue::{Catalogue, name_of, numbering};
use super::{EXAM_FILE, settings};
use crate::store::OwnFile;

pub struct Finding {
    pub diagnostic: Diagnostic,
    /// What is to be changed in the draft, unless the fault is in another file.
    pub spot: Option<Spot>,
}

/// `draft` must be what was loaded. What is said of other files is left as it is.
pub fn explain(draft: &Draft, diagnostics: Vec<Diagnostic>) -> Vec<Finding> {
    let numbers = numbering(draft);
    let mut findings = Vec::new();
    for mut diagnostic in diagnostics {
        let spot = if diagnostic.file == EXAM_FILE { draft.spot_of(&diagnostic) } else { None };
        if let Some(spot) = spot {
            let place = match spot {
                Spot::Setting(name) => settings::label_of(name).to_owned(),
                Spot::Assumption(..) => "Other values of constants".to_owned(),
                Spot::Section(at) => name_of(at, &draft.sections[at]),
                Spot::Member(section, entry, _) => numbers[section][entry].clone(),
                _ => String::new(),
            };
            let problem = problem_on_page(diagnostic.kind, spot).unwrap_or(&diagnostic.problem);
            let hint = hint_on_page(diagnostic.kind, spot).unwrap_or(&diagnostic.hint);
            diagnostic = Diagnostic::new(place, None, problem, hint);
        }
        findings.push(Finding { diagnostic, spot });
    }
    findings
}

/// The same as [`explain`], for a page that shows no links.
pub fn reword(draft: &Draft, diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    explain(draft, diagnostics).into_iter().map(|finding| finding.diagnostic).collect()
}

/// Other words for a problem that speaks of keys and lines.
fn problem_on_page(kind: DiagnosticKind, spot: Spot) -> Option<&'static str> {
    Some(match (kind, spot) {
        (DiagnosticKind::MissingKey, Spot::Setting("title")) => "the exam has no title",
        (DiagnosticKind::MissingValue, _) => "it has no value",
        (DiagnosticKind::EmptyList, Spot::Whole) => "the exam has no section",
        (DiagnosticKind::EmptyList, Spot::Section(_)) => "it has no questions",
        (DiagnosticKind::EmptyList, Spot::Member(..)) => "the pool is empty",
        (DiagnosticKind::MissingFile, _) => "it is not among your files",
        (DiagnosticKind::BadNumberToAnswer, _) => "students cannot answer that many",
        (DiagnosticKind::BadNumberToPick, _) => "that many cannot be picked",
        (DiagnosticKind::UnnarrowedPick, _) => "this pick is not narrowed at all",
        _ => return None,
    })
}

/// The remedy, by the page's controls.
fn hint_on_page(kind: DiagnosticKind, spot: Spot) -> Option<&'static str> {
    Some(match (kind, spot) {
        (DiagnosticKind::MissingKey, Spot::Setting("title")) => "type one",
        (DiagnosticKind::MissingValue, _) => "type one, or clear its name",
        (DiagnosticKind::EmptyList, Spot::Whole) => "add one",
        (DiagnosticKind::EmptyList, Spot::Section(_)) => "add some, or remove it",
        (DiagnosticKind::EmptyList, Spot::Member(..)) => "add questions to it",
        (DiagnosticKind::MissingFile, _) => "upload it under Your files, or choose another",
        (DiagnosticKind::MissingTimeZone, _) => "fill in the time zone below it",
        (DiagnosticKind::AmbiguousTime, _) => "choose a time before or after the change",
        (DiagnosticKind::BadNumberToAnswer, _) => "type a number from 1 to the number of its questions",
        (DiagnosticKind::BadNumberToPick, _) => "type a whole number from 1 to 500",
        (DiagnosticKind::UnreadableMarks, _) => {
            "type a total such as 10 or 1.5, or each part's marks such as 4, 1, 4, 1"
        }
        (DiagnosticKind::UnequalMarks, Spot::Section(_)) => "give them all the same marks",
        (DiagnosticKind::UnequalMarks, _) => "fill in “Marks each”",
        (DiagnosticKind::TooFewToPick, _) => "ask for fewer, or give it more to pick from",
        (DiagnosticKind::UnnarrowedPick, _) => "choose a topic, a kind or a level",
        (DiagnosticKind::RepeatedQuestion, _) => "remove one of them",
        (DiagnosticKind::UnknownQuestion, _) => {
            "remove it, or upload it under Your files and tick “Use your own questions”"
        }
        (DiagnosticKind::UnknownTopic, _) => {
            "untick it, or upload questions of that topic and tick “Use your own questions”"
        }
        _ => return None,
    })
}

/// A warning for each built-in question that `draft` would use in place of the instructor's `own` version of it.
pub(super) fn unused_versions(draft: &Draft, catalogue: &Catalogue, own: &[OwnFile]) -> Vec<Diagnostic> {
    let warning = |id: &str| {
        let title = catalogue.get(id).map_or(id, |listing| &listing.title);
        let problem = format!("students would get the built-in “{title}”, and not your own version of {id}");
        Diagnostic::unplaced(problem, "to use yours, tick “Use your own questions”")
    };
    catalogue.replaced_by(draft, own).into_iter().map(warning).collect()
}
