//! `flyball amend`

use std::path::PathBuf;

use anyhow::bail;
use flyball_generator::{Candidates, add_papers, publish};
use flyball_grader::issued::Issued;
use flyball_grader::roster;

use crate::columns::Columns;
use crate::console::{count, progress, say, warn};

/// A longer list of files is cut short.
const MOST_LISTED: usize = 15;

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("change").required(true))]
pub struct Arguments {
    /// The folder that `flyball generate` wrote
    #[arg(value_name = "DIR")]
    exam: PathBuf,
    /// Give this late student a paper
    #[arg(long, value_name = "ID", group = "change")]
    add_student: Option<String>,
    /// That student's name
    #[arg(long, value_name = "NAME", conflicts_with_all = ["roster", "papers"])]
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
    let before = Issued::open(&arguments.exam)?;
    let mut amended = before.clone();
    let added = add_papers(&mut amended, &candidates(arguments, &before)?)?;
    if added == 0 {
        say("Everyone in the roster has a paper already, so nothing was changed.");
        return Ok(());
    }
    let folder = arguments.exam.parent().filter(|_| arguments.exam.is_file()).unwrap_or(&arguments.exam);
    let bar = progress("Setting papers", added);
    let updated = publish::update(&before, &amended, folder, &|| bar.inc(1));
    bar.finish_and_clear();
    let publish::Updated { files, warnings, .. } = updated?;
    warnings.iter().for_each(warn);

    let (added, all) = (count(added, "paper"), amended.papers.len());
    say(format_args!("Added {added} to \"{}\", which now has {all}. In {}:", amended.title, folder.display()));
    let is_listed = |file: &&String| files.len() <= MOST_LISTED || !file.contains('/') || file.starts_with("print/");
    files.iter().filter(is_listed).for_each(|file| say(format_args!("  {file}")));
    say("If the exam is being served, stop `flyball serve` and start it again, naming this folder.");
    Ok(())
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
