//! Pages for handing an exam out: the slips with the access codes, and the blank backs in a print file.

use flyball_exam::issued::{Issued, Paper};
use flyball_solver::InputError;
use serde::Serialize;
use typst_layout::Page;

use super::{ExamView, template};
use crate::typeset::PageBatch;

/// Ten full pages.
const SLIPS_AT_ONCE: usize = 120;

#[derive(Serialize)]
struct SlipsView<'a> {
    #[serde(flatten)]
    exam: ExamView<'a>,
    slips: &'a [SlipView<'a>],
}

#[derive(Serialize)]
struct SlipView<'a> {
    id: &'a str,
    name: &'a str,
    code: &'a str,
}

/// A slip for each paper and its code.
pub(crate) fn slips(issued: &Issued, codes: &[(&Paper, &str)]) -> Result<PageBatch, InputError> {
    let slips: Vec<_> = codes.iter().map(|(paper, code)| SlipView { id: &paper.id, name: &paper.name, code }).collect();
    let set = |slips: &&[SlipView]| template::built_in("slips.typ", &SlipsView { exam: ExamView::of(issued), slips });
    PageBatch::of_parts(&slips.chunks(SLIPS_AT_ONCE).collect::<Vec<_>>(), set)
}

#[derive(Serialize)]
struct BackView<'a> {
    #[serde(flatten)]
    exam: ExamView<'a>,
    id: &'a str,
    name: &'a str,
    size_typ: String,
}

/// The back of `front`, which is the last page of `paper`.
pub(crate) fn blank_back(issued: &Issued, paper: &Paper, front: &Page) -> Result<Vec<Page>, InputError> {
    let size_typ = format!("width: {}pt, height: {}pt", front.frame.width().to_pt(), front.frame.height().to_pt());
    let view = BackView { exam: ExamView::of(issued), id: &paper.id, name: &paper.name, size_typ };
    Ok(template::built_in("back.typ", &view)?.pages().iter().take(1).cloned().collect())
}
