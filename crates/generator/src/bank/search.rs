//! Finding questions by topic, kind, level and words.

use flyball_exam::Marks;
use serde::{Deserialize, Serialize};

use super::Question;

/// What a list says of a question. It can be kept, and searched with no need of the question's file.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Listing {
    /// The question's id.
    pub id: String,
    /// Its title.
    pub title: String,
    /// Its topic; may be empty.
    pub topic: String,
    /// The name of its [`Kind`](super::Kind).
    pub kind: String,
    /// One of [`Search::LEVELS`], or empty.
    pub level: String,
    /// What it is worth.
    pub marks: Marks,
    /// Its id, its title, its model's name and what it says to students, in lower case.
    words: String,
}

impl From<&Question> for Listing {
    fn from(question: &Question) -> Self {
        let words = [question.id(), question.title(), question.model().unwrap_or(""), &question.words_for_students()];
        Self {
            id: question.id().to_owned(),
            title: question.title().to_owned(),
            topic: question.topic().to_owned(),
            kind: question.kind().name().to_owned(),
            level: question.level.unwrap_or_default().to_owned(),
            marks: question.marks(),
            words: words.join(" ").to_lowercase(),
        }
    }
}

/// Which questions are wanted. What is left empty rules out none.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Search {
    /// All of these, in any case.
    pub words: String,
    /// Any of these, in any case.
    pub topics: Vec<String>,
    /// The name of a [`Kind`](super::Kind).
    pub kind: String,
    /// Any of these.
    pub levels: Vec<String>,
}

impl Search {
    /// The levels of Bloom's scale, from the lowest.
    pub const LEVELS: [&str; 6] = ["remember", "understand", "apply", "analyse", "evaluate", "create"];

    /// Whether this question is one of those wanted.
    pub fn finds(&self, question: &Listing) -> bool {
        let is_among = |own: &str, wanted: &[String]| {
            wanted.is_empty() || wanted.iter().any(|wanted| wanted.to_lowercase() == own.to_lowercase())
        };
        (self.kind.is_empty() || self.kind == question.kind)
            && is_among(&question.topic, &self.topics)
            && is_among(&question.level, &self.levels)
            && self.words.to_lowercase().split_whitespace().all(|word| question.words.contains(word))
    }
}
