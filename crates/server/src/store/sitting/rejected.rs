//! Why a change to an attempt was not stored.

use flyball_exam::issued::Schedule;
use jiff::Timestamp;
use serde::Serialize;

use super::attempt::Ending;

/// An answer as it is stored.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
pub struct SavedAnswer {
    pub text: String,
    pub revision: i64,
}

#[derive(Debug)]
pub enum Rejected {
    /// The schedule has the zone in which to give the time.
    NotOpen {
        opens: Timestamp,
        schedule: Schedule,
    },
    Closed {
        closed: Timestamp,
        schedule: Schedule,
    },
    Released,
    /// The exam is archived, or has just been deleted.
    Withdrawn,
    NotStarted,
    Over(Ending),
    /// The part has a later revision, or another text at the same one.
    Stale {
        part: String,
        stored: SavedAnswer,
    },
    TooManyPhotos,
}
