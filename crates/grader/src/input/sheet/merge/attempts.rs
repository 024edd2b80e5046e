//! Choosing one of a student's submissions to a form or a quiz.

use std::collections::HashMap;

use flyball_files::table::{Exporter, Row, Table};

use crate::input::sheet::cells::time;
use crate::input::sheet::layout::{AttemptState, SheetLayout};
use crate::input::sheet::rows::{ParsedRow, make_provisional};
use crate::input::sheet::warnings::{Severity, Warning};
use crate::marking::Pending;
use crate::reading::tidy::is_blank;

/// The submissions of one export.
struct Attempts<'a> {
    table: &'a Table,
    layout: &'a SheetLayout,
    warnings: &'a mut Vec<Warning>,
}

/// The one of a student's submissions that is marked.
struct ChosenAttempt {
    /// Its place among them.
    place: usize,
    /// Why its total cannot be final.
    pending: Option<Pending>,
}

/// Keeps each student's last submission that has answers, and a finished one before any other.
pub fn keep_last(table: &Table, layout: &SheetLayout, parsed_rows: &mut Vec<ParsedRow>, warnings: &mut Vec<Warning>) {
    let mut by_student: HashMap<&str, Vec<usize>> = HashMap::new();
    for (place, parsed) in parsed_rows.iter().enumerate() {
        by_student.entry(&parsed.key).or_default().push(place);
    }
    let several: Vec<Vec<usize>> = by_student.into_values().filter(|places| places.len() > 1).collect();
    let mut attempts = Attempts { table, layout, warnings };
    let mut is_kept = vec![true; parsed_rows.len()];
    for places in several {
        let own: Vec<&ParsedRow> = places.iter().map(|place| &parsed_rows[*place]).collect();
        let chosen = attempts.choose(&own);
        let kept = places[chosen.place];
        for place in places {
            is_kept[place] = place == kept;
        }
        if let Some(pending) = chosen.pending {
            make_provisional(&mut parsed_rows[kept].script, pending);
        }
    }
    let mut is_kept = is_kept.into_iter();
    parsed_rows.retain_mut(|parsed| is_kept.next() == Some(true) && attempts.is_script(parsed));
}

