//! The students of a class in the order of their results, and marking many of them.

use std::collections::{HashMap, HashSet};

use flyball_exam::issued::{Issued, Paper};
use flyball_exam::{Diagnostic, issued};
use rayon::prelude::*;

use crate::input::sheet::Script;
use crate::marking::{Given, MarkedPart, MarkedScript, Marker, Pending};

/// One student.
pub(crate) struct Entry<'a> {
    pub student: &'a str,
    pub name: &'a str,
    pub paper: &'a Paper,
    /// The paper's place among the exam's.
    pub place: usize,
    /// `None` for a student who was absent.
    pub script: Option<&'a Script>,
}

pub(crate) struct Class<'a> {
    pub issued: &'a Issued,
    /// In the roster's order, or in the scripts' where there is no roster.
    pub entries: Vec<Entry<'a>>,
    /// By student, the instructor's marks that stand in place of those that came with the script.
    pub given: HashMap<String, Given>,
    /// Whether all that waits for the instructor is taken as settled.
    pub settle: bool,
    /// A marker holds on to its solutions, so one is kept only for a paper that several students sat.
    shared: HashMap<usize, Marker<'a>>,
}

impl<'a> Class<'a> {
    pub fn new(issued: &'a Issued, scripts: &'a [Script]) -> Result<Self, Diagnostic> {
        let papers: HashMap<&str, (usize, &Paper)> =
            issued.papers.iter().enumerate().map(|(place, paper)| (paper.id.as_str(), (place, paper))).collect();
        let on_roster = |student: &str| papers.get(student).filter(|_| !issued.numbered);
        let present = scripts.iter().map(|script| {
            let &(place, paper) = papers.get(script.paper.as_str()).ok_or_else(|| of_another_exam(script))?;
            let name = on_roster(&script.student).map_or("", |(_, own)| &own.name);
            Ok(Entry { student: &script.student, name, paper, place, script: Some(script) })
        });
        let mut entries = present.collect::<Result<Vec<_>, Diagnostic>>()?;

        let mut sat = HashSet::new();
        let repeats = entries.iter().filter(|entry| !sat.insert(entry.place));
        let mut shared = HashMap::new();
        for entry in repeats {
            shared.entry(entry.place).or_insert_with(|| Marker::new(issued, entry.paper));
        }

        if !issued.numbered {
            let present: HashSet<&str> = entries.iter().map(|entry| entry.student).collect();
            for (place, paper) in issued.papers.iter().enumerate().filter(|(_, paper)| !present.contains(&*paper.id)) {
                entries.push(Entry { student: &paper.id, name: &paper.name, paper, place, script: None });
            }
            entries.sort_by_cached_key(|entry| on_roster(entry.student).map_or(usize::MAX, |(place, _)| *place));
        }
        Ok(Self { issued, entries, given: HashMap::new(), settle: false, shared })
    }

    /// The students who have an answer that waits for the instructor, or a script that can be settled.
    pub fn to_be_settled(&self) -> Vec<String> {
        let waits = |entry: &&Entry| {
            self.pending_of(entry).is_some_and(Pending::can_be_settled)
                || self.mark(entry).is_some_and(|marked| marked.parts.iter().any(MarkedPart::awaits_instructor))
        };
        self.entries.par_iter().filter(waits).map(|entry| entry.student.to_owned()).collect()
    }

    /// The students whose scripts are still pending, each with the cause.
    pub fn pending(&self) -> Vec<(String, Pending)> {
        self.entries
            .iter()
            .filter_map(|entry| self.pending_of(entry).map(|cause| (entry.student.to_owned(), cause)))
            .collect()
    }

    fn pending_of(&self, entry: &Entry) -> Option<Pending> {
        let script = entry.script.filter(|script| script.pending.is_some())?;
        script.still_pending(self.given.get(entry.student).unwrap_or(&script.given), self.settle)
    }

    /// The student's marks; `None` if they were absent.
    pub fn mark(&self, entry: &Entry) -> Option<MarkedScript> {
        let script = entry.script?;
        let given = self.given.get(entry.student).unwrap_or(&script.given);
        Some(match self.shared.get(&entry.place) {
            Some(marker) => marker.mark_given(script, given, self.settle),
            None => Marker::new(self.issued, entry.paper).mark_given(script, given, self.settle),
        })
    }
}

fn of_another_exam(Script { student, paper, .. }: &Script) -> Diagnostic {
    let problem = format!("`{student}` sat paper `{paper}`, which this exam does not have");
    Diagnostic::new(issued::FILE_NAME, None, problem, "mark against the exam that was sat")
}
