//! The PDFs of an issued exam's folder.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::io::Write;
use std::sync::{Mutex, PoisonError};

use flyball_exam::Diagnostic;
use flyball_exam::issued::{Issued, Paper};
use flyball_files::output::Staging;
use flyball_solver::InputError;
use typst_layout::{Page, PagedDocument};

use super::{Options, PAPERS, PRINT, SCHEME, SLIPS, SOLUTIONS};
use crate::render::print;
use crate::render::print::Document;
use crate::render::question_text::in_paper;
use crate::support::parallel;
use crate::typeset::{self, PageBatch};

/// All the pages of a print file are in memory at once, at about a megabyte a paper.
const PAPERS_IN_A_PRINT_FILE: usize = 100;

/// Sets the PDFs that `options` asks for, into `staging`.
pub(super) struct PdfWriter<'a> {
    pub issued: &'a Issued,
    pub options: &'a Options,
    pub staging: &'a Staging,
    /// Called as each paper is finished.
    pub progress: &'a (dyn Fn() + Sync),
}

/// What is amiss with one student's pages.
struct PageWarnings {
    missing_glyphs: Option<Diagnostic>,
    overflow: Option<Diagnostic>,
}

impl PdfWriter<'_> {
    /// Writes the PDFs of these `papers`, numbering print files from `first_file`, and those of the whole class. Gives
    /// back any warnings.
    pub fn run(
        &self,
        papers: &[Paper],
        first_file: usize,
        codes: &[(String, String)],
    ) -> Result<Vec<Diagnostic>, Diagnostic> {
        let found = self.own_pdfs(papers, first_file)?;
        let mut warnings: Vec<_> = found.iter().filter_map(|own| own.missing_glyphs.clone()).collect();
        let mut overflows = Vec::from_iter(as_one(found.into_iter().filter_map(|own| own.overflow)));
        let mut lacking = BTreeSet::new();
        if self.options.scheme {
            let scheme = print::scheme(self.issued);
            let overflow = scheme.as_ref().ok().and_then(|scheme| typeset::beyond_the_page(&scheme.pages));
            overflows.extend(overflow.map(|fault| Diagnostic::of(SCHEME, None, fault)));
            lacking.extend(self.joined(SCHEME, scheme)?);
        }
        if self.options.slips {
            let codes: HashMap<&str, &str> = codes.iter().map(|(id, code)| (id.as_str(), code.as_str())).collect();
            let slips = self.issued.papers.iter().filter_map(|paper| Some((paper, *codes.get(paper.id.as_str())?)));
            lacking.extend(self.joined(SLIPS, print::slips(self.issued, &slips.collect::<Vec<_>>()))?);
        }
        // Where no page is a student's own, their names are looked for in what the shared ones lack.
        if warnings.is_empty() {
            let in_name =
                |paper: &Paper| paper.id.chars().chain(paper.name.chars()).filter(|c| lacking.contains(c)).collect();
            warnings.extend(papers.iter().filter_map(|paper| missing_glyphs(paper, in_name(paper))));
        }
        Ok([overflows, warnings].concat())
    }

    /// Whichever thread finishes the last paper of a print file writes that file, while the others go on.
    fn own_pdfs(&self, papers: &[Paper], first_file: usize) -> Result<Vec<PageWarnings>, Diagnostic> {
        let files: Vec<_> =
            papers.chunks(PAPERS_IN_A_PRINT_FILE).map(|of| (of.len(), Mutex::new(BTreeMap::new()))).collect();
        let set = |place: usize, paper| {
            let (pages, found) = self.one_student(paper)?;
            (self.progress)();
            let number = place / PAPERS_IN_A_PRINT_FILE;
            let (size, file) = &files[number];
            let whole = {
                let mut file = file.lock().unwrap_or_else(PoisonError::into_inner);
                file.insert(place, pages);
                (file.len() == *size).then(|| std::mem::take(&mut *file))
            };
            if let Some(whole) = whole.filter(|_| self.options.print) {
                let batch = PageBatch { pages: whole.into_values().flatten().collect(), ..PageBatch::default() };
                self.joined(&format!("{PRINT}/{:03}.pdf", first_file.saturating_add(number)), Ok(batch))?;
            }
            Ok::<_, Diagnostic>(found)
        };
        parallel::each(papers, set)
    }

    /// Writes `batch` as one file, and gives back the characters in it that no font has.
    fn joined(&self, name: &str, batch: Result<PageBatch, InputError>) -> Result<BTreeSet<char>, Diagnostic> {
        let in_file = |fault| Diagnostic::of(name, None, fault);
        let mut batch = batch.map_err(in_file)?;
        let missing = std::mem::take(&mut batch.missing);
        let pdf = batch.pdf(&format!("{}/{name}", self.issued.id)).map_err(in_file)?;
        self.staging.write(name, |file| file.write_all(&pdf)).map(|()| missing)
    }

    /// Writes one student's PDFs, and gives back their pages for the print file.
    fn one_student(&self, paper: &Paper) -> Result<(Vec<Page>, PageWarnings), Diagnostic> {
        let Self { issued, options, staging, .. } = self;
        let save = |folder: &str, pages: &PagedDocument| {
            let name = format!("{folder}/{}.pdf", paper.file);
            let pdf = typeset::pdf(pages, &format!("{}/{name}", issued.title), true).map_err(in_paper(paper))?;
            staging.write(&name, |file| file.write_all(&pdf))
        };
        let mut sheets = Vec::new();
        let mut missing = BTreeSet::new();
        let mut overflow = None;
        let mut inspect = |pages: &PagedDocument, kind: &str| {
            missing.extend(typeset::missing_glyphs(pages));
            // The paper comes last, and matters most.
            if let Some(fault) = typeset::beyond_the_page(pages.pages()) {
                overflow = Some(Diagnostic::of(format!("{kind} {}", paper.id), None, fault));
            }
        };
        if options.solutions {
            let solution = print::pages(issued, paper, Document::Solution)?;
            save(SOLUTIONS, &solution)?;
            inspect(&solution, "solution");
        }
        if options.papers || options.print {
            let document = print::pages(issued, paper, Document::Paper)?;
            inspect(&document, "paper");
            if options.papers {
                save(PAPERS, &document)?;
            }
            if options.print {
                sheets = document.pages().to_vec();
            }
        }
        // A blank back makes the next student start on a fresh sheet.
        if let Some(last) = sheets.last().filter(|_| sheets.len() % 2 == 1) {
            sheets.extend(print::blank_back(issued, paper, last).map_err(in_paper(paper))?);
        }
        Ok((sheets, PageWarnings { missing_glyphs: missing_glyphs(paper, missing), overflow }))
    }
}

/// What overflows for one student mostly does for all, so only the first is named.
fn as_one(mut overflows: impl Iterator<Item = Diagnostic>) -> Option<Diagnostic> {
    let mut first = overflows.next()?;
    match overflows.count() {
        0 => {}
        1 => first.problem += "; another student's pages overflow too",
        others => first.problem += &format!("; {others} other students' pages overflow too"),
    }
    Some(first)
}

fn missing_glyphs(paper: &Paper, missing: BTreeSet<char>) -> Option<Diagnostic> {
    let missing = String::from_iter(missing);
    let problem = format!("no font has `{missing}`, so the pages of {} {} print boxes there", paper.id, paper.name);
    let hint = "install a font for that script, such as one of the Noto family, or spell it in Latin letters";
    (!missing.is_empty()).then(|| in_paper(paper)(InputError::new(problem, hint)))
}
