//! Reading all that is stored on some papers.

use flyball_exam::issued::Issued;
use serde_json::{Value, json};
use sqlx::Row;
use sqlx::sqlite::SqliteRow;

use super::rows::{PaperRows, PaperState, open_until, stamp};
use crate::store::database::columns::parse_json;
use crate::store::student_id::fold;
use crate::store::{Store, StoreError};

/// One statement sees one moment, however busy the server is.
const PAPERS: &str = concat!(
    "SELECT candidates.id, wanted.value->>0, ",
    stamp!(),
    ", (SELECT (SELECT json_group_object(part, text)
                FROM (SELECT part, text, max(revision) FROM revisions WHERE attempt = attempts.id GROUP BY part))
        FROM attempts WHERE candidate = candidates.id),
       (SELECT json_group_array(json_object('place', place, 'id', photos.id) ORDER BY photos.rowid)
        FROM photos JOIN attempts ON attempts.id = attempt WHERE candidate = candidates.id),
       (SELECT json_group_array(json_object('key', script, 'student', student, 'choice', choice, 'saved_by', saved_by,
                   'doubt', doubt, 'other_paper', other_paper, 'answers', json(answers), 'first_saved_at', (
                       SELECT coalesce(min(saved_at) FILTER (WHERE answers <> '{}' AND doubt IS NOT 'empty-row'), max(saved_at))
                       FROM printed_scripts version WHERE candidate = latest.candidate AND script = latest.script
                       AND NOT EXISTS (SELECT 1 FROM printed_scripts removal WHERE candidate = latest.candidate
                                       AND script = latest.script AND answers IS NULL AND removal.id >= version.id))))
        FROM (SELECT *, max(id) FROM printed_scripts WHERE candidate = candidates.id GROUP BY script) latest
        WHERE answers IS NOT NULL),
       (SELECT json_group_array(json_object('script', script, 'part', part, 'mark', json_object(
                   'id', id, 'marks', nullif(marks, ''),
                   'out_of', out_of, 'answer', answer, 'by', given_by, 'at', given_at, 'reason', reason)))
        FROM (SELECT *, max(id) FROM given_marks WHERE candidate = candidates.id GROUP BY script, part)),
       (SELECT (SELECT min(saved_at) FROM (SELECT saved_at FROM revisions WHERE attempt = attempts.id AND trim(text) <> ''
                                           UNION ALL SELECT saved_at FROM photos WHERE attempt = attempts.id))
        FROM attempts WHERE candidate = candidates.id
        AND EXISTS (SELECT 1 FROM printed_scripts WHERE candidate = candidates.id)), ",
    open_until!(),
    " FROM json_each(?2) wanted CROSS JOIN candidates ON exam = ?1 AND student = wanted.value->>1"
);

impl Store {
    /// The rows of each of the papers at these `places`, in that order, whether or not anyone has sat it. Each is
    /// handed to `convert` as it is read.
    pub(crate) async fn paper_rows<T>(
        &self,
        issued: &Issued,
        places: impl IntoIterator<Item = usize>,
        convert: impl Fn(PaperRows) -> T,
    ) -> Result<Vec<T>, StoreError> {
        let wanted = places_and_ids(issued, places);
        let rows = sqlx::query(PAPERS).bind(&issued.id).bind(wanted).fetch_all(&self.readers).await?;
        let mut papers = Vec::with_capacity(rows.len());
        for row in rows {
            papers.push(convert(paper_from(&row)?));
            // A large class must not keep this thread from students' saves.
            tokio::task::coop::consume_budget().await;
        }
        Ok(papers)
    }

    /// The ids of the papers on which `student` has ever had a printed script.
    pub(crate) async fn papers_printed_by(&self, exam: &str, student: &str) -> Result<Vec<String>, StoreError> {
        let ever = "SELECT DISTINCT candidates.student FROM printed_scripts
                    JOIN candidates ON candidates.id = candidate WHERE script = ? AND exam = ?";
        Ok(sqlx::query_scalar(ever).bind(fold(student)).bind(exam).fetch_all(&self.readers).await?)
    }
}

fn paper_from(row: &SqliteRow) -> sqlx::Result<PaperRows> {
    Ok(PaperRows {
        candidate: row.try_get(0)?,
        place: row.try_get::<u32, _>(1)? as usize,
        state: PaperState { stamp: row.try_get(2)?, open_until: row.try_get(8)? },
        typed: row.try_get::<Option<&str>, _>(3)?.map(parse_json).transpose()?,
        photos: parse_json(row.try_get(4)?)?,
        printed: parse_json(row.try_get(5)?)?,
        marks: parse_json(row.try_get(6)?)?,
        first_typed_at: row.try_get(7)?,
    })
}

/// JSON rows of a paper's place and its id.
pub(super) fn places_and_ids(issued: &Issued, places: impl IntoIterator<Item = usize>) -> String {
    let row = |place: usize| Some(json!([place, issued.papers.get(place)?.id]));
    Value::from_iter(places.into_iter().filter_map(row)).to_string()
}
