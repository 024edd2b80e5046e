//! Choosing one of a student's submissions to a form or a quiz.

use std::collections::HashMap;

use super::entry::Entry;
use crate::table::Table;
use crate::table::columns::gist;
use crate::table::exports::Tool;
use crate::typed::tidy::is_blank;

const UNFINISHED: [&str; 4] = ["inprogress", "overdue", "neversubmitted", "notstarted"];

/// Keeps each student's last submission that has answers, and a finished one before any other. The tools list
/// submissions in the order they were made, unless they number them. Their times follow no one format, and are not read.
pub(super) fn keep_last(table: &mut Table, entries: &mut Vec<Entry>) {
    if table.tool.is_none_or(|tool| tool == Tool::CanvasGradebook) {
        return;
    }
    let (status, attempt) = (table.written("status").or(table.written("state")), table.written("attempt"));
    let rows = std::mem::take(&mut table.rows);
    let cell = |entry: &Entry, column: Option<usize>| {
        let row = rows.binary_search_by_key(&entry.line, |row| row.line).ok().zip(column);
        row.map_or("", |(at, column)| rows[at].cell(column))
    };
    let is_finished = |entry: &Entry| !UNFINISHED.contains(&gist(cell(entry, status)).as_str());
    let mut best = HashMap::new();
    for entry in entries.iter() {
        let has_answers = entry.script.answers.values().any(|text| !is_blank(text));
        let rank = (has_answers, is_finished(entry), cell(entry, attempt).parse::<u32>().ok(), entry.line);
        best.entry(entry.key.clone()).and_modify(|best| *best = rank.max(*best)).or_insert(rank);
    }
    entries.retain(|entry| {
        let (student, kept) = (&entry.script.student, best.get(&entry.key).map_or(entry.line, |rank| rank.3));
        if kept != entry.line {
            let problem = format!("`{student}` has several attempts, and that on line {kept} was marked instead");
            table.warn(entry.line, problem, "to have this one marked, delete the other");
        } else if gist(cell(entry, status)) == "notstarted" {
            table.warn(entry.line, format!("`{student}` never started, and is absent"), "check that they did not sit");
            return false;
        } else if !is_finished(entry) {
            let problem = format!("`{student}` did not submit, and what they saved was marked");
            table.warn(entry.line, problem, "delete the row if it should not count");
        }
        kept == entry.line
    });
}
