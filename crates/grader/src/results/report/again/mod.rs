//! Marking again into a folder that has results: the instructor's marks are kept, and what changes is listed.
//!
//! The CSV files get opened and saved in spreadsheets, which alter ids and answers, so they are not read back. The
//! folder keeps a record of its own: a heading, and then a line of JSON for each script. A script whose line is the
//! same as before needs no more work.

mod changes;
mod comparison;
mod given;

use std::collections::{BTreeSet, HashMap, HashSet};
use std::io::{self, BufRead, BufReader, BufWriter, Write};
use std::path::Path;

use changes::Line;
pub(super) use changes::Listed;
pub use comparison::{RegradedScript, compare};
use flyball_exam::issued::Issued;
use flyball_exam::{Diagnostic, Marks};
use flyball_files::output::{CsvOut, Staging};
use given::Ledger;
use serde::{Deserialize, Serialize};

use crate::input::sheet::Script;
use crate::marking::{Given, MarkedScript};
use crate::results::class::{Class, Entry};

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

#[derive(Default, Serialize, Deserialize)]
struct Heading {
    exam: String,
    /// How many mendings the exam had.
    mendings: usize,
    given: Ledger,
}

/// The marking that a folder holds, and the one that is to replace it.
pub(super) struct Again<'a> {
    issued: &'a Issued,
    /// `None` the first time.
    earlier: Option<Heading>,
    /// The earlier line of each student.
    lines: HashMap<String, String>,
    given: Ledger,
}

impl<'a> Again<'a> {
    /// Refuses a record that may hold the instructor's marks and cannot be used.
    pub fn read(issued: &'a Issued, out: &Path) -> Result<Self, Diagnostic> {
        let path = out.join(RECORD);
        let refusal = |problem: String| {
            let hint = "choose another folder with --out, or delete this file to give up the marks that it keeps";
            Diagnostic::new(path.display(), None, problem, hint)
        };
        let mut again = Self { issued, earlier: None, lines: HashMap::new(), given: Ledger::default() };
        if path.is_file() {
            let (heading, lines) =
                read_record(&path).map_err(|cause| refusal(format!("it cannot be read: {cause}")))?;
            if heading.exam == issued.id {
                (again.given, again.lines) = (heading.given.clone(), lines);
                again.earlier = Some(heading);
            } else if !heading.given.is_empty() {
                return Err(refusal(format!("it keeps marks that you gave in another exam, {}", heading.exam)));
            }
        }
        Ok(again)
    }

    /// Takes in the marks that come with the scripts. Gives back all the marks of each student who has earlier ones.
    pub fn keep_given(&mut self, class: &Class, warnings: &mut Vec<Diagnostic>) -> HashMap<String, Given> {
        let (had, has) = (self.earlier.as_ref().map_or(0, |earlier| earlier.mendings), self.issued.mendings().count());
        if had > has {
            let problem = format!("the earlier marks followed amendment {had}, which this copy of the exam lacks");
            warnings.push(Diagnostic::new(RECORD, None, problem, "mark again, naming the folder that was amended"));
        }
        let mut keep = |entry: &Entry, script: &Script| self.given.keep(self.issued, entry.paper, script, warnings);
        class.entries.iter().filter_map(|entry| Some((entry.student.to_owned(), keep(entry, entry.script?)?))).collect()
    }

    /// Whether the last marking gave these `marks` on the instructor's word.
    pub fn had(&self, student: &str, part: &str, marks: Marks) -> bool {
        let line = self.lines.get(student).and_then(|line| Line::parse(line));
        line.is_some_and(|line| line.has_given(part, marks))
    }

    /// The first line of the new record.
    pub fn write_heading(&self, mut out: impl Write) -> io::Result<()> {
        let (exam, mendings) = (self.issued.id.clone(), self.issued.mendings().count());
        writeln!(out, "{}", serde_json::to_string(&Heading { exam, mendings, given: self.given.clone() })?)
    }

    /// Adds one student's line to the new `record`, and gives what has changed for them.
    pub fn see(&self, entry: &Entry, marked: &MarkedScript, record: &mut Vec<u8>) -> io::Result<Listed> {
        let (now, start) = (Line::of(entry, marked), record.len());
        serde_json::to_writer(&mut *record, &now)?;
        let before = self.lines.get(entry.student);
        let is_same = before.is_some_and(|before| *before.as_bytes() == record[start..]);
        record.push(b'\n');
        let Some(earlier) = self.earlier.as_ref().filter(|_| !is_same) else { return Ok(Listed::default()) };
        let since: Vec<_> = self.issued.mendings().skip(earlier.mendings).collect();
        changes::between(entry, before.and_then(|line| Line::parse(line)).as_ref(), &now, marked, &since)
    }

    /// Writes `changes.csv`, given what has `changed` for each student in turn.
    pub fn finish(&self, scripts: &[Script], changed: &[Listed], staging: &Staging) -> Result<MarkChanges, Diagnostic> {
        let sat: HashSet<&String> =
            scripts.iter().filter_map(|script| Some(self.lines.get_key_value(&script.student)?.0)).collect();
        let mut gone: Vec<_> = self.lines.iter().filter(|(student, _)| !sat.contains(student)).collect();
        gone.sort_unstable();
        staging.write(changes::FILE_NAME, |file| {
            let mut out = BufWriter::new(file);
            CsvOut::new(&mut out, changes::HEADER)?.finish()?;
            changed.iter().try_for_each(|listed| out.write_all(&listed.rows))?;
            out.write_all(&changes::of_gone(gone.iter().filter_map(|(_, line)| Line::parse(line)))?)?;
            out.flush()
        })?;
        let causes: BTreeSet<usize> = changed.iter().flat_map(|listed| listed.mendings.iter().copied()).collect();
        let amendments = self.issued.mendings().filter(|mending| causes.contains(&mending.number));
        Ok(MarkChanges {
            students: gone.len() + changed.len(),
            amendments: amendments.map(ToString::to_string).collect(),
        })
    }
}

fn read_record(path: &Path) -> io::Result<(Heading, HashMap<String, String>)> {
    let mut lines = BufReader::new(std::fs::File::open(path)?).lines();
    let heading = serde_json::from_str(&lines.next().transpose()?.unwrap_or_default())?;
    let with_student = |line: io::Result<String>| {
        let line = line?;
        // Only the first item is read now, which is the student.
        let mut rest = serde_json::Deserializer::from_str(line.trim_start_matches('['));
        Ok((String::deserialize(&mut rest)?, line))
    };
    Ok((heading, lines.map(with_student).collect::<io::Result<_>>()?))
}
