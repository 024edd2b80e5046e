//! Giving one part of a script a mark, or taking it back.

use std::collections::HashSet;

use flyball_exam::{Diagnostic, Marks};

use super::open_script::OpenScript;
use super::part::{PartOnPaper, parse_mark, rubric_letter};
use crate::services::ServiceError;

/// How the reason for a mark begins, where it is the sum of ticked points.
const RUBRIC: &str = "Rubric: ";

/// What an instructor has entered for one part.
pub struct MarkForm {
    /// As typed.
    pub marks: String,
    pub reason: String,
    pub takes_back: bool,
    /// The part's answer and mark as the form showed them.
    pub seen: String,
}

pub struct RubricTicks {
    /// The letters of the points that are ticked.
    pub letters: HashSet<String>,
    /// With no JavaScript the box for the mark does not follow the ticks.
    pub is_box_static: bool,
}

/// A mark with the reason to log.
#[derive(Clone)]
struct NewMark {
    marks: Marks,
    reason: String,
}

impl OpenScript {
    /// Gives the part the mark that was typed, which needs a reason. `None` if its mark was taken back instead.
    pub async fn override_mark(&self, label: &str, form: &MarkForm) -> Result<Option<Marks>, ServiceError> {
        let worth = self.part(label)?.worth();
        let mark = parse_mark(worth, label, &form.marks).and_then(|marks| {
            if form.reason.is_empty() {
                let problem = format!("no reason is given for the mark of {label}");
                return Err(Diagnostic::unplaced(problem, "a few words will do"));
            }
            Ok(NewMark { marks, reason: form.reason.clone() })
        });
        self.give(label, form, mark).await
    }

    /// Gives the part the mark that was typed, or else that of its ticked points. `None` if its mark was taken back.
    pub async fn mark_by_rubric(
        &self,
        label: &str,
        form: &MarkForm,
        ticks: &RubricTicks,
    ) -> Result<Option<Marks>, ServiceError> {
        let mark = self.rubric_mark(&self.part(label)?, label, form, ticks);
        self.give(label, form, mark).await
    }

    pub fn part(&self, label: &str) -> Result<PartOnPaper<'_>, ServiceError> {
        PartOnPaper::find(self.paper(), label).ok_or(ServiceError::NotFound)
    }

    /// The letters of the rubric's points that the part's present mark was given for. Its reason names them.
    pub fn ticked_points(&self, label: &str) -> Vec<String> {
        let mark = self.script.marks.get(label).filter(|_| self.script.given(self.paper(), label).is_some());
        match mark.and_then(|mark| mark.reason.strip_prefix(RUBRIC)?.split_once('.')) {
            Some((letters, _)) => letters.split(", ").map(str::to_owned).collect(),
            None => Vec::new(),
        }
    }

    fn rubric_mark(
        &self,
        part: &PartOnPaper,
        label: &str,
        form: &MarkForm,
        ticks: &RubricTicks,
    ) -> Result<NewMark, Diagnostic> {
        let mut letters = Vec::new();
        let mut points = Vec::new();
        for (place, marks) in part.points(&self.session.issued).into_iter().enumerate() {
            let letter = rubric_letter(place);
            if ticks.letters.contains(&letter) {
                letters.push(letter);
                points.push(marks);
            }
        }
        let sum = points.into_iter().sum::<Marks>().min(part.worth());
        let note = form.reason.clone();

        let were_ticked = self.ticked_points(label);
        let untouched = self.script.given(self.paper(), label).filter(|stored| stored.to_string() == form.marks);
        if let Some(stored) = untouched.filter(|_| letters == were_ticked && note.is_empty()) {
            return Ok(NewMark { marks: stored, reason: note });
        }
        // Where the box does not follow the ticks, a further tick must not lower the mark even so.
        let is_unticked = were_ticked.iter().any(|letter| !letters.contains(letter));
        let is_box_behind = ticks.is_box_static
            && letters != were_ticked
            && untouched.is_some_and(|stored| sum > stored || is_unticked);
        // The box shows the sum to two places, and thirds must stay thirds.
        let is_box_the_sum = !letters.is_empty() && (form.marks.is_empty() || form.marks == sum.to_string());
        if !is_box_behind && !is_box_the_sum {
            return Ok(NewMark { marks: parse_mark(part.worth(), label, &form.marks)?, reason: note });
        }
        if letters.is_empty() {
            return Ok(NewMark { marks: sum, reason: note });
        }
        Ok(NewMark { marks: sum, reason: format!("{RUBRIC}{}. {note}", letters.join(", ")).trim_end().to_owned() })
    }

    /// Stores `mark`, or takes the mark back if the `form` asks for that. If the part is no longer as the form saw it,
    /// that is said before any fault in the mark.
    async fn give(
        &self,
        label: &str,
        form: &MarkForm,
        mark: Result<NewMark, Diagnostic>,
    ) -> Result<Option<Marks>, ServiceError> {
        let definition = self.part(label)?.definition(&self.session.issued).ok_or(ServiceError::NotFound)?;
        if definition.overrides.void.is_some() {
            return Err(ServiceError::invalid(format!("part {label} has been voided"), "a void part takes no mark"));
        }
        let mut opened = self.clone();
        // A change to another part of the paper is no reason to refuse.
        while opened.script.seen(opened.paper(), label) == form.seen {
            let mut after = opened.script.clone();
            if form.takes_back {
                after.take_back(opened.paper(), label);
                if opened.replace(after, &form.reason).await? {
                    return Ok(None);
                }
            } else {
                let NewMark { marks, reason } = mark.clone()?;
                after.give_for(opened.paper(), label, marks, &reason);
                if opened.replace(after, &reason).await? {
                    return Ok(Some(marks));
                }
            }
            opened = opened.reload().await?;
        }
        Err(opened.changed_since(label, &form.seen))
    }

    fn changed_since(&self, label: &str, seen: &str) -> ServiceError {
        let mark = self.script.marks.get(label).filter(|_| self.script.is_answer_as_seen(self.paper(), label, seen));
        let what = match (mark, self.script.given(self.paper(), label)) {
            (Some(mark), Some(marks)) => format!("{} gave {label} a mark of {marks}", mark.by),
            (Some(mark), None) => format!("{} took back the mark for {label}", mark.by),
            (None, _) => format!("the answer to {label}, or what it is worth, changed"),
        };
        let hint = "what you typed is kept below: look again, and save it if it should stand";
        ServiceError::conflict(format!("not saved: {what} while you had this page open"), hint)
    }
}
