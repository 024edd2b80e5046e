//! The flags that bring the instructor's own marks to an online sitting.

use std::path::PathBuf;

use flyball_exam::issued::Issued;
use flyball_grader::input::sheet;
use flyball_grader::marking::{Given, Pending, Script};
use flyball_server::Store;

use crate::console::warn;
use crate::flags::Columns;

#[derive(clap::Args)]
pub struct ManualMarks {
    /// A file of your own marks, such as a filled-in review.csv. May be repeated
    #[arg(long, value_name = "FILE")]
    marks: Vec<PathBuf>,
    #[command(flatten)]
    columns: Columns,
}

/// An exam's scripts with only the marks in the files.
pub struct ScriptsWithFileMarks {
    pub scripts: Vec<Script>,
    /// The marks that the database has for each script, in the same order.
    stored_marks: Vec<Given>,
}

impl ManualMarks {
    /// The exam's scripts with the marks in the files, and with the stored marks where the files give none.
    pub async fn merge_with_stored(&self, store: &Store, issued: &Issued) -> anyhow::Result<Vec<Script>> {
        Self::warn_of_doubts(store, issued).await?;
        let ScriptsWithFileMarks { mut scripts, stored_marks } = self.read(store, issued).await?;
        for (script, mut given) in scripts.iter_mut().zip(stored_marks) {
            // Nobody gives marks to a student who was absent.
            script.pending.take_if(|pending| *pending == Pending::EmptyRow && !script.given.is_empty());
            given.extend(script.given.drain());
            script.given = given;
        }
        Ok(scripts)
    }

    /// Names each student with two scripts, and each stored mark that is not used.
    pub async fn warn_of_doubts(store: &Store, issued: &Issued) -> anyhow::Result<()> {
        for doubt in store.doubts(&issued.id).await? {
            warn(format_args!("{doubt}\n  hint: settle it on the Gradebook page of `flyball serve`"));
        }
        Ok(())
    }

    pub async fn read(&self, store: &Store, issued: &Issued) -> anyhow::Result<ScriptsWithFileMarks> {
        let mut scripts = store.scripts_of(issued).await?;
        let stored_marks = scripts.iter_mut().map(|script| std::mem::take(&mut script.given)).collect();
        let sheets = sheet::add_marks(issued, scripts, &self.marks, &self.columns.map)?;
        sheets.warnings.iter().for_each(warn);
        Ok(ScriptsWithFileMarks { scripts: sheets.scripts, stored_marks })
    }
}
