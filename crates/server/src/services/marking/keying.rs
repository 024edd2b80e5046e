//! Keying in a printed script.

use std::collections::HashMap;

use flyball_exam::Diagnostic;
use flyball_exam::issued::{Key, Paper, PaperPart};
use flyball_grader::input::sheet;
use flyball_grader::marking::{ON_PAPER, Pending};
use flyball_grader::reading;

use super::keying_box::{LATER, NOT_ATTEMPTED};
use super::open_script::OpenScript;
use super::part::parse_mark;
use super::session::MarkingSession;
use crate::services::ServiceError;
use crate::services::gradebook::{FiledScript, GradebookLine, PaperScripts, StoredScript, printed_scripts_of};

/// A student's printed script, which may be new.
pub struct KeyedScript {
    pub opened: OpenScript,
    /// Nothing is stored of it, or only that its row of a sheet was empty.
    pub is_new: bool,
    /// The student's scripts on other numbered papers, which this one replaces.
    pub elsewhere: Vec<FiledScript>,
    /// The other students with a script on its numbered paper, if that looks like a slip.
    pub shared_with: Vec<String>,
}

pub enum KeyingOutcome {
    /// With the script's line as it now is.
    Saved(Box<GradebookLine>),
    /// With the script as it is stored, to be shown beside what was typed.
    NotSaved { keyed: Box<KeyedScript>, why: ServiceError },
}

impl KeyedScript {
    /// The script of `student`. The `paper` counts only where papers are numbered, and there the student may be unknown.
    pub async fn open(session: &MarkingSession, student: &str, paper: &str) -> Result<Self, ServiceError> {
        let issued = &session.issued;
        let student = student.trim();
        let place = find_paper(session, student, paper.trim())?;
        let own = &issued.papers[place].id;
        let new = if !issued.numbered {
            StoredScript::printed(own)
        } else if student.is_empty() {
            StoredScript { doubt: Some(Pending::NoStudent), ..StoredScript::printed(own) }
        } else {
            StoredScript::printed(student)
        };

        let mut elsewhere = Vec::new();
        if issued.numbered {
            elsewhere = printed_scripts_of(session.store(), issued, &new.student).await?;
            elsewhere.retain(|other| other.on_paper.place != place);
        }
        let on_paper = session.scripts_on(place).await?;
        let stored = on_paper.find(&new.key).cloned();
        let is_new = stored.as_ref().is_none_or(|stored| stored.doubt == Some(Pending::EmptyRow));
        let shared_with = if is_new { unlikely_sharers(session, &on_paper, &new).await? } else { Vec::new() };
        let opened = OpenScript { session: session.clone(), on_paper, script: stored.unwrap_or(new) };
        Ok(Self { opened, is_new, elsewhere, shared_with })
    }

    /// Stores what is in the `boxes`, by label, if the script is as the instructor has `seen` it.
    pub async fn save(
        session: &MarkingSession,
        student: &str,
        paper: &str,
        boxes: &HashMap<String, String>,
        seen: &str,
    ) -> Result<KeyingOutcome, ServiceError> {
        // A change to another script on the paper is no reason to refuse.
        let saved = loop {
            let keyed = Self::open(session, student, paper).await?;
            match keyed.store(boxes, seen).await {
                Ok(true) => break keyed.opened,
                Ok(false) => {}
                Err(why) => return Ok(KeyingOutcome::NotSaved { keyed: Box::new(keyed), why }),
            }
        };
        let lines = session.lines_on(saved.on_paper.place).await?;
        let line = lines.into_iter().find(|line| line.key == saved.script.key).ok_or(ServiceError::NotFound)?;
        Ok(KeyingOutcome::Saved(Box::new(line)))
    }

    /// What a form names, to show that its instructor saw the script and those that it replaces.
    pub fn seen(&self) -> String {
        let mut seen = self.opened.seen();
        for other in &self.elsewhere {
            seen += &format!("-{}", other.on_paper.place);
        }
        seen
    }

