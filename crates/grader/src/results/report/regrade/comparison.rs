//! What a correction would do to the marks of a class, found without writing anything.

use std::collections::HashMap;

use flyball_exam::issued::Issued;
use flyball_exam::{Diagnostic, Marks};

use crate::marking::{self, Given, MarkedPart, MarkedScript, Script};
use crate::results::class::{Class, ClassMember};

/// A script on which a correction bears. Each pair is as it was before, and then after.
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

/// Marks `scripts` by an exam `before` and `after` a correction. `given` has, by student, the instructor's marks as they
/// are scaled after it. The scripts that it bears on come in the order of `marks.csv`. Papers that were added
/// meanwhile make no difference.
pub fn compare(
    before: &Issued,
    after: &Issued,
    scripts: &[Script],
    given: HashMap<String, Given>,
) -> Result<Vec<RegradedScript>, Diagnostic> {
    let old = Class::new(before, scripts)?;
    let mut new = Class::new(after, scripts)?;
    new.given = given;
    let members = old.members.iter().zip(&new.members);
    Ok(members.filter_map(|(was, is)| regraded([&old, &new], [was, is])).collect())
}

/// `None` for a student who was absent, or on whom the correction has no bearing.
fn regraded([old, new]: [&Class; 2], [was, is]: [&ClassMember; 2]) -> Option<RegradedScript> {
    let before = old.mark(was)?;
    let after = new.mark(is)?;
    let mut overruled = Vec::new();
    if after.parts.iter().any(|part| part.by_instructor) {
        overruled = overruled_parts(mark_unaided(old, was)?, mark_unaided(new, is)?, &after);
    }
    let totals = [before.total, after.total];
    let out_of = [before.out_of, after.out_of];
    let outcome = |part: &MarkedPart| (part.marks, part.out_of, part.counted);
    let parts: Vec<_> = pairs(before, after).filter(|[was, is]| outcome(was) != outcome(is)).collect();
    if parts.is_empty() && overruled.is_empty() {
        return None;
    }
    Some(RegradedScript {
        student: is.student.to_owned(),
        name: is.name.to_owned(),
        paper: is.paper.id.clone(),
        totals,
        out_of,
        parts,
        overruled,
    })
}

/// What the answers earn with none of the instructor's marks.
fn mark_unaided(class: &Class, member: &ClassMember) -> Option<MarkedScript> {
    Some(marking::mark(class.issued, member.paper, &member.script?.answers))
}

fn pairs(before: MarkedScript, after: MarkedScript) -> impl Iterator<Item = [MarkedPart; 2]> {
    before.parts.into_iter().zip(after.parts).map(Into::into)
}

/// The script `before` and `after` is without the instructor's marks, and `marked` is with them.
fn overruled_parts(before: MarkedScript, after: MarkedScript, marked: &MarkedScript) -> Vec<(Marks, MarkedPart)> {
    let mut overruled = Vec::new();
    for ([was, is], part) in pairs(before, after).zip(&marked.parts) {
        let Some(own) = part.marks.filter(|_| part.by_instructor) else { continue };
        // The instructor's mark is rescaled with the part, so only a change of share is held back by it.
        let is_rejudged = was.marks.map(|marks| marks.scaled(is.out_of, was.out_of)) != is.marks;
        if is_rejudged && is.marks.is_some_and(|marks| marks != own) {
            overruled.push((own, is));
        }
    }
    overruled
}
