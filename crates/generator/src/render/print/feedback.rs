//! A student's feedback: their worked solution, with what they answered and earned under each part.

use std::collections::BTreeMap;

use flyball_exam::issued::{Issued, Paper};
use flyball_grader::marking::{MarkedPart, MarkedScript, Verdict};
use flyball_solver::InputError;
use serde::Serialize;
use typst_layout::PagedDocument;

use super::{Document, PaperView, template, view};

/// Room for any honest answer. A longer one would fill page after page.
const MOST_CHARACTERS: usize = 10_000;
/// A longer word has no place to break, and would run off the page.
const LONGEST_WORD: usize = 40;

const AWAITED: &str = "Your instructor will mark this answer.";

#[derive(Serialize)]
struct FeedbackView<'a> {
    #[serde(flatten)]
    solution: PaperView<'a>,
    feedback: ScriptView<'a>,
}

#[derive(Serialize)]
struct ScriptView<'a> {
    student: &'a str,
    total: String,
    is_provisional: bool,
    /// Each part's label, verdict and marks, in order.
    overview: Vec<[String; 3]>,
    /// By label.
    parts: BTreeMap<&'a str, AnswerView<'a>>,
}

#[derive(Serialize)]
struct AnswerView<'a> {
    typed: String,
    /// Only where it says more than what was typed.
    read_as: Option<&'a str>,
    verdict: String,
    slip: Option<String>,
    marks: Option<String>,
    is_counted: bool,
    reason: &'a str,
}

pub(crate) fn feedback(
    issued: &Issued,
    paper: &Paper,
    student: &str,
    marked: &MarkedScript,
) -> Result<PagedDocument, InputError> {
    let feedback = ScriptView {
        student,
        total: marked.total.to_string(),
        is_provisional: marked.provisional,
        overview: marked.parts.iter().map(overview).collect(),
        parts: marked.parts.iter().map(|part| (part.label.as_str(), answer(part))).collect(),
    };
    template::built_in("solution.typ", &FeedbackView { solution: view(issued, paper, Document::Solution)?, feedback })
}

fn overview(part: &MarkedPart) -> [String; 3] {
    let AnswerView { verdict, marks, .. } = answer(part);
    let marks = format!("{} of {}", marks.as_deref().unwrap_or("?"), part.out_of);
    [part.label.clone(), verdict, if part.counted { marks } else { "not counted".to_owned() }]
}

fn answer(part: &MarkedPart) -> AnswerView<'_> {
    AnswerView {
        typed: printable(&part.typed),
        read_as: part
            .read_as
            .as_deref()
            .filter(|read_as| !read_as.split_whitespace().eq(part.typed.split_whitespace())),
        verdict: match part.verdict {
            Verdict::Review => "Still to be marked".to_owned(),
            verdict => in_words(verdict.name()),
        },
        slip: part.slip.map(|slip| slip.replace('-', " ")),
        marks: part.marks.map(|marks| marks.to_string().replace('-', "−")),
        is_counted: part.counted,
        // Marks that keywords propose are for the instructor, who may not agree.
        reason: if part.proposed.is_some() && part.marks.is_none() { AWAITED } else { &part.reason },
    }
}

/// `wrong-unit` as `Wrong unit`.
pub(super) fn in_words(name: &str) -> String {
    let mut letters = name.chars().map(|c| if c == '-' { ' ' } else { c });
    letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
}

fn printable(typed: &str) -> String {
    let mut text = String::new();
    let mut word = 0;
    let mut letters = typed.trim().chars().map(|c| if c.is_control() && c != '\n' { ' ' } else { c });
    for c in letters.by_ref().take(MOST_CHARACTERS) {
        word = if c.is_whitespace() { 0 } else { word + 1 };
        text.extend((word > LONGEST_WORD).then_some('\u{200b}').into_iter().chain([c]));
    }
    text + if letters.next().is_some() { " [The rest is not printed.]" } else { "" }
}
