//! Which questions count, where a section asks for any N of them.

use std::cmp::Reverse;

use super::{MarkedPart, Score, Verdict};
use crate::Marks;
use crate::issued::{Counting, Issued, Paper};

/// Sets `counted` on the paper's `parts`, and gives the score of the whole script, with whether the instructor's marks
/// could still change it.
///
/// Attempted questions come before blank ones, which therefore shield nobody from negative marking. The best compete
/// on the marks that they have, so the total can only rise on review. A tie goes to the one with more awaiting
/// review, and then to the earlier.
pub(super) fn count(issued: &Issued, paper: &Paper, parts: &mut [MarkedPart]) -> (Score, bool) {
    let by_marks = issued.marking.count == Counting::Best;
    let mut total = Score::default();
    let mut may_fall = false;
    for (index, section) in issued.sections.iter().enumerate() {
        let mut rest = &mut *parts;
        let on_paper = paper
            .questions
            .iter()
            .map_while(|question| Some((question, rest.split_off_mut(..question.parts().count())?)));
        let mut rivals: Vec<Rival> = on_paper
            .filter(|(question, _)| question.section == index)
            .map(|(question, parts)| Rival::new(question.number, parts))
            .collect();
        let counting = section.answer.unwrap_or(usize::MAX);

        let merit = |rival: &Rival| Score::of(rival.parts.iter().map(|part| (part.marks, part.out_of)));
        rivals.sort_by_key(|rival| (rival.may_be_blank, by_marks.then(|| Reverse(merit(rival)))));
        for rival in rivals.iter_mut().take(counting) {
            total.earned = total.earned + rival.score.earned;
            rival.parts.iter_mut().for_each(|part| part.counted = true);
        }

        // Review may lift a question that does not count yet above one that does.
        rivals.sort_by_key(|rival| (rival.is_blank, by_marks.then_some(Reverse(rival.score.at_most)), rival.number));
        for rival in rivals.iter().take(counting) {
            total.at_most = total.at_most + rival.score.at_most;
            // Where the first count, one that turns out to be attempted may put out a better one.
            may_fall |= !by_marks && rival.parts.iter().any(|part| !part.counted);
        }
    }
    (total, may_fall || total.at_most > total.earned.max(Marks::ZERO))
}

/// A question, among those of its section.
struct Rival<'p> {
    number: usize,
    score: Score,
    is_blank: bool,
    /// It is blank, unless there is something on the printed script.
    may_be_blank: bool,
    parts: &'p mut [MarkedPart],
}

impl<'p> Rival<'p> {
    fn new(number: usize, parts: &'p mut [MarkedPart]) -> Self {
        let marks = parts.iter().map(|part| (part.marks.filter(|_| !part.awaits_instructor()), part.out_of));
        Self {
            number,
            score: Score::of(marks),
            is_blank: parts.iter().all(|part| part.verdict == Verdict::Blank),
            may_be_blank: parts.iter().all(MarkedPart::may_be_blank),
            parts,
        }
    }
}
