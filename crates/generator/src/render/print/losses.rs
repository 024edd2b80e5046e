//! What of a question would not reach a student as it was written, though its file can be used.

use flyball_exam::issued::{Answer, Issued};
use flyball_exam::{Diagnostic, issued};
use flyball_solver::InputError;

use crate::bank::Question;
use crate::bank::question::image;
use crate::support::place::sort_by_line;
use crate::typeset;
use crate::typeset::markup;
use crate::typeset::markup::isolated;

impl Question {
    /// Each thing in its file that would be lost or changed in print, with its line.
    #[doc(hidden)]
    pub fn losses(&self) -> Vec<Diagnostic> {
        let mut losses = self.place.warnings();
        for text in texts(&self.definition) {
            let (markup, doubts) = markup::as_meant(markup::with_every_branch(text));
            losses
                .extend(doubts.into_iter().map(|doubt| self.place.diagnostic_in_text(text, &doubt.words, doubt.fault)));
            losses.extend(
                self.overflow(&markup, is_beside_its_answer(&self.definition, text))
                    .map(|fault| self.place.diagnostic_in_text(text, text, fault)),
            );
        }
        sort_by_line(&mut losses);
        losses
    }

    /// The fault of a text that cannot be made to fit across a page, or down one.
    fn overflow(&self, markup: &str, is_narrow: bool) -> Option<InputError> {
        // Words and short formulas always can.
        let has_code = markup.split('#').skip(1).any(|code| !code.starts_with('"'));
        let has_long_formula = markup.split('$').skip(1).step_by(2).any(|formula| formula.len() > 80);
        if !has_code && !has_long_formula {
            return None;
        }
        let text = isolated(markup);
        let part = if is_narrow {
            format!("solved-part(none, none, [{text}], [])")
        } else {
            format!("part(none, none)[{text}]")
        };
        let source = format!("#import \"style.typ\": *\n#show: sheet\n#{part}");
        let pages = typeset::authors_pages(source, self.place.clone()).ok()?;
        typeset::beyond_the_page(pages.pages())
    }
}

fn is_beside_its_answer(question: &issued::Question, text: &str) -> bool {
    question.parts.iter().any(|part| part.ask == text && !matches!(part.answer, Answer::Written { .. }))
}

/// All of its texts that are markup.
fn texts(question: &issued::Question) -> impl Iterator<Item = &String> {
    let of_parts = question.parts.iter().flat_map(|part| {
        let rubric = if let Answer::Written { rubric } = &part.answer { rubric.as_slice() } else { &[] };
        let points = rubric.iter().map(|point| &point.point);
        [&part.ask].into_iter().chain(part.answer.options()).chain(points).chain(&part.solution)
    });
    [&question.text].into_iter().chain(of_parts)
}

/// What is missing from the pictures of an exam whose files are no longer to hand.
pub(crate) fn in_pictures(issued: &Issued) -> Vec<Diagnostic> {
    let of_questions = issued.questions.iter().map(|question| (format!("question {}", question.id), &question.picture));
    let mut losses = Vec::new();
    for (owner, picture) in of_questions.chain([("the logo".to_owned(), &issued.printing.logo)]) {
        let faults = picture.iter().flat_map(image::losses);
        losses.extend(faults.map(|fault| Diagnostic::of(&owner, None, fault)));
    }
    losses
}
