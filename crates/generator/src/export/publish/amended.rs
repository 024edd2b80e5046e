//! Bringing an issued exam's folder up to date with its amendments.

use std::io::Write;
use std::path::Path;

use flyball_exam::issued::Issued;
use flyball_exam::{Diagnostic, Diagnostics, issued};
use flyball_files::output::Staging;
use flyball_grader::input::{codes, sheet};

use super::pdfs::PdfWriter;
use super::{Options, PAPERS, PRINT, SCHEME, SLIPS, SOLUTIONS, new_codes, write_exam};

/// What [`update`] did.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Updated {
    /// The files that it wrote, relative to the folder.
    pub files: Vec<String>,
    /// What the instructor should look at.
    pub warnings: Vec<Diagnostic>,
}

/// Writes `amended` into `folder`, which holds the exam as it was `before`. New papers get the kinds of PDF that the
/// folder has, a print file of their own, a code and a row in the answer sheet. A correction renews the solutions and
/// the marking scheme, and no paper. `progress` is called for each student whose PDFs are set.
pub fn update(
    before: &Issued,
    amended: &Issued,
    folder: &Path,
    progress: &(dyn Fn() + Sync),
) -> Result<Updated, Diagnostics> {
    let staging = Staging::new(folder)?;
    let late = amended.papers.get(before.papers.len()..).unwrap_or_default();
    let mut codes = if folder.join(codes::FILE_NAME).exists() { codes::read(folder)? } else { Vec::new() };
    codes.extend(new_codes(late.iter().filter(|paper| codes.iter().all(|(student, _)| *student != paper.id))));
    if !late.is_empty() {
        staging.write(codes::FILE_NAME, |file| codes::write(file, &codes))?;
    }
    let slips = Some(codes.as_slice()).filter(|_| !late.is_empty() && folder.join(SLIPS).exists());
    renew(before, amended, folder, staging, slips, progress)
}

/// All of [`update`] but the file of codes. The slips are set again if their codes are given.
pub(super) fn renew(
    before: &Issued,
    amended: &Issued,
    folder: &Path,
    staging: Staging,
    slips: Option<&[(String, String)]>,
    progress: &(dyn Fn() + Sync),
) -> Result<Updated, Diagnostics> {
    let has = |name: &str| folder.join(name).exists();
    let [papers, solutions, print, scheme] = [PAPERS, SOLUTIONS, PRINT, SCHEME].map(has);
    let scheme = scheme && amended.amendments().len() > before.amendments().len();
    let (earlier, late) = amended.papers.split_at(before.papers.len().min(amended.papers.len()));
    let options = Options { papers, solutions, print, scheme, slips: slips.is_some(), replace: false };
    write_exam(amended, &staging)?;
    let writer = PdfWriter { issued: amended, options: &options, staging: &staging, progress };
    let mut warnings = writer.run(late, last_print_file(folder).saturating_add(1), slips.unwrap_or_default())?;
    if !late.is_empty() && (papers || print) {
        warnings.extend(crate::render::print::losses::in_pictures(amended));
    }
    if solutions && amended.corrections().count() > before.corrections().count() {
        let options = Options { papers: false, print: false, scheme: false, slips: false, ..options.clone() };
        warnings.extend(PdfWriter { options: &options, ..writer }.run(earlier, 1, &[])?);
    }

    // Setting pages takes time, so what others may write meanwhile is read only now.
    if has(sheet::FILE_NAME) && !late.is_empty() {
        match sheet::with_rows_for(amended, late, &folder.join(sheet::FILE_NAME)) {
            Ok(text) => staging.write(sheet::FILE_NAME, |file| file.write_all(text.as_bytes()))?,
            Err(Diagnostics(faults)) => warnings.extend(faults.into_iter().map(|mut fault| {
                fault.problem += ", so the sheet was left as it is, with no new rows";
                fault
            })),
        }
    }
    if !Issued::open(folder).is_ok_and(|now| now == *before) {
        let file = folder.join(issued::FILE_NAME);
        return Err(Diagnostic::new(file.display(), None, "it changed while it was being amended", "try again").into());
    }
    Ok(Updated { files: staging.commit_among()?, warnings })
}

fn last_print_file(folder: &Path) -> usize {
    let files = std::fs::read_dir(folder.join(PRINT)).into_iter().flatten().flatten();
    files.filter_map(|file| file.path().file_stem()?.to_str()?.parse().ok()).max().unwrap_or(0)
}
