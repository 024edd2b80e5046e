//! Which questions count, where a section asks for any N of them.

use std::cmp::Reverse;

use super::{MarkedPart, Score, Verdict};
use crate::issued::{Counting, Issued, Paper};

/// Sets `counted` on the paper's `parts`, and gives the score of the whole script.
///
/// Attempted questions come before blank ones, which therefore shield nobody from negative marking. The best compete
/// on the marks that they have, so the total can only rise on review. A tie goes to the one with more awaiting
/// review, and then to the earlier.
pub(super) fn count(issued: &Issued, paper: &Paper, parts: &mut [MarkedPart]) -> Score {
    let by_marks = issued.marking.count == Counting::Best;
    let mut total = Score::default();
    for (index, section) in issued.sections.iter().enumerate() {
        let mut rest = &mut *parts;
        let on_paper = paper
            .questions
            .iter()
            .map_while(|question| Some((question, rest.split_off_mut(..question.parts().count())?)));
        let score = |parts: &[MarkedPart]| Score::of(parts.iter().map(|part| (part.marks, part.out_of)));
        let is_blank = |parts: &[MarkedPart]| parts.iter().all(|part| part.verdict == Verdict::Blank);
        let mut rivals: Vec<_> = on_paper
            .filter(|(question, _)| question.section == index)
            .map(|(_, parts)| (is_blank(parts), score(parts), parts))
            .collect();
        let counting = section.answer.unwrap_or(usize::MAX);

        rivals.sort_by_key(|(is_blank, score, _)| (*is_blank, by_marks.then_some(Reverse(*score))));
        for (_, score, parts) in rivals.iter_mut().take(counting) {
            total.earned = total.earned + score.earned;
            parts.iter_mut().for_each(|part| part.counted = true);
        }

        // Review may lift a question that does not count yet above one that does.
        rivals.sort_by_key(|(is_blank, score, _)| (*is_blank, by_marks.then_some(Reverse(score.at_most))));
        total.at_most = total.at_most + rivals.iter().take(counting).map(|(_, score, _)| score.at_most).sum();
    }
    total
}
