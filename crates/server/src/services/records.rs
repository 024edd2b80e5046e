//! What only the database has of an exam, written beside its marks: the log and the students' photos.

use std::collections::HashMap;
use std::io::{self, Write};
use std::path::Path;

use flyball_grader::files::{CsvOut, Staging};
use flyball_grader::issued::Issued;
use tokio::runtime::Handle;

use crate::blocking::run_blocking;
use crate::store::{Event, Store, StoreError};

pub const LOG: &str = "log.csv";
pub const PHOTOS: &str = "student-photos";

impl Store {
    /// The same as [`Store::stage_records`], straight into `out`.
    pub(crate) async fn write_records(&self, issued: &Issued, out: &Path) -> Result<usize, StoreError> {
        let (staging, photos) = self.stage_records(issued, Staging::new(out)?).await?;
        run_blocking(move || Ok(staging.commit(&[]).map(|()| photos)?)).await?
    }

    /// Writes `log.csv` and the folder `student-photos` into `staging`, and gives that back with the number of photos.
    /// The folder is replaced whole, so that a photo which its owner has since removed does not linger.
    pub async fn stage_records(&self, issued: &Issued, mut staging: Staging) -> Result<(Staging, usize), StoreError> {
        let (events, photos) = (self.whole_log(&issued.id).await?, self.photos(&issued.id).await?);
        // The name of the student's PDF, which is safe on every system and unlike any other's.
        let files: HashMap<_, _> = issued.papers.iter().map(|paper| (paper.id.clone(), paper.file.clone())).collect();
        let (store, runtime) = (self.clone(), Handle::current());
        run_blocking(move || {
            staging.write(LOG, |file| write_log(&events, file))?;
            let (mut counts, mut rows) = (HashMap::<String, usize>::new(), Vec::new());
            for (student, photo) in photos {
                let content = runtime.block_on(store.photo_content(&photo))?;
                let (Some(file), Some(content)) = (files.get(&student), content) else { continue };
                let stem = format!("{file}_{}", photo.place);
                let number = counts.entry(stem.clone()).and_modify(|number| *number += 1).or_insert(1);
                let name = format!("{stem}_{number}.{}", photo.ending);
                staging.write(&format!("{PHOTOS}/{name}"), |file| file.write_all(&content))?;
                rows.push([student, photo.place, name]);
            }
            if !rows.is_empty() {
                staging.write(&format!("{PHOTOS}/index.csv"), |file| {
                    let mut index = CsvOut::new(file, ["student", "place", "file"])?;
                    rows.iter().try_for_each(|row| index.row(row))?;
                    index.finish()
                })?;
            }
            staging.outdate(PHOTOS);
            Ok((staging, rows.len()))
        })
        .await?
    }

    /// The text of `log.csv`.
    pub(crate) async fn log_as_csv(&self, exam: &str) -> Result<Vec<u8>, StoreError> {
        let (events, mut csv) = (self.whole_log(exam).await?, Vec::new());
        run_blocking(move || {
            write_log(&events, &mut csv).map(|()| csv).map_err(|why| StoreError::Failed(why.to_string()))
        })
        .await?
    }

    async fn whole_log(&self, exam: &str) -> Result<Vec<Event>, StoreError> {
        self.log(exam, None, 0, u32::MAX).await
    }
}

/// The oldest first, with times in UTC.
fn write_log(newest_first: &[Event], out: impl Write) -> io::Result<()> {
    let mut file = CsvOut::new(out, ["when", "who", "student", "part", "what", "reason"])?;
    for Event { by, student, part, what, reason } in newest_first.iter().rev() {
        file.row([&format!("{:.0}", by.at), &by.who, student, part, what, reason])?;
    }
    file.finish()
}
