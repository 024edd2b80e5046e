//! Reading columns that hold times or JSON.

use jiff::Timestamp;
use serde::de::DeserializeOwned;
use sqlx::Row;
use sqlx::sqlite::SqliteRow;

/// Times are stored in milliseconds.
pub fn time(row: &SqliteRow, column: &str) -> sqlx::Result<Option<Timestamp>> {
    let time = row.try_get::<Option<i64>, _>(column)?.map(Timestamp::from_millisecond);
    time.transpose().map_err(|error| sqlx::Error::Decode(error.into()))
}

pub fn parse_json<T: DeserializeOwned>(json: &str) -> sqlx::Result<T> {
    serde_json::from_str(json).map_err(|error| sqlx::Error::Decode(error.into()))
}
