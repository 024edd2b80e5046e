//! The rows of `marks.csv` and `parts.csv`.

use flyball_exam::Marks;
use flyball_exam::issued::Issued;

use super::cells::Cell;
use crate::marking::{MarkedPart, MarkedScript};
use crate::results::class::Entry;

pub(super) const PARTS: [&str; 12] = [
    "student",
    "part",
    "typed",
    "read_as",
    "verdict",
    "slip",
    "marks",
    "out_of",
    "counted",
    "reason",
    "proposed",
    "by_instructor",
];

pub(super) fn part<'a>(entry: &Entry<'a>, part: &'a MarkedPart) -> [Cell<'a>; PARTS.len()] {
    [
        Cell::Text(entry.student),
        Cell::Text(&part.label),
        Cell::Text(&part.typed),
        Cell::Words(part.read_as.as_deref().unwrap_or_default()),
        Cell::Text(part.verdict.name()),
        Cell::Text(part.slip.unwrap_or_default()),
        Cell::Marks(part.marks),
        Cell::Marks(Some(part.out_of)),
        Cell::yes_or_no(part.counted),
        Cell::Words(&part.reason),
        Cell::Marks(part.proposed),
        Cell::yes_or_no(part.by_instructor),
    ]
}

/// Papers differ in what stands under a number, but all have the same numbers.
pub(super) fn marks_header(issued: &Issued) -> Vec<String> {
    let questions = issued.papers.iter().take(1).flat_map(|paper| &paper.questions);
    let fixed = ["student", "name", "total", "out_of", "status", "paper"].map(str::to_owned);
    fixed.into_iter().chain(questions.map(|question| format!("q{}", question.number))).collect()
}

/// What each question adds to the total; `None` if it does not count, or all of it awaits the instructor.
pub(super) fn question_marks(entry: &Entry, marked: Option<&MarkedScript>) -> Vec<Option<Marks>> {
    marked.map_or_else(|| vec![None; entry.paper.questions.len()], |marked| marked.by_question(entry.paper))
}

pub(super) fn marks<'a>(
    issued: &Issued,
    entry: &Entry<'a>,
    marked: Option<&MarkedScript>,
    questions: &[Option<Marks>],
) -> Vec<Cell<'a>> {
    let status = match marked {
        Some(marked) if marked.provisional => "provisional",
        Some(_) => "final",
        None => "absent",
    };
    let fixed = [
        Cell::Text(entry.student),
        Cell::Text(entry.name),
        Cell::Marks(marked.map(|marked| marked.total)),
        Cell::Marks(Some(marked.map_or_else(|| issued.out_of(entry.paper), |marked| marked.out_of))),
        Cell::Text(status),
        Cell::Text(&entry.paper.id),
    ];
    fixed.into_iter().chain(questions.iter().copied().map(Cell::Marks)).collect()
}
