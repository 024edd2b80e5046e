//! `flyball grade`

use std::path::PathBuf;

use flyball_grader::input::sheet;

use crate::console::warn;
use crate::flags::Columns;
use crate::grading::{PendingResults, ResultsOptions};
use crate::paths::open_issued;

#[derive(clap::Args)]
pub struct Arguments {
    /// The folder that `flyball generate` wrote
    #[arg(value_name = "EXAM_DIR")]
    pub exam: PathBuf,
    /// The filled-in answer sheets, and any files of your own marks: CSV, TSV, XLSX, XLS or ODS
    #[arg(value_name = "SHEET", required = true)]
    pub sheets: Vec<PathBuf>,
    #[command(flatten)]
    pub columns: Columns,
    #[command(flatten)]
    pub output: ResultsOptions,
}

pub fn run(arguments: &Arguments) -> anyhow::Result<()> {
    let issued = open_issued(&arguments.exam)?;
    let sheets = sheet::read_mapped(&issued, &arguments.sheets, &arguments.columns.map)?;
    sheets.warnings.iter().for_each(warn);
    // Freeing a large class answer by answer is slow, and the program is about to end.
    PendingResults::stage(&issued, sheets.scripts.leak(), &arguments.output)?.finish()
}
