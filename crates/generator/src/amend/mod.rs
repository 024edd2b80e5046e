//! Correcting how an issued exam is marked, from the instructor's files or part by part.

mod changes;
mod edit;
mod fairness;
mod from_files;
mod names;
mod new_key;
mod parts;

pub use edit::Edit;
use flyball_exam::instance::bring_up_to_date;
use flyball_exam::issued::{Amendment, Correction, Issued};
use flyball_exam::{Diagnostic, Diagnostics, issued};
#[doc(hidden)]
pub use parts::{AmendablePart, amendable_parts};
use rayon::prelude::*;

use crate::blueprint::Exam;

/// What [`amend`] did.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct AmendReport {
    /// A line for each change; none if the exam is as it was.
    pub changes: Vec<String>,
    /// What was passed over, and what the instructor should look at.
    pub warnings: Vec<Diagnostic>,
}

/// Takes in what has been corrected in the files of `exam`, and then the `edits`, as one amendment to `issued`. If
/// anything is refused, or nothing differs, `issued` stays as it is.
pub fn amend(
    issued: &mut Issued,
    exam: Option<&Exam>,
    edits: &[Edit],
    reason: &str,
) -> Result<AmendReport, Diagnostics> {
    let mut after = issued.clone();
    let mut warnings = Vec::new();
    if let Some(exam) = exam {
        from_files::apply(exam, &mut after, &mut warnings)?;
    }
    edit::apply(edits, &mut after, &mut warnings)?;
    let mut papers = std::mem::take(&mut after.papers);
    let updated: Vec<_> = papers.par_iter_mut().map(|paper| bring_up_to_date(paper, issued, &after)).collect();
    updated.into_iter().collect::<Result<(), _>>()?;
    after.papers = papers;

    let changes = changes::between(issued, &after);
    let lines =
        changes.iter().map(|change| format!("{}: {}", names::of(&after, change.question, change.part), change.what));
    let lines: Vec<String> = lines.collect();
    if !changes.is_empty() {
        warnings.extend(fairness::uneven_marks(issued, &after));
        warnings.extend(fairness::more_options(issued, &after));
        let correction = Correction::between(issued, &after, reason, changes);
        let conflict =
            |conflict| Diagnostic::new(issued::FILE_NAME, None, format!("{conflict}"), "restore it from a copy");
        issued.amend(Amendment::Mend(Box::new(correction))).map_err(conflict)?;
    }
    Ok(AmendReport { changes: lines, warnings })
}
