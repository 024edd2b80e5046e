//! The list of a sitting's students, a page at a time.

use flyball_exam::issued::{Issued, Schedule};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::services::{Context, ServiceError};
use crate::store::{RosterQuery, RosterRow, fold};

pub const ON_A_PAGE: u32 = 100;

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct RollQuery {
    /// A piece of an id or a name.
    pub find: String,
    /// A state, or `extra-time`; empty for everyone.
    pub only: String,
    pub skip: u32,
}

/// A student of a sitting.
pub struct RollEntry {
    pub name: String,
    pub row: RosterRow,
}

pub struct Roll {
    pub now: Timestamp,
    pub schedule: Schedule,
    /// How many of the whole class are in each state that anyone is in.
    pub counts: Vec<(String, u32)>,
    pub entries: Vec<RollEntry>,
    /// Whether there is a further page.
    pub has_more: bool,
}

pub async fn list(context: &Context, issued: &Issued, query: &RollQuery) -> Result<Roll, ServiceError> {
    let store = &context.store;
    let now = context.now();
    let schedule = store.schedule(&issued.id).await?;
    let counts = store.head_count(&issued.id, now).await?;
    let among = ids_matching(issued, &query.find);
    let rows = RosterQuery { among, only: &query.only, skipped: query.skip, most: ON_A_PAGE + 1 };
    let mut rows = store.roster_rows(&issued.id, rows, now).await?;
    let has_more = rows.len() > ON_A_PAGE as usize;
    rows.truncate(ON_A_PAGE as usize);
    Ok(Roll { now, schedule, counts, entries: with_names(issued, rows), has_more })
}

pub async fn entry(context: &Context, issued: &Issued, student: &str) -> Result<RollEntry, ServiceError> {
    let query = RosterQuery { among: Some(vec![student]), most: 1, ..RosterQuery::default() };
    let rows = context.store.roster_rows(&issued.id, query, context.now()).await?;
    with_names(issued, rows).pop().ok_or(ServiceError::NotFound)
}

/// `None` if nothing is sought.
fn ids_matching<'a>(issued: &'a Issued, sought: &str) -> Option<Vec<&'a str>> {
    let sought = fold(sought);
    if sought.is_empty() {
        return None;
    }
    let has_it = |text: &str| fold(text).contains(&sought);
    let papers = issued.papers.iter().filter(|paper| has_it(&paper.id) || has_it(&paper.name));
    Some(papers.map(|paper| paper.id.as_str()).collect())
}

fn with_names(issued: &Issued, rows: Vec<RosterRow>) -> Vec<RollEntry> {
    // The rows are in the order of the papers, so one pass finds every name.
    let mut papers = issued.papers.iter();
    let mut entries = Vec::new();
    for row in rows {
        let paper = papers.find(|paper| paper.id == row.student).or_else(|| issued.paper(&row.student));
        entries.push(RollEntry { name: paper.map(|paper| paper.name.clone()).unwrap_or_default(), row });
    }
    entries
}
