//! Writing the results of a class: the grader's files and the PDFs, all together or not at all.

use std::io::Write;
use std::path::Path;

use flyball_exam::Diagnostic;
use flyball_exam::issued::Issued;
use flyball_files::output::Staging;
use flyball_grader::marking::Script;
use flyball_grader::results::report;
use flyball_grader::results::report::{StagedResults, Summary};
use flyball_solver::InputError;
use typst_layout::PagedDocument;

use crate::issue::file_names;
use crate::render::print;
pub use crate::render::print::web_report;
use crate::support::parallel;
use crate::typeset;

const CLASS_REPORT: &str = "class-report.pdf";
const FEEDBACK: &str = "feedback";

/// What to write besides the marks and the class report.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// A PDF for each student, with their marks and their worked solution.
    pub feedback: bool,
    /// Settles all that waits for the instructor, as [`report::stage_settled`] does.
    pub settle: bool,
}

/// Marks `scripts` and writes the results into `folder`, calling `progress` as each student's feedback is finished.
pub fn write(
    issued: &Issued,
    scripts: &[Script],
    folder: &Path,
    options: &Options,
    progress: &(dyn Fn() + Sync),
) -> Result<Summary, Diagnostic> {
    stage(issued, scripts, folder, options, progress)?.commit()
}

/// The same, but nothing is in place until it is committed, so that more files can appear together with these.
pub fn stage(
    issued: &Issued,
    scripts: &[Script],
    folder: &Path,
    options: &Options,
    progress: &(dyn Fn() + Sync),
) -> Result<StagedResults, Diagnostic> {
    let stage = if options.settle { report::stage_settled } else { report::stage };
    let mut staged = stage(issued, scripts, folder)?;
    let pages = print::class_report(issued, &staged.summary);
    let mut warnings = Vec::from_iter(save(&staged.staging, issued, CLASS_REPORT, pages)?);
    if options.feedback {
        warnings.extend(write_feedback(&staged, issued, scripts, progress)?);
    } else if folder.join(FEEDBACK).exists() {
        let problem = "it is from an earlier marking";
        let hint = "add --feedback to bring it up to date";
        warnings.push(Diagnostic::new(folder.join(FEEDBACK).display(), None, problem, hint));
    }
    staged.summary.warnings.extend(warnings);
    Ok(staged)
}

fn write_feedback(
    staged: &StagedResults,
    issued: &Issued,
    scripts: &[Script],
    progress: &(dyn Fn() + Sync),
) -> Result<Vec<Diagnostic>, Diagnostic> {
    let students: Vec<&str> = scripts.iter().map(|script| script.student.as_str()).collect();
    let own_names = file_names(&students, []);
    let one = |place: usize, script: &Script| {
        let Some((paper, marked)) = issued.paper(&script.paper).zip(staged.marked(issued, script)) else {
            return Ok(None);
        };
        let name = format!(
            "{FEEDBACK}/{}.pdf",
            if issued.numbered || paper.id != script.student { &own_names[place] } else { &paper.file }
        );
        save(&staged.staging, issued, &name, print::feedback(issued, paper, &script.student, &marked))
            .inspect(|_| progress())
    };
    Ok(parallel::each(scripts, one)?.into_iter().flatten().collect())
}

/// Gives back a warning if some character could not be printed.
fn save(
    staging: &Staging,
    issued: &Issued,
    name: &str,
    pages: Result<PagedDocument, InputError>,
) -> Result<Option<Diagnostic>, Diagnostic> {
    let in_file = |fault| Diagnostic::of(name, None, fault);
    let pages = pages.map_err(in_file)?;
    let pdf = typeset::pdf(&pages, &format!("{}/{name}", issued.id), true).map_err(in_file)?;
    staging.write(name, |file| file.write_all(&pdf))?;
    if let Some(overflow) = typeset::beyond_the_page(pages.pages()) {
        return Ok(Some(in_file(overflow)));
    }
    let missing = String::from_iter(typeset::missing_glyphs(&pages));
    let problem = format!("no font has `{missing}`, so boxes are printed there");
    Ok((!missing.is_empty()).then(|| Diagnostic::new(name, None, problem, "install a font that has it")))
}
