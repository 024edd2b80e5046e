//! A script that an instructor has open: choosing between it and another, settling its doubt, and removing it.

use flyball_exam::issued::Paper;
use flyball_grader::marking::{Given, MarkedScript, Marker, Pending};

use super::session::MarkingSession;
use crate::services::ServiceError;
use crate::services::gradebook::{GradebookLine, PaperScripts, StoredScript, printed_scripts_of};
use crate::services::photos::{self, PhotoFile};
use crate::store::{ScriptChoice, StoreError};

/// A script and the others on its paper, as they were when it was opened.
#[derive(Clone)]
pub struct OpenScript {
    pub session: MarkingSession,
    pub on_paper: PaperScripts,
    pub script: StoredScript,
}

pub struct MarkedBothWays {
    pub marked: MarkedScript,
    /// As if no instructor had given a mark.
    pub automatic: MarkedScript,
}

impl OpenScript {
    pub async fn by_token(session: &MarkingSession, token: &str) -> Result<Self, ServiceError> {
        let lines = session.lines().await?;
        Self::of(session, lines.iter().find(|line| line.token == token).ok_or(ServiceError::NotFound)?).await
    }

    /// The same, where an online script will not do.
    pub async fn printed_by_token(session: &MarkingSession, token: &str) -> Result<Self, ServiceError> {
        let opened = Self::by_token(session, token).await?;
        if opened.script.is_printed() { Ok(opened) } else { Err(ServiceError::NotFound) }
    }

    pub async fn of(session: &MarkingSession, line: &GradebookLine) -> Result<Self, ServiceError> {
        Self::at(session, line.place, &line.key).await
    }

    async fn at(session: &MarkingSession, place: usize, key: &str) -> Result<Self, ServiceError> {
        let on_paper = session.scripts_on(place).await?;
        let script = on_paper.find(key).ok_or(ServiceError::NotFound)?.clone();
        Ok(Self { session: session.clone(), on_paper, script })
    }

    /// The same script as it is now.
    pub async fn reload(&self) -> Result<Self, ServiceError> {
        Self::at(&self.session, self.on_paper.place, &self.script.key).await
    }

    /// The paper that it answers.
    pub fn paper(&self) -> &Paper {
        self.on_paper.paper_of(&self.session.issued, &self.script)
    }

    /// The paper that it is filed under, which has its student's name.
    pub fn own_paper(&self) -> &Paper {
        &self.session.issued.papers[self.on_paper.place]
    }

    pub fn token(&self) -> String {
        self.script.token(&self.session.issued, self.own_paper())
    }

    /// What a form names, to show that its instructor saw all of the script as it is.
    pub fn seen(&self) -> String {
        self.script.seen_whole(self.paper())
    }

    /// This solves the paper's problems, so it is for a thread that may block.
    pub fn mark(&self) -> MarkedBothWays {
        let marker = Marker::new(&self.session.issued, self.paper());
        MarkedBothWays {
            marked: marker.mark(&self.script.answers, &self.script.all_given(self.paper())),
            automatic: marker.mark(&self.script.answers, &Given::new()),
        }
    }

    pub async fn photo_file(&self, place: &str, id: &str) -> Result<Option<PhotoFile>, StoreError> {
        let store = self.session.store();
        photos::file_of(store, &store.photos_on(self.on_paper.candidate).await?, place, id).await
    }

    /// Puts `after` in the script's place; `false` if anything on its paper has changed since it was opened.
    pub(super) async fn replace(&self, after: StoredScript, reason: &str) -> Result<bool, ServiceError> {
        let on_paper = self.on_paper.clone();
        self.session.change(reason, move |changes| changes.put(&on_paper, &after)).await
    }

    /// What a form names, to show that its instructor saw which choice stands for the script with this `key`.
    pub fn seen_choice(&self, key: &str) -> String {
        serde_json::json!(self.on_paper.find(key).and_then(|script| script.choice)).to_string()
    }

    /// Says which counts, of this printed script and the online one on its paper.
    pub async fn choose(&self, choice: ScriptChoice, seen: &str) -> Result<(), ServiceError> {
        let is_two_students = self.script.student != self.own_paper().id;
        if self.on_paper.online().is_none() || choice == ScriptChoice::Both && !is_two_students {
            return Err(ServiceError::NotFound);
        }
        let after = StoredScript { choice: Some(choice), ..self.script.clone() };
        if seen == self.seen_choice(&self.script.key) && self.replace(after, "").await? {
            return Ok(());
        }
        let problem = "not saved: these scripts changed while you had this page open";
        Err(ServiceError::conflict(problem, "look, and choose again"))
    }

    /// Takes the script as it stands. If it names nobody, it becomes that of `student`. Gives it as it then is.
    pub async fn settle_doubt(&self, student: &str, seen: &str) -> Result<StoredScript, ServiceError> {
        let changed = || ServiceError::conflict("not saved: the script has just changed", "look at it again");
        if seen != self.seen() {
            return Err(changed());
        }
        let after = match self.script.doubt {
            None => Some(self.script.clone()),
            Some(Pending::NoStudent) => self.assign_to(student).await?,
            Some(_) => self.clear_doubt().await?,
        };
        after.ok_or_else(changed)
    }

    /// `None` if its paper has changed since it was opened.
    async fn clear_doubt(&self) -> Result<Option<StoredScript>, ServiceError> {
        let after = StoredScript { doubt: None, ..self.script.clone() };
        Ok(self.replace(after.clone(), "").await?.then_some(after))
    }

    /// Makes it the script of `student`; `None` if its paper has changed since it was opened.
    async fn assign_to(&self, student: &str) -> Result<Option<StoredScript>, ServiceError> {
        if student.is_empty() {
            return Err(ServiceError::invalid("no id is given", "type the id of the student who wrote this script"));
        }
        let named = self.script.as_script_of(student);
        if named.key == self.script.key {
            return self.clear_doubt().await;
        }
        let issued = &self.session.issued;
        if let Some(other) = printed_scripts_of(self.session.store(), issued, student).await?.first() {
            let problem =
                format!("{student} has a script already, on paper {}", issued.papers[other.on_paper.place].id);
            return Err(ServiceError::invalid(problem, "check the id, or remove one of the two scripts"));
        }
        let Self { on_paper, script, .. } = self.clone();
        let after = named.clone();
        let is_stored = self.session.change("Said whose script it is", move |changes| {
            changes.remove(&on_paper, &script);
            changes.put(&on_paper, &named);
        });
        Ok(is_stored.await?.then_some(after))
    }

    /// Takes this printed script out of the gradebook.
    pub async fn remove(&self, seen: &str) -> Result<(), ServiceError> {
        let Self { on_paper, script, .. } = self.clone();
        if seen == self.seen() && self.session.change("", move |changes| changes.remove(&on_paper, &script)).await? {
            return Ok(());
        }
        Err(ServiceError::conflict("the script has just changed, and was not removed", "look at it again"))
    }
}
