//! The results of a class: `marks.csv`, `parts.csv`, `review.csv`, the workbook and the files for gradebooks.

mod again;
mod cells;
mod gradebook;
mod review;
mod rows;
mod workbook;

use std::collections::HashMap;
use std::io::{self, Write};
use std::path::Path;

use rayon::prelude::*;

use crate::class::{Class, Entry};
use crate::files::{CsvOut, Staging};
use crate::issued::Issued;
use crate::marking::{Given, MarkedScript, Verdict};
use crate::sheet::Script;
use crate::statistics::{Observer, Seen, Statistics};
use crate::{Diagnostic, Marks};
use again::Again;
pub use again::{Changes, Remarked, compare};
use cells::write_row;
use gradebook::Total;
pub use gradebook::{Filled, Gradebook, OwnGradebook};
use review::Settled;

const WORKBOOK: &str = "results.xlsx";

/// A thread marks this many scripts at a time.
const RUN: usize = 64;
/// Rows are written after this many scripts, so that a large class is never held marked in memory.
const BATCH: usize = 64 * RUN;

/// Beyond these, a workbook takes longer to write than the class takes to mark.
const MOST_STUDENTS_IN_A_WORKBOOK: usize = 20_000;
const MOST_ANSWERS_IN_A_WORKBOOK: usize = 50_000;

/// What a command tells the instructor after marking.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Summary {
    /// Scripts that were marked.
    pub marked: usize,
    /// Students on the roster who have no script.
    pub absent: usize,
    /// Answers that wait for the instructor's marks.
    pub awaiting_review: usize,
    /// Answers that could not be read. They earn nothing, and are in `review.csv` too.
    pub unreadable: usize,
    /// Scripts whose total could still rise on review.
    pub provisional: usize,
    /// How the class did.
    pub statistics: Statistics,
    /// How the marks differ from those that the folder had.
    pub changes: Changes,
    /// The totals, for a gradebook.
    pub gradebook: Gradebook,
    /// What was left out, and why.
    pub warnings: Vec<Diagnostic>,
}

/// Results that are written but not yet in place, so that more files can appear together with them.
#[derive(Debug)]
#[non_exhaustive]
pub struct Staged {
    /// Where to write the further files.
    pub staging: Staging,
    /// How the marking went.
    pub summary: Summary,
    /// By student, the instructor's marks that were used, where earlier ones make them differ from the script's.
    pub given: HashMap<String, Given>,
}

impl Staged {
    /// Moves every file into place.
    pub fn commit(self) -> Result<Summary, Diagnostic> {
        self.staging.commit(&[WORKBOOK]).map(|()| self.summary)
    }
}

/// Marks every script and writes the results into the folder `out`, all of them or none.
pub fn write(issued: &Issued, scripts: &[Script], out: &Path) -> Result<Summary, Diagnostic> {
    stage(issued, scripts, out)?.commit()
}

/// Marks every script and makes the results ready for the folder `out`. It refuses if the `review.csv` there holds
/// marks that the scripts lack.
pub fn stage(issued: &Issued, scripts: &[Script], out: &Path) -> Result<Staged, Diagnostic> {
    let (mut class, mut again, mut whole) = (Class::new(issued, scripts)?, Again::read(issued, out)?, Run::default());
    let given = again.keep_given(&class, &mut whole.summary.warnings);
    class.given.clone_from(&given);
    let settled = Settled::read(&out.join(review::FILE_NAME), scripts, &again)?;
    let answers: usize = class.entries.iter().filter(|entry| entry.script.is_some()).map(count_parts).sum();
    let has_workbook = class.entries.len() <= MOST_STUDENTS_IN_A_WORKBOOK;
    let has_answers = has_workbook && answers <= MOST_ANSWERS_IN_A_WORKBOOK;
    let writer = Writer { class: &class, observer: Observer::new(issued), settled, again, has_workbook, has_answers };

    let staging = Staging::new(out)?;
    staging.write("parts.csv", |file| writer.write_parts(file, &mut whole))?;
    let Run { marks, review, seen, kept, totals, mut summary, .. } = whole;
    staging.write("marks.csv", |file| write_csv(file, &rows::marks_header(issued), &marks))?;
    staging.write(review::FILE_NAME, |file| write_csv(file, &review::HEADER, &review))?;
    summary.gradebook = Gradebook::new(issued, totals);
    staging.write(gradebook::MOODLE, |file| summary.gradebook.write_moodle(file))?;
    staging.write(gradebook::CANVAS, |file| summary.gradebook.write_canvas(file))?;
    (summary.marked, summary.absent) = (scripts.len(), class.entries.len() - scripts.len());
    summary.statistics = writer.observer.finish(seen);
    summary.changes = writer.again.finish(&class, &staging)?;

    if has_workbook {
        let contents = workbook::Contents { class: &class, kept: &kept, statistics: &summary.statistics, has_answers };
        staging.write(WORKBOOK, |file| contents.write(file).map_err(io::Error::other))?;
    }
    if !has_answers {
        let problem = match has_workbook {
            true => format!("it has no sheet of parts, because there are over {MOST_ANSWERS_IN_A_WORKBOOK} answers"),
            false => format!("it was left out, because there are over {MOST_STUDENTS_IN_A_WORKBOOK} students"),
        };
        summary.warnings.push(Diagnostic::new(WORKBOOK, None, problem, "the CSV files have every row"));
    }
    Ok(Staged { staging, summary, given })
}

