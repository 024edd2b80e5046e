//! What a mending would do to the marks of a class, found without writing anything.

use std::collections::HashMap;

use flyball_exam::issued::Issued;
use flyball_exam::{Diagnostic, Marks};

use crate::input::sheet::Script;
use crate::marking::{Given, MarkedPart, MarkedScript, Marker};
use crate::results::class::{Class, Entry};

/// A script on which a mending bears. Each pair is as it was before, and then after.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct RegradedScript {
    /// Whose it is.
    pub student: String,
    /// As the roster has it; may be empty.
    pub name: String,
    /// The id of the paper that they sat.
    pub paper: String,
    /// Its total.
    pub totals: [Marks; 2],
    /// The most that it can earn.
    pub out_of: [Marks; 2],
    /// The parts whose marks, worth or counting change.
    pub parts: Vec<[MarkedPart; 2]>,
    /// The parts that would earn something else, but for the instructor's mark: that mark, and the part without it.
    pub overruled: Vec<(Marks, MarkedPart)>,
}

/// Marks `scripts` by an exam `before` and `after` a mending. `given` has, by student, the instructor's marks as they
/// are scaled after it. The scripts that it bears on come in the order of `marks.csv`. Papers that were added
/// meanwhile make no difference.
pub fn compare(
    before: &Issued,
    after: &Issued,
    scripts: &[Script],
    given: HashMap<String, Given>,
) -> Result<Vec<RegradedScript>, Diagnostic> {
    let (old, mut new) = (Class::new(before, scripts)?, Class::new(after, scripts)?);
    new.given = given;
    let remarked = |(was, is): (&Entry, &Entry)| {
        let marked = [old.mark(was)?, new.mark(is)?];
        let has_own = marked[1].parts.iter().any(|part| part.by_instructor);
        let answers = &is.script?.answers;
        let unaided = |issued, entry: &Entry| Marker::new(issued, entry.paper).mark(answers, &Given::new());
        let overruled =
            if has_own { overruled([unaided(before, was), unaided(after, is)], &marked[1]) } else { vec![] };
        let (totals, out_of) = (marked.each_ref().map(|own| own.total), marked.each_ref().map(|own| own.out_of));
        let outcome = |part: &MarkedPart| (part.marks, part.out_of, part.counted);
        let parts: Vec<_> = pairs(marked).filter(|[was, is]| outcome(was) != outcome(is)).collect();
        let [student, name, paper] = [is.student, is.name, &is.paper.id].map(str::to_owned);
        let is_touched = !parts.is_empty() || !overruled.is_empty();
        is_touched.then_some(RegradedScript { student, name, paper, totals, out_of, parts, overruled })
    };
    Ok(old.entries.iter().zip(&new.entries).filter_map(remarked).collect())
}

fn pairs([before, after]: [MarkedScript; 2]) -> impl Iterator<Item = [MarkedPart; 2]> {
    before.parts.into_iter().zip(after.parts).map(Into::into)
}

fn overruled(unaided: [MarkedScript; 2], marked: &MarkedScript) -> Vec<(Marks, MarkedPart)> {
    let one = |([was, is], part): ([MarkedPart; 2], &MarkedPart)| {
        let own = part.marks.filter(|_| part.by_instructor)?;
        // The instructor's mark is rescaled with the part, so only a change of share is held back by it.
        let is_rejudged = was.marks.map(|marks| marks.scaled(is.out_of, was.out_of)) != is.marks;
        (is_rejudged && is.marks.is_some_and(|marks| marks != own)).then_some((own, is))
    };
    pairs(unaided).zip(&marked.parts).filter_map(one).collect()
}
