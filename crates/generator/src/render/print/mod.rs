//! Papers and solutions as pages, by way of the templates in `templates/print`.
//!
//! In what a template is given, a field that ends in `typ` is Typst code, to be put in with `| safe`. Every other
//! field is escaped, and so prints as it is. Instructors write templates too, so what a paper is given is public.

mod class_report;
mod feedback;
mod handouts;
pub(crate) mod losses;
mod notice;
mod scheme;
mod template;

pub(crate) use class_report::class_report;
pub use class_report::web_report;
pub(crate) use feedback::feedback;
use flyball_exam::Diagnostic;
use flyball_exam::issued::{Issued, Paper, PaperSize, Section, Variant};
use flyball_exam::words::counted;
use flyball_solver::InputError;
pub(crate) use handouts::{blank_back, slips};
pub(crate) use scheme::scheme;
use serde::Serialize;
use typst_layout::PagedDocument;

use super::figure;
use super::question_text::{PartText, QuestionText, choice_rule, in_paper, printed_key};
use super::worked_solution::{OptionView, WorkedSolution};
use crate::typeset::markup::{isolated, string};

/// The two documents that a student's paper makes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Document {
    Paper,
    Solution,
}

pub(crate) fn pages(issued: &Issued, paper: &Paper, document: Document) -> Result<PagedDocument, Diagnostic> {
    let view = view(issued, paper, document).map_err(in_paper(paper))?;
    match (document, &issued.printing.template) {
        (Document::Paper, Some(own)) => template::instructors(own, &view),
        (Document::Paper, None) => template::built_in("paper.typ", &view).map_err(in_paper(paper)),
        (Document::Solution, _) => template::built_in("solution.typ", &view).map_err(in_paper(paper)),
    }
}

/// The Typst source that the built-in template makes of `paper`. It imports `templates/print/style.typ`.
#[doc(hidden)]
pub fn paper_source(issued: &Issued, paper: &Paper) -> Result<String, Diagnostic> {
    view(issued, paper, Document::Paper).and_then(|view| template::source("paper.typ", &view)).map_err(in_paper(paper))
}

fn view<'a>(issued: &'a Issued, paper: &'a Paper, document: Document) -> Result<PaperView<'a>, InputError> {
    let section = |(index, section): (usize, &Section)| {
        let items = |variants: &[Variant]| variants.iter().map(|variant| item(issued, variant, document)).collect();
        let questions = paper.in_section(index).map(|question| items(&question.variants));
        let questions: Vec<Vec<ItemView>> = questions.collect::<Result<_, InputError>>()?;
        let is_either = section.answer == Some(1) && questions.len() == 2;
        let rule = choice_rule(section.answer, questions.len(), issued.marking.count);
        Ok(SectionView { title: section.title.clone(), rule, is_either, questions })
    };
    let has_keys = paper.parts().any(|part| !part.key.written_out().is_empty());
    Ok(PaperView {
        exam: ExamView::of(issued),
        logo_typ: figure::for_print_or_none(issued.printing.logo.as_ref()),
        instructions: issued.instructions.as_deref(),
        notice: notice::notice(issued, paper),
        duration: issued.duration.map(duration),
        out_of: issued.out_of(paper).to_string(),
        in_booklet: issued.printing.booklet,
        answers_at_end: issued.printing.answers_at_end && has_keys,
        id: &paper.id,
        name: &paper.name,
        sections: issued.sections.iter().enumerate().map(section).collect::<Result<_, InputError>>()?,
    })
}

/// In the largest unit that makes it a whole number, as the head of a paper gives it.
fn duration(seconds: u32) -> String {
    match (seconds % 3600, seconds % 60) {
        (0, _) => counted(seconds / 3600, "hour"),
        (_, 0) => counted(seconds / 60, "minute"),
        _ => counted(seconds, "second"),
    }
}

/// What every template is given.
#[derive(Serialize)]
struct ExamView<'a> {
    title: &'a str,
    title_typ: String,
    institution: Option<&'a str>,
    course: Option<&'a str>,
    paper_typ: String,
    is_numbered: bool,
}

