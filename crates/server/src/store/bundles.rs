//! All the scripts on a paper, and which of them count.

use std::collections::{BTreeMap, HashMap};

use flyball_grader::issued::{Issued, Paper};
use flyball_grader::sheet::Script;
use jiff::Timestamp;
use serde::de::DeserializeOwned;
use serde_json::Value;
use sqlx::Row;
use sqlx::sqlite::SqliteRow;

use super::record::{Choice, Mark, StoredScript};
use super::{Store, StoreError, answers, fold};

/// SQL for a text that changes whenever anything on a candidate's paper does, and is empty while there is nothing.
/// It reads only indexes. Revisions are never removed, so counting them is enough.
macro_rules! stamp {
    () => {
        "concat((SELECT concat('r', (SELECT count(*) FROM revisions WHERE attempt = attempts.id),
                               (SELECT group_concat(' ' || place || photos.id) FROM photos WHERE attempt = attempts.id))
                 FROM attempts WHERE candidate = candidates.id),
                (SELECT ' p' || max(id) FROM printed_scripts WHERE candidate = candidates.id),
                (SELECT ' m' || max(id) FROM given_marks WHERE candidate = candidates.id))"
    };
}
pub(super) use stamp;

/// SQL for the time until which a candidate can change their online script, or null if they cannot. An attempt may end
/// with nothing written to the database, so this is no part of the stamp.
macro_rules! open_until {
    () => {
        "(SELECT coalesce(deadline, 9223372036854775807) FROM attempts
          WHERE candidate = candidates.id AND coalesce(submitted_at, timed_out_at) IS NULL)"
    };
}
pub(super) use open_until;

/// One statement sees one moment, however busy the server is.
const BUNDLES: &str = concat!(
    "SELECT candidates.id, wanted.value->>0, ",
    stamp!(),
    ", (SELECT (SELECT json_group_object(part, text)
                FROM (SELECT part, text, max(revision) FROM revisions WHERE attempt = attempts.id GROUP BY part))
        FROM attempts WHERE candidate = candidates.id),
       (SELECT json_group_array(json_array(place, photos.id) ORDER BY photos.rowid)
        FROM photos JOIN attempts ON attempts.id = attempt WHERE candidate = candidates.id),
       (SELECT json_group_array(json_object('key', script, 'student', student, 'choice', choice, 'saved_by', saved_by,
                   'doubt', doubt, 'other_paper', other_paper, 'answers', json(answers), 'first_saved_at', (
                       SELECT coalesce(min(saved_at) FILTER (WHERE answers <> '{}' AND doubt IS NOT 'empty-row'), max(saved_at))
                       FROM printed_scripts version WHERE candidate = latest.candidate AND script = latest.script
                       AND NOT EXISTS (SELECT 1 FROM printed_scripts removal WHERE candidate = latest.candidate
                                       AND script = latest.script AND answers IS NULL AND removal.id >= version.id))))
        FROM (SELECT *, max(id) FROM printed_scripts WHERE candidate = candidates.id GROUP BY script) latest
        WHERE answers IS NOT NULL),
       (SELECT json_group_array(json_array(script, part, json_object('id', id, 'marks', nullif(marks, ''),
                   'out_of', out_of, 'answer', answer, 'by', given_by, 'at', given_at, 'reason', reason)))
        FROM (SELECT *, max(id) FROM given_marks WHERE candidate = candidates.id GROUP BY script, part)),
       (SELECT (SELECT min(saved_at) FROM (SELECT saved_at FROM revisions WHERE attempt = attempts.id AND trim(text) <> ''
                                           UNION ALL SELECT saved_at FROM photos WHERE attempt = attempts.id))
        FROM attempts WHERE candidate = candidates.id
        AND EXISTS (SELECT 1 FROM printed_scripts WHERE candidate = candidates.id)), ",
    open_until!(),
    " FROM json_each(?2) wanted CROSS JOIN candidates ON exam = ?1 AND student = wanted.value->>1"
);

/// The scripts of one named student, or on one numbered paper: one online at most, and a printed one for each student.
#[derive(Debug, Clone)]
pub struct PaperScripts {
    pub(super) candidate: i64,
    pub(super) stamp: String,
    pub(super) open_until: Option<i64>,
    /// The paper's place among the exam's.
    pub place: usize,
    /// The online one is first.
    pub scripts: Vec<StoredScript>,
}

impl PaperScripts {
    pub fn find(&self, key: &str) -> Option<&StoredScript> {
        self.scripts.iter().find(|script| script.key == key)
    }

    pub fn online(&self) -> Option<&StoredScript> {
        self.find("")
    }

