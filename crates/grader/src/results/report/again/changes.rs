//! `changes.csv`: each part whose marks differ from the last marking's, and why.

use std::borrow::Cow;
use std::io;

use flyball_exam::Marks;
use flyball_exam::issued::{Change, Mending};
use serde::{Deserialize, Serialize};

use crate::marking::MarkedScript;
use crate::results::class::Entry;
use crate::results::report::cells::{Cell, Rows};

pub(super) const FILE_NAME: &str = "changes.csv";

pub(super) const HEADER: [&str; 10] =
    ["student", "part", "marks_before", "marks", "out_of_before", "out_of", "total_before", "total", "why", "reason"];

/// A script in the record: its student, paper, total and parts. Arrays keep the record of a large class small.
#[derive(Serialize, Deserialize)]
pub(super) struct Line<'a>(Cow<'a, str>, Cow<'a, str>, Marks, Vec<Part<'a>>);

/// Its label, answer, marks and worth, whether it counts, and whether the instructor marked it.
#[derive(Serialize, Deserialize)]
struct Part<'a>(Cow<'a, str>, Cow<'a, str>, Option<Marks>, Marks, bool, bool);

/// One student's rows, and the numbers of the mendings that they name.
#[derive(Default)]
pub(in crate::results::report) struct Listed {
    pub rows: Vec<u8>,
    pub mendings: Vec<usize>,
}

impl<'a> Line<'a> {
    pub fn of(entry: &Entry<'a>, marked: &'a MarkedScript) -> Self {
        let parts = marked.parts.iter().map(|part| {
            Part(
                (&part.label).into(),
                part.typed.trim().into(),
                part.marks,
                part.out_of,
                part.counted,
                part.by_instructor,
            )
        });
        Self(entry.student.into(), (&entry.paper.id).into(), marked.total, parts.collect())
    }

    pub fn parse(line: &str) -> Option<Self> {
        serde_json::from_str(line).ok()
    }

    pub fn has_given(&self, part: &str, given: Marks) -> bool {
        self.3.iter().any(|Part(label, _, marks, .., by_instructor)| {
            label == part && *by_instructor && marks.is_some_and(|marks| marks.shows_as(given))
        })
    }
}

/// The rows of a student whose line was `before`. The mendings are those made `since`.
pub(super) fn between(
    entry: &Entry,
    before: Option<&Line>,
    Line(student, paper, total, parts): &Line,
    marked: &MarkedScript,
    since: &[&Mending],
) -> io::Result<Listed> {
    let mut listed = Listed::default();
    let mut out = Rows::default();
    let Some(Line(_, _, total_before, parts_before)) = before.filter(|before| before.1 == *paper) else {
        let why = if before.is_some() { "The script is for another paper." } else { "The script is new." };
        write_whole(&mut out, student, [before.map(|before| before.2), Some(*total)], why)?;
        return Ok(Listed { rows: out.into_bytes()?, ..listed });
    };
    let places = entry.paper.variants().flat_map(|variant| (0..variant.parts.len()).map(move |part| (variant, part)));
    for (at, ((old, new), (variant, place))) in parts_before.iter().zip(parts).zip(places).enumerate() {
        let (
            Part(_, typed_before, marks_before, worth_before, counted_before, was_given),
            Part(label, typed, marks, worth, counted, is_given),
        ) = (old, new);
        let is_same = (marks_before, worth_before) == (marks, worth);
        if is_same && counted_before == counted {
            continue;
        }
        let is_same_share = marks_before.map(|marks| marks.scaled(*worth, *worth_before)) == *marks;
        let earlier = at - place..at;
        let follows =
            parts_before.get(earlier.clone()).into_iter().flatten().zip(&parts[earlier]).any(|(a, b)| a.1 != b.1);
        let causes = causes(since, variant.question, place);
        let why = if is_same {
            format!("Its question {} among those that count.", if *counted { "is now" } else { "is no longer" })
        } else if typed_before != typed {
            format!("The answer was `{typed_before}`, and is now `{typed}`.")
        } else if *is_given && !(*was_given && is_same_share) {
            "The instructor gave this mark.".to_owned()
        } else if follows && causes.iter().all(|(_, change)| change.part != Some(place)) {
            "An earlier answer in this question changed.".to_owned()
        } else if causes.is_empty() {
            "Another answer in this question, the copy of the exam or the release of Flyball differs.".to_owned()
        } else {
            listed.mendings.extend(causes.iter().map(|(mending, _)| mending.number));
            let told = causes.iter().map(|(mending, change)| format!("By {mending}: {}.", change.what));
            told.collect::<Vec<_>>().join(" ")
        };
        let numbers = [*marks_before, *marks, Some(*worth_before), Some(*worth), Some(*total_before), Some(*total)];
        let words = [Cell::Text(&why), Cell::Words(&marked.parts[at].reason)];
        out.add([Cell::Text(student), Cell::Text(label)].into_iter().chain(numbers.map(Cell::Marks)).chain(words))?;
    }
    Ok(Listed { rows: out.into_bytes()?, ..listed })
}

/// The changes that bear on a part. Those to its question's other parts do so only through follow-through, so they
/// are named only where nothing else does.
fn causes<'m>(since: &[&'m Mending], question: usize, part: usize) -> Vec<(&'m Mending, &'m Change)> {
    let all = since.iter().flat_map(|mending| mending.changes.iter().map(move |change| (*mending, change)));
    let near = all.filter(|(_, change)| change.question.is_none_or(|own| own == question));
    let (direct, others): (Vec<_>, _) = near.partition(|(_, change)| change.part.is_none_or(|own| own == part));
    if direct.is_empty() { others } else { direct }
}

/// The rows of students who had a script and now have none.
pub(super) fn of_gone<'a>(gone: impl Iterator<Item = Line<'a>>) -> io::Result<Vec<u8>> {
    let mut out = Rows::default();
    for Line(student, _, total, _) in gone {
        write_whole(&mut out, &student, [Some(total), None], "The script is no longer there.")?;
    }
    out.into_bytes()
}

fn write_whole(out: &mut Rows, student: &str, totals: [Option<Marks>; 2], why: &str) -> io::Result<()> {
    let cells = [student, "", "", "", "", ""].map(Cell::Text).into_iter().chain(totals.map(Cell::Marks));
    out.add(cells.chain([why, ""].map(Cell::Text)))
}
