//! Changes to printed scripts and to the instructor's marks, with what the log says of them.
//!
//! They are worked out away from the writer, from bundles that were read before, and are stored only if those papers
//! have not changed since.

use std::collections::HashMap;
use std::sync::Arc;

use flyball_grader::issued::Issued;
use flyball_grader::marking::{Given, MarkedPart, MarkedScript, Marker};
use flyball_grader::sheet::Script;
use serde_json::{Value, json};
use sqlx::SqliteConnection;

use super::bundles::stamp;
use super::{Actor, Choice, Event, PaperScripts, Store, StoreError, StoredScript, log};
use crate::blocking::run_blocking;

/// How much of an answer the log quotes, in characters.
const QUOTED: usize = 60;

pub struct Changes {
    issued: Arc<Issued>,
    by: Actor,
    reason: String,
    stamps: Vec<Value>,
    printed: Vec<Value>,
    marks: Vec<Value>,
    events: Vec<Event>,
}

impl Changes {
    pub fn new(issued: Arc<Issued>, by: Actor, reason: &str) -> Self {
        let (stamps, printed, marks, events) = Default::default();
        Self { issued, by, reason: reason.to_owned(), stamps, printed, marks, events }
    }

    /// Makes `after` the bundle's script with that key. This marks it, so it is for a thread that may block.
    pub fn put(&mut self, bundle: &PaperScripts, after: &StoredScript) {
        let before = bundle.find(&after.key);
        let is_same = before.is_some_and(|before| before.is_stored_as(after));
        if is_same && after.marks.values().all(|mark| mark.id.is_some()) {
            return;
        }
        self.write(bundle, after, (!is_same).then(|| json!(after.answers)));
        self.log_script(bundle, before, after);
        if let Some(choice) = after.choice.filter(|choice| before.is_none_or(|before| before.choice != Some(*choice))) {
            self.log_choice(bundle, after, choice);
        }
        if let Some(doubt) = after.doubt.filter(|doubt| before.is_none_or(|before| before.doubt != Some(*doubt))) {
            self.log(bundle, after, "", format!("Left the total provisional. {}", doubt.reason()));
        } else if let Some(doubt) = before.and_then(|before| before.doubt).filter(|_| after.doubt.is_none()) {
            self.log(bundle, after, "", format!("Settled this doubt: {}", doubt.reason()));
        }
    }

    /// Takes a printed script out of the gradebook. Its marks go with it, so that a later script does not get them.
    pub fn remove(&mut self, bundle: &PaperScripts, script: &StoredScript) {
        let paper = bundle.paper_of(&self.issued, script);
        let mut bare = script.clone();
        script.marks.keys().for_each(|label| bare.give(paper, label, None));
        self.write(bundle, &bare, Some(Value::Null));
        let had = self.marked(bundle, script);
        let what = format!("Removed the printed script, which had {} out of {}", had.total, had.out_of);
        self.log(bundle, script, "", what);
    }

    /// Adds a line to the log that is about the whole class.
    pub(super) fn note(&mut self, what: String) {
        self.events.push(self.by.did(what));
    }

    fn write(&mut self, bundle: &PaperScripts, script: &StoredScript, answers: Option<Value>) {
        let StoredScript { key, student, choice, doubt, other_paper, .. } = script;
        self.stamps.push(json!([bundle.candidate, bundle.stamp]));
        let version = |answers| json!([bundle.candidate, key, student, choice, answers, doubt, other_paper]);
        self.printed.extend(answers.map(version));
        for (part, mark) in script.marks.iter().filter(|(_, mark)| mark.id.is_none()) {
            let marks = mark.marks.map(String::from).unwrap_or_default();
            let reason = if mark.reason.is_empty() { &self.reason } else { &mark.reason };
            self.marks.push(json!([bundle.candidate, key, part, marks, mark.out_of, mark.answer, reason]));
        }
    }

    fn marked(&self, bundle: &PaperScripts, script: &StoredScript) -> MarkedScript {
        let paper = bundle.paper_of(&self.issued, script);
        Marker::new(&self.issued, paper).mark(&script.answers, &script.all_given(paper))
    }

    /// A line for a new script or a new paper, and one for each answer or mark that has changed.
    fn log_script(&mut self, bundle: &PaperScripts, before: Option<&StoredScript>, after: &StoredScript) {
        let issued = self.issued.clone();
        let paper = bundle.paper_of(&issued, after);
        let marker = Marker::new(&issued, paper);
        let new = marker.mark(&after.answers, &after.all_given(paper));
        let old = match before {
            Some(before) if before.other_paper == after.other_paper => {
                marker.mark(&before.answers, &before.all_given(paper))
            }
            Some(before) => {
                let was = format!("{} ({})", bundle.paper_of(&issued, before).id, self.marked(bundle, before).total);
                self.log(bundle, after, "", format!("Changed the paper from {was} to {} ({})", paper.id, new.total));
                marker.mark(&before.answers, &Given::new())
            }
            None => {
                let whose = after.other_paper.as_ref().map(|id| format!(" on the paper of {id}")).unwrap_or_default();
                let what = format!("Added a printed script{whose}, with {} out of {}", new.total, new.out_of);
                self.log(bundle, after, "", what);
                if after.marks.is_empty() {
                    return;
                }
                marker.mark(&after.answers, &Given::new())
            }
        };
        for (old, new) in old.parts.iter().zip(&new.parts) {
            let is_given_now = after.marks.get(&new.label).is_some_and(|mark| mark.id.is_none());
            if old.typed != new.typed || old.marks != new.marks || is_given_now {
                self.log(bundle, after, &new.label, in_words(old, new));
            }
        }
    }

