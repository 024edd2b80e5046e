//! The rubric of a written part as HTML, a point at a time, for an instructor to tick.

use flyball_exam::issued::{Issued, Variant};

use crate::render::question_text::QuestionText;
use crate::render::worked_solution::WorkedSolution;
use crate::support::watch::Watch;
use crate::typeset;

/// It gives away the answer. Its `html` is safe to put in a page.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct WebRubric {
    /// Each point, in the rubric's order.
    pub points_html: Vec<String>,
    /// The author's model answer.
    pub model_html: Option<String>,
}

/// The rubric of the part at this `place` in `variant`; `None` if it has none, or only print can show it. It is for a
/// thread that may block.
pub fn rubric(issued: &Issued, variant: &Variant, place: usize) -> Option<WebRubric> {
    let wording = QuestionText::of(issued, variant).ok()?;
    let worked = WorkedSolution::of(issued, &wording).ok()?;
    let answer = worked.answers.get(place).filter(|answer| !answer.rubric.is_empty())?;
    let _watch = Watch::question_text(wording.question);
    let texts = answer.rubric.iter().map(|point| &point.text_typ).chain(&answer.solution_typ);
    let mut points_html = typeset::html(texts.map(String::as_str)).ok()?;
    let model_html = answer.solution_typ.as_ref().and_then(|_| points_html.pop());
    Some(WebRubric { points_html, model_html })
}
