//! `flyball results`

use std::path::PathBuf;

use anyhow::{anyhow, bail};
use flyball_grader::issued::Issued;
use flyball_server::Store;

use super::grade::{Output, write_marks};
use super::own_marks::OwnMarks;
use super::serve::DEFAULT_DATABASE;
use crate::console::{columns, count, say, warn};

#[derive(clap::Args)]
pub struct Arguments {
    /// The exam's folder, to mark by amendments that the database lacks
    #[arg(value_name = "DIR")]
    folder: Option<PathBuf>,
    #[command(flatten)]
    exam: StoredExam,
    #[command(flatten)]
    marks: OwnMarks,
    #[command(flatten)]
    output: Output,
}

// The flags that pick one exam in a database. Clap would show a doc comment here as the command's own.
#[derive(clap::Args)]
pub struct StoredExam {
    /// The database that `flyball serve` keeps
    #[arg(long, value_name = "FILE", default_value = DEFAULT_DATABASE)]
    db: PathBuf,
    /// The exam's id or title, where the database has several
    #[arg(long, value_name = "ID")]
    exam: Option<String>,
}

impl StoredExam {
    pub async fn open(&self) -> anyhow::Result<(Store, Issued)> {
        self.open_copy_of(None).await
    }

    /// Where a folder's exam is `named`, only the database's copy of that one will do.
    async fn open_copy_of(&self, named: Option<&Issued>) -> anyhow::Result<(Store, Issued)> {
        let store = Store::open_existing(&self.db).await?;
        let mut exams = store.exams().await?;
        if exams.is_empty() {
            bail!("{} holds no exam\n  hint: name the database that `flyball serve` used", self.db.display());
        }
        let listed = columns("    ", exams.iter().map(|exam| [exam.id.clone(), exam.title.clone()]));
        exams.retain(|exam| self.exam.as_ref().is_none_or(|name| exam.id == *name || exam.title == *name));
        exams.retain(|exam| named.is_none_or(|named| named.id == exam.id));
        match exams.pop() {
            Some(only) if exams.is_empty() => Ok((store, only)),
            None if named.is_some() => {
                bail!("the database lacks that exam\n  hint: name the folder of one of these:\n{listed}")
            }
            None => bail!("the database has no such exam\n  hint: after --exam, write one of these ids:\n{listed}"),
            _ => bail!("the database has several exams\n  hint: add --exam and one of these ids:\n{listed}"),
        }
    }
}

#[tokio::main]
pub async fn run(arguments: &Arguments) -> anyhow::Result<()> {
    let in_folder = arguments.folder.as_deref().map(Issued::open).transpose()?;
    let (store, stored) = arguments.exam.open_copy_of(in_folder.as_ref()).await?;
    let merged = in_folder.map(|folder| folder.merged_with(&stored)).transpose().map_err(|why| {
        anyhow!("the folder conflicts with the database: {why}\n  hint: amend the copy of the folder that was served")
    })?;
    let issued = merged.unwrap_or(stored);
    let writing = store.progress(&issued.id).await?.writing;
    if writing > 0 {
        warn(format_args!("{} not yet submitted: what is saved so far has been marked", count(writing, "script")));
    }
    write_marks(&issued, &arguments.marks.laid_on(&store, &issued).await?, &arguments.output)?;
    let out = &arguments.output.out;
    let photos = store.write_records(&issued, out).await?;
    if photos > 0 {
        say(format_args!("Wrote {} to {}.", count(photos, "photo"), out.join("student-photos").display()));
    }
    say(format_args!("Who changed what, and when, is in {}.", out.join("log.csv").display()));
    Ok(())
}
