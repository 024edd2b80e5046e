//! The photos of an online sitting, written beside its marks.

use std::collections::HashMap;
use std::io::Write;
use std::path::Path;

use flyball_grader::files::{CsvOut, Staging};
use flyball_grader::issued::Issued;
use flyball_server::Store;

use crate::console::{count, say};

const FOLDER: &str = "student-photos";

/// Replaces the folder whole, so that a photo which its owner has since removed does not linger.
pub async fn write(store: &Store, issued: &Issued, out: &Path) -> anyhow::Result<()> {
    let staging = Staging::new(out)?;
    let papers: HashMap<_, _> = issued.papers.iter().map(|paper| (&paper.id, paper)).collect();
    let mut counts = HashMap::<String, usize>::new();
    let mut rows = Vec::new();
    for (student, photo) in store.photos(&issued.id).await? {
        let (Some(paper), Some(content)) = (papers.get(&student), store.photo_content(&photo).await?) else { continue };
        // The name of the student's PDF, which is safe on every system and unlike any other's.
        let stem = format!("{}_{}", paper.file, photo.place);
        let number = counts.entry(stem.clone()).and_modify(|number| *number += 1).or_insert(1);
        let name = format!("{stem}_{number}.{}", photo.ending);
        staging.write(&format!("{FOLDER}/{name}"), |file| file.write_all(&content))?;
        rows.push([student, photo.place, name]);
    }
    if !rows.is_empty() {
        staging.write(&format!("{FOLDER}/index.csv"), |file| {
            let mut index = CsvOut::new(file, ["student", "place", "file"])?;
            rows.iter().try_for_each(|row| index.row(row))?;
            index.finish()
        })?;
    }
    staging.commit(&[FOLDER])?;
    if !rows.is_empty() {
        say(format_args!("Wrote {} to {}.", count(rows.len(), "photo"), out.join(FOLDER).display()));
    }
    Ok(())
}
