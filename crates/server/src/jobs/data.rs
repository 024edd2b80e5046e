//! Files and exams as fields of a task or of its output.

use std::sync::Arc;

use flyball_exam::issued::{Issued, OpenError};
use flyball_files::Source;
use serde::{Deserialize, Serialize};

use super::error::TaskError;
use crate::blocking::run_blocking;

/// A file in memory. Clones share its content.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct FileData {
    /// What messages call it.
    pub name: String,
    #[serde(with = "as_base64")]
    pub content: Arc<[u8]>,
}

impl FileData {
    pub fn new(name: impl Into<String>, content: impl Into<Arc<[u8]>>) -> Self {
        Self { name: name.into(), content: content.into() }
    }

    /// For the readers of rosters, sheets and codes.
    pub fn source(&self) -> Source<'_> {
        Source::Bytes { name: &self.name, bytes: &self.content }
    }
}

/// The text of an `issued.json`. Only that text has both the exam as it was first issued and its amendments.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct IssuedJson(pub String);

impl IssuedJson {
    /// For a task. A large exam takes most of a second.
    pub fn encode(issued: &Issued) -> Result<Self, TaskError> {
        Ok(Self(issued.to_json()?))
    }

    /// The same, for the server.
    pub async fn encode_on_thread(issued: Arc<Issued>) -> Result<Self, TaskError> {
        run_blocking(move || Self::encode(&issued)).await?
    }

    pub fn decode(&self) -> Result<Issued, OpenError> {
        Issued::from_json(&self.0)
    }
}

/// As a JSON list of numbers, bytes would take three times the room.
mod as_base64 {
    use std::sync::Arc;

    use base64::Engine;
    use base64::engine::general_purpose::STANDARD;
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(bytes: &Arc<[u8]>, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&STANDARD.encode(bytes))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Arc<[u8]>, D::Error> {
        STANDARD.decode(String::deserialize(deserializer)?).map(Arc::from).map_err(D::Error::custom)
    }
}