    /// The id of the paper whose bundle `script` belongs in.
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
        is_open(self.open_until, now)
    }

    /// Which script counts while no instructor has chosen between the online one and this `printed` one.
    pub fn presumed(&self, printed: &StoredScript) -> Option<Choice> {
        self.online().map(|online| presumed(online, printed))
    }

    /// Whether an instructor has chosen a printed script over the online one, whatever that comes to hold.
    pub fn has_printed_chosen(&self) -> bool {
        self.scripts.iter().any(|script| script.choice == Some(Choice::Printed))
    }

    /// Where marks go that name only a student: on their script that counts, or else on a printed one.
    pub fn to_be_marked(&self, student: &str) -> StoredScript {
        let own = self.scripts.iter().find(|script| script.counts && fold(&script.student) == fold(student));
        own.or_else(|| self.find(&fold(student))).cloned().unwrap_or_else(|| StoredScript::printed(student))
    }

    fn read(row: &SqliteRow, issued: &Issued) -> sqlx::Result<Self> {
        let place = row.try_get::<u32, _>(1)? as usize;
        let mut marks = HashMap::<String, BTreeMap<_, _>>::new();
        for (script, part, mark) in parsed::<Vec<(String, String, Mark)>>(row.try_get(6)?)? {
            marks.entry(script).or_default().insert(part, mark);
        }
        let mut scripts: Vec<StoredScript> = parsed(row.try_get(5)?)?;
        let typed: Option<&str> = row.try_get(3)?;
        // An early release stored marks for a student who had no attempt as if they were online.
        if typed.is_some() || marks.contains_key("") {
            let photos: Vec<(String, String)> = parsed(row.try_get(4)?)?;
            let answers = answers::noting_photos(parsed(typed.unwrap_or("{}"))?, photos.iter().map(|photo| &photo.0));
            let student = issued.papers.get(place).ok_or(sqlx::Error::RowNotFound)?.id.clone();
            let first_saved_at = row.try_get(7)?;
            scripts.insert(0, StoredScript { student, answers, photos, first_saved_at, ..StoredScript::default() });
        }
        for script in &mut scripts {
            (script.marks, script.counts) = (marks.remove(&script.key).unwrap_or_default(), true);
        }
        set_which_count(&mut scripts);
        Ok(Self { candidate: row.try_get(0)?, stamp: row.try_get(2)?, open_until: row.try_get(8)?, place, scripts })
    }
}

pub(super) fn is_open(open_until: Option<i64>, now: Timestamp) -> bool {
    open_until.is_some_and(|until| now.as_millisecond() < until)
}

/// Of one student's two scripts, the one that had an answer first counts, so a later one never displaces it unasked.
fn presumed(online: &StoredScript, printed: &StoredScript) -> Choice {
    if printed.key != fold(&online.student) {
        Choice::Both
    } else if !printed.is_blank() && (online.is_blank() || printed.first_saved_at <= online.first_saved_at) {
        Choice::Printed
    } else {
        Choice::Online
    }
}

fn set_which_count(scripts: &mut [StoredScript]) {
    let Some((online, printed)) = scripts.split_first_mut().filter(|(first, _)| !first.is_printed()) else { return };
    for script in printed {
        let choice = script.choice.unwrap_or_else(|| presumed(online, script));
        script.counts = choice != Choice::Online;
        script.is_disputed = script.choice.is_none() && !script.is_blank();
        online.counts &= choice != Choice::Printed;
        online.is_disputed |= script.is_disputed;
    }
}

pub(super) fn parsed<T: DeserializeOwned>(json: &str) -> sqlx::Result<T> {
    serde_json::from_str(json).map_err(|error| sqlx::Error::Decode(error.into()))
}

/// JSON rows of a paper's place and its id.
pub(super) fn wanted(issued: &Issued, places: impl IntoIterator<Item = usize>) -> String {
    let row = |place: usize| Some(serde_json::json!([place, issued.papers.get(place)?.id]));
    Value::from_iter(places.into_iter().filter_map(row)).to_string()
}

impl Store {
    /// One for each of the papers at these `places`, in that order, whether or not anyone has sat it.
    pub(crate) async fn bundles(
        &self,
        issued: &Issued,
        places: impl IntoIterator<Item = usize>,
    ) -> Result<Vec<PaperScripts>, StoreError> {
        let rows = sqlx::query(BUNDLES).bind(&issued.id).bind(wanted(issued, places)).fetch_all(&self.readers).await?;
        let mut bundles = Vec::with_capacity(rows.len());
        for row in rows {
            bundles.push(PaperScripts::read(&row, issued)?);
            // A large class must not keep this thread from students' saves.
            tokio::task::coop::consume_budget().await;
        }
        Ok(bundles)
    }

    pub(crate) async fn bundle(&self, issued: &Issued, place: usize) -> Result<PaperScripts, StoreError> {
        Ok(self.bundles(issued, [place]).await?.pop().ok_or(sqlx::Error::RowNotFound)?)
    }

    /// Each printed script of `student`, with its bundle.
    pub(crate) async fn printed_of(
        &self,
        issued: &Issued,
        student: &str,
    ) -> Result<Vec<(PaperScripts, StoredScript)>, StoreError> {
        let key = fold(student);
        let ever =
            "SELECT DISTINCT candidates.student FROM printed_scripts JOIN candidates ON candidates.id = candidate
                    WHERE script = ? AND exam = ?";
        let ever: Vec<String> = sqlx::query_scalar(ever).bind(&key).bind(&issued.id).fetch_all(&self.readers).await?;
        let places = Vec::from_iter((0..issued.papers.len()).filter(|place| ever.contains(&issued.papers[*place].id)));
        let bundles = self.bundles(issued, places).await?.into_iter();
        Ok(bundles.filter_map(|bundle| bundle.find(&key).cloned().map(|script| (bundle, script))).collect())
    }
}
