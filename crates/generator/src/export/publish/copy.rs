//! A folder that is the copy of an exam which is kept elsewhere, as a server's database keeps one.

use std::path::Path;

use flyball_exam::issued::Issued;
use flyball_exam::{Diagnostic, Diagnostics, issued};
use flyball_files::output::Staging;
use flyball_grader::input::{codes, sheet};

use super::pdfs::PdfWriter;
use super::{ANSWER_SHEET, CONTENTS, KEY, Options, PAPERS, PRINT, SCHEME, SOLUTIONS, amended, keep_replaced};

/// Makes `folder` hold `issued` and every PDF, with slips for these `codes`, and gives back any warnings. The file of
/// codes is left to the caller, who may change it meanwhile.
///
/// A folder that lacks only amendments is [updated](super::update). Any other is written afresh, and keeps what it had
/// under `replaced-1`. `begin` is told how many students' PDFs will be set, and gives what to call after each.
pub fn catch_up<Progress: Fn() + Sync>(
    issued: &Issued,
    folder: &Path,
    codes: &[(String, String)],
    begin: impl FnOnce(usize) -> Progress,
) -> Result<Vec<Diagnostic>, Diagnostics> {
    let staging = Staging::new(folder)?;
    let before = Issued::open(folder).ok().filter(|before| {
        before.as_first_issued() == issued.as_first_issued() && issued.amendments().starts_with(before.amendments())
    });
    if let Some(before) = before.as_ref().filter(|before| is_whole(before, folder)) {
        let is_corrected = issued.corrections().count() > before.corrections().count();
        let progress = begin(issued.papers.len() - if is_corrected { 0 } else { before.papers.len() });
        return Ok(amended::renew(before, issued, folder, staging, Some(codes), &progress)?.warnings);
    }
    let progress = begin(issued.papers.len());
    let writer = PdfWriter { issued, options: &Options::default(), staging: &staging, progress: &progress };
    let mut warnings = writer.write_all(codes)?;
    if (before.is_none() && folder.join(issued::FILE_NAME).exists()) || !is_sheet_blank(issued, folder) {
        keep_replaced(&staging, folder)?;
        let hint = "its earlier issued.json and answer sheet are kept in it, under `replaced`";
        warnings.push(Diagnostic::new(folder.display(), None, "this folder had to be written afresh", hint));
    }
    staging.commit(&CONTENTS.into_iter().filter(|name| *name != codes::FILE_NAME).collect::<Vec<_>>())?;
    Ok(warnings)
}

/// Whether `folder` holds nothing of anyone's own: no answer in its sheet, and no file beside the exam's.
pub fn is_untouched(issued: &Issued, folder: &Path) -> bool {
    let mut names = std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.file_name());
    let is_ours = |name: &str| name.starts_with('.') || CONTENTS.contains(&name);
    names.all(|name| is_ours(&name.to_string_lossy())) && is_sheet_blank(issued, folder)
}

fn is_sheet_blank(issued: &Issued, folder: &Path) -> bool {
    let Ok(found) = std::fs::read(folder.join(ANSWER_SHEET)) else { return true };
    sheet::is_untouched(issued, &found)
}

fn is_whole(issued: &Issued, folder: &Path) -> bool {
    let own =
        issued.papers.iter().flat_map(|paper| [PAPERS, SOLUTIONS].map(|kind| format!("{kind}/{}.pdf", paper.file)));
    let shared = [ANSWER_SHEET, KEY, SCHEME, &format!("{PRINT}/001.pdf")].map(str::to_owned);
    own.chain(shared).all(|name| folder.join(name).is_file())
}
