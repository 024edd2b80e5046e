//! Reading and writing `issued.json`.

use std::path::Path;
use std::{fmt, io};

use serde::Deserialize;

use super::{Correction, FILE_NAME, FORMAT, Issued, Rules};
use crate::Diagnostic;

/// Room for the largest class that can be issued.
const MOST_MEGABYTES: u64 = 1000;

/// Why an issued exam could not be opened.
#[derive(Debug)]
#[non_exhaustive]
pub enum OpenError {
    /// The file could not be read.
    Unreadable {
        /// The file.
        path: String,
        /// What the system said.
        cause: io::Error,
    },
    /// A later release wrote it.
    Newer(u32),
    /// It is not as Flyball wrote it.
    Damaged(String),
}

impl OpenError {
    /// What is wrong, and what to do about it.
    pub fn diagnostic(&self) -> Diagnostic {
        match self {
            Self::Unreadable { path, cause } => Diagnostic::unplaced(
                format!("cannot read {path}: {cause}"),
                "name the folder that `flyball generate` wrote",
            ),
            Self::Newer(format) => Diagnostic::unplaced(
                format!("this exam was issued in format {format}, by a newer Flyball"),
                "upgrade Flyball to open it",
            ),
            Self::Damaged(how) => Diagnostic::unplaced(
                format!("{FILE_NAME} is damaged: {how}"),
                "restore it from a copy, or generate the exam again with its seed",
            ),
        }
    }
}

impl fmt::Display for OpenError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.diagnostic().fmt(f)
    }
}

impl std::error::Error for OpenError {}

impl From<OpenError> for Diagnostic {
    fn from(error: OpenError) -> Self {
        error.diagnostic()
    }
}

impl Issued {
    /// Opens the exam in `folder`. The path of its `issued.json` serves too.
    pub fn open(folder: &Path) -> Result<Self, OpenError> {
        let path = if folder.is_file() { folder.to_owned() } else { folder.join(FILE_NAME) };
        let unreadable = |cause| OpenError::Unreadable { path: path.display().to_string(), cause };
        let about = path.metadata().map_err(unreadable)?;
        if !about.is_file() {
            return Err(unreadable(io::Error::other("it is not a plain file")));
        } else if about.len() > MOST_MEGABYTES * 1_000_000 {
            return Err(OpenError::Damaged(format!("it is larger than {MOST_MEGABYTES} MB")));
        }
        Self::from_json(&std::fs::read_to_string(&path).map_err(unreadable)?)
    }

    /// Reads the text of an `issued.json`, and checks that its parts agree with each other, that its pictures can run
    /// nothing, and that its file names and labels are safe in a path.
    pub fn from_json(json: &str) -> Result<Self, OpenError> {
        #[derive(Deserialize)]
        struct Version {
            format: u32,
        }
        let json = json.trim_start_matches('\u{feff}');
        let damaged = |error: serde_json::Error| OpenError::Damaged(error.to_string());
        let Version { format } = serde_json::from_str(json).map_err(damaged)?;
        if format > FORMAT {
            return Err(OpenError::Newer(format));
        }
        let mut issued: Self = serde_json::from_str(json).map_err(damaged)?;
        if issued.marking_rules > Rules::LATEST {
            return Err(OpenError::Newer(format));
        }
        if let Some(paper) = issued.papers.iter().find(|paper| !issued.is_sound(paper)) {
            return Err(OpenError::Damaged(format!("paper {} does not match the questions", paper.id)));
        }
        if issued.marking_rules == Rules::FIRST && issued.needs_second_format() {
            // Only an amendment raised it, and another copy of the exam may lack that one.
            issued.format = 1;
        }
        for amendment in std::mem::take(&mut issued.amendments) {
            issued.amend(amendment).map_err(|conflict| OpenError::Damaged(conflict.to_string()))?;
        }
        // Late papers are drawn from the exam as it first was, so that is checked too.
        match issued.validation_error().or_else(|| issued.first.as_ref()?.validation_error()) {
            Some(problem) => Err(OpenError::Damaged(problem)),
            None => Ok(issued),
        }
    }

    /// The text of its `issued.json`: the exam as it was first issued, and then its amendments.
    pub fn to_json(&self) -> Result<String, serde_json::Error> {
        match self.first.as_deref() {
            Some(first) => {
                let format = if self.needs_second_format() { first.format.max(2) } else { first.format };
                serde_json::to_string(&Self { format, amendments: self.amendments.clone(), ..first.clone() })
            }
            None => serde_json::to_string(self),
        }
    }

    /// Whether an amendment has something that a program which knows only the first format would pass over.
    fn needs_second_format(&self) -> bool {
        self.corrections().any(Correction::needs_second_format)
    }
}
