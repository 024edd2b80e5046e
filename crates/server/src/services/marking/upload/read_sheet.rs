//! Reading an uploaded answer sheet, with the code of `flyball grade`.

use flyball_exam::issued::Issued;
use flyball_exam::{Diagnostic, DiagnosticKind, Diagnostics};
use flyball_files::table::Mapping;
use flyball_grader::input::sheet::{self, SheetColumns, Sheets};
use flyball_grader::marking::{ON_PAPER, Script};
use serde::{Deserialize, Serialize};

use crate::jobs::{FileData, Progress, Task, TaskError};
use crate::services::ClassData;

#[derive(Serialize, Deserialize)]
pub struct ReadSheet {
    pub class: ClassData,
    pub file: FileData,
    /// Each is `WHAT=HEADING`.
    pub map: Vec<String>,
}

#[derive(Serialize, Deserialize)]
pub struct SheetContents {
    pub columns: SheetColumns,
    /// Those of a sheet of marks have no answers. `None` if the sheet is refused.
    pub scripts: Option<Vec<Script>>,
    /// The students whom it says were absent.
    pub absent: Vec<String>,
    /// Its warnings, or why it is refused.
    pub problems: Vec<Diagnostic>,
}

impl Task for ReadSheet {
    type Output = SheetContents;

    fn run(self, _: &Progress) -> Result<SheetContents, TaskError> {
        let (issued, stored) = self.class.open()?;
        let map = self.map.iter().map(|mapping| mapping.parse()).collect::<Result<Vec<Mapping>, _>>()?;
        // A fault in the map must leave the columns on the page, to be mapped again.
        let columns = sheet::describe_columns_of(&issued, self.file.source(), &map)
            .or_else(|_| sheet::describe_columns_of(&issued, self.file.source(), &[]))
            .map_err(|fault| for_the_page(fault, &map))?;
        let read = if columns.is_marks_only {
            read_marks(&issued, stored, &self.file, &map)
        } else {
            sheet::read_from(&issued, &[self.file.source()], &map)
        };
        Ok(match read {
            Ok(Sheets { scripts, absent, warnings, .. }) => {
                SheetContents { columns, scripts: Some(scripts), absent, problems: all_for_the_page(warnings, &map) }
            }
            Err(Diagnostics(faults)) => {
                SheetContents { columns, scripts: None, absent: Vec::new(), problems: all_for_the_page(faults, &map) }
            }
        })
    }
}

/// The marks that a sheet gives to the `stored` scripts, with none of their answers or earlier marks.
fn read_marks(
    issued: &Issued,
    mut stored: Vec<Script>,
    file: &FileData,
    map: &[Mapping],
) -> Result<Sheets, Diagnostics> {
    for script in &mut stored {
        script.given.clear();
        script.pending = None;
    }
    let mut sheets = sheet::add_marks_from(issued, stored, &[file.source()], map)?;
    sheets.scripts.retain(|script| !script.given.is_empty());
    for script in &mut sheets.scripts {
        script.answers.retain(|_, text| text == ON_PAPER);
    }
    Ok(sheets)
}

fn all_for_the_page(mut problems: Vec<Diagnostic>, map: &[Mapping]) -> Vec<Diagnostic> {
    // The page itself names the empty rows, and knows which of their students have scripts already.
    problems.retain(|problem| problem.kind != DiagnosticKind::EmptyRows);
    problems.into_iter().map(|problem| for_the_page(problem, map)).collect()
}

/// The commands' remedies name flags and files. This gives the page's own.
fn for_the_page(mut problem: Diagnostic, map: &[Mapping]) -> Diagnostic {
    if map.iter().any(|mapping| mapping.to_string() == problem.file) {
        problem.file = "Columns".to_owned();
    }
    match problem.kind {
        DiagnosticKind::MapWorksheet => {
            problem.hint = "to read it instead, type its name under “Columns” below".to_owned();
        }
        DiagnosticKind::MapColumn => {
            problem.hint = "say what each column holds under “Columns” below, and read the sheet again".to_owned();
        }
        DiagnosticKind::MissingParts => {
            problem.problem =
                problem.problem.replace("are in no sheet, and are blank for everyone", "are not in this sheet");
        }
        DiagnosticKind::AlteredAnswer => {
            problem.hint =
                "format the cell as text and type the answer again, or give its marks under Marking".to_owned();
        }
        DiagnosticKind::WholeReport => {
            problem.hint = "keep only the rows that you marked, or give the marks under Marking instead".to_owned();
        }
        _ => {}
    }
    problem
}
