//! Choosing one of a student's submissions to a form or a quiz.

use std::collections::HashMap;

use flyball_files::table::exports::Tool;
use flyball_files::table::{Row, Table};

use super::entry::Entry;
use super::layout::Layout;
use super::pending::hold;
use super::times;
use super::tools::Progress;
use super::warnings::{Warning, Weight};
use crate::marking::Pending;
use crate::reading::tidy::is_blank;

/// The submissions of one export.
struct Attempts<'a> {
    table: &'a Table,
    layout: &'a Layout,
    warnings: &'a mut Vec<Warning>,
}

/// Keeps each student's last submission that has answers, and a finished one before any other.
pub(super) fn keep_last(table: &Table, layout: &Layout, entries: &mut Vec<Entry>, warnings: &mut Vec<Warning>) {
    let mut by_student: HashMap<&str, Vec<usize>> = HashMap::new();
    for (place, entry) in entries.iter().enumerate() {
        by_student.entry(&entry.key).or_default().push(place);
    }
    let several: Vec<Vec<usize>> = by_student.into_values().filter(|places| places.len() > 1).collect();
    let mut attempts = Attempts { table, layout, warnings };
    let mut is_kept = vec![true; entries.len()];
    for places in several {
        let own: Vec<&Entry> = places.iter().map(|place| &entries[*place]).collect();
        let (chosen, pending) = attempts.choose(&own);
        places.iter().for_each(|place| is_kept[*place] = *place == places[chosen]);
        pending.into_iter().for_each(|pending| hold(&mut entries[places[chosen]].script, pending));
    }
    let mut is_kept = is_kept.into_iter();
    entries.retain_mut(|entry| is_kept.next() == Some(true) && attempts.stands(entry));
}

impl<'a> Attempts<'a> {
    fn row(&self, entry: &Entry) -> &'a Row {
        let rows = &self.table.rows;
        &rows[rows.partition_point(|row| row.line < entry.line)]
    }

    fn cell(&self, entry: &Entry, column: Option<usize>) -> &'a str {
        column.map_or("", |column| self.row(entry).cell(column))
    }

    fn progress(&self, entry: &Entry) -> Progress {
        self.layout.submissions.progress(self.row(entry))
    }

    fn warn(&mut self, weight: Weight, entry: &Entry, problem: String, hint: &str) {
        self.warnings.push(Warning::new(weight, &entry.script.student, self.table.fault(entry.line, problem, hint)));
    }

    /// The place of the one to mark among a student's `own`, and why its total cannot be final.
    fn choose(&mut self, own: &[&Entry]) -> (usize, Option<Pending>) {
        let merit = |entry: &Entry| {
            let is_finished = self.progress(entry) == Progress::Finished;
            (has_answers(entry), entry.script.pending.is_none(), is_finished)
        };
        let best = own.iter().map(|entry| merit(entry)).max();
        let rivals: Vec<usize> = (0..own.len()).filter(|place| Some(merit(own[*place])) == best).collect();
        let latest = self.latest(own, &rivals);
        let chosen = latest.or(rivals.last().copied()).unwrap_or_default();
        let kept = own[chosen];

        // Forms list their responses as they came. Moodle lists them as they were sorted on the screen.
        let has_times = own.iter().any(|entry| !is_blank(self.cell(entry, self.layout.submissions.started)));
        let is_unsure = latest.is_none() && has_times && self.table.tool == Some(Tool::MoodleQuiz);
        let mut pending = None;
        for entry in own.iter().filter(|entry| entry.line != kept.line) {
            let (student, line) = (&entry.script.student, kept.line);
            if has_answers(entry) && self.are_of_two_people(entry, kept) {
                let problem = format!("two people gave the id `{student}`, and only the one on line {line} was marked");
                self.warn(Weight::LostRow, entry, problem, "find whose each row is, and mend the id");
                pending = Some(Pending::InDoubt);
            } else if is_unsure {
                let problem = format!(
                    "the times do not say which attempt of `{student}` was last, and that on line {line} was marked"
                );
                self.warn(Weight::LostRow, entry, problem, "delete the attempt that should not count");
                pending = pending.or(Some(Pending::TwoScripts));
            } else {
                let problem = format!("`{student}` has several attempts, and that on line {line} was marked instead");
                self.warn(Weight::Doubt, entry, problem, "to have this one marked, delete the other");
            }
        }
        (chosen, pending)
    }

    /// The last of the `rivals`, if their numbers or times say which that is.
    fn latest(&self, own: &[&Entry], rivals: &[usize]) -> Option<usize> {
        if let [only] = rivals {
            return Some(*only);
        }
        let columns = &self.layout.submissions;
        let by_number = last_by(rivals, |place| self.cell(own[place], columns.number).parse::<u32>().ok());
        let by_time = |day_first: bool| {
            last_by(rivals, |place| {
                let [started, completed] = [columns.started, columns.completed]
                    .map(|column| times::read(self.cell(own[place], column), day_first));
                Some((started.or(completed)?, completed))
            })
        };
        by_number.or_else(|| match (by_time(true), by_time(false)) {
            (Some(one), Some(other)) => Some(one).filter(|_| one == other),
            (one, other) => one.or(other),
        })
    }

    /// Whether they came from different accounts, or only one of them is in doubt for its name.
    fn are_of_two_people(&self, one: &Entry, other: &Entry) -> bool {
        let differ = |column: Option<usize>| {
            let [one, other] = [one, other].map(|entry| self.cell(entry, column).to_lowercase());
            !one.is_empty() && !other.is_empty() && one != other
        };
        let is_doubted = |entry: &Entry| entry.script.pending == Some(Pending::InDoubt);
        differ(self.layout.submissions.account) || differ(self.layout.email) || is_doubted(one) != is_doubted(other)
    }

    /// Whether the one attempt that is left of a student's is a script.
    fn stands(&mut self, entry: &mut Entry) -> bool {
        let student = &entry.script.student;
        match self.progress(entry) {
            _ if entry.is_absent => {}
            Progress::NotStarted if !has_answers(entry) => {
                let problem = format!("`{student}` never started, and is absent");
                self.warn(Weight::Doubt, entry, problem, "check that they did not sit");
                return false;
            }
            Progress::Open => {
                let problem = format!("`{student}` has not submitted, so the total of what they saved is provisional");
                let hint = "download the responses again once the attempt is closed, or write `Finished` as its status";
                self.warn(Weight::Doubt, entry, problem, hint);
                hold(&mut entry.script, Pending::StillWriting);
            }
            Progress::Abandoned if !has_answers(entry) => entry.is_handed_in = false,
            Progress::Abandoned => {
                let problem = format!("`{student}` did not submit, and what they saved was marked");
                self.warn(Weight::Doubt, entry, problem, "delete the row if it should not count");
            }
            Progress::NotStarted | Progress::Finished => {}
        }
        true
    }
}

fn has_answers(entry: &Entry) -> bool {
    entry.script.answers.values().any(|text| !is_blank(text))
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
