//! The students of a class in the order of their results, and marking many of them.

use std::collections::{HashMap, HashSet};

use flyball_exam::issued::{Issued, Paper};
use flyball_exam::{Diagnostic, issued};

use crate::marking::{Given, MarkedPart, MarkedScript, Marker, Pending, Script};

/// One student.
pub(crate) struct ClassMember<'a> {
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
    pub members: Vec<ClassMember<'a>>,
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
        let mut members = Vec::with_capacity(scripts.len());
        let mut sat = HashSet::new();
        let mut shared = HashMap::new();
        for script in scripts {
            let &(place, paper) = papers.get(script.paper.as_str()).ok_or_else(|| of_another_exam(script))?;
            let name = on_roster(&script.student).map_or("", |(_, own)| &own.name);
            members.push(ClassMember { student: &script.student, name, paper, place, script: Some(script) });
            if !sat.insert(place) {
                shared.entry(place).or_insert_with(|| Marker::new(issued, paper));
            }
        }

        if !issued.numbered {
            let present: HashSet<&str> = members.iter().map(|member| member.student).collect();
            for (place, paper) in issued.papers.iter().enumerate().filter(|(_, paper)| !present.contains(&*paper.id)) {
                members.push(ClassMember { student: &paper.id, name: &paper.name, paper, place, script: None });
            }
            members.sort_by_cached_key(|member| on_roster(member.student).map_or(usize::MAX, |(place, _)| *place));
        }
        Ok(Self { issued, members, given: HashMap::new(), settle: false, shared })
    }

    /// The students whose scripts are still pending, each with the cause.
    pub fn pending(&self) -> Vec<(String, Pending)> {
        let of_member = |member: &ClassMember| Some((member.student.to_owned(), self.pending_of(member, self.settle)?));
        self.members.iter().filter_map(of_member).collect()
    }

    fn pending_of(&self, member: &ClassMember, settle: bool) -> Option<Pending> {
        let script = member.script.filter(|script| script.pending.is_some())?;
        script.still_pending(given_for(script, &self.given), settle)
    }

    /// The student's marks; `None` if they were absent.
    pub fn mark(&self, member: &ClassMember) -> Option<MarkedScript> {
        let script = member.script?;
        let given = given_for(script, &self.given);
        Some(match self.shared.get(&member.place) {
            Some(marker) => marker.mark_given(script, given, self.settle),
            None => Marker::new(self.issued, member.paper).mark_given(script, given, self.settle),
        })
    }

    /// Whether anything that would otherwise wait was settled when the student's script was `marked`.
    pub fn was_settled(&self, member: &ClassMember, marked: &MarkedScript) -> bool {
        let Some(script) = member.script.filter(|_| self.settle) else { return false };
        let given = given_for(script, &self.given);
        let was_waiting = |part: &MarkedPart| part.by_instructor && !given.contains_key(&part.label);
        self.pending_of(member, false).is_some_and(Pending::can_be_settled) || marked.parts.iter().any(was_waiting)
    }
}

/// The instructor's marks for `script`: any that are `kept` for its student, or else its own.
pub(crate) fn given_for<'a>(script: &'a Script, kept: &'a HashMap<String, Given>) -> &'a Given {
    kept.get(&script.student).unwrap_or(&script.given)
}

fn of_another_exam(Script { student, paper, .. }: &Script) -> Diagnostic {
    let problem = format!("`{student}` sat paper `{paper}`, which this exam does not have");
    Diagnostic::new(issued::FILE_NAME, None, problem, "mark against the exam that was sat")
}
