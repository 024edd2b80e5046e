//! `review.csv`: what awaits the instructor, who fills in its marks and gives it back as a sheet.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use flyball_exam::Diagnostic;
use flyball_exam::issued::Issued;
use flyball_files::Source;
use flyball_files::table::{Table, TableReader};

use super::cells::Cell;
use super::regrade::Regrade;
use crate::input::ids::{self, Ids, KnownId};
use crate::input::sheet::{WrittenMarks, worth_as_issued};
use crate::marking::{MarkedPart, Script};
use crate::results::class::ClassMember;

pub(super) const FILE_NAME: &str = "review.csv";

pub(super) const HEADER: [&str; 11] =
    ["student", "name", "paper", "part", "typed", "marks", "out_of", "proposed", "verdict", "counted", "reason"];

pub(super) fn row<'a>(member: &ClassMember<'a>, part: &'a MarkedPart) -> [Cell<'a>; HEADER.len()] {
    [
        Cell::Text(member.student),
        Cell::Text(member.name),
        Cell::Text(&member.paper.id),
        Cell::Text(&part.label),
        Cell::Text(&part.typed),
        Cell::Marks(part.marks.filter(|_| part.by_instructor)),
        Cell::Marks(Some(part.out_of)),
        Cell::Marks(part.proposed),
        Cell::Text(part.verdict.name()),
        Cell::yes_or_no(part.counted),
        Cell::Words(&part.reason),
    ]
}

/// The students and parts whose marks were typed into the file that is about to be replaced. It may be their only
/// record, so their rows stay in the new one.
#[derive(Default)]
pub(super) struct ReviewedParts(HashSet<(String, String)>);

impl ReviewedParts {
    /// Refuses a file that has a mark which neither the `scripts` nor the last marking have.
    pub fn read(path: &Path, issued: &Issued, scripts: &[Script], regrade: &Regrade) -> Result<Self, Diagnostic> {
        if !path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0) {
            return Ok(Self::default());
        }
        let reader = TableReader { knows: &|heading| HEADER.contains(&heading), example: "", map: &[] };
        let table = reader.read_first(Source::Path(path)).map_err(|fault| {
            let problem = format!("it may hold your marks, so it was not replaced: {}", fault.problem);
            Diagnostic::new(fault.file, fault.line, problem, "move it away, or choose another folder with --out")
        })?;
        let rows = MarkedRow::all_in(&table);
        if rows.is_empty() {
            return Ok(Self::default());
        }

        let students = Ids::new(scripts.iter().map(|script| script.student.as_str()));
        let papers: HashMap<&str, usize> = issued.papers.iter().map(|paper| paper.id.as_str()).zip(0..).collect();
        // The row's student, if its mark is among theirs.
        let taken_in_for = |row: &MarkedRow| {
            let KnownId { place, id: student } = students.only(&ids::clean(row.student))?;
            let script = scripts.get(place)?;
            let mark = row.read_marks(issued, *papers.get(script.paper.as_str())?)?;
            let is_given = script.given.get(row.part).is_some_and(|given| given.shows_as(mark.marks));
            // The last marking may have been before the part's marks were amended.
            let was_given =
                [mark.marks, mark.as_written].into_iter().any(|marks| regrade.had_given(student, row.part, marks));
            (is_given || was_given).then_some(student)
        };
        let mut marked = HashSet::new();
        for row in rows {
            let MarkedRow { line, student, part, marks, .. } = row;
            let Some(student) = taken_in_for(&row) else {
                let problem = format!("the mark `{marks}` for part {part} of `{student}` has not been taken in");
                let hint = "name this file as a further sheet, and mend the row if it is warned of; or delete the \
                            file to give up its marks. Nothing was written";
                return Err(table.fault(line, problem, hint));
            };
            marked.insert((student.to_owned(), part.to_owned()));
        }
        Ok(Self(marked))
    }

    pub fn has(&self, member: &ClassMember, part: &MarkedPart) -> bool {
        part.by_instructor && self.0.contains(&(member.student.to_owned(), part.label.clone()))
    }
}

/// A row into which marks have been typed.
struct MarkedRow<'t> {
    line: usize,
    student: &'t str,
    part: &'t str,
    marks: &'t str,
    out_of: &'t str,
}

impl<'t> MarkedRow<'t> {
    fn all_in(table: &'t Table) -> Vec<Self> {
        let columns = ["student", "part", "marks", "out_of"]
            .map(|name| table.header.cells.iter().position(|heading| heading.trim().eq_ignore_ascii_case(name)));
        let rows = table.rows.iter().map(|row| {
            let [student, part, marks, out_of] = columns.map(|column| row.cell_or_empty(column).trim());
            Self { line: row.line, student, part, marks, out_of }
        });
        rows.filter(|row| !row.marks.is_empty()).collect()
    }

    /// `None` unless the `paper` at this place has its part, and the marks can be that part's.
    fn read_marks(&self, issued: &Issued, paper: usize) -> Option<WrittenMarks> {
        let worth = issued.papers.get(paper)?.parts().find(|part| part.label == self.part)?.marks;
        WrittenMarks::read(self.marks, self.out_of, worth, worth_as_issued(issued, paper, self.part).unwrap_or(worth))
            .ok()
    }
}
