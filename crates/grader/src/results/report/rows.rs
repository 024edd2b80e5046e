//! The rows of `marks.csv` and `parts.csv`.

use flyball_exam::Marks;
use flyball_exam::issued::Issued;

use super::cells::Cell;
use crate::marking::{MarkedPart, MarkedScript};
use crate::results::class::ClassMember;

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

pub(super) fn part<'a>(member: &ClassMember<'a>, part: &'a MarkedPart) -> [Cell<'a>; PARTS.len()] {
    [
        Cell::Text(member.student),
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
pub(super) fn question_marks(member: &ClassMember, marked: Option<&MarkedScript>) -> Vec<Option<Marks>> {
    marked.map_or_else(|| vec![None; member.paper.questions.len()], |marked| marked.by_question(member.paper))
}

pub(super) fn marks<'a>(
    issued: &Issued,
    member: &ClassMember<'a>,
    marked: Option<&MarkedScript>,
    questions: &[Option<Marks>],
) -> Vec<Cell<'a>> {
    let status = match marked {
        Some(marked) if marked.provisional => "provisional",
        Some(_) => "final",
        None => "absent",
    };
    let fixed = [
        Cell::Text(member.student),
        Cell::Text(member.name),
        Cell::Marks(marked.map(|marked| marked.total)),
        Cell::Marks(Some(marked.map_or_else(|| issued.out_of(member.paper), |marked| marked.out_of))),
        Cell::Text(status),
        Cell::Text(&member.paper.id),
    ];
    fixed.into_iter().chain(questions.iter().copied().map(Cell::Marks)).collect()
}
