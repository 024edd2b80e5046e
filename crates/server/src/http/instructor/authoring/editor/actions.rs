//! The buttons of a draft's page: the edit that each makes, and where the keyboard is afterwards.

use flyball_generator::blueprint::draft::{Draft, Spot};

use super::fields::{control_at, places};
use crate::services::authoring::editing::{self, Direction, EntryPlace};

/// The value of a button, such as `up:0-2`.
#[derive(Clone)]
pub struct Action {
    pub verb: String,
    /// The place of a section, of an entry in it, of a member of that, and of a question in its pool, as far as they go.
    pub places: Vec<usize>,
}

impl Action {
    pub fn read(value: &str) -> Self {
        let (verb, at) = value.split_once(':').unwrap_or((value, ""));
        Self { verb: verb.to_owned(), places: places(at) }
    }

    /// Gives the id of what the keyboard should be at afterwards, or nothing if the draft is left as it was.
    pub fn apply(&self, draft: &mut Draft) -> Option<String> {
        let verb = self.verb.as_str();
        match (verb, &self.places[..]) {
            ("section", []) => Some(control_at(Spot::Section(editing::add_section(draft)))),
            ("accept", []) => Some(format!("{}.name", control_at(Spot::Assumption(draft.also_accept.len(), 0)))),
            ("up" | "down", &[section]) => {
                Some(format!("{verb}:{}", editing::move_section(draft, section, self.direction())?))
            }
            ("remove", &[section]) => editing::remove_section(draft, section).map(|_| "add-section".to_owned()),
            ("pick", &[section]) => Some(member_control(editing::add_pick(draft, section)?, 0)),
            ("pool", &[section]) => Some(member_control(editing::add_pool(draft, section)?, 0)),
            (_, &[section, entry, ref below @ ..]) => self.apply_in_entry(draft, EntryPlace { section, entry }, below),
            _ => None,
        }
    }

    fn apply_in_entry(&self, draft: &mut Draft, at: EntryPlace, below: &[usize]) -> Option<String> {
        let verb = self.verb.as_str();
        match (verb, below) {
            ("up" | "down", []) => {
                let to = editing::move_entry(draft, at, self.direction())?;
                Some(format!("{verb}:{}-{}", to.section, to.entry))
            }
            ("join", []) => {
                let member = editing::join_to_previous(draft, at)?;
                Some(member_control(EntryPlace { entry: at.entry - 1, ..at }, member))
            }
            ("up" | "down", &[member]) => {
                let to = editing::move_member(draft, at, member, self.direction())?;
                Some(format!("{verb}:{}-{}-{to}", at.section, at.entry))
            }
            ("split", &[member]) => Some(member_control(editing::split_off(draft, at, member)?, 0)),
            ("remove", &[member]) => {
                editing::remove_member(draft, at, member)?;
                let is_entry_there = at.entry < draft.sections[at.section].entries.len();
                Some(if is_entry_there { member_control(at, 0) } else { format!("find:{}", at.section) })
            }
            ("remove", &[member, question]) => {
                editing::remove_from_pool(draft, at, member, question).map(|_| member_control(at, member))
            }
            _ => None,
        }
    }

    fn direction(&self) -> Direction {
        if self.verb == "up" { Direction::Up } else { Direction::Down }
    }
}

fn member_control(at: EntryPlace, member: usize) -> String {
    control_at(Spot::Member(at.section, at.entry, member))
}
