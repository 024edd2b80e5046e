//! Marking a class for `grade` and `results`, whether it sat on paper or online, and saying how it went.

use std::collections::BTreeSet;
use std::io::Write;
use std::path::PathBuf;

use flyball_exam::issued::Issued;
use flyball_exam::words::{counted, first_few};
use flyball_generator::export::results;
use flyball_grader::marking::{Pending, Script};
use flyball_grader::results::report::{ExportedGradebook, FilledGradebook, StagedResults, Summary};
use flyball_solver::number::to_places;

use crate::console::{say, warn, with_progress};

const FILLED: &str = "gradebook-filled.csv";
/// How many ids a message lists.
const MOST_NAMED: usize = 20;

#[derive(clap::Args, Default)]
pub struct ResultsOptions {
    /// The folder to write the marks in
    #[arg(long, value_name = "DIR")]
    pub out: PathBuf,
    /// Also write a PDF for each student, with their marks, the reasons and their worked solution
    #[arg(long)]
    pub feedback: bool,
    /// Make the totals final: give no marks to every answer that waits for you, and take empty rows as blank scripts
    #[arg(long)]
    pub settle: bool,
    /// A gradebook that you exported from Moodle or Canvas. A copy with the totals is written, for you to import
    #[arg(long, value_name = "FILE")]
    pub gradebook: Option<PathBuf>,
    /// The column of that gradebook to fill [default: the one named like the exam, or else a new one]
    #[arg(long, value_name = "HEADING", requires = "gradebook")]
    pub gradebook_column: Option<String>,
}

/// Results that are written, but not yet in place.
pub struct PendingResults<'a> {
    pub staged: StagedResults,
    filled: Option<FilledGradebook>,
    output: &'a ResultsOptions,
}

impl<'a> PendingResults<'a> {
    pub fn stage(issued: &Issued, scripts: &[Script], output: &'a ResultsOptions) -> anyhow::Result<Self> {
        let own = output.gradebook.as_deref().map(ExportedGradebook::read).transpose()?;
        let mut options = results::Options::default();
        options.feedback = output.feedback;
        options.settle = output.settle;
        let stage = |each: &(dyn Fn() + Sync)| results::stage(issued, scripts, &output.out, &options, each);
        let staged = if output.feedback { with_progress("Feedback", scripts.len(), stage) } else { stage(&|| ()) }?;
        let column = output.gradebook_column.as_deref();
        let filled = own.map(|own| own.fill(&staged.summary.gradebook, column)).transpose()?;
        if let Some(filled) = &filled {
            staged.staging.write(FILLED, |file| file.write_all(&filled.csv))?;
        }
        Ok(Self { staged, filled, output })
    }

    /// Moves the results into place, and reports on them.
    pub fn finish(self) -> anyhow::Result<()> {
        let summary = self.staged.commit()?;
        report_files(&summary, self.filled, self.output);
        report_findings(&summary);
        Ok(())
    }
}

fn report_files(
    summary: &Summary,
    filled: Option<FilledGradebook>,
    ResultsOptions { out, feedback, .. }: &ResultsOptions,
) {
    summary.warnings.iter().for_each(warn);
    let mean = match &summary.statistics.spread {
        Some(spread) => format!(" The mean is {} out of {}.", to_places(spread.mean, 1), spread.out_of),
        None => String::new(),
    };
    say(format_args!("Marked {}; {} absent.{mean}", counted(summary.marked, "script"), summary.absent));
    say(format_args!("Totals are in {}, and every answer is in parts.csv beside it.", out.join("marks.csv").display()));
    say(format_args!("The class report is {}.", out.join("class-report.pdf").display()));
    if *feedback {
        say(format_args!("Each student's feedback is in {}.", out.join("feedback").display()));
    }
    let notes = summary.gradebook.notes().join(" ");
    say(format_args!("To import: gradebook-moodle.csv or gradebook-canvas.csv. {notes}"));
    if let Some(filled) = filled {
        filled.warnings.iter().for_each(warn);
        say(format_args!("Your own gradebook is {}. {}", out.join(FILLED).display(), filled.account));
    } else if out.join(FILLED).exists() {
        let stale = out.join(FILLED);
        warn(format_args!("{} is from an earlier marking\n  hint: add --gradebook to fill it again", stale.display()));
    }
}

/// Says what the instructor should look at next.
fn report_findings(summary: &Summary) {
    if summary.changes.students > 0 {
        let students = counted(summary.changes.students, "student");
        let causes = summary.changes.amendments.join(" and ");
        let causes = if causes.is_empty() { causes } else { format!(", following {causes}") };
        say(format_args!("Marks changed for {students}{causes}: see changes.csv."));
    }
    let agreed = summary.statistics.parts.iter().filter(|part| part.agreement.is_some()).count();
    if agreed > 0 {
        say(format_args!("Check the key of {}, where many students agree on another answer.", counted(agreed, "part")));
    }
    if !summary.statistics.lookalikes.is_empty() {
        let scripts = counted(summary.statistics.lookalikes.len(), "script");
        say(format_args!("To look into: {scripts} with wrong answers that are another paper's keys."));
    }
    report_totals(summary);
}

/// Says which totals are not final, and what would make them so.
fn report_totals(summary: &Summary) {
    if !summary.settled.is_empty() {
        let students = first_few(&summary.settled, MOST_NAMED);
        say(format_args!("Settled with no marks for what was waiting: {students}."));
    }
    if summary.awaiting_review > 0 {
        say(format_args!("For you to mark: {}, listed in review.csv.", counted(summary.awaiting_review, "answer")));
    }
    if summary.unreadable > 0 {
        let answers = counted(summary.unreadable, "answer");
        say(format_args!("Could not be read, so for you to mark: {answers}, listed in review.csv."));
    }
    let causes: BTreeSet<Pending> = summary.pending.iter().map(|(_, cause)| *cause).collect();
    for cause in &causes {
        let students = summary.pending.iter().filter(|(_, own)| own == cause).map(|(student, _)| student.as_str());
        say(format_args!("Not final for {}. {}", first_few(students, MOST_NAMED), cause.reason()));
    }
    let unsettleable = summary.pending.iter().filter(|(_, cause)| !cause.can_be_settled()).count();
    if summary.provisional > unsettleable {
        let totals = counted(summary.provisional, "provisional total");
        say(format_args!("That leaves {totals}. To give no marks for all that still waits, add --settle."));
    }
}
