//! Marking a class on every core, and putting its rows in the order of the results.

use std::io::{self, BufWriter, Write};
use std::ops::Range;

use flyball_exam::{Diagnostic, Marks};
use flyball_files::output::Staging;
use rayon::prelude::*;

use super::cells::CsvRows;
use super::disagreements::{self, KeyDisagreements};
use super::gradebook::StudentTotal;
use super::regrade::{ChangeRows, RECORD, Regrade};
use super::review::ReviewedParts;
use super::workbook::WorkbookMarks;
use super::{Summary, review, rows, write_csv};
use crate::marking::{MarkedPart, MarkedScript, Verdict};
use crate::results::class::{Class, ClassMember};
use crate::results::statistics::{ScriptObservations, StatisticsCollector};

/// Rows are written after this many scripts, so that a large class is never held marked in memory.
const BATCH: usize = 20_000;
/// A thread marks this many scripts at a time.
const RUN: usize = 128;
const BUFFER_BYTES: usize = 1 << 18;

/// What is gathered of the class, to be written once it is all marked.
#[derive(Default)]
pub(super) struct Gathered<'a> {
    pub marks: Vec<u8>,
    pub review: Vec<u8>,
    pub changed: Vec<ChangeRows>,
    pub observed: Vec<ScriptObservations<'a>>,
    pub for_workbook: Vec<WorkbookMarks>,
    pub totals: Vec<StudentTotal>,
    pub disagreements: KeyDisagreements<'a>,
    pub summary: Summary,
}

/// Something for each file that has rows for every student.
#[derive(Default)]
struct PerFile<Csv, Record = Csv> {
    marks: Csv,
    parts: Csv,
    review: Csv,
    record: Record,
}

/// Marked students. The rows of a run share their memory, since a piece for each student would fragment the heap.
#[derive(Default)]
struct Batch<'a> {
    runs: Vec<PerFile<Vec<u8>>>,
    /// In the order of the results, each with the place of their run.
    students: Vec<(usize, StudentResults<'a>)>,
}

/// What one student adds to the results.
struct StudentResults<'a> {
    id: &'a str,
    /// Where their rows lie in their run's.
    rows: PerFile<Range<usize>>,
    total: StudentTotal,
    changed: ChangeRows,
    observed: Option<ScriptObservations<'a>>,
    for_workbook: Option<WorkbookMarks>,
    awaiting_review: usize,
    unreadable: usize,
    is_provisional: bool,
    was_settled: bool,
    /// The labels of the answers whose key disagrees with its working.
    disagreeing: Vec<String>,
}

pub(super) struct ResultsWriter<'a> {
    pub class: &'a Class<'a>,
    pub collector: StatisticsCollector<'a>,
    pub reviewed: ReviewedParts,
    pub regrade: Regrade<'a>,
    pub has_workbook: bool,
    pub has_answers: bool,
}

impl<'a> ResultsWriter<'a> {
    /// Marks the class, writing `parts.csv` and the record on the way and gathering the rest in `gathered`.
    pub fn mark_all(&self, staging: &Staging, gathered: &mut Gathered<'a>) -> Result<(), Diagnostic> {
        let mut of_parts = Ok(());
        let of_record = staging.write(RECORD, |record| {
            let mut record = BufWriter::with_capacity(BUFFER_BYTES, record);
            self.regrade.write_header(&mut record)?;
            of_parts = staging.write("parts.csv", |parts| {
                let mut parts = BufWriter::with_capacity(BUFFER_BYTES, parts);
                write_csv(&mut parts, &rows::PARTS, &[])?;
                self.mark_in_batches(|batch| gathered.add(batch, &mut parts, &mut record))?;
                parts.flush()
            });
            record.flush()
        });
        of_parts.and(of_record)
    }

