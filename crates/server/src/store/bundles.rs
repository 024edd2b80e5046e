//! All the scripts on a paper, and which of them count.

use std::collections::{BTreeMap, HashMap};

use flyball_grader::issued::Issued;
use serde::de::DeserializeOwned;
use serde_json::Value;
use sqlx::Row;
use sqlx::sqlite::SqliteRow;

use super::record::{Choice, Mark, Record};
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
                                            'answers', json(answers)))
        FROM (SELECT *, max(id) FROM printed_scripts WHERE candidate = candidates.id GROUP BY script)
        WHERE answers IS NOT NULL),
       (SELECT json_group_array(json_array(script, part, json_object('id', id, 'marks', nullif(marks, ''),
                   'out_of', out_of, 'answer', answer, 'by', given_by, 'at', given_at, 'reason', reason)))
        FROM (SELECT *, max(id) FROM given_marks WHERE candidate = candidates.id GROUP BY script, part))
     FROM json_each(?2) wanted CROSS JOIN candidates ON exam = ?1 AND student = wanted.value->>1"
);

/// The scripts on one paper: one online at most, and a printed one for each student who sat it.
#[derive(Debug, Clone)]
pub struct Bundle {
    pub(super) candidate: i64,
    pub(super) stamp: String,
    /// The paper's place among the exam's.
    pub place: usize,
    /// The online one is first.
    pub scripts: Vec<Record>,
}

impl Bundle {
    pub fn find(&self, key: &str) -> Option<&Record> {
        self.scripts.iter().find(|script| script.key == key)
    }

    pub fn online(&self) -> Option<&Record> {
        self.find("")
    }

    /// Whether an instructor has chosen a printed script over the online one, whatever that comes to hold.
    pub fn has_printed_chosen(&self) -> bool {
        self.scripts.iter().any(|script| script.choice == Some(Choice::Printed))
    }

    /// Where marks go that name only a student: on their script that counts, or else on a printed one.
    pub fn to_be_marked(&self, student: &str) -> Record {
        let own = self.scripts.iter().find(|script| script.counts && fold(&script.student) == fold(student));
        own.or_else(|| self.find(&fold(student))).cloned().unwrap_or_else(|| Record::printed(student))
    }

    fn read(row: &SqliteRow, issued: &Issued) -> sqlx::Result<Self> {
        let place = row.try_get::<u32, _>(1)? as usize;
        let mut marks = HashMap::<String, BTreeMap<_, _>>::new();
        for (script, part, mark) in parsed::<Vec<(String, String, Mark)>>(row.try_get(6)?)? {
            marks.entry(script).or_default().insert(part, mark);
        }
        let mut scripts: Vec<Record> = parsed(row.try_get(5)?)?;
        let typed: Option<&str> = row.try_get(3)?;
        // An early release stored marks for a student who had no attempt as if they were online.
        if typed.is_some() || marks.contains_key("") {
            let photos: Vec<(String, String)> = parsed(row.try_get(4)?)?;
            let answers = answers::noting_photos(parsed(typed.unwrap_or("{}"))?, photos.iter().map(|photo| &photo.0));
            let student = issued.papers.get(place).ok_or(sqlx::Error::RowNotFound)?.id.clone();
            scripts.insert(0, Record { student, answers, photos, ..Record::default() });
        }
        for script in &mut scripts {
            (script.marks, script.counts) = (marks.remove(&script.key).unwrap_or_default(), true);
        }
        settle(&mut scripts);
        Ok(Self { candidate: row.try_get(0)?, stamp: row.try_get(2)?, place, scripts })
    }
}

/// Until an instructor chooses, a printed script never displaces an online one that has anything in it.
fn settle(scripts: &mut [Record]) {
    let Some((online, printed)) = scripts.split_first_mut().filter(|(first, _)| !first.is_printed()) else { return };
    for script in printed {
        let presumed = match () {
            () if script.key != fold(&online.student) => Choice::Both,
            () if online.is_blank() && !script.is_blank() => Choice::Printed,
            () => Choice::Online,
        };
        let choice = script.choice.unwrap_or(presumed);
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
    ) -> Result<Vec<Bundle>, StoreError> {
        let rows = sqlx::query(BUNDLES).bind(&issued.id).bind(wanted(issued, places)).fetch_all(&self.readers).await?;
        let mut bundles = Vec::with_capacity(rows.len());
        for row in rows {
            bundles.push(Bundle::read(&row, issued)?);
            // A large class must not keep this thread from students' saves.
            tokio::task::coop::consume_budget().await;
        }
        Ok(bundles)
    }

    pub(crate) async fn bundle(&self, issued: &Issued, place: usize) -> Result<Bundle, StoreError> {
        Ok(self.bundles(issued, [place]).await?.pop().ok_or(sqlx::Error::RowNotFound)?)
    }

    /// The ids of the papers on which `student` has had a printed script.
    pub(crate) async fn papers_sat_by(&self, exam: &str, student: &str) -> Result<Vec<String>, StoreError> {
        let papers =
            "SELECT DISTINCT candidates.student FROM printed_scripts JOIN candidates ON candidates.id = candidate
                      WHERE script = ? AND exam = ?";
        Ok(sqlx::query_scalar(papers).bind(fold(student)).bind(exam).fetch_all(&self.readers).await?)
    }
}
