//! Folders in which uploads and stored files are laid out, for code that reads and writes paths.

use std::io;
use std::path::{Component, Path, PathBuf};

use flyball_exam::Diagnostic;
use tempfile::TempDir;

const PREFIX: &str = "flyball-scratch-";
const RANDOM_LETTERS: usize = 8;

/// Only its owner can read it, and dropping it removes it.
#[derive(Debug)]
pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> io::Result<Self> {
        private().prefix(PREFIX).rand_bytes(RANDOM_LETTERS).tempdir().map(Self)
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    /// Writes the file `name`, such as `questions/own/pump.yaml`, which must lie inside the folder.
    pub async fn write(&self, name: &str, content: impl AsRef<[u8]>) -> io::Result<PathBuf> {
        if !Path::new(name).components().all(|piece| matches!(piece, Component::Normal(_))) {
            return Err(io::ErrorKind::InvalidFilename.into());
        }
        let path = self.path().join(name);
        tokio::fs::create_dir_all(path.parent().unwrap_or(self.path())).await?;
        tokio::fs::write(&path, content).await.map(|()| path)
    }
}

/// Makes folders that only their owner can read.
pub fn private() -> tempfile::Builder<'static, 'static> {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
    builder
}

/// The `diagnostics`, with each path into a scratch folder cut down to the name that the instructor knows.
pub fn unprefixed(diagnostics: impl IntoIterator<Item = Diagnostic>) -> Vec<Diagnostic> {
    let mut diagnostics = Vec::from_iter(diagnostics);
    for diagnostic in &mut diagnostics {
        for text in [&mut diagnostic.file, &mut diagnostic.problem, &mut diagnostic.hint] {
            *text = without_prefix(text);
        }
    }
    diagnostics
}

fn without_prefix(text: &str) -> String {
    let start = std::env::temp_dir().join(PREFIX).display().to_string();
    let mut pieces = text.split(&start);
    let before = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(before, |text, rest| text + rest.get(RANDOM_LETTERS..).unwrap_or("").trim_start_matches(['/', '\\']))
}
