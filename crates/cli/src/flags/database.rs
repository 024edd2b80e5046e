//! The flags that name a database, and an exam in it.

use std::path::PathBuf;

use anyhow::bail;
use flyball_exam::issued::Issued;
use flyball_server::Store;

use crate::console::columns;

pub const DEFAULT_DATABASE: &str = "flyball.db";

#[derive(clap::Args)]
pub struct Database {
    /// The database that `flyball serve` keeps
    #[arg(long, value_name = "FILE", default_value = DEFAULT_DATABASE)]
    pub db: PathBuf,
}

// The flags that pick one exam in a database. Clap would show a doc comment here as the command's own.
#[derive(clap::Args)]
pub struct StoredExam {
    #[command(flatten)]
    database: Database,
    /// The exam's id or title, where the database has several
    #[arg(long, value_name = "ID")]
    exam: Option<String>,
}

impl StoredExam {
    pub async fn open(&self) -> anyhow::Result<(Store, Issued)> {
        self.open_copy_of(None).await
    }

    /// Where a folder's exam is `named`, only the database's copy of that one will do.
    pub async fn open_copy_of(&self, named: Option<&Issued>) -> anyhow::Result<(Store, Issued)> {
        let store = Store::open_existing(&self.database.db).await?;
        let mut exams = store.exams().await?;
        if exams.is_empty() {
            bail!("{} holds no exam\n  hint: name the database that `flyball serve` used", self.database.db.display());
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