    fn log_choice(&mut self, bundle: &PaperScripts, printed: &StoredScript, choice: Choice) {
        let on_paper = self.marked(bundle, printed).total;
        let online = bundle.online().map(|online| self.marked(bundle, online).total).unwrap_or_default();
        let what = match choice {
            Choice::Printed => format!("Counted the printed script ({on_paper}) and not the online one ({online})"),
            Choice::Online => format!("Counted the online script ({online}) and not the printed one ({on_paper})"),
            Choice::Both => format!("Counted both the printed script ({on_paper}) and the online one ({online})"),
        };
        self.log(bundle, printed, "", what);
    }

    fn log(&mut self, bundle: &PaperScripts, script: &StoredScript, part: &str, what: String) {
        let paper = self.issued.papers[bundle.place].id.clone();
        let what = if script.student == paper { what } else { format!("{what} (student {})", script.student) };
        self.events.push(Event {
            student: paper,
            part: part.to_owned(),
            reason: self.reason.clone(),
            ..self.by.did(what)
        });
    }

    async fn is_current(&self, db: &mut SqliteConnection) -> sqlx::Result<bool> {
        let current = concat!(
            "SELECT NOT EXISTS (SELECT 1 FROM json_each(?) seen CROSS JOIN candidates ON candidates.id = seen.value->>0
             WHERE seen.value->>1 <> ",
            stamp!(),
            ")"
        );
        sqlx::query_scalar(current).bind(json!(self.stamps).to_string()).fetch_one(db).await
    }

    /// Stores them whatever has happened since.
    pub(super) async fn store(self, db: &mut SqliteConnection) -> sqlx::Result<()> {
        let printed = "INSERT INTO printed_scripts
                           (candidate, script, student, choice, answers, doubt, other_paper, saved_at, saved_by)
                       SELECT value->>0, value->>1, value->>2, value->>3, value->>4, value->>5, value->>6, ?2, ?3
                       FROM json_each(?1)";
        let marks =
            "INSERT INTO given_marks (candidate, script, part, marks, out_of, answer, reason, given_at, given_by)
                     SELECT value->>0, value->>1, value->>2, value->>3, value->>4, value->>5, value->>6, ?2, ?3
                     FROM json_each(?1)";
        let insert = |sql: &'static str, rows: Vec<Value>| {
            sqlx::query(sql).bind(Value::from(rows).to_string()).bind(self.by.at.as_millisecond()).bind(&self.by.who)
        };
        insert(printed, self.printed).execute(&mut *db).await?;
        insert(marks, self.marks).execute(&mut *db).await?;
        log::record(db, &self.issued.id, &self.events).await
    }
}

fn in_words(old: &MarkedPart, new: &MarkedPart) -> String {
    let [from, to] = [old, new].map(|part| match part.marks {
        None => "unmarked".to_owned(),
        Some(marks) if part.by_instructor => marks.to_string(),
        Some(marks) => format!("{marks} (automatic)"),
    });
    let [was, is] = [old, new].map(|part| match part.typed.char_indices().nth(QUOTED) {
        Some((cut, _)) => format!("“{}…”", &part.typed[..cut]),
        None if part.typed.is_empty() => "blank".to_owned(),
        None => format!("“{}”", part.typed),
    });
    if old.typed == new.typed && old.by_instructor && from == to {
        return format!("Gave a new reason for the mark of {to}, out of {}", new.out_of);
    }
    let answer = if old.typed == new.typed { String::new() } else { format!("the answer from {was} to {is}, and ") };
    format!("Changed {answer}the mark from {from} to {to}, out of {}", new.out_of)
}

impl Store {
    /// Stores all of `changes`, or gives `false` and stores none if one of their papers has changed since it was read.
    pub(crate) async fn change(&self, changes: Changes) -> Result<bool, StoreError> {
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                if changes.is_current(db).await? { changes.store(db).await.map(|()| true) } else { Ok(false) }
            })
        });
        change.await
    }

    /// The changes that give the stored scripts the marks that `scripts` hold.
    pub(super) async fn giving(
        &self,
        issued: Arc<Issued>,
        mut scripts: Vec<Script>,
        by: Actor,
    ) -> Result<Changes, StoreError> {
        scripts.retain(|script| !script.given.is_empty());
        let bundles = self.bundles(&issued, 0..if scripts.is_empty() { 0 } else { issued.papers.len() }).await?;
        run_blocking(move || {
            let bundles: HashMap<_, _> = bundles.iter().map(|one| (&*issued.papers[one.place].id, one)).collect();
            let mut changes = Changes::new(issued.clone(), by, "Given with the release of results");
            for script in &scripts {
                let bundle = bundles.get(PaperScripts::id_for(&issued, script)).ok_or(sqlx::Error::RowNotFound)?;
                let mut record = bundle.to_be_marked(&script.student);
                let paper = bundle.paper_of(&issued, &record);
                script.given.iter().for_each(|(part, marks)| record.give(paper, part, Some(*marks)));
                changes.put(bundle, &record);
            }
            Ok(changes)
        })
        .await?
    }
}
