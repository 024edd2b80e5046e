//! Keying in printed scripts, one after another.

use axum::extract::Query;
use axum::response::IntoResponse;
use flyball_exam::Diagnostic;
use flyball_grader::issued::{Answer, Key, Paper, PaperPart, option_letter};
use flyball_grader::marking::{ON_PAPER, Pending};
use flyball_grader::{sheet, typed};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::answer::Spot;
use super::giving;
use super::opened::change;
use super::reading::{LATER, NOT_ATTEMPTED, read};
use crate::http::common::page::Page;
use crate::http::instructor::download::percent_encoded;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::store::{PaperScripts, StoredScript};

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Wanted {
    student: String,
    /// Only where papers are numbered.
    paper: String,
    /// The token of the script that has just been saved.
    saved: String,
}

/// A student's printed script, which may be new.
struct Keying {
    exam: OpenExam,
    bundle: PaperScripts,
    script: StoredScript,
    /// Nothing is stored of it, or only that its row of a sheet was empty.
    is_new: bool,
    /// The student's scripts on other numbered papers, which this one replaces.
    elsewhere: Vec<(PaperScripts, StoredScript)>,
    /// The other students with a script on its numbered paper, if that looks like a slip.
    shared_with: Vec<String>,
}

pub fn address_of(exam: &OpenExam, student: &str, paper: &Paper) -> String {
    exam.address(&format!("/scripts/key?student={}&paper={}", percent_encoded(student), percent_encoded(&paper.id)))
}

impl Keying {
    async fn of(exam: &OpenExam, Wanted { student, paper, .. }: &Wanted) -> Result<Self, PageError> {
        let (issued, store) = (&exam.issued, &exam.me.app.store);
        let (what, id) = if issued.numbered { ("paper", paper.trim()) } else { ("student", student.trim()) };
        let hint =
            format!("type the {} exactly as it is printed", if issued.numbered { "paper's number" } else { "id" });
        let unknown = || PageError::new(format!("this exam has no {what} “{id}”"), hint);
        let place = sheet::find_paper(issued, id).ok_or_else(unknown)?;
        let own = &issued.papers[place].id;
        let named = Some(student.trim()).filter(|id| issued.numbered && !id.is_empty());
        let doubt = (issued.numbered && named.is_none()).then_some(Pending::NoStudent);
        let new = StoredScript { doubt, ..StoredScript::printed(named.unwrap_or(own)) };

        let mut elsewhere = if issued.numbered { store.printed_of(issued, &new.student).await? } else { Vec::new() };
        elsewhere.retain(|(other, _)| other.place != place);
        let bundle = store.bundle(issued, place).await?;
        let stored = bundle.find(&new.key).cloned();
        let is_new = stored.as_ref().is_none_or(|stored| stored.doubt == Some(Pending::EmptyRow));
        let shared_with = if is_new { unlikely_sharers(exam, &bundle, &new).await? } else { Vec::new() };
        Ok(Self { exam: exam.clone(), script: stored.unwrap_or(new), is_new, bundle, elsewhere, shared_with })
    }

    /// The paper that the script answers.
    fn paper(&self) -> &Paper {
        self.bundle.paper_of(&self.exam.issued, &self.script)
    }

    fn seen(&self) -> String {
        let elsewhere = self.elsewhere.iter().map(|(other, _)| format!("-{}", other.place));
        self.script.seen_whole(self.paper()) + &elsewhere.collect::<String>()
    }

    /// What a part's box has in it before anything is typed. A box holds one line.
    fn stored(&self, part: &PaperPart) -> String {
        let answer = self.script.answer(&part.label);
        match self.script.given(self.paper(), &part.label) {
            _ if part.key != Key::Written => answer.replace(['\r', '\n'], " "),
            Some(marks) => marks.to_string(),
            None if self.is_new => String::new(),
            None if typed::is_blank(answer) => NOT_ATTEMPTED.to_owned(),
            None => LATER.to_owned(),
        }
    }

    fn page(&self, form: Option<&Form>) -> Page {
        let (issued, paper) = (&self.exam.issued, self.paper());
        let part = |part: &PaperPart| {
            let (label, stored) = (&part.label, self.stored(part));
            let text = form.map_or_else(|| stored.clone(), |form| form.fields.text(&format!("part:{label}")));
            let beside = match Spot::of(paper, label).and_then(|spot| spot.part(issued)).map(|part| &part.answer) {
                Some(Answer::Number { unit, .. }) => unit.pretty().to_string(),
                Some(Answer::Written { .. }) | None => format!("mark, out of {}", part.marks),
                Some(choice) => format!("A to {}", option_letter(choice.options().len().saturating_sub(1))),
            };
            let reading = read(issued, paper, part, &text);
            json!({ "label": label, "beside": beside, "reading": reading, "text": text, "stored": stored })
        };
        let own_paper = &issued.papers[self.bundle.place];
        let has_no_id = self.script.doubt == Some(Pending::NoStudent);
        let script = json!({
            "student": self.script.student,
            "has_no_id": has_no_id,
            "name": own_paper.name,
            "paper": paper.id,
            "other_paper": self.script.other_paper,
            "token": self.script.token(issued, own_paper),
            "address": address_of(&self.exam, if has_no_id { "" } else { &self.script.student }, own_paper),
            "seen": self.seen(),
            "saved_by": (!self.is_new).then_some(&self.script.saved_by),
            "shared_with": self.shared_with,
            "is_online_too": self.bundle.online().is_some(),
            "elsewhere": Value::from_iter(self.elsewhere.iter().map(|(other, _)| &*issued.papers[other.place].id)),
            "parts": Value::from_iter(paper.parts().map(part)),
        });
        self.exam
            .page("instructor/keying-script.html", "/scripts")
            .with("script", script)
            .with("is_resent", form.is_some())
    }

