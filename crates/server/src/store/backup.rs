//! Copying a database that may be in use.

use std::fmt::Display;
use std::path::Path;

use flyball_grader::files::Staging;
use sqlx::{ConnectOptions, Connection};
use tempfile::NamedTempFile;

use super::{Store, StoreError, file};

impl Store {
    /// The same as [`Store::back_up`], for this database.
    pub(crate) async fn copy_to(&self, copy: &Path) -> Result<(), StoreError> {
        Self::back_up(self.readers.connect_options().get_filename(), copy).await
    }

    /// Copies the database at `path`, as it is at one moment, to the new file `copy`. A server may be using it.
    ///
    /// The database is only read. `copy` appears whole or not at all, and never replaces a file.
    pub async fn back_up(path: &Path, copy: &Path) -> Result<(), StoreError> {
        let failed =
            |cause: &dyn Display| StoreError::Backup { path: copy.display().to_string(), cause: cause.to_string() };
        let options = file::recognise(path, false).await?.read_only(true);
        let place = std::path::absolute(copy).map_err(|error| failed(&error))?;
        if place.exists() {
            return Err(failed(&"it exists already, and was left as it is"));
        }
        let mut log = place.clone().into_os_string();
        log.push("-wal");
        if Path::new(&log).exists() {
            return Err(failed(&"another database's `-wal` file of that name is there, and would corrupt it"));
        }
        let folder = place.parent().unwrap_or(&place);
        let staging = Staging::new(folder)?;
        // Like the database, a temporary file can be read only by its owner.
        let draft = std::fs::create_dir_all(folder).and_then(|()| NamedTempFile::new_in(staging.workspace()));
        let draft = draft.map_err(|error| failed(&error))?;
        let name = draft.path().to_str().ok_or_else(|| failed(&"its folder's name is not Unicode"))?;
        let mut db = options.connect().await?;
        sqlx::query("VACUUM INTO ?").bind(name).execute(&mut db).await.map_err(|error| failed(&error))?;
        db.close().await?;
        draft.as_file().sync_all().map_err(|error| failed(&error))?;
        draft.persist_noclobber(&place).map(drop).map_err(|error| failed(&error.error))
    }
}
