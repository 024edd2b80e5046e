//! The cache of the gradebook's lines. The store keeps them as text, and never reads what they say.

use flyball_exam::issued::Issued;
use serde_json::{Value, json};
use sqlx::Row;
use sqlx::sqlite::SqliteRow;
use tokio::sync::MutexGuard;

use super::read::places_and_ids;
use super::rows::{PaperState, open_until, stamp};
use crate::store::{Store, StoreError};

/// A paper that has something on it.
pub struct CachedLines {
    /// Its place among the exam's papers.
    pub place: usize,
    pub state: PaperState,
    /// `None` if they were never made, or the paper or the version has changed since.
    pub json: Option<String>,
}

/// The lines of some papers, ready for the writer.
pub struct LinesToCache(String);

impl LinesToCache {
    /// For each paper: its candidate, the state in which it was marked, and its lines. `version` stands for all else
    /// that the lines depend on.
    pub fn new<'a>(version: &str, papers: impl IntoIterator<Item = (i64, &'a PaperState, String)>) -> Self {
        let rows = papers
            .into_iter()
            .map(|(candidate, state, json)| json!([candidate, format!("{version}{}", state.stamp), json]));
        Self(Value::from_iter(rows).to_string())
    }
}

impl Store {
    /// Whoever brings the cache up to date holds this meanwhile.
    pub(crate) async fn gradebook_turn(&self) -> MutexGuard<'_, ()> {
        self.gradebook_turn.lock().await
    }

    /// Of the papers at these `places`, each that has anything on it.
    pub(crate) async fn cached_lines(
        &self,
        issued: &Issued,
        places: Vec<usize>,
        version: &str,
    ) -> Result<Vec<CachedLines>, StoreError> {
        let cached = concat!(
            "WITH present AS MATERIALIZED (SELECT candidates.id, wanted.value->>0 AS paper, ",
            stamp!(),
            " AS stamp, ",
            open_until!(),
            " AS open_until FROM json_each(?2) wanted CROSS JOIN candidates ON exam = ?1 AND student = wanted.value->>1)
             SELECT paper, present.stamp, open_until, lines FROM present
             LEFT JOIN gradebook_lines kept ON candidate = present.id AND kept.stamp = ?3 || present.stamp
             WHERE present.stamp <> ''"
        );
        let cached = sqlx::query(cached).bind(&issued.id).bind(places_and_ids(issued, places)).bind(version);
        Ok(cached.try_map(cached_from).fetch_all(&self.readers).await?)
    }

    pub(crate) async fn cache_lines(&self, LinesToCache(rows): LinesToCache) -> Result<(), StoreError> {
        let keep = "INSERT OR REPLACE INTO gradebook_lines SELECT value->>0, value->>1, value->>2 FROM json_each(?)";
        self.writer.write(move |db| Box::pin(sqlx::query(keep).bind(rows).execute(db))).await.map(drop)
    }
}

fn cached_from(row: SqliteRow) -> sqlx::Result<CachedLines> {
    Ok(CachedLines {
        place: row.try_get::<u32, _>(0)? as usize,
        state: PaperState { stamp: row.try_get(1)?, open_until: row.try_get(2)? },
        json: row.try_get(3)?,
    })
}
