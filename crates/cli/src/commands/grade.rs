//! `flyball grade`

use std::io::Write;
use std::path::PathBuf;

use flyball_generator::results;
use flyball_grader::files::Staging;
use flyball_grader::issued::Issued;
use flyball_grader::report::{Gradebook, OwnGradebook};
use flyball_grader::sheet::{self, Script};

use crate::columns::Columns;
use crate::console::{count, progress, say, warn};

const FILLED: &str = "gradebook-filled.csv";

#[derive(clap::Args)]
pub struct Arguments {
    /// The folder that `flyball generate` wrote
    #[arg(value_name = "DIR")]
    pub exam: PathBuf,
    /// The filled-in answer sheets, and any files of your own marks: CSV, TSV, XLSX or ODS
    #[arg(value_name = "SHEET", required = true)]
    pub sheets: Vec<PathBuf>,
    #[command(flatten)]
    pub columns: Columns,
    #[command(flatten)]
    pub output: Output,
}

#[derive(clap::Args, Default)]
pub struct Output {
    /// The folder to write the marks in
    #[arg(long, value_name = "DIR")]
    pub out: PathBuf,
    /// Also write a PDF for each student, with their marks, the reasons and their worked solution
    #[arg(long)]
    pub feedback: bool,
    /// A gradebook that you exported from Moodle or Canvas. A copy with the totals is written, for you to import
    #[arg(long, value_name = "FILE")]
    pub gradebook: Option<PathBuf>,
    /// The column of that gradebook to fill [default: the one named like the exam, or else a new one]
    #[arg(long, value_name = "HEADING", requires = "gradebook")]
    pub gradebook_column: Option<String>,
}

pub fn run(arguments: &Arguments) -> anyhow::Result<()> {
    let issued = Issued::open(&arguments.exam)?;
    let sheets = sheet::read_mapped(&issued, &arguments.sheets, &arguments.columns.map)?;
    sheets.warnings.iter().for_each(warn);
    write_marks(&issued, &sheets.scripts, &arguments.output)
}

/// Marks `scripts`, whether they were written on paper or online, and says how it went.
pub fn write_marks(issued: &Issued, scripts: &[Script], output: &Output) -> anyhow::Result<()> {
    let Output { out, feedback, gradebook, gradebook_column } = output;
    let (own, column) = (gradebook.as_deref().map(OwnGradebook::read).transpose()?, gradebook_column.as_deref());
    if let Some(own) = &own {
        // A gradebook that does not fit is refused before anything is written.
        own.fill(&Gradebook::mark(issued, scripts)?, column)?;
    }
    let mut options = results::Options::default();
    options.feedback = *feedback;
    let bar = feedback.then(|| progress("Feedback", scripts.len()));
    let summary = results::write(issued, scripts, out, &options, &|| bar.iter().for_each(|bar| bar.inc(1)));
    bar.iter().for_each(|bar| bar.finish_and_clear());
    let summary = summary?;
    summary.warnings.iter().for_each(warn);
    let spread = summary.statistics.spread.as_ref();
    let mean =
        spread.map(|spread| format!(" The mean is {:.1} out of {}.", spread.mean, spread.out_of)).unwrap_or_default();
    say(format_args!("Marked {}; {} absent.{mean}", count(summary.marked, "script"), summary.absent));
    say(format_args!("Totals are in {}, and every answer is in parts.csv beside it.", out.join("marks.csv").display()));
    say(format_args!("The class report is {}.", out.join("class-report.pdf").display()));
    if *feedback {
        say(format_args!("Each student's feedback is in {}.", out.join("feedback").display()));
    }
    let notes = summary.gradebook.notes().join(" ");
    say(format_args!("To import: gradebook-moodle.csv or gradebook-canvas.csv. {notes}"));
    if let Some(own) = own {
        let (filled, staging) = (own.fill(&summary.gradebook, column)?, Staging::new(out)?);
        staging.write(FILLED, |file| file.write_all(&filled.csv))?;
        staging.commit(&[])?;
        filled.warnings.iter().for_each(warn);
        say(format_args!("Your own gradebook is {}. {}", out.join(FILLED).display(), filled.account));
    } else if out.join(FILLED).exists() {
        let stale = out.join(FILLED);
        warn(format_args!("{} is from an earlier marking\n  hint: add --gradebook to fill it again", stale.display()));
    }
    if summary.changes.students > 0 {
        let (students, causes) = (count(summary.changes.students, "student"), summary.changes.amendments.join(" and "));
        let causes = if causes.is_empty() { causes } else { format!(", following {causes}") };
        say(format_args!("Marks changed for {students}{causes}: see changes.csv."));
    }
    let agreed = summary.statistics.parts.iter().filter(|part| part.agreement.is_some()).count();
    if agreed > 0 {
        say(format_args!("Check the key of {}, where many students agree on another answer.", count(agreed, "part")));
    }
    if !summary.statistics.lookalikes.is_empty() {
        let scripts = count(summary.statistics.lookalikes.len(), "script");
        say(format_args!("To look into: {scripts} with wrong answers that are another paper's keys."));
    }
    if summary.awaiting_review > 0 {
        let (answers, totals) =
            (count(summary.awaiting_review, "answer"), count(summary.provisional, "provisional total"));
        say(format_args!("For you to mark: {answers}, listed in review.csv, leaving {totals}."));
    }
    if summary.unreadable > 0 {
        say(format_args!(
            "Could not be read, and earned nothing: {}, listed in review.csv.",
            count(summary.unreadable, "answer")
        ));
    }
    Ok(())
}
