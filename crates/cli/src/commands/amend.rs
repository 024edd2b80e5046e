//! `flyball amend`

use std::path::{Path, PathBuf};

use anyhow::bail;
use flyball_exam::issued::{Issued, Void};
use flyball_exam::words::counted;
use flyball_generator::amend::{Edit, amend};
use flyball_generator::export::publish;
use flyball_generator::issue::add_papers;
use flyball_generator::{Candidates, Exam};
use flyball_grader::input::roster;

use crate::console::{say, warn, with_progress};
use crate::flags::Columns;
use crate::paths::{exam_folder, open_issued};

/// A longer list of files is cut short.
const MOST_LISTED: usize = 15;

#[derive(clap::Args)]
#[command(
    group = clap::ArgGroup::new("change").required(true).multiple(true),
    group = clap::ArgGroup::new("late").args(["add_student", "roster", "papers"]).conflicts_with("mending"),
    group = clap::ArgGroup::new("mending").args(["exam", "key", "accept", "tolerance", "marks", "void", "unvoid"]).multiple(true),
    after_help = "PART is a label such as 2a, or QUESTION-ID:N for a question's Nth part wherever it stands."
)]
pub struct Arguments {
    /// The folder that `flyball generate` wrote
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// Take in the keys, tolerances, marks and rubrics that you have mended in this exam file and its questions
    #[arg(long, value_name = "FILE", group = "change")]
    exam: Option<PathBuf>,
    /// Give a part a new key: a formula, or the text of the right option, with ; between several
    #[arg(long, value_name = "PART=KEY", group = "change")]
    key: Vec<String>,
    /// Accept another option of a choice as well as its key, as in 2a=Sprocket. --key takes this back
    #[arg(long, value_name = "PART=OPTION", group = "change")]
    accept: Vec<String>,
    /// Give a part a new tolerance, as in 2a=3%
    #[arg(long, value_name = "PART=TOLERANCE", group = "change")]
    tolerance: Vec<String>,
    /// Change what a part is worth, as in 2a=4
    #[arg(long, value_name = "PART=MARKS", group = "change")]
    marks: Vec<String>,
    /// Take a part out of everyone's total and maximum
    #[arg(long, value_name = "PART", group = "change")]
    void: Vec<String>,
    /// Give everyone full marks for the voided parts instead
    #[arg(long, requires = "void")]
    give_marks: bool,
    /// Mark a voided part again
    #[arg(long, value_name = "PART", group = "change")]
    unvoid: Vec<String>,
    /// Why, for the record and for the list of changed marks
    #[arg(long, value_name = "TEXT", conflicts_with = "late")]
    reason: Option<String>,
    /// Give this late student a paper
    #[arg(long, value_name = "ID", group = "change")]
    add_student: Option<String>,
    /// That student's name
    #[arg(long, value_name = "NAME", conflicts_with_all = ["roster", "papers", "mending"])]
    name: Option<String>,
    /// Give a paper to each student in this list who has none
    #[arg(long, value_name = "FILE", group = "change")]
    roster: Option<PathBuf>,
    #[command(flatten)]
    columns: Columns,
    /// Add this many more numbered papers
    #[arg(long, value_name = "N", group = "change", value_parser = clap::value_parser!(u32).range(1..=100_000))]
    papers: Option<u32>,
}

pub fn run(arguments: &Arguments) -> anyhow::Result<()> {
    let before = open_issued(&arguments.folder)?;
    let folder = &exam_folder(&arguments.folder);
    if arguments.add_student.is_some() || arguments.roster.is_some() || arguments.papers.is_some() {
        add_late_papers(arguments, &before, folder)
    } else {
        amend_marking(arguments, &before, folder)
    }
}

fn add_late_papers(arguments: &Arguments, before: &Issued, folder: &Path) -> anyhow::Result<()> {
    let mut amended = before.clone();
    let added = add_papers(&mut amended, &candidates(arguments, before)?)?;
    if added == 0 {
        say("Everyone in the roster has a paper already, so nothing was changed.");
        return Ok(());
    }
    let files = update_folder(before, &amended, folder, added)?;
    let added = counted(added, "paper");
    let all = amended.papers.len();
    say(format_args!("Added {added} to \"{}\", which now has {all}. In {}:", amended.title, folder.display()));
    files.iter().for_each(|file| say(format_args!("  {file}")));
    say(
        "If the exam is being served, upload this folder on the instructor's pages, or restart `flyball serve` naming it.",
    );
    Ok(())
}

fn amend_marking(arguments: &Arguments, before: &Issued, folder: &Path) -> anyhow::Result<()> {
    let Arguments { exam, key, accept, tolerance, marks, void, give_marks, unvoid, reason, .. } = arguments;
    let how = if *give_marks { Void::FullMarks } else { Void::Dropped };
    let mut edits: Vec<Edit> = void.iter().map(|part| Edit::Void(part.clone(), how)).collect();
    edits.extend(key.iter().cloned().map(Edit::Key));
    edits.extend(accept.iter().cloned().map(Edit::Accept));
    edits.extend(tolerance.iter().cloned().map(Edit::Tolerance));
    edits.extend(marks.iter().cloned().map(Edit::Marks));
    edits.extend(unvoid.iter().cloned().map(Edit::Unvoid));
    let exam = exam.as_deref().map(Exam::load).transpose()?;
    let mut amended = before.clone();
    let report = amend(&mut amended, exam.as_ref(), &edits, reason.as_deref().unwrap_or_default())?;
    report.warnings.iter().for_each(warn);
    let Some(correction) = amended.corrections().nth(before.corrections().count()) else {
        say("No key, tolerance or mark differs from the exam's, so nothing was changed.");
        return Ok(());
    };
    let files = update_folder(before, &amended, folder, before.papers.len())?;
    say(format_args!("Made {correction} to \"{}\":", amended.title));
    report.changes.iter().for_each(|change| say(format_args!("  {change}")));
    say(format_args!("Brought up to date in {}: {}.", folder.display(), files.join(", ")));
    say("To see whose marks change, run `flyball grade` or `flyball results` again, naming this folder.");
    Ok(())
}

/// Writes the folder, and gives back the files that are worth naming.
fn update_folder(before: &Issued, amended: &Issued, folder: &Path, papers: usize) -> anyhow::Result<Vec<String>> {
    let updated = with_progress("Setting pages", papers, |each| publish::update(before, amended, folder, each));
    let publish::Updated { mut files, warnings, .. } = updated?;
    warnings.iter().for_each(warn);
    if files.len() > MOST_LISTED {
        for file in files.iter_mut().filter(|file| !file.starts_with("print/")) {
            file.truncate(file.find('/').map_or(file.len(), |slash| slash + 1));
        }
        files.dedup();
    }
    Ok(files)
}

fn candidates(arguments: &Arguments, issued: &Issued) -> anyhow::Result<Candidates> {
    let mut class = match (&arguments.add_student, &arguments.roster) {
        (Some(id), _) => roster::of_one("--add-student", id, arguments.name.as_deref().unwrap_or(""))?,
        (_, Some(path)) => roster::read_mapped(path, &arguments.columns.map)?,
        _ => return Ok(Candidates::Numbered(arguments.papers.unwrap_or(1) as usize)),
    };
    if !issued.numbered {
        class.keep_newcomers(issued);
    }
    class.warnings.iter().for_each(warn);
    if let (Some(id), []) = (&arguments.add_student, class.students.as_slice()) {
        bail!("`{id}` already has a paper\n  hint: check the id; a student's paper and code never change");
    }
    Ok(Candidates::Roster(class.students))
}
