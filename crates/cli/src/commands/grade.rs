//! `flyball grade`

use std::path::{Path, PathBuf};

use flyball_grader::issued::Issued;
use flyball_grader::report;
use flyball_grader::sheet::{self, Script};

use crate::console::{count, say, warn};

#[derive(clap::Args)]
pub struct Arguments {
    /// The folder that `flyball generate` wrote
    #[arg(value_name = "DIR")]
    pub exam: PathBuf,
    /// The filled-in answer sheets
    #[arg(value_name = "SHEET", required = true)]
    pub sheets: Vec<PathBuf>,
    /// The folder to write the marks in
    #[arg(long, value_name = "DIR")]
    pub out: PathBuf,
}

pub fn run(arguments: &Arguments) -> anyhow::Result<()> {
    let issued = Issued::open(&arguments.exam)?;
    let sheets = sheet::read(&issued, &arguments.sheets)?;
    sheets.warnings.iter().for_each(warn);
    write_marks(&issued, &sheets.scripts, &arguments.out)
}

/// Marks `scripts`, whether they were written on paper or online, and says how it went.
pub fn write_marks(issued: &Issued, scripts: &[Script], out: &Path) -> anyhow::Result<()> {
    let summary = report::write(issued, scripts, out)?;
    summary.warnings.iter().for_each(warn);
    let spread = summary.statistics.spread.as_ref();
    let mean =
        spread.map(|spread| format!(" The mean is {:.1} out of {}.", spread.mean, spread.out_of)).unwrap_or_default();
    say(format_args!("Marked {}; {} absent.{mean}", count(summary.marked, "script"), summary.absent));
    say(format_args!("Totals are in {}, and every answer is in parts.csv beside it.", out.join("marks.csv").display()));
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
