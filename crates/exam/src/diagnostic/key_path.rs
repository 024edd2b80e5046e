//! Where in a question or exam file a value stands.

use std::fmt;

use serde::{Deserialize, Serialize};

/// One step down into a question or exam file.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum PathSegment {
    /// The value under this key.
    Key(String),
    /// The item at this place in a list, from 0.
    Index(usize),
}

/// The way from the top of a file to one of its values, by which a form finds the field at fault. It is empty for the
/// file as a whole, and is shown as `parts[0].answer`.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct KeyPath(pub Vec<PathSegment>);

impl fmt::Display for KeyPath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (place, segment) in self.0.iter().enumerate() {
            match segment {
                PathSegment::Key(key) if place == 0 => f.write_str(key)?,
                PathSegment::Key(key) => write!(f, ".{key}")?,
                PathSegment::Index(index) => write!(f, "[{index}]")?,
            }
        }
        Ok(())
    }
}
