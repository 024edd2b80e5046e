//! Writing an issued exam's folder: its PDFs, its keys and its codes, all together or not at all.

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

use flyball_grader::files::{CsvOut, Staging};
use flyball_grader::issued::{self, Answer, Issued, Paper};
use flyball_grader::{Diagnostic, codes, sheet};
use rayon::prelude::*;
use typst::layout::Frame;
use typst_layout::{Page, PagedDocument};

use crate::print::{self, Document};
use crate::wording::in_paper;
use crate::{secret, typeset};

/// All the pages of a print file are in memory at once, at about a megabyte a paper.
const PAPERS_IN_A_PRINT_FILE: usize = 100;

const ANSWER_SHEET: &str = "answer-sheet.csv";
const KEY: &str = "key.csv";
/// Everything that an issued exam's folder can hold.
const CONTENTS: [&str; 7] = [issued::FILE_NAME, codes::FILE_NAME, ANSWER_SHEET, KEY, "papers", "solutions", "print"];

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
    /// Whether an exam that is already in the folder may be replaced.
    pub replace: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self { papers: true, solutions: true, print: true, replace: false }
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
    staging
        .write(issued::FILE_NAME, |file| file.write_all(issued.to_json()?.as_bytes()).and_then(|()| file.sync_all()))?;
    staging.write(KEY, |file| write_key(issued, file))?;
    staging.write(ANSWER_SHEET, |file| sheet::write_blank(issued, file))?;
    let codes: Vec<(String, String)> = issued.papers.iter().map(|paper| (paper.id.clone(), secret())).collect();
    staging.write(codes::FILE_NAME, |file| codes::write(file, &codes))?;

    let mut warnings = Vec::new();
    for (batch, number) in issued.papers.chunks(PAPERS_IN_A_PRINT_FILE).zip(1..) {
        let set = |paper| write_pdfs(issued, paper, options, &staging).inspect(|_| progress());
        let (sheets, missing): (Vec<_>, Vec<_>) = batch.par_iter().map(set).collect::<Result<_, _>>()?;
        warnings.extend(missing.into_iter().flatten());
        if options.print {
            let name = format!("print/{number:03}.pdf");
            let joined = PagedDocument::new(sheets.into_iter().flatten().collect(), Default::default());
            let pdf = typeset::pdf(&joined, &format!("{}/{name}", issued.id), false);
            let pdf = pdf.map_err(|fault| Diagnostic::of(&name, None, fault))?;
            staging.write(&name, |file| file.write_all(&pdf))?;
        }
    }
    staging.commit(&CONTENTS)?;
    Ok(warnings)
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

/// Writes one student's PDFs, and gives back their pages for the print file and any warning.
fn write_pdfs(
    issued: &Issued,
    paper: &Paper,
    options: &Options,
    staging: &Staging,
) -> Result<(Vec<Page>, Option<Diagnostic>), Diagnostic> {
    let save = |folder: &str, pages: &PagedDocument| {
        let name = format!("{folder}/{}.pdf", paper.file);
        let pdf = typeset::pdf(pages, &format!("{}/{name}", issued.title), true).map_err(in_paper(paper))?;
        staging.write(&name, |file| file.write_all(&pdf))
    };
    if options.solutions {
        save("solutions", &print::pages(issued, paper, Document::Solution)?)?;
    }
    if !(options.papers || options.print) {
        return Ok((Vec::new(), None));
    }
    let document = print::pages(issued, paper, Document::Paper)?;
    if options.papers {
        save("papers", &document)?;
    }
    let missing: String = typeset::missing_glyphs(&document).into_iter().collect();
    let warning = (!missing.is_empty()).then(|| {
        let problem =
            format!("no font has `{missing}`, so the paper of {} {} prints boxes there", paper.id, paper.name);
        Diagnostic::new(format!("papers/{}.pdf", paper.file), None, problem, "spell it in Latin letters")
    });
    let mut sheets = if options.print { document.pages().to_vec() } else { Vec::new() };
    // A blank back makes the next student start on a fresh sheet.
    if let Some(last) = sheets.last().filter(|_| sheets.len() % 2 == 1) {
        sheets.push(Page { frame: Frame::hard(last.frame.size()), ..last.clone() });
    }
    Ok((sheets, warning))
}

fn write_key(issued: &Issued, file: &mut File) -> io::Result<()> {
    let mut out = CsvOut::new(file, ["student", "part", "question", "answer", "value", "unit", "marks"])?;
    for paper in &issued.papers {
        for variant in paper.questions.iter().flat_map(|question| &question.variants) {
            let Some(question) = issued.question(variant) else { continue };
            for (part, on_paper) in question.parts.iter().zip(&variant.parts) {
                let unit = if let Answer::Number { unit, .. } = &part.answer { unit.name() } else { "" };
                let (step, value) = (part.answer.step().unwrap_or(""), on_paper.key.written_out());
                out.row([&paper.id, &on_paper.label, &question.id, step, &value, unit, &on_paper.marks.to_string()])?;
            }
        }
    }
    out.finish()
}
