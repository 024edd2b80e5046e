//! What mending an exam does to its stored scripts, and the lines that the log gets for it.

use std::collections::BTreeSet;
use std::sync::Arc;

use flyball_grader::issued::{Amendment, Change, Issued, Mending};
use flyball_grader::marking::MarkedPart;
use flyball_grader::report::{Remarked, compare};

use super::{Actor, Event, Store, StoreError};
use crate::blocking::run_blocking;

impl Store {
    /// The scripts on which it bears that the stored exam, `before`, becomes `after`.
    pub(crate) async fn remarked(&self, before: Arc<Issued>, after: Arc<Issued>) -> Result<Vec<Remarked>, StoreError> {
        // A mark on a part that was taken out is scaled to nothing, so only the database can scale it up again.
        let (scripts, rescaled) = (self.scripts_of(&before).await?, self.scripts_of(&after).await?);
        let given = rescaled.into_iter().map(|script| (script.student, script.given)).collect();
        run_blocking(move || Ok(compare(&before, &after, &scripts, given)?)).await?
    }

    /// A line for each thing that the mendings of `after` do, past the `known` amendments of the stored copy, and one
    /// for each mark that they change.
    pub(super) async fn mending_events(
        &self,
        after: Arc<Issued>,
        known: Option<usize>,
        by: Actor,
    ) -> Result<Vec<Event>, StoreError> {
        let Some(known) = known.filter(|known| !mendings_past(&after, *known).is_empty()) else {
            return Ok(Vec::new());
        };
        let scripts = self.remarked(self.exam(&after.id).await?, after.clone()).await?;
        run_blocking(move || Ok(events(&after, &mendings_past(&after, known), &scripts, &by))).await?
    }
}

fn mendings_past(issued: &Issued, known: usize) -> Vec<&Mending> {
    let is_mending = |amendment: &&Amendment| matches!(amendment, Amendment::Mend(_));
    issued.mendings().skip(issued.amendments().iter().take(known).filter(is_mending).count()).collect()
}

fn events(issued: &Issued, mendings: &[&Mending], scripts: &[Remarked], by: &Actor) -> Vec<Event> {
    let event = |causes: &[&Mending], student: &str, part: String, what: &str| {
        let numbers = Vec::from_iter(causes.iter().map(|mending| mending.number.to_string())).join(" and ");
        let reasons = causes.iter().map(|mending| mending.reason.as_str()).filter(|reason| !reason.is_empty());
        let what = format!("Amendment{} {numbers}: {what}", if causes.len() > 1 { "s" } else { "" });
        Event { student: student.to_owned(), part, reason: Vec::from_iter(reasons).join("; "), ..by.did(what) }
    };
    let changes = mendings.iter().flat_map(|mending| mending.changes.iter().map(move |change| (*mending, change)));
    let mut events =
        Vec::from_iter(changes.map(|(mending, change)| event(&[mending], "", labels(issued, change), &change.what)));
    for script in scripts {
        let Remarked { student, paper, parts, .. } = script;
        let [total_was, total] = totals(script);
        // Several students may sit one numbered paper.
        let filed_under = if issued.numbered { paper } else { student };
        let whose = if student == filed_under { String::new() } else { format!(" (student {student})") };
        events.extend(parts.iter().map(|[was, is]| {
            let what = format!("{} became {}; the total of {total_was} became {total}{whose}", earned(was), earned(is));
            event(mendings, filed_under, is.label.clone(), &what)
        }));
    }
    events
}

/// The labels, on any paper, of the parts that `change` is about; empty for a rule of the whole exam.
pub fn labels(issued: &Issued, change: &Change) -> String {
    let variants = issued.papers.iter().flat_map(|paper| &paper.questions).flat_map(|question| &question.variants);
    let copies = variants.filter(|variant| change.question == Some(variant.question));
    let parts = copies.flat_map(|variant| variant.parts.iter().enumerate());
    let labels = parts.filter(|(place, _)| change.part.is_none_or(|own| own == *place)).map(|(_, part)| &*part.label);
    Vec::from_iter(BTreeSet::from_iter(labels)).join(", ")
}

/// Such as `5 of 8`, before and after.
pub fn totals(script: &Remarked) -> [String; 2] {
    [0, 1].map(|when| format!("{} of {}", script.totals[when], script.out_of[when]))
}

/// Such as `1 of 2`, or `? of 2` for an answer that waits for the instructor.
pub fn earned(part: &MarkedPart) -> String {
    let marks = part.marks.map_or_else(|| "?".to_owned(), |marks| marks.to_string());
    format!("{marks} of {}{}", part.out_of, if part.counted { "" } else { " (not counted)" })
}
