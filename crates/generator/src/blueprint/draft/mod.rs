//! An exam file as something to edit.
//!
//! A draft may be incomplete or wrong: values are kept as they were typed, and only [`Exam`](super::Exam) judges them.
//! Reading a file and writing it again loses nothing but its comments and its layout.

mod reading;
mod spot;
mod writing;

use flyball_exam::Marks;
use indexmap::IndexMap;
pub use reading::Contents;
pub(crate) use reading::{AT_THE_TOP, UNDER_MARKING};
use serde::Serialize;
pub use spot::Spot;

use crate::bank::Search;

/// The keys of an exam file that have one value.
const HEADING: [&str; 13] = [
    "title",
    "institution",
    "course",
    "duration",
    "opens",
    "closes",
    "time_zone",
    "instructions",
    "paper",
    "answer_in",
    "answers",
    "template",
    "pick_seed",
];
/// Those under `marking`.
const MARKING: [&str; 7] = [
    "tolerance",
    "decimal_mark",
    "slip_credit",
    "wrong_unit_credit",
    "follow_through_credit",
    "negative_marking",
    "count",
];
/// Those under `logo`, each after the name of its setting.
const LOGO: [(&str, &str); 3] = [("logo", "image"), ("logo_alt", "alt"), ("logo_width", "width")];

/// All that an exam file says. Text that is empty stands for a key that is left out.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Draft {
    settings: IndexMap<&'static str, String>,
    /// The folders of the author's own questions.
    pub bank: Vec<String>,
    /// Sets of other values that students may use, each value after its name.
    pub also_accept: Vec<Vec<(String, String)>>,
    /// The sections, in order.
    pub sections: Vec<Section>,
}

/// A run of questions under one heading.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Section {
    /// Its heading.
    pub title: String,
    /// How many of its questions count.
    pub answer: String,
    /// What stands under `questions`.
    pub entries: Vec<Entry>,
}

/// One item of a section's `questions`.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// What it is made of. Several make one question.
    pub members: Vec<Member>,
    /// Whether all that a lone member picks makes one question too.
    pub is_one_question: bool,
}

/// A named question, or else a pool, or else a pick.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Member {
    /// The id of a named question.
    pub question: String,
    /// The ids in a pool.
    pub pool: Option<Vec<String>>,
    /// What a pick is made from. An exam file has no place for its words.
    pub pick: Search,
    /// How many are taken from a pool or a pick.
    pub count: String,
    /// Whether they are taken afresh for each student.
    pub each_student: bool,
    /// What each is rescaled to: a total, or the marks of each part with commas between.
    pub marks: String,
}

impl Draft {
    /// The name of each setting: its key in the file, but `logo_alt` and `logo_width` for those under `logo`.
    pub fn settings() -> impl Iterator<Item = &'static str> {
        HEADING.into_iter().chain(LOGO.map(|(name, _)| name)).chain(MARKING)
    }

    /// One of the [`settings`](Self::settings).
    pub fn get(&self, setting: &str) -> &str {
        self.settings.get(setting).map_or("", String::as_str)
    }

    /// Changes one of the [`settings`](Self::settings).
    pub fn set(&mut self, setting: &'static str, value: &str) {
        match value.trim() {
            "" => self.settings.swap_remove(setting),
            value => self.settings.insert(setting, value.to_owned()),
        };
    }

    /// Every member, in the paper's order.
    pub fn members(&self) -> impl Iterator<Item = &Member> {
        self.sections.iter().flat_map(|section| &section.entries).flat_map(|entry| &entry.members)
    }

    /// The ids of the questions that it names, in pools too.
    pub fn named(&self) -> impl Iterator<Item = &str> {
        let ids = self.members().flat_map(|member| member.pool.iter().flatten().chain([&member.question]));
        ids.map(String::as_str).filter(|id| !id.is_empty())
    }
}

impl Entry {
    /// An entry of just this member.
    pub fn of(member: Member) -> Self {
        Self { members: vec![member], is_one_question: false }
    }

    /// Whether it is one numbered question, however many its members pick.
    pub fn is_group(&self) -> bool {
        self.is_one_question || self.members.len() != 1
    }
}

impl Member {
    /// The question of this id, with its own marks.
    pub fn named(id: &str) -> Self {
        Self { question: id.to_owned(), ..Self::default() }
    }

    /// What each of its questions is rescaled to in all, if that is given and can be read.
    pub fn total(&self) -> Option<Marks> {
        let each = self.part_marks().unwrap_or_else(|| vec![&self.marks]);
        each.into_iter().map(|marks| marks.parse().ok().filter(|marks: &Marks| *marks > Marks::ZERO)).sum()
    }

    /// The items of its marks, if they are a list of numbers. `1,5` is none, since it may mean one and a half.
    fn part_marks(&self) -> Option<Vec<&str>> {
        let in_brackets = self.marks.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        let items: Vec<&str> = in_brackets.unwrap_or(&self.marks).split(',').map(str::trim).collect();
        let is_list = in_brackets.is_some() || items.len() > 2 || self.marks.contains(", ");
        (is_list && items.iter().all(|item| item.parse::<Marks>().is_ok())).then_some(items)
    }

    /// Whether it is neither a named question nor a pool.
    pub fn is_pick(&self) -> bool {
        self.question.is_empty() && self.pool.is_none()
    }
}
