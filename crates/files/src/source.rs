//! Where a user's file comes from: the disk, or an upload that is held in memory.

use std::borrow::Cow;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use flyball_exam::Diagnostic;

/// A file to be read.
#[derive(Debug, Clone, Copy)]
pub enum Source<'a> {
    /// A file on disk.
    Path(&'a Path),
    /// A file in memory.
    Bytes {
        /// What messages call it.
        name: &'a str,
        /// Its contents.
        bytes: &'a [u8],
    },
}

impl<'a> Source<'a> {
    /// What messages call the file.
    pub fn name(self) -> String {
        match self {
            Self::Path(path) => path.display().to_string(),
            Self::Bytes { name, .. } => name.to_owned(),
        }
    }

    /// The contents, unless they are larger than `megabytes`.
    pub fn read(self, megabytes: u64) -> Result<Cow<'a, [u8]>, Diagnostic> {
        let limit = megabytes.saturating_mul(1_000_000);
        let bytes = match self {
            Self::Path(path) => Cow::Owned(read_start(path, limit.saturating_add(1))?),
            Self::Bytes { bytes, .. } => Cow::Borrowed(bytes),
        };
        if bytes.len() as u64 > limit {
            let problem = format!("it is larger than {megabytes} MB");
            return Err(Diagnostic::new(self.name(), None, problem, "check that it is the right file"));
        }
        Ok(bytes)
    }
}

/// The first `length` bytes of the file at `path`.
fn read_start(path: &Path, length: u64) -> Result<Vec<u8>, Diagnostic> {
    let mut bytes = Vec::new();
    File::open(path).and_then(|file| file.take(length).read_to_end(&mut bytes)).map_err(|cause| {
        Diagnostic::new(path.display(), None, format!("it cannot be read: {cause}"), "check the name of the file")
    })?;
    Ok(bytes)
}
