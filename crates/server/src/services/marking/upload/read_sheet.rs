//! Reading an uploaded answer sheet, with the code of `flyball grade`.

use flyball_grader::marking::ON_PAPER;
use flyball_grader::sheet::{self, Script, Survey};
use flyball_grader::{Diagnostic, Diagnostics, Mapping};
use serde::{Deserialize, Serialize};

use crate::jobs::FileData;
use crate::jobs::TaskError;
use crate::jobs::{Progress, Task};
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
    pub columns: Survey,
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
        let (issued, mut stored) = self.class.open()?;
        let map = self.map.iter().map(|mapping| mapping.parse()).collect::<Result<Vec<Mapping>, _>>()?;
        // A fault in the map must leave the columns on the page, to be mapped again.
        let columns = sheet::describe_columns_of(&issued, self.file.source(), &map)
            .or_else(|_| sheet::describe_columns_of(&issued, self.file.source(), &[]));
        let columns = columns.map_err(|fault| vec![for_the_page(fault)])?;
        let sources = [self.file.source()];
        let sheets = if columns.is_marks_only {
            for script in &mut stored {
                script.given.clear();
                script.pending = None;
            }
            sheet::add_marks_from(&issued, stored, &sources, &map).map(|mut sheets| {
                sheets.scripts.retain(|script| !script.given.is_empty());
                sheets.scripts.iter_mut().for_each(|script| script.answers.retain(|_, text| text == ON_PAPER));
                sheets
            })
        } else {
            sheet::read_from(&issued, &sources, &map)
        };
        let (scripts, absent, mut problems) = match sheets {
            Ok(sheets) => (Some(sheets.scripts), sheets.absent, sheets.warnings),
            Err(Diagnostics(faults)) => (None, Vec::new(), faults),
        };
        // The page itself names the empty rows, and knows which of their students have scripts already.
        problems.retain(|problem| !problem.hint.starts_with("write ABSENT"));
        Ok(SheetContents { columns, scripts, absent, problems: problems.into_iter().map(for_the_page).collect() })
    }
}

/// The commands' remedies name flags and files. This gives the page's own.
fn for_the_page(mut problem: Diagnostic) -> Diagnostic {
    if problem.file.starts_with("--map") {
        problem.file = "Columns".to_owned();
    }
    if problem.hint.contains("worksheet=") {
        "to read it instead, type its name under “Columns” below".clone_into(&mut problem.hint);
    } else if problem.hint.contains("--map") || problem.hint.contains("=`") {
        "say what each column holds under “Columns” below, and read the sheet again".clone_into(&mut problem.hint);
    }
    problem.hint = problem.hint.replace("in review.csv", "under Marking");
    problem.problem = problem.problem.replace("are in no sheet, and are blank for everyone", "are not in this sheet");
    problem
}
