//! Temporary folders, for output that is on its way to a download. Input goes to a task as data.

use std::io;
use std::path::Path;

use tempfile::TempDir;

const PREFIX: &str = "flyball-scratch-";

/// Only its owner can read it, and dropping it removes it.
#[derive(Debug)]
pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> io::Result<Self> {
        private().prefix(PREFIX).tempdir().map(Self)
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }
}

/// Makes folders that only their owner can read.
pub fn private() -> tempfile::Builder<'static, 'static> {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
    builder
}
