//! Marking again into a folder that has results: the instructor's marks are kept, and what changes is listed.

mod changes;
mod comparison;
mod manual_marks;
mod record;

use std::collections::{BTreeSet, HashMap, HashSet};
use std::io::{self, BufWriter, Write};
use std::path::Path;

pub(super) use changes::ChangeRows;
pub use comparison::{RegradedScript, compare};
use flyball_exam::issued::Issued;
use flyball_exam::{Diagnostic, Marks};
use flyball_files::output::{CsvOut, Staging};
use manual_marks::ManualMarkLog;
use record::{MarkingRecord, RecordHeader, RecordedScript};

use crate::marking::{Given, MarkedScript, Script};
use crate::results::class::{Class, ClassMember};

pub(super) const RECORD: &str = "marking-record.jsonl";

/// How the marks differ from those that the folder had.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct MarkChanges {
    /// Students who are in `changes.csv`.
    pub students: usize,
    /// The amendments that changed someone's marks, each with its reason.
    pub amendments: Vec<String>,
}

/// The marking that a folder holds, and the one that is to replace it.
pub(super) struct Regrade<'a> {
    issued: &'a Issued,
    /// How many corrections the exam had at the earlier marking; `None` the first time.
    earlier_corrections: Option<usize>,
    /// Each student's line in the earlier record.
    earlier_lines: HashMap<String, String>,
    given: ManualMarkLog,
}

impl<'a> Regrade<'a> {
    /// Refuses a record that may hold the instructor's marks and cannot be used.
    pub fn read(issued: &'a Issued, out: &Path) -> Result<Self, Diagnostic> {
        let path = out.join(RECORD);
        let refusal = |problem: String| {
            let hint = "choose another folder with --out, or delete this file to give up the marks that it keeps";
            Diagnostic::new(path.display(), None, problem, hint)
        };
        if path.is_file() {
            let MarkingRecord { header, lines } =
                MarkingRecord::read(&path).map_err(|cause| refusal(format!("it cannot be read: {cause}")))?;
            if header.exam == issued.id {
                let earlier_corrections = Some(header.corrections);
                return Ok(Self { issued, earlier_corrections, earlier_lines: lines, given: header.given });
            }
            if !header.given.is_empty() {
                return Err(refusal(format!("it keeps marks that you gave in another exam, {}", header.exam)));
            }
        }
        Ok(Self { issued, earlier_corrections: None, earlier_lines: HashMap::new(), given: ManualMarkLog::default() })
    }

    /// Takes in the marks that come with the scripts. Gives back all the marks of each student who has earlier ones.
    pub fn keep_given(&mut self, class: &Class, warnings: &mut Vec<Diagnostic>) -> HashMap<String, Given> {
        if let Some(had) = self.earlier_corrections.filter(|had| *had > self.issued.corrections().count()) {
            let problem = format!("the earlier marks followed amendment {had}, which this copy of the exam lacks");
            warnings.push(Diagnostic::new(RECORD, None, problem, "mark again, naming the folder that was amended"));
        }
        let mut kept = HashMap::new();
        for member in &class.members {
            if let Some(script) = member.script
                && let Some(given) = self.given.keep(self.issued, member.paper, script, warnings)
            {
                kept.insert(member.student.to_owned(), given);
            }
        }
        kept
    }

    /// Whether the last marking gave these `marks` on the instructor's word.
    pub fn had_given(&self, student: &str, part: &str, marks: Marks) -> bool {
        let script = self.earlier_lines.get(student).and_then(|line| RecordedScript::parse(line));
        script.is_some_and(|script| script.has_given(part, marks))
    }

    /// The first line of the new record.
    pub fn write_header(&self, mut out: impl Write) -> io::Result<()> {
        let corrections = self.issued.corrections().count();
        let header = RecordHeader { exam: self.issued.id.clone(), corrections, given: self.given.clone() };
        writeln!(out, "{}", serde_json::to_string(&header)?)
    }

    /// Adds one student's line to the new `record`, and gives what has changed for them. A script whose line is the
    /// same as before needs no more work.
    pub fn add(&self, member: &ClassMember, marked: &MarkedScript, record: &mut Vec<u8>) -> io::Result<ChangeRows> {
        let now = RecordedScript::of(member, marked);
        let start = record.len();
        serde_json::to_writer(&mut *record, &now)?;
        let before = self.earlier_lines.get(member.student);
        let is_same = before.is_some_and(|before| *before.as_bytes() == record[start..]);
        record.push(b'\n');
        let Some(had) = self.earlier_corrections.filter(|_| !is_same) else { return Ok(ChangeRows::default()) };
        let since: Vec<_> = self.issued.corrections().skip(had).collect();
        let before = before.and_then(|line| RecordedScript::parse(line));
        changes::between(member, before.as_ref(), &now, marked, &since)
    }

    /// Writes `changes.csv`, given what has `changed` for each student in turn.
    pub fn finish(
        &self,
        scripts: &[Script],
        changed: &[ChangeRows],
        staging: &Staging,
    ) -> Result<MarkChanges, Diagnostic> {
        let students = scripts.iter().map(|script| &script.student);
        let kept: HashSet<&String> = students.filter(|student| self.earlier_lines.contains_key(*student)).collect();
        let mut removed: Vec<_> = self.earlier_lines.iter().filter(|(student, _)| !kept.contains(student)).collect();
        removed.sort_unstable();
        staging.write(changes::FILE_NAME, |file| {
            let mut out = BufWriter::new(file);
            CsvOut::new(&mut out, changes::HEADER)?.finish()?;
            changed.iter().try_for_each(|student| out.write_all(&student.rows))?;
            out.write_all(&changes::of_removed(removed.iter().filter_map(|(_, line)| RecordedScript::parse(line)))?)?;
            out.flush()
        })?;
        let causes: BTreeSet<usize> = changed.iter().flat_map(|student| student.corrections.iter().copied()).collect();
        let amendments = self.issued.corrections().filter(|correction| causes.contains(&correction.number));
        let amendments = amendments.map(ToString::to_string).collect();
        Ok(MarkChanges { students: removed.len() + changed.len(), amendments })
    }
}
