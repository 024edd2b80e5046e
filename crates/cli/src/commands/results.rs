//! `flyball results`

use std::path::PathBuf;

use anyhow::anyhow;
use flyball_exam::words::counted;

use crate::console::{say, warn};
use crate::flags::{ManualMarks, StoredExam};
use crate::grading::{PendingResults, ResultsOptions};
use crate::paths::open_issued;

#[derive(clap::Args)]
pub struct Arguments {
    /// The exam's folder, to mark by amendments that the database lacks
    #[arg(value_name = "EXAM_DIR")]
    folder: Option<PathBuf>,
    #[command(flatten)]
    exam: StoredExam,
    #[command(flatten)]
    marks: ManualMarks,
    #[command(flatten)]
    output: ResultsOptions,
}

#[tokio::main]
pub async fn run(arguments: &Arguments) -> anyhow::Result<()> {
    let in_folder = arguments.folder.as_deref().map(open_issued).transpose()?;
    let (store, stored) = arguments.exam.open_copy_of(in_folder.as_ref()).await?;
    let merged = in_folder.map(|folder| folder.merged_with(&stored)).transpose().map_err(|why| {
        anyhow!("the folder conflicts with the database: {why}\n  hint: amend the copy of the folder that was served")
    })?;
    let issued = merged.unwrap_or(stored);
    let writing = store.progress(&issued.id).await?.writing;
    if writing > 0 {
        warn(format_args!("{} not yet submitted: what is saved so far has been marked", counted(writing, "script")));
    }
    let scripts = arguments.marks.merge_with_stored(&store, &issued).await?;
    let out = &arguments.output.out;
    let mut results = PendingResults::stage(&issued, &scripts, &arguments.output)?;
    let (staging, photos) = store.stage_records(&issued, results.staged.staging).await?;
    results.staged.staging = staging;
    results.finish()?;
    if photos > 0 {
        say(format_args!("Wrote {} to {}.", counted(photos, "photo"), out.join("student-photos").display()));
    }
    say(format_args!("Who changed what, and when, is in {}.", out.join("log.csv").display()));
    Ok(())
}
