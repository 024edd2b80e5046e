//! The folder's own record of a marking: a header, and then a line of JSON for each script.
//!
//! The CSV files get opened and saved in spreadsheets, which alter ids and answers, so they are not read back. Scripts
//! and parts are written as arrays of their fields, in order, which keeps the record of a large class small.

use std::borrow::Cow;
use std::collections::HashMap;
use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::Path;

use flyball_exam::Marks;
use serde::{Deserialize, Serialize, Serializer};

use super::manual_marks::ManualMarkLog;
use crate::marking::{MarkedPart, MarkedScript};
use crate::results::class::ClassMember;

#[derive(Serialize, Deserialize)]
pub struct RecordHeader {
    pub exam: String,
    /// How many corrections the exam had.
    #[serde(rename = "mendings")]
    pub corrections: usize,
    pub given: ManualMarkLog,
}

/// A record that has been read.
pub struct MarkingRecord {
    pub header: RecordHeader,
    /// By student, each line as it stands.
    pub lines: HashMap<String, String>,
}

impl MarkingRecord {
    pub fn read(path: &Path) -> io::Result<Self> {
        let mut unread = BufReader::new(File::open(path)?).lines();
        let header = serde_json::from_str(&unread.next().transpose()?.unwrap_or_default())?;
        let mut lines = HashMap::new();
        for line in unread {
            let line = line?;
            // Only the first item is read here, which is the student.
            let student = String::deserialize(&mut serde_json::Deserializer::from_str(line.trim_start_matches('[')))?;
            lines.insert(student, line);
        }
        Ok(Self { header, lines })
    }
}

#[derive(Deserialize)]
pub struct RecordedScript<'a> {
    pub student: Cow<'a, str>,
    pub paper: Cow<'a, str>,
    pub total: Marks,
    pub parts: Vec<RecordedPart<'a>>,
}

#[derive(Deserialize)]
pub struct RecordedPart<'a> {
    pub label: Cow<'a, str>,
    pub typed: Cow<'a, str>,
    pub marks: Option<Marks>,
    pub out_of: Marks,
    pub counted: bool,
    pub by_instructor: bool,
}

impl Serialize for RecordedScript<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { student, paper, total, parts } = self;
        (student, paper, total, parts).serialize(serializer)
    }
}

impl Serialize for RecordedPart<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { label, typed, marks, out_of, counted, by_instructor } = self;
        (label, typed, marks, out_of, counted, by_instructor).serialize(serializer)
    }
}

impl<'a> RecordedScript<'a> {
    pub fn of(member: &ClassMember<'a>, marked: &'a MarkedScript) -> Self {
        Self {
            student: member.student.into(),
            paper: (&member.paper.id).into(),
            total: marked.total,
            parts: marked.parts.iter().map(RecordedPart::of).collect(),
        }
    }

    pub fn parse(line: &str) -> Option<Self> {
        serde_json::from_str(line).ok()
    }

    /// Whether the instructor gave the part with this `label` those marks.
    pub fn has_given(&self, label: &str, given: Marks) -> bool {
        let is_given =
            |part: &RecordedPart| part.by_instructor && part.marks.is_some_and(|marks| marks.shows_as(given));
        self.parts.iter().any(|part| part.label == label && is_given(part))
    }
}

impl<'a> RecordedPart<'a> {
    fn of(part: &'a MarkedPart) -> Self {
        Self {
            label: (&part.label).into(),
            typed: part.typed.trim().into(),
            marks: part.marks,
            out_of: part.out_of,
            counted: part.counted,
            by_instructor: part.by_instructor,
        }
    }
}
