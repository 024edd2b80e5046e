//! The marks that the instructor has given, kept from one marking to the next.

use std::collections::BTreeMap;

use flyball_exam::issued::{Issued, Paper};
use flyball_exam::{Diagnostic, Marks};
use serde::{Deserialize, Serialize};

use crate::marking::{Given, ON_PAPER, Script};

/// By student, and then by label. A mark stays until another is given, even while its script is missing.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct ManualMarkLog(BTreeMap<String, BTreeMap<String, LoggedMark>>);

/// A mark as it was given, with what it was given for.
#[derive(Clone, Serialize, Deserialize)]
struct LoggedMark {
    paper: String,
    typed: String,
    marks: Marks,
    out_of: Marks,
}

impl ManualMarkLog {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Takes in the marks that come with `script`, and gives back those to mark it by, if they are not just these.
    pub fn keep(
        &mut self,
        issued: &Issued,
        paper: &Paper,
        script: &Script,
        warnings: &mut Vec<Diagnostic>,
    ) -> Option<Given> {
        let student = &script.student;
        if script.given.is_empty() && !self.0.contains_key(student) {
            return None;
        }
        let kept = self.0.entry(student.clone()).or_default();
        let mut given = script.given.clone();
        kept.retain(|label, _| script.given.contains_key(label) || !script.taken_back.contains(label));
        let mut warn = |problem, hint| warnings.push(Diagnostic::new(super::RECORD, None, problem, hint));
        let parts =
            paper.variants().filter_map(|variant| Some(issued.question(variant)?.parts.iter().zip(&variant.parts)));
        for (_, part) in parts.flatten().filter(|(part, _)| part.overrides.void.is_none()) {
            let label = &part.label;
            let out_of = part.marks;
            let typed = script.answers.get(label).filter(|typed| *typed != ON_PAPER);
            let typed = typed.map_or("", |typed| typed.trim()).replace("\r\n", "\n");
            let earlier = kept.get(label).filter(|mark| mark.paper == paper.id && mark.typed == typed);
            let rescaled = earlier.map(|mark| (mark, mark.marks.scaled(out_of, mark.out_of)));
            match (script.given.get(label), rescaled) {
                (now, Some((_, marks))) if now.is_none_or(|now| now.shows_as(marks)) => {
                    given.insert(label.clone(), marks);
                }
                // A sheet that was filled in before the part's marks were corrected still has the old number.
                (Some(now), Some((mark, marks))) if now.shows_as(mark.marks) => {
                    let was = mark.out_of;
                    let problem = format!(
                        "`{student}` was given {now} out of {was} for {label}, which is now {marks} out of {out_of}"
                    );
                    warn(problem, "write the new mark in your sheet");
                    given.insert(label.clone(), marks);
                }
                (Some(&marks), _) => {
                    kept.insert(label.clone(), LoggedMark { paper: paper.id.clone(), typed, marks, out_of });
                }
                (None, _) if kept.contains_key(label) => {
                    let problem = format!(
                        "the answer of `{student}` to {label} is not the one that you marked, so your mark is not used"
                    );
                    warn(problem, "give a mark for the new answer");
                }
                (None, _) => {}
            }
        }
        (given != script.given).then_some(given)
    }
}
