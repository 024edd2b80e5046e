//! Mending how an issued exam is marked, from the instructor's files or part by part.

mod account;
mod edit;
mod files;
mod keys;
mod names;
mod parts;

use flyball_grader::issued::{self, Amendment, Issued, Mending};
use flyball_grader::{Diagnostic, Diagnostics};
use rayon::prelude::*;

pub use edit::Edit;
pub(crate) use keys::bring_up_to_date;
pub use parts::{Mendable, mendable};

use crate::Exam;

/// What [`mend`] did.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Mended {
    /// A line for each change; none if the exam is as it was.
    pub changes: Vec<String>,
    /// What was passed over, and what the instructor should look at.
    pub warnings: Vec<Diagnostic>,
}

/// Takes in what has been mended in the files of `exam`, and then the `edits`, as one amendment to `issued`. If
/// anything is refused, or nothing differs, `issued` stays as it is.
pub fn mend(issued: &mut Issued, exam: Option<&Exam>, edits: &[Edit], reason: &str) -> Result<Mended, Diagnostics> {
    let (mut after, mut warnings) = (issued.clone(), Vec::new());
    if let Some(exam) = exam {
        files::take_in(exam, &mut after, &mut warnings)?;
    }
    edit::apply(edits, &mut after, &mut warnings)?;
    let mut papers = std::mem::take(&mut after.papers);
    let updated: Vec<_> = papers.par_iter_mut().map(|paper| bring_up_to_date(paper, issued, &after)).collect();
    updated.into_iter().collect::<Result<(), _>>()?;
    after.papers = papers;

    let changes = account::changes(issued, &after);
    let lines =
        changes.iter().map(|change| format!("{}: {}", names::of(&after, change.question, change.part), change.what));
    let lines: Vec<String> = lines.collect();
    if !changes.is_empty() {
        warnings.extend(account::unfairness(issued, &after));
        warnings.extend(account::more_options(issued, &after));
        let mending = Mending::between(issued, &after, reason, changes);
        let conflict =
            |conflict| Diagnostic::new(issued::FILE_NAME, None, format!("{conflict}"), "restore it from a copy");
        issued.amend(Amendment::Mend(Box::new(mending))).map_err(conflict)?;
    }
    Ok(Mended { changes: lines, warnings })
}
