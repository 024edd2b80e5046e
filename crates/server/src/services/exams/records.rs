//! What only the database has of an exam, written beside its marks: the log and the students' photos.

use std::collections::HashMap;
use std::io::{self, Write};
use std::path::Path;

use flyball_exam::issued::Issued;
use flyball_files::output::{CsvOut, Staging};
use tokio::runtime::Handle;

use crate::blocking::run_blocking;
use crate::store::{Event, Store, StoreError};

pub const LOG: &str = "log.csv";
pub const PHOTOS: &str = "student-photos";

impl Store {
    /// Writes `log.csv` and the folder `student-photos` into `staging`, and gives that back with the number of photos.
    /// The folder is replaced whole, so that a photo which its owner has since removed does not linger.
    pub async fn stage_records(&self, issued: &Issued, mut staging: Staging) -> Result<(Staging, usize), StoreError> {
        let events = whole_log(self, &issued.id).await?;
        let photos = self.photos(&issued.id).await?;
        // The name of the student's PDF, which is safe on every system and unlike any other's.
        let files: HashMap<_, _> = issued.papers.iter().map(|paper| (paper.id.clone(), paper.file.clone())).collect();
        let store = self.clone();
        let runtime = Handle::current();
        let staged = run_blocking(move || {
            staging.write(LOG, |file| write_log(&events, file))?;
            let mut counts = HashMap::<String, usize>::new();
            let mut rows = Vec::new();
            for (student, photo) in photos {
                let Some(content) = runtime.block_on(store.photo_content(&photo))? else { continue };
                let Some(file) = files.get(&student) else { continue };
                let stem = format!("{file}_{}", photo.place);
                let number = counts.entry(stem.clone()).or_default();
                *number += 1;
                let name = format!("{stem}_{number}.{}", photo.ending);
                staging.write(&format!("{PHOTOS}/{name}"), |file| file.write_all(&content))?;
                rows.push([student, photo.place, name]);
            }
            if !rows.is_empty() {
                staging.write(&format!("{PHOTOS}/index.csv"), |file| write_index(&rows, file))?;
            }
            staging.outdate(PHOTOS);
            Ok((staging, rows.len()))
        });
        staged.await?
    }
}

/// The same as [`Store::stage_records`], straight into `out`.
pub async fn write_records(store: &Store, issued: &Issued, out: &Path) -> Result<usize, StoreError> {
    let (staging, photos) = store.stage_records(issued, Staging::new(out)?).await?;
    run_blocking(move || staging.commit(&[])).await??;
    Ok(photos)
}

/// The text of `log.csv`.
pub async fn log_as_csv(store: &Store, exam: &str) -> Result<Vec<u8>, StoreError> {
    let events = whole_log(store, exam).await?;
    let mut csv = Vec::new();
    let written = run_blocking(move || write_log(&events, &mut csv).map(|()| csv));
    written.await?.map_err(|cause| StoreError::Failed(cause.to_string()))
}

async fn whole_log(store: &Store, exam: &str) -> Result<Vec<Event>, StoreError> {
    store.log(exam, None, 0, u32::MAX).await
}

fn write_index(rows: &[[String; 3]], out: impl Write) -> io::Result<()> {
    let mut index = CsvOut::new(out, ["student", "place", "file"])?;
    for row in rows {
        index.row(row)?;
    }
    index.finish()
}

/// The oldest first, with times in UTC.
fn write_log(newest_first: &[Event], out: impl Write) -> io::Result<()> {
    let mut file = CsvOut::new(out, ["when", "who", "student", "part", "what", "reason"])?;
    for Event { by, student, part, what, reason } in newest_first.iter().rev() {
        file.row([&format!("{:.0}", by.at), &by.who, student, part, what, reason])?;
    }
    file.finish()
}
