//! Which questions count, where a section asks for any N of them.

use std::cmp::Reverse;

use flyball_exam::Marks;
use flyball_exam::issued::{Counting, Issued, Paper};

use super::marked::{MarkedPart, Verdict};
use super::score::Score;

/// What the questions that count come to.
pub(super) struct Total {
    /// Never below zero.
    pub marks: Marks,
    /// Whether the instructor's marks could still change it.
    pub is_provisional: bool,
}

/// Sets `counted` on the paper's `parts`, and adds up those that count.
///
/// Attempted questions come before blank ones, which therefore shield nobody from negative marking. The best compete
/// on the marks that they have, so the total can only rise on review. A tie goes to the one with more awaiting
/// review, and then to the earlier.
pub(super) fn count(issued: &Issued, paper: &Paper, parts: &mut [MarkedPart]) -> Total {
    let by_marks = issued.marking.count == Counting::Best;
    let mut total = Score::default();
    let mut may_fall = false;
    for (index, section) in issued.sections.iter().enumerate() {
        let mut contenders = in_section(paper, index, parts);
        let counting = section.answer.unwrap_or(usize::MAX);

        contenders.sort_by_key(|contender| (contender.may_be_blank, by_marks.then_some(Reverse(contender.score))));
        for contender in contenders.iter_mut().take(counting) {
            total.earned = total.earned + contender.score.earned;
            contender.parts.iter_mut().for_each(|part| part.counted = true);
        }

        // Review may lift a question that does not count yet above one that does.
        contenders.sort_by_key(|contender| {
            (contender.is_blank, by_marks.then_some(Reverse(contender.at_most)), contender.number)
        });
        for contender in contenders.iter().take(counting) {
            total.at_most = total.at_most + contender.at_most;
            // Where the first count, one that turns out to be attempted may put out a better one.
            may_fall |= !by_marks && contender.parts.iter().any(|part| !part.counted);
        }
    }
    let marks = total.earned.max(Marks::ZERO);
    Total { marks, is_provisional: may_fall || total.at_most > marks }
}

/// The questions of one section, each with its own of the paper's `parts`.
fn in_section<'p>(paper: &Paper, section: usize, mut parts: &'p mut [MarkedPart]) -> Vec<Contender<'p>> {
    let mut contenders = Vec::new();
    for question in &paper.questions {
        let Some(own) = parts.split_off_mut(..question.parts().count()) else { break };
        if question.section == section {
            contenders.push(Contender::new(question.number, own));
        }
    }
    contenders
}

/// A question, among those of its section.
struct Contender<'p> {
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

impl<'p> Contender<'p> {
    fn new(number: usize, parts: &'p mut [MarkedPart]) -> Self {
        let mut score = Score::default();
        parts.iter().for_each(|part| score.add(part.marks, part.out_of));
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
