//! `flyball results`

use std::path::PathBuf;

use anyhow::bail;
use flyball_grader::issued::Issued;
use flyball_grader::sheet;
use flyball_server::Store;

use super::grade::{Output, write_marks};
use super::serve::DEFAULT_DATABASE;
use crate::columns::Columns;
use crate::console::{columns, count, warn};

#[derive(clap::Args)]
pub struct Arguments {
    /// The database that `flyball serve` kept
    #[arg(long, value_name = "FILE", default_value = DEFAULT_DATABASE)]
    db: PathBuf,
    /// The exam's id or title, where the database has several
    #[arg(long, value_name = "ID")]
    exam: Option<String>,
    /// A file of your own marks, such as a filled-in review.csv. May be repeated
    #[arg(long, value_name = "FILE")]
    marks: Vec<PathBuf>,
    #[command(flatten)]
    columns: Columns,
    #[command(flatten)]
    output: Output,
}

#[tokio::main]
pub async fn run(arguments: &Arguments) -> anyhow::Result<()> {
    let store = Store::open_existing(&arguments.db).await?;
    let exams = store.exams().await?;
    let is_meant = |exam: &&Issued| arguments.exam.as_ref().is_none_or(|name| exam.id == *name || exam.title == *name);
    let listed = columns("    ", exams.iter().map(|exam| [exam.id.clone(), exam.title.clone()]));
    let issued = match exams.iter().filter(is_meant).collect::<Vec<_>>()[..] {
        [only] => only,
        _ if exams.is_empty() => {
            bail!("{} holds no exam\n  hint: name the database that `flyball serve` used", arguments.db.display())
        }
        [] => bail!("the database has no such exam\n  hint: after --exam, write one of these ids:\n{listed}"),
        _ => bail!("the database has several exams\n  hint: add --exam and one of these ids:\n{listed}"),
    };
    let writing = store.progress(&issued.id).await?.writing;
    if writing > 0 {
        warn(format_args!("{} not yet submitted: what is saved so far has been marked", count(writing, "script")));
    }
    let sheets = sheet::add_marks(issued, store.scripts(&issued.id).await?, &arguments.marks, &arguments.columns.map)?;
    sheets.warnings.iter().for_each(warn);
    write_marks(issued, &sheets.scripts, &arguments.output)
}
