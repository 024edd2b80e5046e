//! `flyball preview`

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, SystemTime};

use flyball_generator::{Candidates, Exam, ExamOrQuestion};

use super::generate::report_picks;
use crate::console::{say, warn};
use crate::paths::{folder_of, has_extension, write_atomically};

const POLL_INTERVAL: Duration = Duration::from_millis(200);

#[derive(clap::Args)]
pub struct Arguments {
    /// A question file, an exam file, or the id of a built-in question
    path: PathBuf,
    /// The PDF to write [default: NAME-preview.pdf]
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Another seed gives other numbers, and other picks unless the exam has a `pick_seed`
    #[arg(long, value_name = "TEXT", default_value = Exam::PREVIEW_SEED)]
    seed: String,
    /// Keep running, and draw it again whenever a file is saved
    #[arg(long)]
    watch: bool,
}

pub fn run(arguments: &Arguments) -> anyhow::Result<()> {
    let name = arguments.path.file_stem().unwrap_or_default().display();
    let out = arguments.out.clone().unwrap_or_else(|| format!("{name}-preview.pdf").into());
    if !has_extension(&out, &["pdf"]) {
        anyhow::bail!("{} is not the name of a PDF\n  hint: give --out a name that ends in .pdf", out.display());
    }
    if arguments.watch { watch(arguments, &out) } else { draw(arguments, &out) }
}

/// Draws the preview again whenever a file is saved, until the program is stopped.
fn watch(arguments: &Arguments, out: &Path) -> anyhow::Result<()> {
    say(format_args!("Watching {}. Press Ctrl-C to stop.", arguments.path.display()));
    let mut out_flag = OsString::from("--out=");
    out_flag.push(out);
    // A fault leaves the last good preview in place. A loop can only be stopped with its process.
    let mut draw_once = Command::new(std::env::current_exe()?);
    draw_once.args(["preview", &format!("--seed={}", arguments.seed)]).arg(out_flag).arg("--").arg(&arguments.path);
    let mut times_when_drawn = None;
    loop {
        let times = Some(modification_times(&arguments.path));
        if times != times_when_drawn {
            draw_once.status()?;
            times_when_drawn = times;
        }
        std::thread::sleep(POLL_INTERVAL);
    }
}

fn draw(arguments: &Arguments, out: &Path) -> anyhow::Result<()> {
    let subject = ExamOrQuestion::load(&arguments.path)?;
    write_atomically(out, || subject.preview(&arguments.seed))?;
    let exam = if let ExamOrQuestion::Exam(exam) = &subject { Some(exam) } else { None };
    exam.iter().flat_map(|exam| exam.warnings()).chain(&subject.cautions(SystemTime::now())).for_each(warn);
    say(format_args!("Wrote {}", out.display()));
    exam.map_or(Ok(()), |exam| explain_picks(exam, &arguments.seed))
}

/// Says how far the questions of the preview are those that `generate` will issue.
fn explain_picks(exam: &Exam, seed: &str) -> anyhow::Result<()> {
    let issued = exam.issue(&Candidates::Numbered(1), seed)?;
    report_picks(exam, &issued);
    if exam.picks_depend_on_seed() {
        warn(format_args!(
            "`flyball generate` will pick again, so its questions and its total may differ from these\n  \
             hint: to keep these, add `pick_seed: {seed}` to the exam file. A word of your own there gives picks that \
             nobody can guess"
        ));
    }
    if exam.picks_for_each_student() {
        say("Some questions are picked for each student, so other papers will have others.");
    }
    Ok(())
}

/// When each file that a preview could depend on was last saved: those beside `path`, and in a bank below it.
fn modification_times(path: &Path) -> BTreeMap<PathBuf, Option<SystemTime>> {
    const MOST_WATCHED: usize = 20_000;
    let entries = walkdir::WalkDir::new(folder_of(path)).max_depth(4).sort_by_file_name().into_iter();
    let mut files: Vec<PathBuf> = entries.take(MOST_WATCHED).flatten().map(walkdir::DirEntry::into_path).collect();
    files.retain(|file| has_extension(file, &["yaml", "yml", "typ", "png", "jpg", "jpeg", "svg"]));
    files.push(path.to_owned());
    let mut times = BTreeMap::new();
    for file in files {
        let modified = file.metadata().and_then(|metadata| metadata.modified());
        times.insert(file, modified.ok());
    }
    times
}
