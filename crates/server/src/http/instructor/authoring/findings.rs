//! Faults and warnings about a draft's exam file, put in the terms of the page on which it is edited.

use flyball_exam::Diagnostic;
use flyball_generator::draft::{Draft, Spot};
use serde::Serialize;

use super::EXAM;
use super::catalogue::{Catalogue, name_of, numbering};
use super::editor::{control_at, label_of};
use crate::store::OwnFile;

/// Some words of a message that speaks of keys and lines, then the problem and the remedy as the page has them. Where
/// the problem is empty, the message's own stands.
const REWORDED: &[(&str, &str, &str)] = &[
    ("`title` is missing", "the exam has no title", "type one"),
    ("give at least one section", "the exam has no section", "add one"),
    ("needs a time zone", "", "fill in the time zone below it"),
    ("comes twice in", "", "choose a time before or after the change"),
    ("`answer` says", "students cannot answer that many", "type a number from 1 to the number of its questions"),
    ("`count` says", "that many cannot be picked", "type a whole number from 1 to 500"),
    ("may not carry equal marks", "", "give them all the same marks"),
    ("carry different marks", "", "fill in “Marks each”"),
    ("or the marks of each part", "", "type a total such as 10 or 1.5, or each part's marks such as 4, 1, 4, 1"),
    ("too few to pick from", "", "ask for fewer, or give it more to pick from"),
    ("nothing says which question", "this pick is not narrowed at all", "choose a topic, a kind or a level"),
    ("in the exam twice", "", "remove one of them"),
    ("unknown question", "", "remove it, or upload it under Your files and tick “Use your own questions”"),
    ("unknown topic", "", "untick it, or upload questions of that topic and tick “Use your own questions”"),
    ("there is no file", "it is not among your files", "upload it under Your files, or choose another"),
    ("a value is missing here", "it has no value", "type one, or clear its name"),
];

#[derive(Serialize)]
pub struct Finding {
    #[serde(flatten)]
    problem: Diagnostic,
    /// The id of what is to be changed on the draft's page; may be empty.
    control: String,
}

/// `draft` must be what was laid out. What is said of other files is left as it is.
pub fn explain(draft: &Draft, problems: Vec<Diagnostic>) -> Vec<Finding> {
    let (spots, numbers) = (draft.spots(), numbering(draft));
    let explain = |problem: Diagnostic| {
        let line = problem.line.filter(|_| problem.file == EXAM);
        let Some(&spot) = line.and_then(|line| spots.get(line.checked_sub(1)?)) else {
            return Finding { problem, control: String::new() };
        };
        let place = match spot {
            Spot::Setting(name) => label_of(name).to_owned(),
            Spot::Assumption(..) => "Other values of constants".to_owned(),
            Spot::Section(at) => name_of(at, &draft.sections[at]),
            Spot::Member(section, entry, _) => numbers[section][entry].clone(),
            _ => String::new(),
        };
        let said = format!("{}\n{}", problem.problem, problem.hint);
        let (words, hint) = match (spot, REWORDED.iter().find(|(words, ..)| said.contains(words))) {
            (_, Some((_, "", hint))) => (problem.problem.as_str(), *hint),
            (_, Some((_, words, hint))) => (*words, *hint),
            (Spot::Section(_), _) if said.contains("list is empty") => {
                ("it has no questions", "add some, or remove it")
            }
            (Spot::Member(..), _) if said.contains("list is empty") => ("the pool is empty", "add questions to it"),
            _ => (problem.problem.as_str(), problem.hint.as_str()),
        };
        Finding { problem: Diagnostic::new(place, None, words, hint), control: control_at(spot) }
    };
    problems.into_iter().map(explain).collect()
}

/// A warning for each built-in question that `draft` would use in place of the instructor's `own` version of it.
pub fn unused_versions(draft: &Draft, catalogue: &Catalogue, own: &[OwnFile]) -> Vec<Diagnostic> {
    let warning = |id: &str| {
        let title = catalogue.get(id).map_or(id, |listing| &listing.title);
        let problem = format!("students would get the built-in “{title}”, and not your own version of {id}");
        Diagnostic::unplaced(problem, "to use yours, tick “Use your own questions”")
    };
    catalogue.replaced_by(draft, own).into_iter().map(warning).collect()
}

/// The same as [`explain`], for a page that shows no links.
pub fn reworded(draft: &Draft, problems: Vec<Diagnostic>) -> Vec<Diagnostic> {
    explain(draft, problems).into_iter().map(|finding| finding.problem).collect()
}
