//! Every question's listing, and what a draft made of them is worth.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::ops::Add;

use flyball_generator::draft::{Draft, Entry, Member, Section};
use flyball_generator::{Bank, Listing, Search};
use flyball_grader::Marks;
use tokio::sync::OnceCell;

use crate::blocking::run_blocking;
use crate::http::instructor::page_error::PageError;
use crate::store::OwnFile;
use crate::words::counted;

/// An exam may ask for no more, and a slip of the finger must not cost memory.
const MOST_IN_A_PICK: usize = 500;

static BUILT_IN: OnceCell<Vec<Listing>> = OnceCell::const_new();

/// Questions by id. An own one hides a built-in one of the same id.
pub struct Catalogue(BTreeMap<String, Listing>);

/// The least and the most marks that picks can give.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Worth(Marks, Marks);

impl Catalogue {
    pub async fn with(own: &[OwnFile]) -> Result<Self, PageError> {
        let list = async || {
            run_blocking(|| Ok::<_, PageError>(Bank::with_folders(&[])?.list()?.iter().map(Listing::from).collect()))
                .await?
        };
        let all = BUILT_IN.get_or_try_init(list).await?.iter().chain(own.iter().flat_map(|file| &file.listing));
        Ok(Self(all.map(|listing| (listing.id.clone(), listing.clone())).collect()))
    }

    /// The questions that `draft` can reach.
    pub async fn of(draft: &Draft, own: &[OwnFile]) -> Result<Self, PageError> {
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
        let is_own = |id: &&str| own.iter().flat_map(|file| &file.listing).any(|mine| mine.id == *id);
        let reached = draft.members().filter(|_| draft.bank.is_empty()).flat_map(|member| self.candidates(member));
        reached.map(|listing| listing.id.as_str()).filter(is_own).collect()
    }

    /// What each of `member`'s questions is worth before any rescaling.
    pub fn unscaled(&self, member: &Member) -> Worth {
        let marks: BTreeSet<Marks> = self.candidates(member).iter().map(|listing| listing.marks).collect();
        marks.first().zip(marks.last()).map(|(least, most)| Worth(*least, *most)).unwrap_or_default()
    }

    /// What each of the numbered questions that `entry` stands for is worth.
    pub fn questions(&self, entry: &Entry) -> Vec<Worth> {
        let each = entry.members.iter().flat_map(|member| {
            let worth = member.total().map_or_else(|| self.unscaled(member), |marks| Worth(marks, marks));
            std::iter::repeat_n(worth, count_of(member))
        });
        if entry.is_group() { vec![each.fold(Worth::default(), Add::add)] } else { each.collect() }
    }

    /// Of "any N", the N with most marks count.
    pub fn section(&self, section: &Section) -> Worth {
        let questions: Vec<Worth> = section.entries.iter().flat_map(|entry| self.questions(entry)).collect();
        let best = |end: fn(&Worth) -> Marks| {
            let mut marks: Vec<Marks> = questions.iter().map(end).collect();
            marks.sort_unstable();
            marks.into_iter().rev().take(section.answer.parse().unwrap_or(usize::MAX)).sum()
        };
        Worth(best(|worth| worth.0), best(|worth| worth.1))
    }

    /// Such as `5 questions, 40 marks`.
    pub fn total(&self, draft: &Draft) -> String {
        let worth = draft.sections.iter().map(|section| self.section(section)).fold(Worth::default(), Add::add);
        let questions: usize = draft.sections.iter().flat_map(|section| &section.entries).map(numbers_in).sum();
        format!("{}, {}", counted(questions, "question"), counted(worth, "mark"))
    }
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

impl Add for Worth {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1)
    }
}

impl fmt::Display for Worth {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 == self.1 { write!(f, "{}", self.0) } else { write!(f, "{} to {}", self.0, self.1) }
    }
}