impl<'a> ExamView<'a> {
    fn of(issued: &'a Issued) -> Self {
        Self {
            title: &issued.title,
            title_typ: string(&issued.title),
            institution: issued.institution.as_deref(),
            course: issued.course.as_deref(),
            paper_typ: string(if issued.printing.paper == PaperSize::Letter { "us-letter" } else { "a4" }),
            is_numbered: issued.numbered,
        }
    }
}

#[derive(Serialize)]
struct PaperView<'a> {
    #[serde(flatten)]
    exam: ExamView<'a>,
    logo_typ: String,
    instructions: Option<&'a str>,
    notice: String,
    duration: Option<String>,
    out_of: String,
    in_booklet: bool,
    answers_at_end: bool,
    id: &'a str,
    name: &'a str,
    sections: Vec<SectionView>,
}

#[derive(Serialize)]
struct SectionView {
    title: Option<String>,
    rule: Option<String>,
    /// Whether it is one question or the other.
    is_either: bool,
    questions: Vec<Vec<ItemView>>,
}

#[derive(Serialize)]
struct ItemView {
    label: String,
    /// Whether anything stands before the parts.
    has_statement: bool,
    /// Whether it is short enough to be kept in one piece.
    is_short: bool,
    text_typ: String,
    /// A dictionary of `svg`, `alt` and `width`, or `none`.
    figure_typ: String,
    parts: Vec<PartView>,
    worked: Option<WorkedSolution>,
}

#[derive(Serialize)]
struct PartView {
    label: String,
    kind: &'static str,
    ask_typ: String,
    marks: String,
    unit: String,
    options: Vec<OptionView>,
    is_several: bool,
    /// The ruled lines for a written answer.
    lines: usize,
    /// Its key, only where answers are printed at the end.
    answer: Option<String>,
}

fn item(issued: &Issued, variant: &Variant, document: Document) -> Result<ItemView, InputError> {
    let wording = QuestionText::of(issued, variant)?;
    Ok(ItemView {
        label: wording.label.to_owned(),
        has_statement: !wording.text.is_empty() || wording.figure.is_some(),
        is_short: is_short(&wording),
        text_typ: isolated(&wording.text),
        figure_typ: figure::for_print_or_none(wording.figure.as_ref()),
        parts: wording.parts.iter().map(|worded| part(issued, worded)).collect(),
        worked: (document == Document::Solution).then(|| WorkedSolution::of(issued, &wording)).transpose()?,
    })
}

/// A generous count of lines, since a paper has to be set again if a block that cannot break does not fit its page.
fn is_short(wording: &QuestionText) -> bool {
    let lines = |text: &str| text.lines().map(|line| 1 + line.len() / 60).sum::<usize>();
    let of_part = |part: &PartText| {
        let ruled = if part.kind() == "written" { 2 * ruled_lines(part) } else { 1 };
        ruled + lines(&part.ask) + part.options.iter().map(|(_, option)| lines(option)).sum::<usize>()
    };
    lines(&wording.text) + wording.parts.iter().map(of_part).sum::<usize>() <= 32
}

fn ruled_lines(part: &PartText) -> usize {
    (part.part.marks.to_f64() * 2.0).clamp(3.0, 20.0) as usize
}

fn part(issued: &Issued, part: &PartText) -> PartView {
    PartView {
        label: part.on_paper.label.clone(),
        kind: part.kind(),
        ask_typ: isolated(&part.ask),
        marks: part.on_paper.marks.to_string(),
        unit: part.unit(),
        options: part
            .options
            .iter()
            .map(|(letter, text)| OptionView { letter: *letter, text_typ: isolated(text) })
            .collect(),
        is_several: part.is_several(),
        lines: ruled_lines(part),
        answer: issued.printing.answers_at_end.then(|| printed_key(part.part, &part.on_paper.key)).flatten(),
    }
}

#[cfg(test)]
mod tests;
