//! Loading from memory and from disk, its three stages, and the keys that its diagnostics point at.

mod key_paths;
mod memory;
mod stages;

use std::path::Path;

use flyball_exam::Diagnostics;
use flyball_generator::{Exam, FileSource};

const EXAM: &str = "exam.yaml";
const QUESTION: &str = "bank/own/q.yaml";
const WRITTEN: &str = "parts: [{ask: Why, rubric: [Because]}]";
const DRAWING: &str = "<svg xmlns='http://www.w3.org/2000/svg' width='20' height='10'/>";

fn in_memory(files: &[(&str, impl AsRef<[u8]>)]) -> FileSource {
    FileSource::in_memory(files.iter().map(|(name, bytes)| ((*name).to_owned(), bytes.as_ref().to_vec())))
}

fn load(files: &FileSource) -> Result<Exam, Diagnostics> {
    Exam::load_from(files, Path::new(EXAM))
}
