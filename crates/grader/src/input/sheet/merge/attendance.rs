//! What only all the rows together can say of who sat the exam: absences, empty rows, and a paper with two scripts.

use std::collections::{BTreeMap, HashSet};

use flyball_exam::{Diagnostic, DiagnosticKind};

use super::{AbsentRow, ScriptCollector};
use crate::input::sheet::rows::make_provisional;
use crate::input::sheet::warnings::{self, Severity, Warning};
use crate::marking::{ON_PAPER, Pending};

/// How many papers the remark names, where a class shares them.
const MOST_SHARED_NAMED: usize = 10;

/// The students whom a row calls absent.
#[derive(Default)]
struct Absentees {
    students: Vec<String>,
    /// The places of the empty scripts that their other rows have made.
    empty_scripts: HashSet<usize>,
}

impl ScriptCollector<'_> {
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
    pub fn resolve_attendance(&mut self) -> Vec<String> {
        let is_empty: Vec<bool> = (0..self.scripts.len()).map(|place| self.is_empty(place)).collect();
        let Absentees { students, empty_scripts } = self.absentees(&is_empty);
        self.flag_empty_rows((0..is_empty.len()).filter(|place| is_empty[*place] && !empty_scripts.contains(place)));
        self.check_shared_papers(&is_empty);
        if !empty_scripts.is_empty() {
            let mut places = 0..;
            self.scripts.retain(|_| places.next().is_some_and(|place| !empty_scripts.contains(&place)));
        }
        students
    }

    /// A student who has answers too is not among them, and their script is in doubt.
    fn absentees(&mut self, is_empty: &[bool]) -> Absentees {
        let mut absent = Absentees::default();
        let mut seen = HashSet::new();
        for AbsentRow { sheet, parsed } in self.absences.iter().filter(|row| seen.insert(&row.parsed.key)) {
            let student = &parsed.script.student;
            let place = self.places.get(&parsed.key).copied();
            if let Some(place) = place.filter(|place| !is_empty[*place]) {
                let problem = format!("this row says that `{student}` was absent, but they have a script");
                let hint = "if they were absent, take out their answers and marks; if not, take out this row";
                let warning = Diagnostic::new(&self.sheets[*sheet].file, Some(parsed.line), problem, hint);
                self.warnings.push(Warning::new(Severity::Doubt, student, warning));
                make_provisional(&mut self.scripts[place], Pending::InDoubt);
            } else {
                absent.students.push(student.clone());
                absent.empty_scripts.extend(place);
            }
        }
        absent
    }

    fn flag_empty_rows(&mut self, places: impl Iterator<Item = usize>) {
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
            let mut warning = self.warning_at(places[0], Severity::Doubt, problem, hint);
            warning.diagnostic.kind = DiagnosticKind::EmptyRows;
            self.warnings.push(warning);
        }
    }

    /// A class that is larger than its number of papers has to share them. In any other, one of two is a mistake.
    fn check_shared_papers(&mut self, is_empty: &[bool]) {
        let is_counted = |place: &usize| {
            !is_empty[*place] && self.origins[*place].sheet.is_some_and(|sheet| !self.sheets[sheet].is_drawn)
        };
        let mut by_paper = vec![Vec::new(); self.index.issued.papers.len()];
        for place in (0..self.scripts.len()).filter(is_counted) {
            by_paper[self.origins[place].paper].push(place);
        }
        let scripts: usize = by_paper.iter().map(Vec::len).sum();
        let papers = by_paper.len();
        let shared: Vec<_> = by_paper.into_iter().enumerate().filter(|(_, places)| places.len() > 1).collect();
        if let Some((_, first)) = shared.first().filter(|_| scripts > papers) {
            let numbers =
                warnings::quoted_ids(shared.iter().map(|(paper, _)| self.index.paper_id(*paper)), MOST_SHARED_NAMED);
            let problem = format!("there are more scripts than papers, and several scripts name paper {numbers}");
            let hint = "check that students were meant to share papers";
            self.warnings.push(self.warning_at(first[1], Severity::Remark, problem, hint));
            return;
        }
        for (paper, places) in shared {
            let students = self.students(&places);
            let problem =
                format!("paper `{}` is named by more than one script: {students}", self.index.paper_id(paper));
            let hint = "check what is printed on each script, and mend the `paper` column";
            self.warnings.push(self.warning_at(places[1], Severity::Doubt, problem, hint));
            for place in places {
                make_provisional(&mut self.scripts[place], Pending::InDoubt);
            }
        }
    }

    fn students(&self, places: &[usize]) -> String {
        warnings::quoted_ids(places.iter().map(|place| self.scripts[*place].student.as_str()), warnings::MOST_NAMED)
    }

    /// A warning at the first row of the script at `place`.
    fn warning_at(&self, place: usize, severity: Severity, problem: String, hint: &str) -> Warning {
        let origin = &self.origins[place];
        let file = origin.sheet.map_or("", |sheet| &self.sheets[sheet].file);
        let warning = Diagnostic::new(file, Some(origin.line), problem, hint);
        Warning::new(severity, &self.scripts[place].student, warning)
    }
}