    fn filled_in(&self, form: &Form) -> Result<StoredScript, PageError> {
        let mut script = self.script.clone();
        let mut problems = Vec::<Diagnostic>::new();
        for part in self.paper().parts() {
            let label = &part.label;
            let text = form.text(&format!("part:{label}"));
            if !self.is_new && text == self.stored(part).trim() {
                continue;
            }
            if part.key == Key::Written {
                let entered = self.enter_written(&mut script, part, &text);
                problems.extend(entered.err().into_iter().flat_map(|error| error.problems));
            } else if text.is_empty() {
                script.answers.remove(label);
            } else {
                script.answers.insert(label.clone(), text);
            }
        }
        script.doubt.take_if(|doubt| *doubt == Pending::EmptyRow);
        script.reopen_choice(&self.script);
        if problems.is_empty() { Ok(script) } else { Err(problems.into()) }
    }

    /// Any text of the answer that came from a sheet is kept, unless the part is said not to have been attempted.
    fn enter_written(&self, script: &mut StoredScript, part: &PaperPart, text: &str) -> Result<(), PageError> {
        let label = &part.label;
        let is_left = text.is_empty() || text == LATER;
        if !is_left && !typed::is_blank(text) {
            script.give(self.paper(), label, Some(giving::read(part.marks, label, text)?));
            return Ok(());
        }
        script.give(self.paper(), label, None);
        if !is_left {
            script.answers.insert(label.clone(), NOT_ATTEMPTED.to_owned());
        } else if typed::is_blank(script.answer(label)) {
            script.answers.insert(label.clone(), ON_PAPER.to_owned());
        }
        Ok(())
    }

    /// `false` if its paper has changed since it was read.
    async fn store(&self, after: StoredScript) -> Result<bool, PageError> {
        let (bundle, elsewhere) = (self.bundle.clone(), self.elsewhere.clone());
        let stored = change(&self.exam, "Keyed in", move |changes| {
            elsewhere.iter().for_each(|(other, script)| changes.remove(other, script));
            changes.put(&bundle, &after);
        });
        stored.await
    }
}

/// Students share numbered papers only when there are too few to go round.
async fn unlikely_sharers(
    exam: &OpenExam,
    bundle: &PaperScripts,
    new: &StoredScript,
) -> Result<Vec<String>, PageError> {
    let others = bundle.scripts.iter().filter(|other| other.is_printed() && other.key != new.key && !other.is_blank());
    let mut students = Vec::from_iter(others.map(|other| other.student.clone()));
    if !students.is_empty() && exam.gradebook().await?.len() >= exam.issued.papers.len() {
        students.clear();
    }
    Ok(students)
}

pub async fn show(exam: OpenExam, Query(wanted): Query<Wanted>) -> Reply {
    let ask = || exam.page("instructor/keying.html", "/scripts").with("wanted", &wanted);
    if wanted.student.is_empty() && wanted.paper.is_empty() {
        return Ok(ask().into_response());
    }
    Ok(Keying::of(&exam, &wanted).await.map_or_else(|error| error.on(ask()), |it| it.page(None).into_response()))
}

pub async fn save(exam: OpenExam, Query(wanted): Query<Wanted>, form: Form) -> Reply {
    let keying = loop {
        let keying = Keying::of(&exam, &wanted).await?;
        let stored = async {
            if keying.seen() != form.text("seen") {
                let problem = "not saved: someone changed this script or its marks while you had it open";
                return Err(PageError::conflict(
                    problem,
                    "what is stored stands beside each box that differs. Save again to replace it",
                ));
            }
            keying.store(keying.filled_in(&form)?).await
        };
        match stored.await {
            Ok(true) => break keying,
            Ok(false) => {}
            Err(error) => return Ok(error.on(keying.page(Some(&form)))),
        }
    };
    let lines = exam.lines(keying.bundle.place).await?;
    let line = lines.iter().find(|line| line.key == keying.script.key).ok_or_else(PageError::not_found)?;
    let so_far = if line.is_provisional { " so far" } else { "" };
    let mut notice = format!("Saved the script of {}: {} out of {}{so_far}.", line.student, line.total, line.out_of);
    notice.extend(line.doubt.map(|doubt| format!(" {} Settle it in the gradebook.", doubt.reason())));
    notice.extend(line.doubts().map(|doubt| format!(" {doubt} Settle it in the gradebook.")));
    Ok(exam.me.done(notice, &exam.address(&format!("/scripts/key?saved={}", line.token))))
}
