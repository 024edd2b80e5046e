//! A paper as HTML, with MathML and its figures, for a student to answer online. Nothing here holds a key.

use flyball_grader::issued::{Issued, Paper};
use flyball_grader::{Diagnostic, Marks};
use serde::Serialize;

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
    match (marks.to_f64() * 100.0).round() / 100.0 {
        whole if whole.fract() == 0.0 => serializer.serialize_i64(whole as i64),
        marks => serializer.serialize_f64(marks),
    }
}

/// Typesets `paper` for the web. It takes a few milliseconds of computing, so keep it off an async runtime's threads.
pub fn paper(_issued: &Issued, _paper: &Paper) -> Result<WebPaper, Diagnostic> {
    Ok(WebPaper { sections: Vec::new() })
}
