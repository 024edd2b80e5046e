//! Every question's listing, and what a draft made of them is worth.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::ops::Add;

use flyball_exam::words::counted;
use flyball_exam::{Diagnostics, Marks};
use flyball_generator::blueprint::draft::{Draft, Entry, Member, Section};
use flyball_generator::{Bank, Listing, Search};
use tokio::sync::OnceCell;

use super::own_files::has_question;
use crate::blocking::run_blocking;
use crate::services::ServiceError;
use crate::store::OwnFile;

/// An exam may ask for no more, and a slip of the finger must not cost memory.
const MOST_IN_A_PICK: usize = 500;

static BUILT_IN: OnceCell<Vec<Listing>> = OnceCell::const_new();

/// Questions by id. An own one hides a built-in one of the same id.
pub struct Catalogue(BTreeMap<String, Listing>);

/// The least and the most marks that picks can give.
#[derive(Clone, Copy, Default)]
pub struct MarkRange {
    least: Marks,
    most: Marks,
}

impl Catalogue {
    pub async fn with(own: &[OwnFile]) -> Result<Self, ServiceError> {
        let list = || async { Ok::<_, ServiceError>(run_blocking(built_in_listings).await??) };
        let all = BUILT_IN.get_or_try_init(list).await?.iter().chain(own.iter().flat_map(|file| &file.listing));
        Ok(Self(all.map(|listing| (listing.id.clone(), listing.clone())).collect()))
    }

    /// The questions that `draft` can reach.
    pub async fn of(draft: &Draft, own: &[OwnFile]) -> Result<Self, ServiceError> {
        Self::with(if draft.bank.is_empty() { &[] } else { own }).await
    }

    pub fn get(&self, id: &str) -> Option<&Listing> {
        self.0.get(id)
    }

    pub fn topics(&self) -> BTreeSet<&str> {
        self.0.values().map(|listing| listing.topic.as_str()).filter(|topic| !topic.is_empty()).collect()
    }

    pub fn found(&self, search: &Search) -> Vec<&Listing> {
        self.0.values().filter(|listing| search.finds(listing)).collect()
    }

    /// The questions that could stand in `member`'s place.
    pub fn candidates(&self, member: &Member) -> Vec<&Listing> {
        match &member.pool {
            Some(pool) => pool.iter().filter_map(|id| self.get(id)).collect(),
            None if !member.is_pick() => Vec::from_iter(self.get(&member.question)),
            None if member.pick == Search::default() => Vec::new(),
            None => self.found(&member.pick),
        }
    }

    /// The ids of the built-in questions that `draft` can put on a paper though there are `own` versions of them.
    pub fn replaced_by(&self, draft: &Draft, own: &[OwnFile]) -> BTreeSet<&str> {
        let reached = draft.members().filter(|_| draft.bank.is_empty()).flat_map(|member| self.candidates(member));
        reached.map(|listing| listing.id.as_str()).filter(|id| has_question(own, id)).collect()
    }

    /// What each of `member`'s questions is worth before any rescaling.
    pub fn unscaled(&self, member: &Member) -> MarkRange {
        let marks: BTreeSet<Marks> = self.candidates(member).iter().map(|listing| listing.marks).collect();
        marks
            .first()
            .zip(marks.last())
            .map(|(least, most)| MarkRange { least: *least, most: *most })
            .unwrap_or_default()
    }

    /// What each of the numbered questions that `entry` stands for is worth.
    pub fn questions(&self, entry: &Entry) -> Vec<MarkRange> {
        let each = entry.members.iter().flat_map(|member| {
            let worth =
                member.total().map_or_else(|| self.unscaled(member), |marks| MarkRange { least: marks, most: marks });
            std::iter::repeat_n(worth, count_of(member))
        });
        if entry.is_group() { vec![each.fold(MarkRange::default(), Add::add)] } else { each.collect() }
    }

    /// Of "any N", the N with most marks count.
    pub fn section(&self, section: &Section) -> MarkRange {
        let questions: Vec<MarkRange> = section.entries.iter().flat_map(|entry| self.questions(entry)).collect();
        let best = |end: fn(&MarkRange) -> Marks| {
            let mut marks: Vec<Marks> = questions.iter().map(end).collect();
            marks.sort_unstable();
            marks.into_iter().rev().take(section.answer.parse().unwrap_or(usize::MAX)).sum()
        };
        MarkRange { least: best(|worth| worth.least), most: best(|worth| worth.most) }
    }

    /// Such as `5 questions, 40 marks`.
    pub fn total(&self, draft: &Draft) -> String {
        let worth = draft.sections.iter().map(|section| self.section(section)).fold(MarkRange::default(), Add::add);
        let questions: usize = draft.sections.iter().flat_map(|section| &section.entries).map(numbers_in).sum();
        format!("{}, {}", counted(questions, "question"), counted(worth, "mark"))
    }
}

fn built_in_listings() -> Result<Vec<Listing>, Diagnostics> {
    Ok(Bank::with_folders(&[])?.list()?.iter().map(Listing::from).collect())
}

fn count_of(member: &Member) -> usize {
    member.count.parse().unwrap_or(1).clamp(1, MOST_IN_A_PICK)
}

fn numbers_in(entry: &Entry) -> usize {
    if entry.is_group() { 1 } else { entry.members.iter().map(count_of).sum() }
}

/// For each section, what its entries are called: `Question 3`, or `Questions 4 to 6`.
pub fn numbering(draft: &Draft) -> Vec<Vec<String>> {
    let mut last = 0;
    let mut name = |entry: &Entry| {
        let first = last + 1;
        last += numbers_in(entry);
        if first == last { format!("Question {first}") } else { format!("Questions {first} to {last}") }
    };
    draft.sections.iter().map(|section| section.entries.iter().map(&mut name).collect()).collect()
}

/// What the section at this place is called.
pub fn name_of(at: usize, section: &Section) -> String {
    if section.title.is_empty() { format!("Section {}", at + 1) } else { section.title.clone() }
}

impl Add for MarkRange {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { least: self.least + other.least, most: self.most + other.most }
    }
}

impl fmt::Display for MarkRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { least, most } = self;
        if least == most { write!(f, "{least}") } else { write!(f, "{least} to {most}") }
    }
}
