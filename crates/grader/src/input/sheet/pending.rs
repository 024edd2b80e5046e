//! What only all the rows together can say of who sat the exam: absences, empty rows, and a paper with two scripts.

use std::collections::{BTreeMap, HashSet};

use flyball_exam::Diagnostic;

use super::Script;
use super::collector::Collector;
use super::warnings::{self, Warning, Weight};
use crate::marking::{ON_PAPER, Pending};

/// Keeps the total of `script` from being final. Of several reasons, the one that is hardest to settle stands.
pub(super) fn hold(script: &mut Script, pending: Pending) {
    script.pending = script.pending.max(Some(pending));
}

impl Collector<'_> {
    /// Whether no row has said anything of the script at `place`, not even with a dash.
    pub fn is_empty(&self, place: usize) -> bool {
        let script = &self.scripts[place];
        let origin = &self.origins[place];
        // The count alone settles most scripts, without fetching their answers from memory.
        let is_few = script.answers.len() <= self.index.written.len();
        let has_nothing = is_few && script.answers.values().all(|text| text == ON_PAPER) && script.given.is_empty();
        has_nothing && !origin.is_handed_in && origin.dashed.is_empty()
    }

    /// Takes out the scripts of absent students, whose ids it gives back, and holds those that are in doubt.
    pub fn settle_who_sat(&mut self) -> Vec<String> {
        let is_empty: Vec<bool> = (0..self.scripts.len()).map(|place| self.is_empty(place)).collect();
        let (absent, emptied) = self.absentees(&is_empty);
        self.hold_empty_rows((0..is_empty.len()).filter(|place| is_empty[*place] && !emptied.contains(place)));
        self.check_shared_papers(&is_empty);
        if !emptied.is_empty() {
            let mut places = 0..;
            self.scripts.retain(|_| places.next().is_some_and(|place| !emptied.contains(&place)));
        }
        absent
    }

    /// Those whom a row calls absent, and the places of the empty scripts that their other rows have made.
    fn absentees(&mut self, is_empty: &[bool]) -> (Vec<String>, HashSet<usize>) {
        let mut absent = Vec::new();
        let mut emptied = HashSet::new();
        let mut seen = HashSet::new();
        for (sheet, entry) in self.absences.iter().filter(|(_, entry)| seen.insert(&entry.key)) {
            let student = &entry.script.student;
            let place = self.places.get(&entry.key).copied();
            if let Some(place) = place.filter(|place| !is_empty[*place]) {
                let problem = format!("this row says that `{student}` was absent, but they have a script");
                let hint = "if they were absent, take out their answers and marks; if not, take out this row";
                let warning = Diagnostic::new(&self.sheets[*sheet].file, Some(entry.line), problem, hint);
                self.warnings.push(Warning::new(Weight::Doubt, student, warning));
                hold(&mut self.scripts[place], Pending::InDoubt);
            } else {
                absent.push(student.clone());
                emptied.extend(place);
            }
        }
        (absent, emptied)
    }

    fn hold_empty_rows(&mut self, places: impl Iterator<Item = usize>) {
        let mut by_sheet: BTreeMap<_, Vec<usize>> = BTreeMap::new();
        for place in places {
            let script = &mut self.scripts[place];
            // No doubt about its answers applies to a row that has none.
            script.pending = script.pending.filter(|pending| *pending > Pending::InDoubt).or(Some(Pending::EmptyRow));
            if script.pending == Some(Pending::EmptyRow) {
                by_sheet.entry(self.origins[place].sheet).or_default().push(place);
            }
        }
        for places in by_sheet.into_values() {
            let students = self.students(&places);
            let problem = match places.len() {
                1 => format!("the row of {students} is empty, so their total is provisional"),
                count => format!("the rows of {count} students are empty, so their totals are provisional: {students}"),
            };
            let hint = "write ABSENT for a student who did not sit, and a dash under each part of a blank script";
            self.warn_at(places[0], Weight::Doubt, problem, hint);
        }
    }

    /// A class that is larger than its number of papers has to share them. In any other, one of two is a mistake.
    fn check_shared_papers(&mut self, is_empty: &[bool]) {
        let is_counted = |place: &usize| {
            !is_empty[*place] && self.origins[*place].sheet.is_some_and(|sheet| !self.sheets[sheet].is_drawn)
        };
        let mut by_paper = vec![Vec::new(); self.index.issued.papers.len()];
        (0..self.scripts.len()).filter(is_counted).for_each(|place| by_paper[self.origins[place].paper].push(place));
        let scripts: usize = by_paper.iter().map(Vec::len).sum();
        let papers = by_paper.len();
        let shared: Vec<_> = by_paper.into_iter().enumerate().filter(|(_, places)| places.len() > 1).collect();
        if let Some((_, first)) = shared.first().filter(|_| scripts > papers) {
            let numbers = warnings::some_of(shared.iter().map(|(paper, _)| format!("`{}`", self.index.id(*paper))), 10);
            let problem = format!("there are more scripts than papers, and several scripts name paper {numbers}");
            return self.warn_at(first[1], Weight::Remark, problem, "check that students were meant to share papers");
        }
        for (paper, places) in shared {
            let problem = format!(
                "paper `{}` is named by more than one script: {}",
                self.index.id(paper),
                self.students(&places)
            );
            self.warn_at(
                places[1],
                Weight::Doubt,
                problem,
                "check what is printed on each script, and mend the `paper` column",
            );
            places.into_iter().for_each(|place| hold(&mut self.scripts[place], Pending::InDoubt));
        }
    }

    fn students(&self, places: &[usize]) -> String {
        warnings::named(places.iter().map(|place| self.scripts[*place].student.as_str()))
    }

    /// Warns at the first row of the script at `place`.
    fn warn_at(&mut self, place: usize, weight: Weight, problem: String, hint: &str) {
        let origin = &self.origins[place];
        let file = origin.sheet.map_or("", |sheet| &self.sheets[sheet].file);
        let warning = Diagnostic::new(file, Some(origin.line), problem, hint);
        self.warnings.push(Warning::new(weight, &self.scripts[place].student, warning));
    }
}
