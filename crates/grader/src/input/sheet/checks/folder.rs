//! Whether a sheet was left in the folder of another issue of the exam.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use flyball_exam::issued::{FILE_NAME, Issued};
use serde::Deserialize;

/// An `issued.json` has its seed within this many bytes of its start.
const HEAD_BYTES: u64 = 4096;

/// Whether the sheet's `file` lies in the folder of an exam that was drawn from another seed than `issued`.
pub fn is_beside_another_issue(issued: &Issued, file: &str) -> bool {
    seed_in(&Path::new(file).with_file_name(FILE_NAME)).is_some_and(|seed| seed != issued.seed)
}

/// Only the start of the file is read, since that of a large class takes long to open.
fn seed_in(path: &Path) -> Option<String> {
    if !path.is_file() {
        return None;
    }
    let mut head = Vec::new();
    File::open(path).ok()?.take(HEAD_BYTES).read_to_end(&mut head).ok()?;
    let head = String::from_utf8_lossy(&head);
    let (_, rest) = head.split_once("\"seed\":")?;
    String::deserialize(&mut serde_json::Deserializer::from_str(rest)).ok()
}
