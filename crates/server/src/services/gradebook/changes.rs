//! Changes to printed scripts and to the instructor's marks, with what the log says of them.
//!
//! They are worked out away from the writer, from papers that were read before, and are stored only if those have not
//! changed since.

use std::sync::Arc;

use flyball_exam::issued::Issued;
use flyball_grader::marking::{Answers, Given, MarkedPart, MarkedScript, Marker};

use super::paper_scripts::PaperScripts;
use super::stored_script::StoredScript;
use crate::store::{Actor, Event, NewPrinted, ScriptChoice, ScriptWrites};

/// How much of an answer the log quotes, in characters.
const QUOTED: usize = 60;

pub struct ScriptChanges {
    issued: Arc<Issued>,
    by: Actor,
    reason: String,
    writes: ScriptWrites,
}

impl ScriptChanges {
    pub fn new(issued: Arc<Issued>, by: Actor, reason: &str) -> Self {
        let writes = ScriptWrites::new(&issued.id, by.clone());
        Self { issued, by, reason: reason.to_owned(), writes }
    }

    pub fn into_writes(self) -> ScriptWrites {
        self.writes
    }

    /// Makes `after` the paper's script with that key. This marks it, so it is for a thread that may block.
    pub fn put(&mut self, on_paper: &PaperScripts, after: &StoredScript) {
        let before = on_paper.find(&after.key);
        let is_same = before.is_some_and(|before| before.is_stored_as(after));
        if is_same && after.marks.values().all(|mark| mark.id.is_some()) {
            return;
        }
        if !is_same {
            self.write_version(on_paper, after, Some(&after.answers));
        }
        self.write_marks(on_paper, after);
        self.log_script(on_paper, before, after);
        let choice_before = before.and_then(|before| before.choice);
        if let Some(choice) = after.choice.filter(|choice| choice_before != Some(*choice)) {
            self.log_choice(on_paper, after, choice);
        }
        let doubt_before = before.and_then(|before| before.doubt);
        match (doubt_before, after.doubt) {
            (_, Some(doubt)) if doubt_before != Some(doubt) => {
                self.log(on_paper, after, "", format!("Left the total provisional. {}", doubt.reason()));
            }
            (Some(doubt), None) => self.log(on_paper, after, "", format!("Settled this doubt: {}", doubt.reason())),
            _ => {}
        }
    }

    /// Takes a printed script out of the gradebook. Its marks go with it, so that a later script does not get them.
    pub fn remove(&mut self, on_paper: &PaperScripts, script: &StoredScript) {
        let paper = on_paper.paper_of(&self.issued, script);
        let mut bare = script.clone();
        for label in script.marks.keys() {
            bare.give(paper, label, None);
        }
        self.write_version(on_paper, &bare, None);
        self.write_marks(on_paper, &bare);
        let had = self.marked(on_paper, script);
        let what = format!("Removed the printed script, which had {} out of {}", had.total, had.out_of);
        self.log(on_paper, script, "", what);
    }

    /// Adds a line to the log that is about the whole class.
    pub(super) fn note(&mut self, what: String) {
        self.writes.log(self.by.did(what));
    }

    /// With no `answers` the script is removed.
    fn write_version(&mut self, on_paper: &PaperScripts, script: &StoredScript, answers: Option<&Answers>) {
        let version = NewPrinted {
            key: &script.key,
            student: &script.student,
            answers,
            choice: script.choice,
            doubt: script.doubt,
            other_paper: script.other_paper.as_deref(),
        };
        self.writes.add_printed(on_paper.candidate, version);
    }

    /// Adds the marks that are not yet stored, and requires that the paper be as it was read.
    fn write_marks(&mut self, on_paper: &PaperScripts, script: &StoredScript) {
        self.writes.require(on_paper.candidate, &on_paper.state);
        for (part, mark) in script.marks.iter().filter(|(_, mark)| mark.id.is_none()) {
            let reason = if mark.reason.is_empty() { &self.reason } else { &mark.reason };
            self.writes.add_mark(on_paper.candidate, &script.key, part, mark, reason);
        }
    }

