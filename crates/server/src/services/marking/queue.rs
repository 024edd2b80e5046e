//! Marking by hand, one part at a time across the class.

use std::collections::{BTreeMap, BTreeSet};

use crate::services::gradebook::{GradebookLine, ManualAnswer, PartPlace};

#[derive(Clone, Copy)]
pub struct QueuedAnswer<'a> {
    pub line: &'a GradebookLine,
    pub answer: &'a ManualAnswer,
}

/// The answers to one part that are for an instructor to mark, whether or not they have been.
pub struct MarkingQueue<'a> {
    pub part: PartPlace,
    pub answers: Vec<QueuedAnswer<'a>>,
}

/// A queue for each part that has any such answer, in the exam's order.
pub fn queues(lines: &[GradebookLine]) -> Vec<MarkingQueue<'_>> {
    let mut by_part = BTreeMap::<PartPlace, Vec<QueuedAnswer>>::new();
    for queued in all_answers(lines) {
        by_part.entry(queued.answer.part).or_default().push(queued);
    }
    by_part.into_iter().map(|(part, answers)| MarkingQueue { part, answers }).collect()
}

fn all_answers(lines: &[GradebookLine]) -> impl Iterator<Item = QueuedAnswer<'_>> {
    let counted = lines.iter().filter(|line| line.counts);
    counted.flat_map(|line| line.by_hand.iter().map(move |answer| QueuedAnswer { line, answer }))
}

impl<'a> MarkingQueue<'a> {
    /// Where names are hidden, the order is one that says nothing of the roster.
    pub fn of(lines: &'a [GradebookLine], part: PartPlace, hides_names: bool) -> Self {
        let mut answers: Vec<_> = all_answers(lines).filter(|queued| queued.answer.part == part).collect();
        if hides_names {
            answers.sort_by_key(|queued| &queued.line.token);
        }
        Self { part, answers }
    }

    /// The labels that the part has on the class's papers.
    pub fn labels(&self) -> Vec<&str> {
        let labels: BTreeSet<&str> = self.answers.iter().map(|queued| queued.answer.label.as_str()).collect();
        labels.into_iter().collect()
    }

    pub fn count_done(&self) -> usize {
        self.answers.iter().filter(|queued| queued.answer.is_done).count()
    }

    pub fn count_outdated(&self) -> usize {
        self.answers.iter().filter(|queued| queued.answer.is_outdated).count()
    }

    /// The place in the queue of the script with this `token`.
    pub fn position(&self, token: &str) -> Option<usize> {
        self.answers.iter().position(|queued| queued.line.token == token)
    }

    /// The first answer with no mark, or else the first of all.
    pub fn start(&self) -> usize {
        self.answers.iter().position(|queued| !queued.answer.is_done).unwrap_or(0)
    }

    /// The next answer with no mark after the one `at` this place, going round.
    pub fn next_unmarked(&self, at: usize) -> Option<usize> {
        (at + 1..self.answers.len()).chain(0..at).find(|place| !self.answers[*place].answer.is_done)
    }
}
