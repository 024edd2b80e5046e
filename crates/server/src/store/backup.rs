//! Copying a database that may be in use.

use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::{fs, io};

use flyball_files::output::Staging;
use sqlx::sqlite::{SqliteConnectOptions, SqliteJournalMode};
use sqlx::{ConnectOptions, Connection};
use tempfile::NamedTempFile;

use super::database::file;
use super::exams::codes::{self, CodeRows, Codes};
use super::{Store, StoreError};

impl Store {
    /// The same as [`Store::back_up`], for this database.
    pub(crate) async fn copy_to(&self, copy: &Path) -> Result<(), StoreError> {
        let source = SqliteConnectOptions::clone(&self.readers.connect_options());
        Backup::to(copy)?.write(source, &Codes::new()).await.map(drop)
    }

    /// Copies the database at `path`, as it is at one moment, to the new file `copy`. A server may be using it.
    ///
    /// The database is only read. `copy` appears whole or not at all, and never replaces a file.
    pub async fn back_up(path: &Path, copy: &Path) -> Result<(), StoreError> {
        Self::back_up_with_codes(path, copy).await.map(drop)
    }

    /// The same, giving the number of students whose access code works in the copy but cannot be printed from it.
    ///
    /// A database that only the first release has served has its codes in [`Store::exams_folder`]. The copy gets those.
    pub async fn back_up_with_codes(path: &Path, copy: &Path) -> Result<usize, StoreError> {
        let recognised = match file::recognise(path, false).await {
            Err(StoreError::Unopened { .. }) if path.is_file() => None,
            other => Some(other?),
        };
        let backup = Backup::to(copy)?;
        let source = match recognised {
            Some(source) => source,
            None => backup.copy_source(path).await?,
        };
        backup.write(source.read_only(true), &codes::in_folders(&Self::exams_folder(path), &[])).await
    }

    /// Where `flyball serve` keeps the folders of the exams in the database at `path`.
    pub fn exams_folder(path: &Path) -> PathBuf {
        file::beside(path, "-exams")
    }
}

/// A copy that is being made.
struct Backup<'a> {
    /// As it was named.
    copy: &'a Path,
    place: PathBuf,
    staging: Staging,
}

fn failed(copy: &Path, cause: impl Display) -> StoreError {
    StoreError::Backup { path: copy.display().to_string(), cause: cause.to_string() }
}

impl<'a> Backup<'a> {
    fn to(copy: &'a Path) -> Result<Self, StoreError> {
        let place = std::path::absolute(copy).map_err(|error| failed(copy, error))?;
        if place.exists() {
            return Err(failed(copy, "it exists already, and was left as it is"));
        }
        if file::wal_of(&place).exists() {
            return Err(failed(copy, "another database's `-wal` file of that name is there, and would corrupt it"));
        }
        let staging = Staging::new(place.parent().unwrap_or(&place))?;
        Ok(Self { copy, place, staging })
    }

    /// To read a database, SQLite needs a working file beside it, which it cannot make on a disk that is full or only
    /// for reading. Then no server has it open either, so its files are brought to the backup's disk and read there.
    async fn copy_source(&self, path: &Path) -> Result<SqliteConnectOptions, StoreError> {
        let real = fs::canonicalize(path).map_err(|error| file::unopened(path, &error))?;
        let copied_source = self.staging.workspace().join("source.db");
        let pairs = [(file::wal_of(&real), file::wal_of(&copied_source)), (real, copied_source.clone())];
        let stamp = |file: &Path| file.metadata().ok().map(|facts| (facts.len(), facts.modified().ok()));
        let stamps = || pairs.each_ref().map(|(from, _)| stamp(from));
        let before = stamps();
        for (from, to) in pairs.iter().filter(|(from, _)| from.exists()) {
            let mut source = fs::File::open(from).map_err(|error| file::unopened(path, &error))?;
            let copied = file::create(to).and_then(|mut target| io::copy(&mut source, &mut target));
            copied.map_err(|error| failed(self.copy, error))?;
        }
        if stamps() != before {
            return Err(file::unopened(path, &"another program changed it while it was being copied"));
        }
        file::recognise_as(&copied_source, path, false).await
    }

    /// Gives the number of students whose code the copy cannot print.
    async fn write(self, source: SqliteConnectOptions, codes: &Codes) -> Result<usize, StoreError> {
        let copy = self.copy;
        let folder = self.place.parent().unwrap_or(&self.place);
        // Like the database, a temporary file can be read only by its owner.
        let draft = fs::create_dir_all(folder).and_then(|()| NamedTempFile::new_in(self.staging.workspace()));
        let draft = draft.map_err(|error| failed(copy, error))?;
        let name = draft.path().to_str().ok_or_else(|| failed(copy, "its folder's name is not Unicode"))?;
        let mut db = source.connect().await?;
        sqlx::query("VACUUM INTO ?").bind(name).execute(&mut db).await.map_err(|error| failed(copy, error))?;
        db.close().await?;
        let lacking = add_printable_codes(draft.path(), codes).await.map_err(|error| failed(copy, error))?;
        draft.as_file().sync_all().map_err(|error| failed(copy, error))?;
        draft.persist_noclobber(&self.place).map(|_| lacking).map_err(|error| failed(copy, error.error))
    }
}

/// The copy is not migrated, so that the release which wrote the database can still open its backup.
async fn add_printable_codes(copy: &Path, codes: &Codes) -> sqlx::Result<usize> {
    let mut db = SqliteConnectOptions::new().filename(copy).journal_mode(SqliteJournalMode::Memory).connect().await?;
    sqlx::raw_sql(include_str!("../../../../migrations/0009_codes.sql")).execute(&mut db).await?;
    codes::keep_for_printing(&mut db, &CodeRows::of(codes)).await?;
    let lacking = "SELECT count(DISTINCT candidate) FROM access_codes
                   WHERE candidate NOT IN (SELECT candidate FROM printed_codes)";
    let lacking: u32 = sqlx::query_scalar(lacking).fetch_one(&mut db).await?;
    db.close().await.map(|()| lacking as usize)
}
