//! What correcting an exam does to its stored scripts, and the lines that the log gets for it.

use std::collections::BTreeSet;
use std::sync::Arc;

use flyball_exam::issued::{Amendment, Change, Correction, Issued};
use flyball_grader::marking::MarkedPart;
use flyball_grader::results::report::{RegradedScript, compare};

use crate::blocking::run_blocking;
use crate::store::{Actor, Event, Store, StoreError};

/// The scripts on which it bears that the stored exam, `before`, becomes `after`.
pub async fn regraded(
    store: &Store,
    before: Arc<Issued>,
    after: Arc<Issued>,
) -> Result<Vec<RegradedScript>, StoreError> {
    let scripts = store.scripts_of(&before).await?;
    // A mark on a part that was taken out is scaled to nothing, so only the stored mark can be scaled up again.
    let rescaled = store.scripts_of(&after).await?;
    let given = rescaled.into_iter().map(|script| (script.student, script.given)).collect();
    Ok(run_blocking(move || compare(&before, &after, &scripts, given)).await??)
}

/// A line for each thing that the corrections of `after` do, past the `known` amendments of the stored copy, and one
/// for each mark that they change.
pub async fn correction_events(
    store: &Store,
    after: Arc<Issued>,
    known: usize,
    by: Actor,
) -> Result<Vec<Event>, StoreError> {
    if corrections_past(&after, known).is_empty() {
        return Ok(Vec::new());
    }
    let scripts = regraded(store, store.exam(&after.id).await?, after.clone()).await?;
    Ok(run_blocking(move || events(&after, &corrections_past(&after, known), &scripts, &by)).await?)
}

fn corrections_past(issued: &Issued, known: usize) -> Vec<&Correction> {
    let earlier = issued.amendments().iter().take(known).filter(|amendment| matches!(amendment, Amendment::Mend(_)));
    issued.corrections().skip(earlier.count()).collect()
}

fn events(issued: &Issued, corrections: &[&Correction], scripts: &[RegradedScript], by: &Actor) -> Vec<Event> {
    let mut events = Vec::new();
    for &correction in corrections {
        for change in &correction.changes {
            events.push(Event { part: labels(issued, change), ..caused_by(&[correction], &change.what, by) });
        }
    }
    for script in scripts {
        let RegradedScript { student, paper, parts, .. } = script;
        let [total_was, total] = totals(script);
        // Several students may sit one numbered paper.
        let filed_under = if issued.numbered { paper } else { student };
        let whose = if student == filed_under { String::new() } else { format!(" (student {student})") };
        for [was, is] in parts {
            let what = format!("{} became {}; the total of {total_was} became {total}{whose}", earned(was), earned(is));
            events.push(Event { part: is.label.clone(), ..caused_by(corrections, &what, by).about(filed_under) });
        }
    }
    events
}

fn caused_by(corrections: &[&Correction], what: &str, by: &Actor) -> Event {
    let plural = if corrections.len() > 1 { "s" } else { "" };
    let numbers: Vec<String> = corrections.iter().map(|correction| correction.number.to_string()).collect();
    let mut reasons: Vec<&str> = corrections.iter().map(|correction| correction.reason.as_str()).collect();
    reasons.retain(|reason| !reason.is_empty());
    by.did(format!("Amendment{plural} {}: {what}", numbers.join(" and "))).because(&reasons.join("; "))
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
pub fn totals(script: &RegradedScript) -> [String; 2] {
    [0, 1].map(|when| format!("{} of {}", script.totals[when], script.out_of[when]))
}

/// Such as `1 of 2`, or `? of 2` for an answer that waits for the instructor.
pub fn earned(part: &MarkedPart) -> String {
    let marks = part.marks.map_or_else(|| "?".to_owned(), |marks| marks.to_string());
    format!("{marks} of {}{}", part.out_of, if part.counted { "" } else { " (not counted)" })
}
