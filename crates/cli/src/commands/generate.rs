//! `flyball generate`

use std::path::{Path, PathBuf};
use std::time::SystemTime;

use flyball_exam::Diagnostics;
use flyball_exam::issued::Issued;
use flyball_exam::words::counted;
use flyball_files::Mapping;
use flyball_generator::export::publish;
use flyball_generator::export::publish::Options;
use flyball_generator::support::secret;
use flyball_generator::{Candidates, Exam};
use flyball_grader::input::roster;

use crate::console::{columns, say, warn, with_progress};
use crate::flags::Columns;

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("candidates").required(true))]
pub struct Arguments {
    /// The exam file
    exam: PathBuf,
    /// A list of the students, with the columns `student` and `name`: CSV, TSV, XLSX, XLS or ODS
    #[arg(long, value_name = "FILE", group = "candidates")]
    roster: Option<PathBuf>,
    /// Make this many numbered papers, for students to write their ids on
    #[arg(long, value_name = "N", group = "candidates", value_parser = clap::value_parser!(u32).range(1..=100_000))]
    papers: Option<u32>,
    #[command(flatten)]
    columns: Columns,
    /// The folder to write
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// The same seed gives the same papers, so keep it from students [default: a random one]
    #[arg(long, value_name = "TEXT")]
    seed: Option<String>,
    /// Which PDFs to write: any of papers, solutions, print, scheme and slips, with commas between, or none
    #[arg(long, value_name = "KINDS", default_value = "papers,solutions,print,scheme,slips", value_parser = pdf_kinds)]
    pdf: Options,
    /// Replace an exam that has already been issued in that folder
    #[arg(long)]
    force: bool,
}

fn pdf_kinds(text: &str) -> Result<Options, String> {
    const KINDS: [&str; 5] = ["papers", "solutions", "print", "scheme", "slips"];
    let kinds: Vec<&str> = text.split(',').map(str::trim).collect();
    if kinds != ["none"] && !kinds.iter().all(|kind| KINDS.contains(kind)) {
        return Err(format!("write any of {}, with commas between, or none on its own", KINDS.join(", ")));
    }
    let mut options = Options::default();
    options.papers = kinds.contains(&"papers");
    options.solutions = kinds.contains(&"solutions");
    options.print = kinds.contains(&"print");
    options.scheme = kinds.contains(&"scheme");
    options.slips = kinds.contains(&"slips");
    Ok(options)
}

pub fn run(arguments: &Arguments) -> anyhow::Result<()> {
    let mut options = arguments.pdf.clone();
    options.replace = arguments.force;
    publish::check_free(&arguments.out, &options)?;
    let candidates = match &arguments.roster {
        Some(path) => students(path, &arguments.columns.map),
        None => Ok(Candidates::Numbered(arguments.papers.unwrap_or(1) as usize)),
    };
    let (exam, candidates) = match (Exam::load(&arguments.exam), candidates) {
        (Ok(exam), Ok(candidates)) => (exam, candidates),
        (exam, roster) => {
            let faults = [exam.err(), roster.err()].into_iter().flatten().flat_map(|faults| faults.0);
            return Err(Diagnostics(faults.collect()).into());
        }
    };
    let seed = arguments.seed.clone().unwrap_or_else(secret);
    let issued = issue(&exam, &candidates, &seed, &arguments.out, &options)?;

    say(format_args!(
        "Issued {} of \"{}\" in {}",
        counted(issued.papers.len(), "paper"),
        issued.title,
        arguments.out.display()
    ));
    let files = [
        (options.papers, "papers/", "a PDF for each student"),
        (options.print, "print/", "the same papers joined, for two-sided printing"),
        (options.solutions, "solutions/", "each student's worked solution"),
        (options.scheme, "marking-scheme.pdf", "the rubrics, and each paper's keys with their accepted ranges"),
        (options.slips, "code-slips.pdf", "the access codes, to cut apart"),
        (true, "answer-sheet.csv", "fill in the students' answers, then run `flyball grade`"),
        (true, "access-codes.csv", "hand these out if you run `flyball serve`"),
        (true, "key.csv", "every right answer"),
        (true, "issued.json", "the exam itself: keep it safe, and away from students"),
    ];
    let written = files.into_iter().filter(|(is_written, _, _)| *is_written);
    say(columns("  ", written.map(|(_, name, about)| [name, about].map(str::to_owned))));
    report_picks(&exam, &issued);
    if exam.picks_depend_on_seed() {
        say("These depend on the seed, so a preview may have shown others. A `pick_seed` in the exam file fixes them.");
    }
    Ok(())
}

/// Names the questions that were picked for the whole class, if any were.
pub fn report_picks(exam: &Exam, issued: &Issued) {
    let picks = exam.class_picks(issued);
    if !picks.is_empty() {
        let rows = picks.into_iter().map(|(number, title)| [format!("question {number}"), title.to_owned()]);
        say(format_args!("Picked for the whole class:\n{}", columns("  ", rows)));
    }
}

pub fn students(path: &Path, map: &[Mapping]) -> Result<Candidates, Diagnostics> {
    let roster = roster::read_mapped(path, map)?;
    roster.warnings.iter().for_each(warn);
    Ok(Candidates::Roster(roster.students))
}

/// Draws the papers and writes their folder.
pub fn issue(
    exam: &Exam,
    candidates: &Candidates,
    seed: &str,
    out: &Path,
    options: &Options,
) -> anyhow::Result<Issued> {
    exam.warnings().iter().for_each(warn);
    let issued = exam.issue(candidates, seed)?;
    exam.cautions(SystemTime::now()).iter().chain(&exam.equal_options(&issued)).for_each(warn);
    let written =
        with_progress("Setting papers", issued.papers.len(), |each| publish::write(&issued, out, options, each));
    written?.iter().for_each(warn);
    Ok(issued)
}
