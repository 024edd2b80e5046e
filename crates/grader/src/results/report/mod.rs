//! The results of a class: `marks.csv`, `parts.csv`, `review.csv`, the workbook and the files for gradebooks.

mod cells;
mod disagreements;
mod gradebook;
mod regrade;
mod review;
mod rows;
mod workbook;
mod writer;

use std::collections::HashMap;
use std::io::{self, Write};
use std::path::Path;

use flyball_exam::Diagnostic;
use flyball_exam::issued::Issued;
use flyball_files::output::{CsvOut, Staging};
pub use gradebook::{ExportedGradebook, FilledGradebook, Gradebook};
use regrade::Regrade;
pub use regrade::{MarkChanges, RegradedScript, compare};
use review::ReviewedParts;
use writer::{Gathered, ResultsWriter};

use super::class::{Class, ClassMember, given_for};
use super::statistics::{Statistics, StatisticsCollector};
use crate::marking::{Given, MarkedScript, Marker, Pending, Script};

const WORKBOOK: &str = "results.xlsx";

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
    /// Answers that could not be read. They wait for the instructor too, and earn nothing until then.
    pub unreadable: usize,
    /// Scripts whose total a person could still change.
    pub provisional: usize,
    /// The students whose totals are provisional whatever their answers earn, each with the cause.
    pub pending: Vec<(String, Pending)>,
    /// The students for whom something was settled that would otherwise wait.
    pub settled: Vec<String>,
    /// How the class did.
    pub statistics: Statistics,
    /// How the marks differ from those that the folder had.
    pub changes: MarkChanges,
    /// The totals, for a gradebook.
    pub gradebook: Gradebook,
    /// What was left out, and why.
    pub warnings: Vec<Diagnostic>,
}

/// Results that are written but not yet in place, so that more files can appear together with them.
#[derive(Debug)]
#[non_exhaustive]
pub struct StagedResults {
    /// Where to write the further files.
    pub staging: Staging,
    /// How the marking went.
    pub summary: Summary,
    /// By student, the instructor's marks that were used, where earlier ones make them differ from the script's.
    pub given: HashMap<String, Given>,
    is_settled: bool,
}

impl StagedResults {
    /// One of the scripts, marked just as it is in the results; `None` if the exam lacks its paper.
    #[doc(hidden)]
    pub fn marked(&self, issued: &Issued, script: &Script) -> Option<MarkedScript> {
        let given = given_for(script, &self.given);
        Some(Marker::new(issued, issued.paper(&script.paper)?).mark_given(script, given, self.is_settled))
    }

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
pub fn stage(issued: &Issued, scripts: &[Script], out: &Path) -> Result<StagedResults, Diagnostic> {
    stage_as(issued, scripts, out, false)
}

/// The same, but every answer that waits for the instructor earns nothing, and every script that
/// [can be settled](Pending::can_be_settled) is taken as it stands. The folder keeps none of this for a later marking.
pub fn stage_settled(issued: &Issued, scripts: &[Script], out: &Path) -> Result<StagedResults, Diagnostic> {
    stage_as(issued, scripts, out, true)
}

fn stage_as(issued: &Issued, scripts: &[Script], out: &Path, settle: bool) -> Result<StagedResults, Diagnostic> {
    let mut class = Class::new(issued, scripts)?;
    let mut regrade = Regrade::read(issued, out)?;
    let mut gathered = Gathered::default();
    let given = regrade.keep_given(&class, &mut gathered.summary.warnings);
    class.given.clone_from(&given);
    class.settle = settle;
    gathered.summary.pending = class.pending();
    let reviewed = ReviewedParts::read(&out.join(review::FILE_NAME), issued, scripts, &regrade)?;
    let answers: usize = class.members.iter().filter(|member| member.script.is_some()).map(count_parts).sum();
    let has_workbook = class.members.len() <= MOST_STUDENTS_IN_A_WORKBOOK;
    let has_answers = has_workbook && answers <= MOST_ANSWERS_IN_A_WORKBOOK;
    let writer = ResultsWriter {
        class: &class,
        collector: StatisticsCollector::new(issued),
        reviewed,
        regrade,
        has_workbook,
        has_answers,
    };

    let staging = Staging::new(out)?;
    writer.mark_all(&staging, &mut gathered)?;
    let Gathered { marks, review, changed, observed, for_workbook, totals, disagreements, mut summary } = gathered;
    summary.warnings.extend(disagreements.warning());
    summary.gradebook = Gradebook::new(issued, totals);
    let write_the_rest = || {
        staging.write("marks.csv", |file| write_csv(file, &rows::marks_header(issued), &marks))?;
        staging.write(review::FILE_NAME, |file| CsvOut::for_spreadsheet(file, review::HEADER)?.finish_with(&review))?;
        staging.write(gradebook::MOODLE, |file| summary.gradebook.write_moodle(file))?;
        staging.write(gradebook::CANVAS, |file| summary.gradebook.write_canvas(file))?;
        writer.regrade.finish(scripts, &changed, &staging)
    };
    let (statistics, changes) = rayon::join(|| writer.collector.finish(observed), write_the_rest);
    summary.statistics = statistics;
    summary.changes = changes?;
    summary.marked = scripts.len();
    summary.absent = class.members.len() - scripts.len();

    if has_workbook {
        let results = workbook::ResultsWorkbook {
            class: &class,
            for_workbook: &for_workbook,
            statistics: &summary.statistics,
            has_answers,
        };
        staging.write(WORKBOOK, |file| results.write(file).map_err(io::Error::other))?;
    }
    if !has_answers {
        let problem = if has_workbook {
            format!("it has no sheet of parts, because there are over {MOST_ANSWERS_IN_A_WORKBOOK} answers")
        } else {
            format!("it was left out, because there are over {MOST_STUDENTS_IN_A_WORKBOOK} students")
        };
        summary.warnings.push(Diagnostic::new(WORKBOOK, None, problem, "the CSV files have every row"));
    }
    Ok(StagedResults { staging, summary, given, is_settled: settle })
}

fn count_parts(member: &ClassMember) -> usize {
    member.paper.parts().count()
}

fn write_csv(mut out: impl Write, header: &[impl AsRef<str>], rows: &[u8]) -> io::Result<()> {
    CsvOut::new(&mut out, header)?.finish()?;
    out.write_all(rows)
}
