//! The results of a class: `marks.csv`, `parts.csv` and `review.csv`.

use std::collections::{HashMap, HashSet};
use std::io::{self, Write};
use std::path::Path;

use rayon::prelude::*;

use crate::files::{CsvOut, Staging};
use crate::issued::{Issued, Paper};
use crate::marking::{MarkedPart, MarkedScript, Verdict, mark};
use crate::sheet::Script;
use crate::{Diagnostic, Marks};

const MARKS: [&str; 6] = ["student", "name", "total", "out_of", "status", "paper"];
const PARTS: [&str; 10] =
    ["student", "part", "typed", "read_as", "verdict", "slip", "marks", "out_of", "counted", "reason"];
const REVIEW: [&str; 8] = ["student", "name", "part", "typed", "verdict", "out_of", "counted", "reason"];

/// Scripts are marked this many at a time, so that a large class is never held marked in memory.
const BATCH: usize = 1024;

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
    /// The mean total of the marked scripts, if there are any.
    pub mean: Option<f64>,
    /// The most that any paper can earn.
    pub out_of: Marks,
}

/// One row of `marks.csv`.
struct Entry<'a> {
    student: &'a str,
    name: &'a str,
    paper: &'a Paper,
    /// `None` for a student who was absent.
    script: Option<&'a Script>,
}

/// What is kept of a script once its parts are written: only those for `review.csv` remain in it.
type Outcome = Option<MarkedScript>;

/// Marks every script and writes the results into the folder `out`, all of them or none.
pub fn write(issued: &Issued, scripts: &[Script], out: &Path) -> Result<Summary, Diagnostic> {
    let entries = entries(issued, scripts).map_err(|Script { student, paper, .. }| {
        let problem = format!("`{student}` sat paper `{paper}`, which this exam does not have");
        Diagnostic::new(crate::issued::FILE_NAME, None, problem, "mark against the exam that was sat")
    })?;
    let (staging, mut outcomes) = (Staging::new(out)?, Vec::new());
    staging.write("parts.csv", |file| write_parts(file, issued, &entries, &mut outcomes))?;
    staging.write("marks.csv", |file| write_marks(file, issued, &entries, &outcomes))?;
    staging.write("review.csv", |file| write_review(file, &entries, &outcomes))?;
    staging.commit(&[])?;

    let marked = || outcomes.iter().flatten();
    let count = |verdict| marked().flat_map(|script| &script.parts).filter(|part| part.verdict == verdict).count();
    let sum: f64 = marked().map(|script| script.total.to_f64()).sum();
    Ok(Summary {
        marked: scripts.len(),
        absent: entries.len() - scripts.len(),
        awaiting_review: count(Verdict::Review),
        unreadable: count(Verdict::Unreadable),
        provisional: marked().filter(|script| script.provisional).count(),
        mean: (!scripts.is_empty()).then(|| sum / scripts.len() as f64),
        out_of: issued.papers.iter().map(|paper| issued.out_of(paper)).max().unwrap_or_default(),
    })
}

/// The class in the roster's order, or in the scripts' where there is no roster. The error is a script with no paper.
fn entries<'a>(issued: &'a Issued, scripts: &'a [Script]) -> Result<Vec<Entry<'a>>, &'a Script> {
    let papers: HashMap<&str, (usize, &Paper)> =
        issued.papers.iter().enumerate().map(|(place, paper)| (paper.id.as_str(), (place, paper))).collect();
    let on_roster = |student: &str| papers.get(student).filter(|_| !issued.numbered);
    let present = scripts.iter().map(|script| {
        let &(_, paper) = papers.get(script.paper.as_str()).ok_or(script)?;
        let name = on_roster(&script.student).map_or("", |(_, own)| &own.name);
        Ok(Entry { student: &script.student, name, paper, script: Some(script) })
    });
    let mut entries = present.collect::<Result<Vec<_>, &Script>>()?;
    if !issued.numbered {
        let present: HashSet<&str> = entries.iter().map(|entry| entry.student).collect();
        let absent = issued.papers.iter().filter(|paper| !present.contains(paper.id.as_str()));
        entries.extend(absent.map(|paper| Entry { student: &paper.id, name: &paper.name, paper, script: None }));
        entries.sort_by_cached_key(|entry| on_roster(entry.student).map_or(usize::MAX, |(place, _)| *place));
    }
    Ok(entries)
}

fn write_parts(out: impl Write, issued: &Issued, entries: &[Entry], outcomes: &mut Vec<Outcome>) -> io::Result<()> {
    let mut file = CsvOut::new(out, PARTS)?;
    for batch in entries.chunks(BATCH) {
        let marked = batch.par_iter().map(|entry| Some(mark(issued, entry.paper, &entry.script?.answers)));
        for (entry, mut outcome) in batch.iter().zip(marked.collect::<Vec<_>>()) {
            if let Some(MarkedScript { parts, .. }) = &mut outcome {
                parts.iter().try_for_each(|part| write_part(&mut file, entry.student, part))?;
                parts.retain(|part| matches!(part.verdict, Verdict::Review | Verdict::Unreadable));
                parts.shrink_to_fit();
            }
            outcomes.push(outcome);
        }
    }
    file.finish()
}

fn write_part(file: &mut CsvOut<impl Write>, student: &str, part: &MarkedPart) -> io::Result<()> {
    let MarkedPart { label, typed, reason, .. } = part;
    let (marks, out_of) = (part.marks.map(|marks| marks.to_string()).unwrap_or_default(), part.out_of.to_string());
    let read_as = part.read_as.as_deref().unwrap_or_default();
    file.row([student, label, typed, read_as, part.verdict.name(), "", &marks, &out_of, yes_no(part.counted), reason])
}

fn write_marks(out: impl Write, issued: &Issued, entries: &[Entry], outcomes: &[Outcome]) -> io::Result<()> {
    let mut file = CsvOut::new(out, MARKS)?;
    for (entry, outcome) in entries.iter().zip(outcomes) {
        let (total, out_of, status) = match outcome {
            Some(script) if script.provisional => (script.total.to_string(), script.out_of, "provisional"),
            Some(script) => (script.total.to_string(), script.out_of, "final"),
            None => (String::new(), issued.out_of(entry.paper), "absent"),
        };
        file.row([entry.student, entry.name, &total, &out_of.to_string(), status, &entry.paper.id])?;
    }
    file.finish()
}

fn write_review(out: impl Write, entries: &[Entry], outcomes: &[Outcome]) -> io::Result<()> {
    let mut file = CsvOut::new(out, REVIEW)?;
    for (Entry { student, name, .. }, outcome) in entries.iter().zip(outcomes) {
        for part in outcome.iter().flat_map(|script| &script.parts) {
            let (verdict, out_of) = (part.verdict.name(), part.out_of.to_string());
            file.row([*student, name, &part.label, &part.typed, verdict, &out_of, yes_no(part.counted), &part.reason])?;
        }
    }
    file.finish()
}

fn yes_no(is_so: bool) -> &'static str {
    if is_so { "yes" } else { "no" }
}
