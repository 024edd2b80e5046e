//! Marking a class on every core, and putting its rows in the order of the results.

use std::io::{self, BufWriter, Write};
use std::ops::Range;

use flyball_exam::{Diagnostic, Marks};
use flyball_files::output::Staging;
use rayon::prelude::*;

use super::again::{Again, Listed, RECORD};
use super::cells::Rows;
use super::gradebook::Total;
use super::review::Settled;
use super::{Summary, review, rows, write_csv};
use crate::marking::{MarkedPart, MarkedScript, Verdict};
use crate::results::class::{Class, Entry};
use crate::results::statistics::{Observer, Seen};

/// Rows are written after this many scripts, so that a large class is never held marked in memory.
const BATCH: usize = 20_000;
/// A thread marks this many scripts at a time.
const RUN: usize = 128;
const BUFFER_BYTES: usize = 1 << 18;

/// One student's marks, as the workbook needs them.
pub(super) struct Kept {
    /// Without a sheet of parts, only the parts that await the instructor remain in it.
    pub marked: Option<MarkedScript>,
    pub questions: Vec<Option<Marks>>,
}

/// What is gathered of the class, to be written once it is all marked.
#[derive(Default)]
pub(super) struct Whole<'a> {
    pub marks: Vec<u8>,
    pub review: Vec<u8>,
    pub changed: Vec<Listed>,
    pub seen: Vec<Seen<'a>>,
    pub kept: Vec<Kept>,
    pub totals: Vec<Total>,
    pub summary: Summary,
}

/// Something for each file that has rows for every student.
#[derive(Default)]
struct Files<Csv, Record = Csv> {
    marks: Csv,
    parts: Csv,
    review: Csv,
    record: Record,
}

/// Marked students. The rows of a run share their memory, since a piece for each student would fragment the heap.
#[derive(Default)]
struct Batch<'a> {
    runs: Vec<Files<Vec<u8>>>,
    /// In the order of the results, each with the place of their run.
    students: Vec<(usize, Student<'a>)>,
}

/// What one student adds to the results.
struct Student<'a> {
    /// Where their rows lie in their run's.
    rows: Files<Range<usize>>,
    total: Total,
    changed: Listed,
    seen: Option<Seen<'a>>,
    kept: Option<Kept>,
    awaiting_review: usize,
    unreadable: usize,
    is_provisional: bool,
}

pub(super) struct Writer<'a> {
    pub class: &'a Class<'a>,
    pub observer: Observer<'a>,
    pub settled: Settled,
    pub again: Again<'a>,
    pub has_workbook: bool,
    pub has_answers: bool,
}

impl<'a> Writer<'a> {
    /// Marks the class, writing `parts.csv` and the record on the way and gathering the rest in `whole`.
    pub fn mark_all(&self, staging: &Staging, whole: &mut Whole<'a>) -> Result<(), Diagnostic> {
        let mut of_parts = Ok(());
        let of_record = staging.write(RECORD, |record| {
            let mut record = BufWriter::with_capacity(BUFFER_BYTES, record);
            self.again.write_heading(&mut record)?;
            of_parts = staging.write("parts.csv", |parts| {
                let mut parts = BufWriter::with_capacity(BUFFER_BYTES, parts);
                write_csv(&mut parts, &rows::PARTS, &[])?;
                self.mark_in_batches(|batch| whole.add(batch, &mut parts, &mut record))?;
                parts.flush()
            });
            record.flush()
        });
        of_parts.and(of_record)
    }

    /// Gives each batch to `take` in turn, while the next is being marked.
    fn mark_in_batches(&self, mut take: impl FnMut(Batch<'a>) -> io::Result<()> + Send) -> io::Result<()> {
        let mut ready = Batch::default();
        for entries in self.class.entries.chunks(BATCH) {
            let (taken, marked) = rayon::join(|| take(ready), || self.mark_batch(entries));
            ready = taken.and(marked)?;
        }
        take(ready)
    }

    /// Scripts are marked paper by paper, which is much faster: a paper's solutions stay in the processor's cache.
    fn mark_batch(&self, entries: &[Entry<'a>]) -> io::Result<Batch<'a>> {
        let mut students: Vec<_> = entries.iter().map(|_| None).collect();
        let mut by_paper: Vec<_> = entries.iter().zip(&mut students).collect();
        by_paper.sort_by_key(|(entry, _)| entry.place);
        let runs = by_paper.par_chunks_mut(RUN).with_max_len(1).enumerate().map(|(run, members)| {
            let mut files = Files::default();
            for (entry, student) in members {
                **student = Some((run, self.mark(entry, &mut files)?));
            }
            let [marks, parts, review] = [files.marks, files.parts, files.review].map(Rows::into_bytes);
            Ok(Files { marks: marks?, parts: parts?, review: review?, record: files.record })
        });
        Ok(Batch { runs: runs.collect::<io::Result<_>>()?, students: students.into_iter().flatten().collect() })
    }

    fn mark(&self, entry: &Entry<'a>, files: &mut Files<Rows, Vec<u8>>) -> io::Result<Student<'a>> {
        let (issued, script) = (self.class.issued, self.class.mark(entry));
        let (marked, Files { marks, parts, review, record }) = (script.as_ref(), files);
        let (questions, start) = (rows::question_marks(entry, marked), record.len());
        let marked_parts = || marked.iter().flat_map(|marked| &marked.parts);
        marks.add(rows::marks(issued, entry, marked, &questions))?;
        for part in marked_parts() {
            parts.add(rows::part(entry, part))?;
            if part.awaits_instructor() || self.settled.has(entry, part) {
                review.add(review::row(entry, part))?;
            }
        }
        let changed = marked.map(|marked| self.again.see(entry, marked, record)).transpose()?.unwrap_or_default();
        let having = |verdict| marked_parts().filter(|part| part.verdict == verdict).count();
        Ok(Student {
            rows: Files {
                marks: marks.latest()?,
                parts: parts.latest()?,
                review: review.latest()?,
                record: start..record.len(),
            },
            total: Total::of(issued, entry, marked),
            changed,
            seen: marked.map(|marked| self.observer.see(entry, marked)),
            awaiting_review: having(Verdict::Review),
            unreadable: having(Verdict::Unreadable),
            is_provisional: marked.is_some_and(|marked| marked.provisional),
            kept: self.has_workbook.then(|| self.kept(script, questions)),
        })
    }

    fn kept(&self, mut marked: Option<MarkedScript>, questions: Vec<Option<Marks>>) -> Kept {
        if let Some(marked) = marked.as_mut().filter(|_| !self.has_answers) {
            marked.parts.retain(MarkedPart::awaits_instructor);
            marked.parts.shrink_to_fit();
        }
        Kept { marked, questions }
    }
}

impl<'a> Whole<'a> {
    fn add(&mut self, batch: Batch<'a>, mut parts: impl Write, mut record: impl Write) -> io::Result<()> {
        for (run, student) in batch.students {
            let (run, rows) = (&batch.runs[run], student.rows);
            parts.write_all(&run.parts[rows.parts])?;
            record.write_all(&run.record[rows.record])?;
            self.marks.extend(&run.marks[rows.marks]);
            self.review.extend(&run.review[rows.review]);
            self.totals.push(student.total);
            self.changed.extend(Some(student.changed).filter(|changed| !changed.rows.is_empty()));
            self.seen.extend(student.seen);
            self.kept.extend(student.kept);
            self.summary.awaiting_review += student.awaiting_review;
            self.summary.unreadable += student.unreadable;
            self.summary.provisional += usize::from(student.is_provisional);
        }
        Ok(())
    }
}
