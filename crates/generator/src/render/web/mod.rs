//! A paper as HTML, with MathML and its figures, for a student to answer online. Only [`solutions`] gives keys.

mod rubric;
pub(crate) mod solution;

use std::iter::once;

use flyball_exam::issued::{Issued, Paper, PaperQuestion, Section};
use flyball_exam::{Diagnostic, Marks};
use flyball_solver::InputError;
#[doc(hidden)]
pub use rubric::{WebRubric, rubric};
use serde::Serialize;
pub use solution::{WebSolution, solutions};

use super::figure;
use super::question_text::{PartText, QuestionText, choice_rule, in_paper};
use crate::support::watch::Watch;
use crate::typeset::text_template;

/// The font that Flyball's own figures are lettered in, for a server to offer: the name and bytes of each WOFF2 file.
#[doc(hidden)]
pub const FIGURE_FONTS: [(&str, &[u8]); 2] = [
    ("figures-regular.woff2", include_bytes!("../../../../../fonts/figures-regular.woff2")),
    ("figures-italic.woff2", include_bytes!("../../../../../fonts/figures-italic.woff2")),
];

/// One student's questions. Fields that end in `html` are safe to put in a page as they are; the rest are plain text.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct WebPaper {
    /// The sections, in order.
    pub sections: Vec<WebSection>,
}

/// A run of questions under one heading.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct WebSection {
    /// Its heading.
    pub title: Option<String>,
    /// How many of its questions count; `None` for all.
    pub answer: Option<usize>,
    /// That rule as a sentence.
    pub rule: Option<String>,
    /// Its questions.
    pub questions: Vec<WebQuestion>,
}

/// What stands under one number.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct WebQuestion {
    /// Its number.
    pub number: usize,
    /// What it is worth.
    #[serde(serialize_with = "as_number")]
    pub marks: Marks,
    /// The one or more problems that it is made of.
    pub items: Vec<WebItem>,
}

/// One problem with its parts.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct WebItem {
    /// Its label, such as `3b`.
    pub label: String,
    /// What comes before the parts, as paragraphs; may be empty.
    pub text_html: String,
    /// An `svg` element with its description.
    pub figure_html: Option<String>,
    /// What is asked.
    pub parts: Vec<WebPart>,
}

/// One thing that is asked.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct WebPart {
    /// Its label, such as `3b.ii`, under which it is answered.
    pub label: String,
    /// `number`, `choice` or `written`.
    pub kind: &'static str,
    /// The words that ask it.
    pub ask_html: String,
    /// What it is worth.
    #[serde(serialize_with = "as_number")]
    pub marks: Marks,
    /// The unit to print beside the box; may be empty.
    pub unit: String,
    /// The options of a choice, as printed.
    pub options: Vec<WebOption>,
    /// Whether more than one option may be chosen.
    pub several: bool,
}

/// One option of a choice.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct WebOption {
    /// The letter that answers with it.
    pub letter: char,
    /// Its words.
    pub html: String,
}

fn as_number<S: serde::Serializer>(marks: &Marks, serializer: S) -> Result<S::Ok, S::Error> {
    marks.to_json().serialize(serializer)
}

/// Typesets `paper` for the web. It takes a few milliseconds of computing, so keep it off an async runtime's threads.
pub fn paper(issued: &Issued, paper: &Paper) -> Result<WebPaper, Diagnostic> {
    let section = |(index, section): (usize, &Section)| {
        let questions = paper.in_section(index).map(|q| question(issued, q)).collect::<Result<Vec<_>, InputError>>()?;
        let rule = choice_rule(section.answer, questions.len(), issued.marking.count);
        Ok(WebSection { title: section.title.clone(), answer: section.answer, rule, questions })
    };
    let sections = issued.sections.iter().enumerate().map(section).collect::<Result<_, InputError>>();
    Ok(WebPaper { sections: sections.map_err(in_paper(paper))? })
}

fn question(issued: &Issued, question: &PaperQuestion) -> Result<WebQuestion, InputError> {
    let items = question.variants.iter().map(|variant| item(&QuestionText::of(issued, variant)?));
    Ok(WebQuestion { number: question.number, marks: question.marks(), items: items.collect::<Result<_, _>>()? })
}

pub(crate) fn item(wording: &QuestionText) -> Result<WebItem, InputError> {
    let _watch = Watch::question_text(wording.question);
    // The closing break makes even a single paragraph a `p`.
    let text = format!("{}\n#parbreak()", wording.text);
    let of_parts =
        wording.parts.iter().flat_map(|part| once(&part.ask).chain(part.options.iter().map(|(_, text)| text)));
    let mut html =
        text_template::html(&once(&text).chain(of_parts).map(String::as_str).collect::<Vec<_>>())?.into_iter();
    let mut next = || html.next().unwrap_or_default();
    let text_html = next();
    let part = |part: &PartText| WebPart {
        label: part.on_paper.label.clone(),
        kind: part.kind(),
        ask_html: next(),
        marks: part.on_paper.marks,
        unit: part.unit(),
        options: part.options.iter().map(|(letter, _)| WebOption { letter: *letter, html: next() }).collect(),
        several: part.is_several(),
    };
    let parts = wording.parts.iter().map(part).collect();
    let figure_html = wording.figure.as_ref().map(figure::for_web);
    Ok(WebItem { label: wording.label.to_owned(), text_html, figure_html, parts })
}