    /// Gives each batch to `take` in turn, while the next is being marked.
    fn mark_in_batches(&self, mut take: impl FnMut(Batch<'a>) -> io::Result<()> + Send) -> io::Result<()> {
        let mut ready = Batch::default();
        for members in self.class.members.chunks(BATCH) {
            let (taken, marked) = rayon::join(|| take(ready), || self.mark_batch(members));
            ready = taken.and(marked)?;
        }
        take(ready)
    }

    /// Scripts are marked paper by paper, which is much faster: a paper's solutions stay in the processor's cache.
    fn mark_batch(&self, members: &[ClassMember<'a>]) -> io::Result<Batch<'a>> {
        let mut students: Vec<_> = members.iter().map(|_| None).collect();
        let mut by_paper: Vec<_> = members.iter().zip(&mut students).collect();
        by_paper.sort_by_key(|(member, _)| member.place);
        let runs = by_paper.par_chunks_mut(RUN).with_max_len(1).enumerate().map(|(run, members)| {
            let mut files = PerFile::default();
            for (member, student) in members {
                **student = Some((run, self.mark(member, &mut files)?));
            }
            let [marks, parts, review] = [files.marks, files.parts, files.review].map(CsvRows::into_bytes);
            Ok(PerFile { marks: marks?, parts: parts?, review: review?, record: files.record })
        });
        Ok(Batch { runs: runs.collect::<io::Result<_>>()?, students: students.into_iter().flatten().collect() })
    }

    fn mark(&self, member: &ClassMember<'a>, files: &mut PerFile<CsvRows, Vec<u8>>) -> io::Result<StudentResults<'a>> {
        let issued = self.class.issued;
        let script = self.class.mark(member);
        let marked = script.as_ref();
        let PerFile { marks, parts, review, record } = files;
        let questions = rows::question_marks(member, marked);
        let start = record.len();
        let marked_parts = || marked.iter().flat_map(|marked| &marked.parts);
        marks.add(rows::marks(issued, member, marked, &questions))?;
        for part in marked_parts() {
            parts.add(rows::part(member, part))?;
            if part.awaits_instructor() || self.reviewed.has(member, part) {
                review.add(review::row(member, part))?;
            }
        }
        let changed = marked.map(|marked| self.regrade.add(member, marked, record)).transpose()?.unwrap_or_default();
        let having = |verdict| marked_parts().filter(|part| part.verdict == verdict).count();
        Ok(StudentResults {
            id: member.student,
            rows: PerFile {
                marks: marks.latest()?,
                parts: parts.latest()?,
                review: review.latest()?,
                record: start..record.len(),
            },
            total: StudentTotal::of(issued, member, marked),
            changed,
            observed: marked.map(|marked| self.collector.observe(member, marked)),
            awaiting_review: having(Verdict::Review),
            unreadable: having(Verdict::Unreadable),
            is_provisional: marked.is_some_and(|marked| marked.provisional),
            was_settled: marked.is_some_and(|marked| self.class.was_settled(member, marked)),
            disagreeing: marked.map(disagreements::labels_in).unwrap_or_default(),
            for_workbook: self.has_workbook.then(|| self.for_workbook(script, questions)),
        })
    }

    fn for_workbook(&self, mut marked: Option<MarkedScript>, questions: Vec<Option<Marks>>) -> WorkbookMarks {
        if let Some(marked) = marked.as_mut().filter(|_| !self.has_answers) {
            marked.parts.retain(MarkedPart::awaits_instructor);
            marked.parts.shrink_to_fit();
        }
        WorkbookMarks { marked, questions }
    }
}

impl<'a> Gathered<'a> {
    fn add(&mut self, batch: Batch<'a>, mut parts: impl Write, mut record: impl Write) -> io::Result<()> {
        for (run, student) in batch.students {
            let run = &batch.runs[run];
            let rows = student.rows;
            parts.write_all(&run.parts[rows.parts])?;
            record.write_all(&run.record[rows.record])?;
            self.marks.extend(&run.marks[rows.marks]);
            self.review.extend(&run.review[rows.review]);
            self.totals.push(student.total);
            if !student.changed.rows.is_empty() {
                self.changed.push(student.changed);
            }
            self.observed.extend(student.observed);
            self.for_workbook.extend(student.for_workbook);
            if student.was_settled {
                self.summary.settled.push(student.id.to_owned());
            }
            self.disagreements.add(student.id, student.disagreeing);
            self.summary.awaiting_review += student.awaiting_review;
            self.summary.unreadable += student.unreadable;
            self.summary.provisional += usize::from(student.is_provisional);
        }
        Ok(())
    }
}
