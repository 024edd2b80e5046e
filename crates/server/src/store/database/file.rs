//! Making sure that a file is a database of this release, before anything is written to it.

use std::fmt::Display;
use std::fs::{File, OpenOptions};
use std::path::{Path, PathBuf};
use std::time::Duration;

use sqlx::migrate::Migrator;
use sqlx::sqlite::{SqliteConnectOptions, SqliteJournalMode, SqliteSynchronous};
use sqlx::{ConnectOptions, Connection, SqliteConnection};

use crate::store::StoreError;

static MIGRATOR: Migrator = sqlx::migrate!("../../migrations");

/// As the first migration sets it.
const APPLICATION_ID: i32 = i32::from_be_bytes(*b"Flyb");
const SQLITE_NOTADB: &str = "26";
pub const LOCK_TIMEOUT: Duration = Duration::from_secs(5);
/// Before this migration, what was deleted stayed in the file's free space.
const FIRST_TO_OVERWRITE: i64 = 9;

enum Contents {
    Nothing,
    Foreign,
    Ours { version: i64 },
}

/// Migrates the database at `path`, and says how to connect to it.
pub async fn prepare(path: &Path, may_create: bool) -> Result<SqliteConnectOptions, StoreError> {
    let plain = recognise(path, may_create).await?;
    let options = plain.journal_mode(SqliteJournalMode::Wal).synchronous(SqliteSynchronous::Full).foreign_keys(true);
    // On macOS a plain sync leaves a save in the drive's cache, where a power cut loses it.
    let options = options.pragma("fullfsync", "ON").pragma("secure_delete", "ON");
    let mut db = options.connect().await.map_err(|error| unopened(path, &error))?;
    let is_old = version(&mut db).await.is_ok_and(|version| version < FIRST_TO_OVERWRITE);
    MIGRATOR.run(&mut db).await.map_err(|error| unopened(path, &error))?;
    if is_old {
        // It needs room for a second copy. Without that the database is as it was, and still fit to use.
        let _ = sqlx::query("VACUUM").execute(&mut db).await;
    }
    db.close().await?;
    Ok(options)
}

/// Says how to connect to `path`, if this release knows what it holds. A file that exists is only read.
pub async fn recognise(path: &Path, may_create: bool) -> Result<SqliteConnectOptions, StoreError> {
    recognise_as(path, path, may_create).await
}

/// The same for a copy of the file `original`, which is the one that any error names.
pub async fn recognise_as(path: &Path, original: &Path, may_create: bool) -> Result<SqliteConnectOptions, StoreError> {
    let name = || original.display().to_string();
    let unopened = |cause: &dyn Display| unopened(original, cause);
    if path.is_dir() {
        return Err(unopened(&"it is a folder"));
    }
    if !path.exists() {
        if !may_create {
            return Err(StoreError::Missing(name()));
        }
        create(path).map_err(|error| unopened(&error))?;
    }
    // SQLite gives a meaning of its own to relative names such as `:memory:` and `file:x`.
    let path = std::path::absolute(path).map_err(|error| unopened(&error))?;
    let plain = SqliteConnectOptions::new().filename(path).busy_timeout(LOCK_TIMEOUT);
    let contents = match inspect(plain.clone().read_only(true)).await {
        Err(sqlx::Error::Database(error)) if error.code().as_deref() == Some(SQLITE_NOTADB) => Contents::Foreign,
        other => other.map_err(|error| unopened(&error))?,
    };
    match contents {
        Contents::Ours { version } if !MIGRATOR.version_exists(version) => Err(StoreError::Newer(name())),
        Contents::Ours { .. } => Ok(plain),
        Contents::Nothing if may_create => Ok(plain),
        Contents::Nothing | Contents::Foreign => Err(StoreError::Foreign(name())),
    }
}

/// `path` with `ending` added to its name.
pub fn beside(path: &Path, ending: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(ending);
    name.into()
}

/// Where SQLite keeps the latest changes to the database at `path`.
pub fn wal_of(path: &Path) -> PathBuf {
    beside(path, "-wal")
}

pub fn unopened(path: &Path, cause: &dyn Display) -> StoreError {
    StoreError::Unopened { path: path.display().to_string(), cause: cause.to_string() }
}

/// The file will hold every key and access code, so only its owner may read it.
pub fn create(path: &Path) -> std::io::Result<File> {
    if let Some(folder) = path.parent() {
        std::fs::create_dir_all(folder)?;
    }
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.create(true).append(true).open(path)
}

async fn version(db: &mut SqliteConnection) -> sqlx::Result<i64> {
    sqlx::query_scalar("SELECT max(version) FROM _sqlx_migrations").fetch_one(db).await
}

async fn inspect(options: SqliteConnectOptions) -> sqlx::Result<Contents> {
    let mut db = options.connect().await?;
    let application: i32 = sqlx::query_scalar("PRAGMA application_id").fetch_one(&mut db).await?;
    let contents = if application == APPLICATION_ID {
        Contents::Ours { version: version(&mut db).await? }
    } else {
        // A first start that was cut short leaves the table of migrations and nothing else.
        let any = "SELECT EXISTS (SELECT 1 FROM sqlite_schema WHERE tbl_name <> '_sqlx_migrations')";
        if sqlx::query_scalar(any).fetch_one(&mut db).await? { Contents::Foreign } else { Contents::Nothing }
    };
    db.close().await?;
    Ok(contents)
}
