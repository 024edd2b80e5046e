//! Changes to printed scripts and to the instructor's marks, with what the log says of them.
//!
//! They are worked out away from the writer, from bundles that were read before, and are stored only if those papers
//! have not changed since.

use std::collections::HashMap;
use std::sync::Arc;

use flyball_grader::issued::Issued;
use flyball_grader::marking::{Given, MarkedPart, Marker};
use flyball_grader::sheet::Script;
use serde_json::{Value, json};
use sqlx::SqliteConnection;

use super::bundles::stamp;
use super::exams::apart;
use super::{Bundle, Choice, Event, Hand, Record, Store, StoreError, log};

/// How much of an answer the log quotes, in characters.
const QUOTED: usize = 60;

pub struct Changes {
    issued: Arc<Issued>,
    by: Hand,
    reason: String,
    stamps: Vec<Value>,
    printed: Vec<Value>,
    marks: Vec<Value>,
    events: Vec<Event>,
}

impl Changes {
    pub fn new(issued: Arc<Issued>, by: Hand, reason: &str) -> Self {
        let (stamps, printed, marks, events) = Default::default();
        Self { issued, by, reason: reason.to_owned(), stamps, printed, marks, events }
    }

    /// Makes `after` the bundle's script with that key. This marks it, so it is for a thread that may block.
    pub fn put(&mut self, bundle: &Bundle, after: &Record) {
        let issued = self.issued.clone();
        let (paper, before) = (&issued.papers[bundle.place], bundle.find(&after.key));
        let is_same = before.is_some_and(|before| before.answers == after.answers && before.choice == after.choice);
        let is_new = |label: &str| after.marks.get(label).is_some_and(|mark| mark.id.is_none());
        if is_same && !after.marks.keys().any(|label| is_new(label)) {
            return;
        }
        self.write(bundle, after, (!is_same).then(|| json!(after.answers)));

        let marker = Marker::new(&issued, paper);
        let new = marker.mark(&after.answers, &after.all_given(paper));
        if before.is_none() {
            self.log(bundle, after, "", format!("Added a printed script, with {} out of {}", new.total, new.out_of));
        }
        if let Some(choice) = after.choice.filter(|choice| before.is_none_or(|before| before.choice != Some(*choice))) {
            self.log_choice(bundle, after, choice, &marker);
        }
        let old = match before {
            Some(before) => marker.mark(&before.answers, &before.all_given(paper)),
            None if after.marks.is_empty() => return,
            None => marker.mark(&after.answers, &Given::new()),
        };
        for (old, new) in old.parts.iter().zip(&new.parts) {
            if old.typed != new.typed || old.marks != new.marks || is_new(&new.label) {
                self.log(bundle, after, &new.label, in_words(old, new));
            }
        }
    }

    /// Takes a printed script out of the gradebook. Its marks go with it, so that a later script does not get them.
    pub fn remove(&mut self, bundle: &Bundle, script: &Record) {
        let issued = self.issued.clone();
        let (paper, mut bare) = (&issued.papers[bundle.place], script.clone());
        script.marks.keys().for_each(|label| bare.give(paper, label, None));
        self.write(bundle, &bare, Some(Value::Null));
        let had = Marker::new(&issued, paper).mark(&script.answers, &script.all_given(paper));
        let what = format!("Removed the printed script, which had {} out of {}", had.total, had.out_of);
        self.log(bundle, script, "", what);
    }

    fn write(&mut self, bundle: &Bundle, script: &Record, answers: Option<Value>) {
        let Record { key, student, choice, .. } = script;
        self.stamps.push(json!([bundle.candidate, bundle.stamp]));
        self.printed.extend(answers.map(|answers| json!([bundle.candidate, key, student, choice, answers])));
        for (part, mark) in script.marks.iter().filter(|(_, mark)| mark.id.is_none()) {
            let marks = mark.marks.map(String::from).unwrap_or_default();
            self.marks.push(json!([bundle.candidate, key, part, marks, mark.out_of, mark.answer]));
        }
    }

    fn log_choice(&mut self, bundle: &Bundle, printed: &Record, choice: Choice, marker: &Marker) {
        let paper = &self.issued.papers[bundle.place];
        let total = |script: &Record| marker.mark(&script.answers, &script.all_given(paper)).total;
        let (on_paper, online) = (total(printed), bundle.online().map(total).unwrap_or_default());
        let what = match choice {
            Choice::Printed => format!("Counted the printed script ({on_paper}) and not the online one ({online})"),
            Choice::Online => format!("Counted the online script ({online}) and not the printed one ({on_paper})"),
            Choice::Both => format!("Counted both the printed script ({on_paper}) and the online one ({online})"),
        };
        self.log(bundle, printed, "", what);
    }

    fn log(&mut self, bundle: &Bundle, script: &Record, part: &str, what: String) {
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
        let printed = "INSERT INTO printed_scripts (candidate, script, student, choice, answers, saved_at, saved_by)
                       SELECT value->>0, value->>1, value->>2, value->>3, value->>4, ?2, ?3 FROM json_each(?1)";
        let marks = "INSERT INTO given_marks (candidate, script, part, marks, out_of, answer, given_at, given_by, reason)
                     SELECT value->>0, value->>1, value->>2, value->>3, value->>4, value->>5, ?2, ?3, ?4 FROM json_each(?1)";
        let insert = |sql: &'static str, rows: Vec<Value>| {
            sqlx::query(sql).bind(Value::from(rows).to_string()).bind(self.by.at.as_millisecond()).bind(&self.by.who)
        };
        insert(printed, self.printed).execute(&mut *db).await?;
        insert(marks, self.marks).bind(&self.reason).execute(&mut *db).await?;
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
        by: Hand,
    ) -> Result<Changes, StoreError> {
        scripts.retain(|script| !script.given.is_empty());
        let bundles = self.bundles(&issued, 0..if scripts.is_empty() { 0 } else { issued.papers.len() }).await?;
        apart(move || {
            let bundles: HashMap<_, _> = bundles.iter().map(|one| (&issued.papers[one.place].id, one)).collect();
            let mut changes = Changes::new(issued.clone(), by, "Given with the release of results");
            for Script { student, paper, given, .. } in &scripts {
                let bundle = bundles.get(paper).ok_or(sqlx::Error::RowNotFound)?;
                let mut script = bundle.to_be_marked(student);
                given.iter().for_each(|(part, marks)| script.give(&issued.papers[bundle.place], part, Some(*marks)));
                changes.put(bundle, &script);
            }
            Ok(changes)
        })
        .await
    }
}
