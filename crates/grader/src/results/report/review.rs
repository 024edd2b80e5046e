//! `review.csv`: what awaits the instructor, who fills in its marks and gives it back as a sheet.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use flyball_exam::Diagnostic;
use flyball_exam::issued::Issued;
use flyball_files::Source;
use flyball_files::table::{Row, Wanted};

use super::again::Again;
use super::cells::Cell;
use crate::input::ids;
use crate::input::ids::Ids;
use crate::input::sheet::{Mark, Script};
use crate::marking::MarkedPart;
use crate::results::class::Entry;

pub(super) const FILE_NAME: &str = "review.csv";

pub(super) const HEADER: [&str; 11] =
    ["student", "name", "paper", "part", "typed", "marks", "out_of", "proposed", "verdict", "counted", "reason"];

pub(super) fn row<'a>(entry: &Entry<'a>, part: &'a MarkedPart) -> [Cell<'a>; HEADER.len()] {
    [
        Cell::Text(entry.student),
        Cell::Text(entry.name),
        Cell::Text(&entry.paper.id),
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
pub(super) struct Settled(HashSet<(String, String)>);

impl Settled {
    /// Refuses a file that has a mark which neither the `scripts` nor the last marking have.
    pub fn read(path: &Path, issued: &Issued, scripts: &[Script], again: &Again) -> Result<Self, Diagnostic> {
        if !path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0) {
            return Ok(Self::default());
        }
        let wanted = Wanted { knows: &|heading| HEADER.contains(&heading), example: "", map: &[] };
        let mut tables = wanted.read(Source::Path(path)).map_err(|mut fault| {
            fault.problem = format!("it may hold your marks, so it was not replaced: {}", fault.problem);
            "move it away, or choose another folder with --out".clone_into(&mut fault.hint);
            fault
        })?;
        let table = tables.swap_remove(0);
        let columns = ["student", "part", "marks", "out_of"]
            .map(|name| table.header.cells.iter().position(|heading| heading.trim().eq_ignore_ascii_case(name)));
        let cells = |row: &'_ Row| columns.map(|column| column.map_or("", |column| row.cell(column)).trim().to_owned());
        let mut filled =
            table.rows.iter().map(|row| (row.line, cells(row))).filter(|(_, [.., marks, _])| !marks.is_empty());
        let Some(first) = filled.next() else { return Ok(Self::default()) };

        let students = Ids::new(scripts.iter().map(|script| script.student.as_str()));
        let papers: HashMap<&str, usize> = issued.papers.iter().map(|paper| paper.id.as_str()).zip(0..).collect();
        let taken_in = |[student, part, marks, out_of]: &[String; 4]| {
            let [(place, student)] = *students.fitting(&ids::clean(student)) else { return None };
            let script = scripts.get(place)?;
            let paper = *papers.get(script.paper.as_str())?;
            let worth_in = |exam: &Issued| Some(exam.papers.get(paper)?.parts().find(|own| own.label == *part)?.marks);
            let worth = worth_in(issued)?;
            let mark = Mark::read(marks, out_of, worth, worth_in(issued.as_first_issued()).unwrap_or(worth)).ok()?;
            let is_given = script.given.get(part).is_some_and(|given| given.shows_as(mark.marks));
            // The last marking may have been before the part's marks were amended.
            let was_given = [mark.marks, mark.as_written].into_iter().any(|marks| again.had(student, part, marks));
            (is_given || was_given).then(|| (student.to_owned(), part.clone()))
        };
        let settle = |(line, cells): (usize, [String; 4])| {
            taken_in(&cells).ok_or_else(|| {
                let [student, part, marks, _] = cells;
                let problem = format!("the mark `{marks}` for part {part} of `{student}` has not been taken in");
                let hint = "name this file as a further sheet, and mend the row if it is warned of; or delete the \
                            file to give up its marks. Nothing was written";
                table.fault(line, problem, hint)
            })
        };
        std::iter::once(first).chain(filled).map(settle).collect::<Result<_, _>>().map(Self)
    }

    pub fn has(&self, entry: &Entry, part: &MarkedPart) -> bool {
        part.by_instructor && self.0.contains(&(entry.student.to_owned(), part.label.clone()))
    }
}
