//! `changes.csv`: each part whose marks differ from the last marking's, and why.

use std::io;

use flyball_exam::Marks;
use flyball_exam::issued::{Change, Correction};

use super::record::{RecordedPart, RecordedScript};
use crate::marking::MarkedScript;
use crate::results::class::ClassMember;
use crate::results::report::cells::{Cell, CsvRows};

pub(super) const FILE_NAME: &str = "changes.csv";

pub(super) const HEADER: [&str; 10] =
    ["student", "part", "marks_before", "marks", "out_of_before", "out_of", "total_before", "total", "why", "reason"];

/// One student's rows.
#[derive(Default)]
pub struct ChangeRows {
    pub rows: Vec<u8>,
    /// The numbers of the corrections that they name.
    pub corrections: Vec<usize>,
}

/// A change to the exam, with the correction that made it.
struct Cause<'c> {
    correction: &'c Correction,
    change: &'c Change,
}

/// A part whose marks, worth or counting differ.
struct ChangedPart<'a> {
    old: &'a RecordedPart<'a>,
    new: &'a RecordedPart<'a>,
    /// Its place in its bank question.
    place: usize,
    /// Whether the answer to an earlier part of that question differs.
    follows_a_new_answer: bool,
    causes: Vec<Cause<'a>>,
}

impl ChangedPart<'_> {
    /// Says why it differs, and adds any corrections that this names to `named`.
    fn explain(&self, named: &mut Vec<usize>) -> String {
        let Self { old, new, causes, .. } = self;
        let is_same_share = old.marks.map(|marks| marks.scaled(new.out_of, old.out_of)) == new.marks;
        if has_same_marks(old, new) {
            format!("Its question {} among those that count.", if new.counted { "is now" } else { "is no longer" })
        } else if old.typed != new.typed {
            format!("The answer was `{}`, and is now `{}`.", old.typed, new.typed)
        } else if new.by_instructor && !(old.by_instructor && is_same_share) {
            "The instructor gave this mark.".to_owned()
        } else if self.follows_a_new_answer && causes.iter().all(|cause| cause.change.part != Some(self.place)) {
            "An earlier answer in this question changed.".to_owned()
        } else if causes.is_empty() {
            "Another answer in this question, the copy of the exam or the release of Flyball differs.".to_owned()
        } else {
            named.extend(causes.iter().map(|cause| cause.correction.number));
            let sentences = causes.iter().map(|cause| format!("By {}: {}.", cause.correction, cause.change.what));
            sentences.collect::<Vec<_>>().join(" ")
        }
    }
}

fn has_same_marks(old: &RecordedPart, new: &RecordedPart) -> bool {
    old.marks == new.marks && old.out_of == new.out_of
}

/// The rows of a student whose script was recorded `before`. The corrections are those made `since`.
pub(super) fn between(
    member: &ClassMember,
    before: Option<&RecordedScript>,
    now: &RecordedScript,
    marked: &MarkedScript,
    since: &[&Correction],
) -> io::Result<ChangeRows> {
    let mut corrections = Vec::new();
    let mut out = CsvRows::default();
    let Some(before) = before.filter(|before| before.paper == now.paper) else {
        let why = if before.is_some() { "The script is for another paper." } else { "The script is new." };
        add_script_row(&mut out, &now.student, [before.map(|before| before.total), Some(now.total)], why)?;
        return Ok(ChangeRows { rows: out.into_bytes()?, corrections });
    };
    let places = member.paper.variants().flat_map(|variant| (0..variant.parts.len()).map(move |part| (variant, part)));
    for (at, (variant, place)) in places.enumerate() {
        let Some((old, new)) = before.parts.get(at).zip(now.parts.get(at)) else { break };
        if has_same_marks(old, new) && old.counted == new.counted {
            continue;
        }
        let follows_a_new_answer =
            (at - place..at).any(|earlier| before.parts[earlier].typed != now.parts[earlier].typed);
        let changed =
            ChangedPart { old, new, place, follows_a_new_answer, causes: causes(since, variant.question, place) };
        let why = changed.explain(&mut corrections);
        let whose = [Cell::Text(&now.student), Cell::Text(&new.label)];
        let numbers = [old.marks, new.marks, Some(old.out_of), Some(new.out_of), Some(before.total), Some(now.total)];
        let words = [Cell::Text(&why), Cell::Words(&marked.parts[at].reason)];
        out.add(whose.into_iter().chain(numbers.map(Cell::Marks)).chain(words))?;
    }
    Ok(ChangeRows { rows: out.into_bytes()?, corrections })
}

/// The changes that bear on a part. Those to its question's other parts do so only through follow-through, so they
/// are named only where nothing else does.
fn causes<'c>(since: &[&'c Correction], question: usize, part: usize) -> Vec<Cause<'c>> {
    let all =
        since.iter().flat_map(|&correction| correction.changes.iter().map(move |change| Cause { correction, change }));
    let near = all.filter(|cause| cause.change.question.is_none_or(|own| own == question));
    let (direct, others): (Vec<_>, _) = near.partition(|cause| cause.change.part.is_none_or(|own| own == part));
    if direct.is_empty() { others } else { direct }
}

/// The rows of students who had a script and now have none.
pub(super) fn of_removed<'a>(removed: impl Iterator<Item = RecordedScript<'a>>) -> io::Result<Vec<u8>> {
    let mut out = CsvRows::default();
    for script in removed {
        add_script_row(&mut out, &script.student, [Some(script.total), None], "The script is no longer there.")?;
    }
    out.into_bytes()
}

/// A row that is about a whole script, with its `totals` before and after.
fn add_script_row(out: &mut CsvRows, student: &str, totals: [Option<Marks>; 2], why: &str) -> io::Result<()> {
    let cells = [student, "", "", "", "", ""].map(Cell::Text).into_iter().chain(totals.map(Cell::Marks));
    out.add(cells.chain([why, ""].map(Cell::Text)))
}