    /// What a part's box has in it before anything is typed. A box holds one line.
    pub fn stored_text(&self, part: &PaperPart) -> String {
        let script = &self.opened.script;
        let answer = script.answer(&part.label);
        if part.key != Key::Written {
            return answer.replace(['\r', '\n'], " ");
        }
        match script.given(self.paper(), &part.label) {
            Some(marks) => marks.to_string(),
            None if self.is_new => String::new(),
            None if reading::is_blank(answer) => NOT_ATTEMPTED.to_owned(),
            None => LATER.to_owned(),
        }
    }

    fn paper(&self) -> &Paper {
        self.opened.paper()
    }

    /// `false` if its paper has changed since it was read.
    async fn store(&self, boxes: &HashMap<String, String>, seen: &str) -> Result<bool, ServiceError> {
        if self.seen() != seen {
            return Err(ServiceError::conflict(
                "not saved: someone changed this script or its marks while you had it open",
                "what is stored stands beside each box that differs. Save again to replace it",
            ));
        }
        let after = self.filled_in(boxes)?;
        let on_paper = self.opened.on_paper.clone();
        let elsewhere = self.elsewhere.clone();
        let stored = self.opened.session.change("Keyed in", move |changes| {
            for other in &elsewhere {
                changes.remove(&other.on_paper, &other.script);
            }
            changes.put(&on_paper, &after);
        });
        stored.await
    }

    fn filled_in(&self, boxes: &HashMap<String, String>) -> Result<StoredScript, Vec<Diagnostic>> {
        let mut script = self.opened.script.clone();
        let mut faults = Vec::new();
        for part in self.paper().parts() {
            let label = &part.label;
            let text = boxes.get(label).map_or("", String::as_str);
            if !self.is_new && text == self.stored_text(part).trim() {
                continue;
            }
            if part.key == Key::Written {
                faults.extend(self.enter_written(&mut script, part, text).err());
            } else if text.is_empty() {
                script.answers.remove(label);
            } else {
                script.answers.insert(label.clone(), text.to_owned());
            }
        }
        script.doubt.take_if(|doubt| *doubt == Pending::EmptyRow);
        script.reopen_choice(&self.opened.script);
        if faults.is_empty() { Ok(script) } else { Err(faults) }
    }

    /// Any text of the answer that came from a sheet is kept, unless the part is said not to have been attempted.
    fn enter_written(&self, script: &mut StoredScript, part: &PaperPart, text: &str) -> Result<(), Diagnostic> {
        let label = &part.label;
        let is_left = text.is_empty() || text == LATER;
        if !is_left && !reading::is_blank(text) {
            script.give(self.paper(), label, Some(parse_mark(part.marks, label, text)?));
            return Ok(());
        }
        script.give(self.paper(), label, None);
        if !is_left {
            script.answers.insert(label.clone(), NOT_ATTEMPTED.to_owned());
        } else if reading::is_blank(script.answer(label)) {
            script.answers.insert(label.clone(), ON_PAPER.to_owned());
        }
        Ok(())
    }
}

/// The place of the paper with this number, or else of this student's.
fn find_paper(session: &MarkingSession, student: &str, paper: &str) -> Result<usize, Diagnostic> {
    let issued = &session.issued;
    if issued.numbered {
        let hint = "type the paper's number exactly as it is printed";
        sheet::find_paper(issued, paper)
            .ok_or_else(|| Diagnostic::unplaced(format!("this exam has no paper “{paper}”"), hint))
    } else {
        let hint = "type the id exactly as it is printed";
        sheet::find_paper(issued, student)
            .ok_or_else(|| Diagnostic::unplaced(format!("this exam has no student “{student}”"), hint))
    }
}

/// Students share numbered papers only when there are too few to go round.
async fn unlikely_sharers(
    session: &MarkingSession,
    on_paper: &PaperScripts,
    new: &StoredScript,
) -> Result<Vec<String>, ServiceError> {
    let others =
        on_paper.scripts.iter().filter(|other| other.is_printed() && other.key != new.key && !other.is_blank());
    let students: Vec<String> = others.map(|other| other.student.clone()).collect();
    if !students.is_empty() && session.lines().await?.len() >= session.issued.papers.len() {
        return Ok(Vec::new());
    }
    Ok(students)
}
