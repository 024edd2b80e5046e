//! Warnings that a correction may be unfair to some students.

use std::collections::BTreeSet;

use flyball_exam::Diagnostic;
use flyball_exam::issued::{self, Answer, Issued, Part};

use super::names;

/// Warns of each choice that asked for one option, and now has several that are right.
pub(super) fn more_options(before: &Issued, after: &Issued) -> Vec<Diagnostic> {
    let is_several = |part: &Part| matches!(&part.answer, Answer::Choice { right, .. } if right.len() > 1);
    let mut warnings = Vec::new();
    for (at, (old, new)) in before.questions.iter().zip(&after.questions).enumerate() {
        let parts = old.parts.iter().zip(&new.parts).enumerate();
        warnings.extend(parts.filter(|(_, (old, new))| is_several(new) && !is_several(old)).map(|(place, _)| {
            let problem = "students were asked for one option, and full marks now need every right one";
            Diagnostic::new(
                names::of(after, Some(at), Some(place)),
                None,
                problem,
                "if either will do, keep the key and accept the other option as well (`--accept`)",
            )
        }));
    }
    warnings
}

/// Warns where the correction makes one student's choice of question, or their paper, worth less than another's.
pub(super) fn uneven_marks(before: &Issued, after: &Issued) -> Option<Diagnostic> {
    let is_uneven = |exam: &Issued, section: usize| {
        let worth = exam.papers.iter().flat_map(|paper| paper.in_section(section)).map(|question| question.marks());
        exam.sections[section].answer.is_some() && worth.collect::<BTreeSet<_>>().len() > 1
    };
    let differ = |exam: &Issued| exam.papers.iter().map(|paper| exam.out_of(paper)).collect::<BTreeSet<_>>().len() > 1;
    let problem = if (0..after.sections.len()).any(|section| is_uneven(after, section) && !is_uneven(before, section)) {
        "students chose between questions that no longer carry equal marks, so those who chose the lesser cannot \
         reach the maximum"
    } else if differ(after) && !differ(before) {
        "papers are no longer all out of the same marks"
    } else {
        return None;
    };
    let hint = "give everyone the marks of a voided part instead, or change other parts' marks to even things up";
    Some(Diagnostic::new(issued::FILE_NAME, None, problem, hint))
}