    fn marked(&self, on_paper: &PaperScripts, script: &StoredScript) -> MarkedScript {
        let paper = on_paper.paper_of(&self.issued, script);
        Marker::new(&self.issued, paper).mark(&script.answers, &script.all_given(paper))
    }

    /// A line for a new script or a new paper, and one for each answer or mark that has changed.
    fn log_script(&mut self, on_paper: &PaperScripts, before: Option<&StoredScript>, after: &StoredScript) {
        let issued = self.issued.clone();
        let paper = on_paper.paper_of(&issued, after);
        let marker = Marker::new(&issued, paper);
        let new = marker.mark(&after.answers, &after.all_given(paper));
        let old = match before {
            Some(before) if before.other_paper == after.other_paper => {
                marker.mark(&before.answers, &before.all_given(paper))
            }
            Some(before) => {
                let was =
                    format!("{} ({})", on_paper.paper_of(&issued, before).id, self.marked(on_paper, before).total);
                self.log(on_paper, after, "", format!("Changed the paper from {was} to {} ({})", paper.id, new.total));
                marker.mark(&before.answers, &Given::new())
            }
            None => {
                let whose = after.other_paper.as_ref().map(|id| format!(" on the paper of {id}")).unwrap_or_default();
                let what = format!("Added a printed script{whose}, with {} out of {}", new.total, new.out_of);
                self.log(on_paper, after, "", what);
                if after.marks.is_empty() {
                    return;
                }
                marker.mark(&after.answers, &Given::new())
            }
        };
        for (old, new) in old.parts.iter().zip(&new.parts) {
            let is_given_now = after.marks.get(&new.label).is_some_and(|mark| mark.id.is_none());
            if old.typed != new.typed || old.marks != new.marks || is_given_now {
                self.log(on_paper, after, &new.label, change_in_words(old, new));
            }
        }
    }

    fn log_choice(&mut self, on_paper: &PaperScripts, script: &StoredScript, choice: ScriptChoice) {
        let printed = self.marked(on_paper, script).total;
        let online = on_paper.online().map(|online| self.marked(on_paper, online).total).unwrap_or_default();
        let what = match choice {
            ScriptChoice::Printed => {
                format!("Counted the printed script ({printed}) and not the online one ({online})")
            }
            ScriptChoice::Online => format!("Counted the online script ({online}) and not the printed one ({printed})"),
            ScriptChoice::Both => format!("Counted both the printed script ({printed}) and the online one ({online})"),
        };
        self.log(on_paper, script, "", what);
    }

    fn log(&mut self, on_paper: &PaperScripts, script: &StoredScript, part: &str, what: String) {
        let paper = &self.issued.papers[on_paper.place].id;
        let what = if script.student == *paper { what } else { format!("{what} (student {})", script.student) };
        let event = self.by.did(what).about(paper).because(&self.reason);
        self.writes.log(Event { part: part.to_owned(), ..event });
    }
}

fn change_in_words(old: &MarkedPart, new: &MarkedPart) -> String {
    let from = mark_in_words(old);
    let to = mark_in_words(new);
    let out_of = new.out_of;
    if old.typed != new.typed {
        let answer = format!("the answer from {} to {}", quoted(&old.typed), quoted(&new.typed));
        format!("Changed {answer}, and the mark from {from} to {to}, out of {out_of}")
    } else if old.by_instructor && from == to {
        format!("Gave a new reason for the mark of {to}, out of {out_of}")
    } else {
        format!("Changed the mark from {from} to {to}, out of {out_of}")
    }
}

fn mark_in_words(part: &MarkedPart) -> String {
    match part.marks {
        None => "unmarked".to_owned(),
        Some(marks) if part.by_instructor => marks.to_string(),
        Some(marks) => format!("{marks} (automatic)"),
    }
}

fn quoted(answer: &str) -> String {
    match answer.char_indices().nth(QUOTED) {
        Some((cut, _)) => format!("“{}…”", &answer[..cut]),
        None if answer.is_empty() => "blank".to_owned(),
        None => format!("“{answer}”"),
    }
}
