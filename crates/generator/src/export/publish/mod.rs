//! Writing an issued exam's folder: its PDFs, its keys and its codes, all together or not at all.

mod amended;
mod copy;
mod pdfs;

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

pub use amended::{Updated, update};
#[doc(hidden)]
pub use copy::{catch_up, is_untouched};
use flyball_exam::issued::{Answer, Issued, Paper};
use flyball_exam::{Diagnostic, issued};
use flyball_files::output::{CsvOut, Staging};
use flyball_grader::input::{codes, sheet};
use pdfs::PdfWriter;

pub use crate::render::print::paper_source;
use crate::support::random::secret;

const ANSWER_SHEET: &str = sheet::FILE_NAME;
/// The file of every right answer.
pub const KEY: &str = "key.csv";
/// The folder of each student's paper.
pub const PAPERS: &str = "papers";
/// The folder of each student's worked solution.
pub const SOLUTIONS: &str = "solutions";
/// The folder of papers joined for printing.
pub const PRINT: &str = "print";
/// The marking scheme's file.
pub const SCHEME: &str = "marking-scheme.pdf";
/// The file of code slips.
pub const SLIPS: &str = "code-slips.pdf";
/// Everything that an issued exam's folder can hold.
const CONTENTS: [&str; 9] =
    [issued::FILE_NAME, codes::FILE_NAME, ANSWER_SHEET, KEY, PAPERS, SOLUTIONS, PRINT, SCHEME, SLIPS];

/// What to write.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Options {
    /// A PDF of each paper.
    pub papers: bool,
    /// A PDF of each paper's worked solution.
    pub solutions: bool,
    /// The papers joined into a few files for two-sided printing.
    pub print: bool,
    /// The examiner's marking scheme.
    pub scheme: bool,
    /// The access codes, on slips to cut apart.
    pub slips: bool,
    /// Whether an exam that is already in the folder may be replaced.
    pub replace: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self { papers: true, solutions: true, print: true, scheme: true, slips: true, replace: false }
    }
}

/// Refuses a `folder` in which something would be overwritten.
pub fn check_free(folder: &Path, options: &Options) -> Result<(), Diagnostic> {
    let found = CONTENTS.into_iter().find(|name| folder.join(name).symlink_metadata().is_ok());
    let (problem, hint) = match found {
        Some(issued::FILE_NAME) if !options.replace => (
            "an exam has already been issued here".to_owned(),
            "choose another folder with --out, or add --force to replace it, if none of its papers has been handed out",
        ),
        Some(issued::FILE_NAME) | None => return Ok(()),
        Some(name) => (
            format!("it already has `{name}`, which is not part of an issued exam"),
            "choose another folder with --out",
        ),
    };
    Err(Diagnostic::new(folder.display(), None, problem, hint))
}

/// Writes `issued` into `folder`, calling `progress` as each paper is finished, and gives back any warnings.
pub fn write(
    issued: &Issued,
    folder: &Path,
    options: &Options,
    progress: &(dyn Fn() + Sync),
) -> Result<Vec<Diagnostic>, Diagnostic> {
    check_free(folder, options)?;
    let staging = Staging::new(folder)?;
    keep_replaced(&staging, folder)?;
    let codes = new_codes(&issued.papers);
    staging.write(codes::FILE_NAME, |file| codes::write(file, &codes))?;
    let warnings = PdfWriter { issued, options, staging: &staging, progress }.write_all(&codes)?;
    staging.commit(&CONTENTS)?;
    Ok(warnings)
}

/// Each paper's id, with a new access code.
pub fn new_codes<'a>(papers: impl IntoIterator<Item = &'a Paper>) -> Vec<(String, String)> {
    papers.into_iter().map(|paper| (paper.id.clone(), secret())).collect()
}

impl PdfWriter<'_> {
    /// Everything of a new folder but its file of codes.
    fn write_all(&self, codes: &[(String, String)]) -> Result<Vec<Diagnostic>, Diagnostic> {
        write_exam(self.issued, self.staging)?;
        self.staging.write(ANSWER_SHEET, |file| sheet::write_blank(self.issued, file))?;
        self.run(&self.issued.papers, 1, codes)
    }
}

/// Keeps what cannot be made again of an exam that is being replaced: its papers may be out after all.
fn keep_replaced(staging: &Staging, folder: &Path) -> Result<(), Diagnostic> {
    let kept =
        (1_usize..).map(|copy| format!("replaced-{copy}")).find(|name| !folder.join(name).exists()).unwrap_or_default();
    for name in
        [issued::FILE_NAME, codes::FILE_NAME, ANSWER_SHEET].into_iter().filter(|name| folder.join(name).exists())
    {
        staging
            .write(&format!("{kept}/{name}"), |file| io::copy(&mut File::open(folder.join(name))?, file).map(drop))?;
    }
    Ok(())
}

/// The exam itself, and its keys.
fn write_exam(issued: &Issued, staging: &Staging) -> Result<(), Diagnostic> {
    staging
        .write(issued::FILE_NAME, |file| file.write_all(issued.to_json()?.as_bytes()).and_then(|()| file.sync_all()))?;
    staging.write(KEY, |file| write_key(issued, file))
}

fn write_key(issued: &Issued, file: &mut File) -> io::Result<()> {
    let mut out = CsvOut::new(file, ["student", "part", "question", "answer", "value", "unit", "marks"])?;
    for paper in &issued.papers {
        for variant in paper.variants() {
            let Some(question) = issued.question(variant) else { continue };
            for (part, on_paper) in question.parts.iter().zip(&variant.parts) {
                let unit = if let Answer::Number { unit, .. } = &part.answer { unit.name() } else { "" };
                let step = part.answer.step().unwrap_or("");
                let value = on_paper.key.written_out();
                out.row([&paper.id, &on_paper.label, &question.id, step, &value, unit, &on_paper.marks.to_string()])?;
            }
        }
    }
    out.finish()
}
