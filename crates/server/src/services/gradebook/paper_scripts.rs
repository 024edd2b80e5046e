//! All the scripts on a paper, and which of them count.

use std::collections::{BTreeMap, HashMap};

use flyball_exam::issued::{Issued, Paper};
use flyball_grader::marking::{Answers, Script};
use jiff::Timestamp;

use super::stored_script::StoredScript;
use crate::services::photos::is_for_working;
use crate::store::{PaperRows, PaperState, ScriptChoice, Store, StoreError, fold};

/// What is added to the text of a written answer that has a photo.
const PHOTO_NOTE: &str = "[photo attached]";

/// The scripts of one named student, or on one numbered paper: one online at most, and a printed one for each student.
#[derive(Debug, Clone)]
pub struct PaperScripts {
    /// The id by which the store knows the paper.
    pub candidate: i64,
    /// As it was when this was read.
    pub state: PaperState,
    /// The paper's place among the exam's.
    pub place: usize,
    /// The online one is first.
    pub scripts: Vec<StoredScript>,
}

/// A printed script, with the others on its paper.
#[derive(Debug, Clone)]
pub struct FiledScript {
    pub on_paper: PaperScripts,
    pub script: StoredScript,
}

impl PaperScripts {
    /// One for each of the papers at these `places`, in that order, whether or not anyone has sat it.
    pub async fn read_many(
        store: &Store,
        issued: &Issued,
        places: impl IntoIterator<Item = usize>,
    ) -> Result<Vec<Self>, StoreError> {
        store.paper_rows(issued, places, |rows| Self::from_rows(issued, rows)).await
    }

    pub async fn read_all(store: &Store, issued: &Issued) -> Result<Vec<Self>, StoreError> {
        Self::read_many(store, issued, 0..issued.papers.len()).await
    }

    pub async fn read(store: &Store, issued: &Issued, place: usize) -> Result<Self, StoreError> {
        Self::read_many(store, issued, [place]).await?.pop().ok_or_else(StoreError::missing_row)
    }

    fn from_rows(issued: &Issued, rows: PaperRows) -> Self {
        let mut marks = HashMap::<String, BTreeMap<_, _>>::new();
        for row in rows.marks {
            marks.entry(row.script).or_default().insert(row.part, row.mark);
        }
        let mut scripts = Vec::new();
        // An early release stored marks for a student who had no attempt as if they were online.
        if rows.typed.is_some() || marks.contains_key("") {
            let mut answers = rows.typed.unwrap_or_default();
            note_photos(&mut answers, rows.photos.iter().map(|photo| &photo.place));
            scripts.push(StoredScript {
                student: issued.papers[rows.place].id.clone(),
                answers,
                photos: rows.photos,
                first_saved_at: rows.first_typed_at,
                ..StoredScript::default()
            });
        }
        scripts.extend(rows.printed.into_iter().map(StoredScript::from));
        for script in &mut scripts {
            script.marks = marks.remove(&script.key).unwrap_or_default();
            script.counts = true;
        }
        set_which_count(&mut scripts);
        Self { candidate: rows.candidate, state: rows.state, place: rows.place, scripts }
    }

    pub fn find(&self, key: &str) -> Option<&StoredScript> {
        self.scripts.iter().find(|script| script.key == key)
    }

    pub fn online(&self) -> Option<&StoredScript> {
        self.find("")
    }

    /// The id of the paper under which `script` is filed.
    pub fn id_for<'a>(issued: &Issued, script: &'a Script) -> &'a str {
        if issued.numbered { &script.paper } else { &script.student }
    }

    /// The paper that one of its scripts answers.
    pub fn paper_of<'a>(&self, issued: &'a Issued, script: &StoredScript) -> &'a Paper {
        let other = script.other_paper.as_deref().and_then(|id| issued.paper(id));
        other.unwrap_or(&issued.papers[self.place])
    }

    /// Whether its online script can still change.
    pub fn is_being_written(&self, now: Timestamp) -> bool {
        self.state.is_being_written(now)
    }

    /// Which script counts while no instructor has chosen between the online one and this `printed` one.
    pub fn presumed(&self, printed: &StoredScript) -> Option<ScriptChoice> {
        self.online().map(|online| presumed(online, printed))
    }

    /// Whether an instructor has chosen a printed script over the online one, whatever that comes to hold.
    pub fn has_printed_chosen(&self) -> bool {
        self.scripts.iter().any(|script| script.choice == Some(ScriptChoice::Printed))
    }

    /// Where marks go that name only a student: on their script that counts, or else on a printed one.
    pub fn to_be_marked(&self, student: &str) -> StoredScript {
        let own = self.scripts.iter().find(|script| script.counts && fold(&script.student) == fold(student));
        own.or_else(|| self.find(&fold(student))).cloned().unwrap_or_else(|| StoredScript::printed(student))
    }
}

/// Each printed script of `student`. They can have several only where papers are numbered.
pub async fn printed_scripts_of(store: &Store, issued: &Issued, student: &str) -> Result<Vec<FiledScript>, StoreError> {
    let ids = store.papers_printed_by(&issued.id, student).await?;
    let places: Vec<usize> = (0..issued.papers.len()).filter(|place| ids.contains(&issued.papers[*place].id)).collect();
    let key = fold(student);
    let mut found = Vec::new();
    for on_paper in PaperScripts::read_many(store, issued, places).await? {
        if let Some(script) = on_paper.find(&key).cloned() {
            found.push(FiledScript { on_paper, script });
        }
    }
    Ok(found)
}

/// A written part's photos, which are at these `places`, are noted in its text, so it is never blank.
pub(super) fn note_photos<'a>(answers: &mut Answers, places: impl Iterator<Item = &'a String>) {
    for place in places.filter(|place| !is_for_working(place)) {
        let text = answers.entry(place.clone()).or_default();
        if !text.ends_with(PHOTO_NOTE) {
            *text = format!("{text}\n{PHOTO_NOTE}").trim_start().to_owned();
        }
    }
}

/// Of one student's two scripts, the one that had an answer first counts, so a later one never displaces it unasked.
fn presumed(online: &StoredScript, printed: &StoredScript) -> ScriptChoice {
    if printed.key != fold(&online.student) {
        ScriptChoice::Both
    } else if !printed.is_blank() && (online.is_blank() || printed.first_saved_at <= online.first_saved_at) {
        ScriptChoice::Printed
    } else {
        ScriptChoice::Online
    }
}

fn set_which_count(scripts: &mut [StoredScript]) {
    let Some((online, printed)) = scripts.split_first_mut().filter(|(first, _)| !first.is_printed()) else { return };
    for script in printed {
        let choice = script.choice.unwrap_or_else(|| presumed(online, script));
        script.counts = choice != ScriptChoice::Online;
        script.is_disputed = script.choice.is_none() && !script.is_blank();
        online.counts &= choice != ScriptChoice::Printed;
        online.is_disputed |= script.is_disputed;
    }
}
