//! Adding a row to the scripts so far, and joining it to any earlier row of the same student.

use flyball_exam::Diagnostic;

use super::{Origin, ScriptCollector, left_out};
use crate::input::sheet::layout::{Holds, SheetShape};
use crate::input::sheet::rows::{ParsedRow, make_provisional};
use crate::input::sheet::warnings::{Severity, Warning};
use crate::marking::{ON_PAPER, Pending, Script};
use crate::reading::tidy::is_blank;

const ONE_ROW: &str = "keep one row for each student, or mend the id";

impl ScriptCollector<'_> {
    /// Keeps `parsed`. A student's later row is joined to their first, unless the two disagree.
    pub fn add(&mut self, parsed: ParsedRow) {
        let Some((mut parsed, place)) = self.keep_if_new(parsed) else { return };
        let earlier = &self.scripts[place].answers;
        let earlier = |label: &String| earlier.get(label).filter(|text| !is_blank(text));
        let answers = || parsed.script.answers.iter().filter(|(_, text)| !is_blank(text));
        let differing = answers().filter(|(label, text)| earlier(label).is_some_and(|own| own != *text));
        if let Some(label) = differing.map(|(label, _)| label).min() {
            return self.reject_contradiction(&parsed, place, &format!("another answer to {label}"));
        }
        // A sheet for each section repeats every student, and that is no cause for doubt.
        let this = self.sheets.len() - 1;
        let first = self.origins[place].sheet.filter(|first| *first != this).map(|first| &self.sheets[first]);
        let is_repeat = match (&self.sheets[this].layout.shape, first) {
            (SheetShape::RowPerAnswer(_), _) => answers().any(|(label, _)| earlier(label).is_some()),
            (SheetShape::RowPerScript(_), None) => true,
            (SheetShape::RowPerScript(columns), Some(first)) => {
                columns.iter().any(|own| matches!(own.holds, Holds::Answer(label) if first.layout.shape.answers(label)))
            }
        };
        if is_repeat {
            let problem =
                self.already_listed(&parsed.script, place) + "; the two rows do not disagree, and were joined";
            self.warn(Severity::Doubt, &parsed, problem, ONE_ROW);
        }
        let kept = &mut self.scripts[place].answers;
        for (label, text) in parsed.script.answers.drain() {
            if !is_blank(&text) || !kept.contains_key(&label) {
                kept.insert(label, text);
            }
        }
        self.origins[place].is_handed_in |= parsed.is_handed_in;
        self.origins[place].dashed.append(&mut parsed.dashed);
        self.merge_marks(parsed, place);
    }

    /// Keeps only the marks of `parsed`. A row with none does not make an absent student present.
    pub fn add_marks(&mut self, mut parsed: ParsedRow) {
        let script = &parsed.script;
        let place = self.places.get(&parsed.key).copied();
        let earlier = place.map(|place| &self.scripts[place].answers);
        let is_changed = |(label, copy): &(&String, &String)| {
            let is_same = |own: &String| own.split_whitespace().eq(copy.split_whitespace());
            let is_copy = earlier.and_then(|answers| answers.get(*label)).is_some_and(is_same);
            !script.given.contains_key(*label) && !is_blank(copy) && *copy != ON_PAPER && !is_copy
        };
        if let Some(label) = script.answers.iter().filter(is_changed).map(|(label, _)| label).min() {
            let problem = format!("the answer to {label} is not the one on the script, and was passed over");
            let hint = "only marks are taken from this file: give the part's marks here";
            self.warn(Severity::LostCell, &parsed, problem, hint);
        }
        if script.given.is_empty() {
            if let Some(place) = place {
                self.note_row_for(place);
            }
            return;
        }
        if place.is_none() && (self.is_marks_only || self.sheets.len() > 1) {
            let problem = format!("`{}` has marks but no answers, and is not counted as absent", script.student);
            self.warn(Severity::Doubt, &parsed, problem, "if they were absent, leave their marks empty");
        }
        if place.is_some() {
            parsed.dashed.clear();
        }
        if let Some((parsed, place)) = self.keep_if_new(parsed) {
            self.merge_marks(parsed, place);
        }
    }

    /// Keeps the entry of a student who is new. Otherwise it comes back, with the place of their script, unless it
    /// is for another paper.
    fn keep_if_new(&mut self, mut parsed: ParsedRow) -> Option<(ParsedRow, usize)> {
        let place = *self.places.entry(std::mem::take(&mut parsed.key)).or_insert(self.scripts.len());
        self.note_row_for(place);
        let is_new = place == self.scripts.len();
        if !is_new && self.scripts[place].paper == parsed.script.paper {
            return Some((parsed, place));
        }
        if !is_new && !self.is_empty(place) {
            self.reject_contradiction(&parsed, place, "another paper");
            return None;
        }
        let ParsedRow { line, script, paper, is_handed_in, dashed, .. } = parsed;
        let origin = Origin { sheet: Some(self.sheets.len() - 1), line, paper, is_handed_in, dashed };
        if is_new {
            self.scripts.push(script);
            self.origins.push(origin);
        } else {
            // The row that came with the empty sheet was left as it was, and another was added.
            self.scripts[place] = script;
            self.origins[place] = origin;
        }
        None
    }

    /// Notes that the sheet which is being added has a row for `script`.
    fn note_row_for(&mut self, script: usize) {
        if let Some(sheet) = self.sheets.last_mut().filter(|sheet| sheet.scripts.last() != Some(&script)) {
            sheet.scripts.push(script);
        }
    }

    /// Leaves out a row that has `something` else than the script at `place`, which may then be the wrong one.
    fn reject_contradiction(&mut self, parsed: &ParsedRow, place: usize, something: &str) {
        let problem = format!("{}, with {something}", self.already_listed(&parsed.script, place));
        self.warnings.push(left_out(&parsed.script.student, self.fault(parsed, problem, ONE_ROW)));
        make_provisional(&mut self.scripts[place], Pending::InDoubt);
    }

    fn already_listed(&self, script: &Script, place: usize) -> String {
        let Origin { sheet: Some(sheet), line, .. } = self.origins[place] else {
            return format!("`{}` has a script already", script.student);
        };
        let of_file =
            if sheet + 1 == self.sheets.len() { String::new() } else { format!(" of {}", self.sheets[sheet].file) };
        format!("`{}` is already on line {line}{of_file}", script.student)
    }

    /// Adds the marks of `parsed`, and any doubt about it, to the script at `place`.
    fn merge_marks(&mut self, mut parsed: ParsedRow, place: usize) {
        if let Some(pending) = parsed.script.pending {
            make_provisional(&mut self.scripts[place], pending);
        }
        let mut given: Vec<_> = parsed.script.given.drain().collect();
        given.sort_unstable();
        for (label, marks) in given {
            let kept = *self.scripts[place].given.entry(label.clone()).or_insert(marks);
            if kept != marks {
                let student = &parsed.script.student;
                let problem = format!("`{student}` already has {kept} for part {label}, so {marks} was passed over");
                self.warn(Severity::LostCell, &parsed, problem, "give each part's marks in one place");
            }
        }
    }

    fn fault(&self, parsed: &ParsedRow, problem: String, hint: &str) -> Diagnostic {
        Diagnostic::new(self.sheets.last().map_or("", |sheet| &sheet.file), Some(parsed.line), problem, hint)
    }

    fn warn(&mut self, severity: Severity, parsed: &ParsedRow, problem: String, hint: &str) {
        self.warnings.push(Warning::new(severity, &parsed.script.student, self.fault(parsed, problem, hint)));
    }
}
