//! Which questions count, where a section asks for any N of them.

use std::cmp::Reverse;

use flyball_exam::Marks;
use flyball_exam::issued::{Counting, Issued, Paper};

use super::{MarkedPart, Score, Verdict};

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

        rivals.sort_by_key(|rival| (rival.may_be_blank, by_marks.then_some(Reverse(rival.score))));
        for rival in rivals.iter_mut().take(counting) {
            total.earned = total.earned + rival.score.earned;
            rival.parts.iter_mut().for_each(|part| part.counted = true);
        }

        // Review may lift a question that does not count yet above one that does.
        rivals.sort_by_key(|rival| (rival.is_blank, by_marks.then_some(Reverse(rival.at_most)), rival.number));
        for rival in rivals.iter().take(counting) {
            total.at_most = total.at_most + rival.at_most;
            // Where the first count, one that turns out to be attempted may put out a better one.
            may_fall |= !by_marks && rival.parts.iter().any(|part| !part.counted);
        }
    }
    (total, may_fall || total.at_most > total.earned.max(Marks::ZERO))
}

/// A question, among those of its section.
struct Rival<'p> {
    number: usize,
    /// With nothing for what cannot be read, which therefore wins no tie.
    score: Score,
    /// With full marks for that too.
    at_most: Marks,
    is_blank: bool,
    /// It is blank, unless there is something on the printed script.
    may_be_blank: bool,
    parts: &'p mut [MarkedPart],
}

impl<'p> Rival<'p> {
    fn new(number: usize, parts: &'p mut [MarkedPart]) -> Self {
        let score = Score::of(parts.iter().map(|part| (part.marks, part.out_of)));
        let unreadable = parts.iter().filter(|part| part.verdict == Verdict::Unreadable);
        Self {
            number,
            score,
            at_most: unreadable.fold(score.at_most, |sum, part| sum + part.out_of),
            is_blank: parts.iter().all(|part| part.verdict == Verdict::Blank),
            may_be_blank: parts.iter().all(MarkedPart::may_be_blank),
            parts,
        }
    }
}