impl<'a> Attempts<'a> {
    fn row(&self, parsed: &ParsedRow) -> &'a Row {
        let rows = &self.table.rows;
        &rows[rows.partition_point(|row| row.line < parsed.line)]
    }

    fn cell(&self, parsed: &ParsedRow, column: Option<usize>) -> &'a str {
        self.row(parsed).cell_or_empty(column)
    }

    fn state(&self, parsed: &ParsedRow) -> AttemptState {
        self.layout.submissions.state(self.row(parsed))
    }

    fn warn(&mut self, severity: Severity, parsed: &ParsedRow, problem: String, hint: &str) {
        self.warnings.push(Warning::new(
            severity,
            &parsed.script.student,
            self.table.fault(parsed.line, problem, hint),
        ));
    }

    /// Chooses among a student's `own`, and warns of each of the others.
    fn choose(&mut self, own: &[&ParsedRow]) -> ChosenAttempt {
        let rank = |parsed: &ParsedRow| {
            let is_finished = self.state(parsed) == AttemptState::Finished;
            (parsed.has_answers(), parsed.script.pending.is_none(), is_finished)
        };
        let best = own.iter().map(|parsed| rank(parsed)).max();
        let rivals: Vec<usize> = (0..own.len()).filter(|place| Some(rank(own[*place])) == best).collect();
        let latest = self.latest(own, &rivals);
        let chosen = latest.or(rivals.last().copied()).unwrap_or_default();
        let kept = own[chosen];

        // Forms list their responses as they came. Moodle lists them as they were sorted on the screen.
        let has_times = own.iter().any(|parsed| !is_blank(self.cell(parsed, self.layout.submissions.started)));
        let is_unsure = latest.is_none() && has_times && self.table.exporter == Some(Exporter::MoodleQuiz);
        let mut pending = None;
        for parsed in own.iter().filter(|parsed| parsed.line != kept.line) {
            let student = &parsed.script.student;
            let line = kept.line;
            if parsed.has_answers() && self.are_of_two_people(parsed, kept) {
                let problem = format!("two people gave the id `{student}`, and only the one on line {line} was marked");
                self.warn(Severity::LostRow, parsed, problem, "find whose each row is, and mend the id");
                pending = Some(Pending::InDoubt);
            } else if is_unsure {
                let problem = format!(
                    "the times do not say which attempt of `{student}` was last, and that on line {line} was marked"
                );
                self.warn(Severity::LostRow, parsed, problem, "delete the attempt that should not count");
                pending = pending.or(Some(Pending::TwoScripts));
            } else {
                let problem = format!("`{student}` has several attempts, and that on line {line} was marked instead");
                self.warn(Severity::Doubt, parsed, problem, "to have this one marked, delete the other");
            }
        }
        ChosenAttempt { place: chosen, pending }
    }

    /// The last of the `rivals`, if their numbers or times say which that is.
    fn latest(&self, own: &[&ParsedRow], rivals: &[usize]) -> Option<usize> {
        if let [only] = rivals {
            return Some(*only);
        }
        let columns = &self.layout.submissions;
        let by_number = last_by(rivals, |place| self.cell(own[place], columns.number).parse::<u32>().ok());
        let by_time = |day_first: bool| {
            last_by(rivals, |place| {
                let [started, completed] = [columns.started, columns.completed]
                    .map(|column| time::read(self.cell(own[place], column), day_first));
                Some((started.or(completed)?, completed))
            })
        };
        by_number.or_else(|| match (by_time(true), by_time(false)) {
            (Some(one), Some(other)) => Some(one).filter(|_| one == other),
            (one, other) => one.or(other),
        })
    }

    /// Whether they came from different accounts, or only one of them is in doubt for its name.
    fn are_of_two_people(&self, one: &ParsedRow, other: &ParsedRow) -> bool {
        let differ = |column: Option<usize>| {
            let [one, other] = [one, other].map(|parsed| self.cell(parsed, column).to_lowercase());
            !one.is_empty() && !other.is_empty() && one != other
        };
        let is_doubted = |parsed: &ParsedRow| parsed.script.pending == Some(Pending::InDoubt);
        differ(self.layout.submissions.account) || differ(self.layout.email) || is_doubted(one) != is_doubted(other)
    }

    /// Whether the one attempt that is left of a student's is a script.
    fn is_script(&mut self, parsed: &mut ParsedRow) -> bool {
        let student = &parsed.script.student;
        match self.state(parsed) {
            _ if parsed.is_absent => {}
            AttemptState::NotStarted if !parsed.has_answers() => {
                let problem = format!("`{student}` never started, and is absent");
                self.warn(Severity::Doubt, parsed, problem, "check that they did not sit");
                return false;
            }
            AttemptState::Open => {
                let problem = format!("`{student}` has not submitted, so the total of what they saved is provisional");
                let hint = "download the responses again once the attempt is closed, or write `Finished` as its status";
                self.warn(Severity::Doubt, parsed, problem, hint);
                make_provisional(&mut parsed.script, Pending::StillWriting);
            }
            AttemptState::Abandoned if !parsed.has_answers() => parsed.is_handed_in = false,
            AttemptState::Abandoned => {
                let problem = format!("`{student}` did not submit, and what they saved was marked");
                self.warn(Severity::Doubt, parsed, problem, "delete the row if it should not count");
            }
            AttemptState::NotStarted | AttemptState::Finished => {}
        }
        true
    }
}

/// The one place whose key is the greatest; `None` if any has no key, or two tie for it.
fn last_by<K: Ord>(places: &[usize], key: impl Fn(usize) -> Option<K>) -> Option<usize> {
    let mut keyed = places.iter().map(|place| Some((key(*place)?, *place))).collect::<Option<Vec<_>>>()?;
    keyed.sort();
    match &keyed[..] {
        [.., (before, _), (last, place)] if before < last => Some(*place),
        _ => None,
    }
}