fn count_parts(entry: &Entry) -> usize {
    entry.paper.parts().count()
}

fn write_csv(mut out: impl Write, header: &[impl AsRef<str>], rows: &[u8]) -> io::Result<()> {
    CsvOut::new(&mut out, header)?.finish()?;
    out.write_all(rows)
}

/// One student's marks, as the workbook needs them.
struct Kept {
    /// Without a sheet of parts, only the parts that await the instructor remain in it.
    marked: Option<MarkedScript>,
    questions: Vec<Option<Marks>>,
}

/// What some neighbouring students add to the results.
#[derive(Default)]
struct Run<'a> {
    marks: Vec<u8>,
    parts: Vec<u8>,
    review: Vec<u8>,
    seen: Vec<Seen<'a>>,
    kept: Vec<Kept>,
    totals: Vec<Total>,
    summary: Summary,
}

struct Writer<'a> {
    class: &'a Class<'a>,
    observer: Observer<'a>,
    settled: Settled,
    again: Again<'a>,
    has_workbook: bool,
    has_answers: bool,
}

impl<'a> Writer<'a> {
    /// Marks the class, writing `parts.csv` on the way and gathering the rest in `whole`.
    fn write_parts(&self, mut out: impl Write, whole: &mut Run<'a>) -> io::Result<()> {
        write_csv(&mut out, &rows::PARTS, &[])?;
        for batch in self.class.entries.chunks(BATCH) {
            for run in batch.par_chunks(RUN).map(|entries| self.run(entries)).collect::<io::Result<Vec<_>>>()? {
                out.write_all(&run.parts)?;
                whole.marks.extend(run.marks);
                whole.review.extend(run.review);
                whole.seen.extend(run.seen);
                whole.kept.extend(run.kept);
                whole.totals.extend(run.totals);
                whole.summary.awaiting_review += run.summary.awaiting_review;
                whole.summary.unreadable += run.summary.unreadable;
                whole.summary.provisional += run.summary.provisional;
            }
        }
        Ok(())
    }

    fn run(&self, entries: &[Entry<'a>]) -> io::Result<Run<'a>> {
        let mut run = Run::default();
        let [mut marks, mut parts, mut review] = [&mut run.marks, &mut run.parts, &mut run.review].map(CsvOut::rows);
        for entry in entries {
            let mut marked = self.class.mark(entry);
            let questions = rows::question_marks(entry, marked.as_ref());
            write_row(&mut marks, rows::marks(self.class.issued, entry, marked.as_ref(), &questions))?;
            run.totals.push(Total::of(self.class.issued, entry, marked.as_ref()));
            if let Some(marked) = &mut marked {
                for part in &marked.parts {
                    write_row(&mut parts, rows::part(entry, part))?;
                    if part.awaits_instructor() || self.settled.has(entry, part) {
                        write_row(&mut review, review::row(entry, part))?;
                    }
                    run.summary.awaiting_review += usize::from(part.verdict == Verdict::Review);
                    run.summary.unreadable += usize::from(part.verdict == Verdict::Unreadable);
                }
                run.summary.provisional += usize::from(marked.provisional);
                self.again.see(entry, marked)?;
                run.seen.push(self.observer.see(entry, marked));
                if self.has_workbook && !self.has_answers {
                    marked.parts.retain(crate::marking::MarkedPart::awaits_instructor);
                    marked.parts.shrink_to_fit();
                }
            }
            if self.has_workbook {
                run.kept.push(Kept { marked, questions });
            }
        }
        [marks, parts, review].into_iter().try_for_each(CsvOut::finish)?;
        Ok(run)
    }
}
