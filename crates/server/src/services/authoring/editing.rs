//! Adding, moving, joining and removing the parts of a draft.
//!
//! Places count from 0. A function that is given a place at which there is nothing leaves the draft as it was, and
//! gives `None`.

use flyball_generator::blueprint::draft::{Draft, Entry, Member, Section};

use super::catalogue::{name_of, numbering};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Up,
    Down,
}

#[derive(Clone, Copy)]
pub struct EntryPlace {
    pub section: usize,
    pub entry: usize,
}

/// Gives the new section's place.
pub fn add_section(draft: &mut Draft) -> usize {
    draft.sections.push(Section::default());
    draft.sections.len() - 1
}

/// Gives the section's new place.
pub fn move_section(draft: &mut Draft, section: usize, direction: Direction) -> Option<usize> {
    swap_with_neighbour(&mut draft.sections, section, direction)
}

pub fn remove_section(draft: &mut Draft, section: usize) -> Option<Section> {
    remove(&mut draft.sections, section)
}

/// Adds a pick that is not narrowed yet.
pub fn add_pick(draft: &mut Draft, section: usize) -> Option<EntryPlace> {
    add_entry(draft, section, Member::default())
}

/// Adds an empty pool.
pub fn add_pool(draft: &mut Draft, section: usize) -> Option<EntryPlace> {
    let mut member = Member::default();
    member.pool = Some(Vec::new());
    member.each_student = true;
    add_entry(draft, section, member)
}

fn add_entry(draft: &mut Draft, section: usize, member: Member) -> Option<EntryPlace> {
    let entries = entries_of(draft, section)?;
    entries.push(Entry::of(member));
    Some(EntryPlace { section, entry: entries.len() - 1 })
}

/// Gives the entry's new place. From the edge of its section, it goes on into the next.
pub fn move_entry(draft: &mut Draft, from: EntryPlace, direction: Direction) -> Option<EntryPlace> {
    if let Some(entry) = swap_with_neighbour(entries_of(draft, from.section)?, from.entry, direction) {
        return Some(EntryPlace { entry, ..from });
    }
    let section = neighbour(from.section, direction, draft.sections.len())?;
    let moving = remove(entries_of(draft, from.section)?, from.entry)?;
    let entries = &mut draft.sections[section].entries;
    let entry = if direction == Direction::Up { entries.len() } else { 0 };
    entries.insert(entry, moving);
    Some(EntryPlace { section, entry })
}

/// Makes one question of an entry and the one before it, and gives the new place of the entry's first member.
pub fn join_to_previous(draft: &mut Draft, at: EntryPlace) -> Option<usize> {
    let previous = at.entry.checked_sub(1)?;
    let entries = entries_of(draft, at.section)?;
    let joining = remove(entries, at.entry)?.members;
    let members = &mut entries[previous].members;
    let first = members.len();
    members.extend(joining);
    Some(first)
}

/// Gives the member's new place.
pub fn move_member(draft: &mut Draft, at: EntryPlace, member: usize, direction: Direction) -> Option<usize> {
    swap_with_neighbour(members_of(draft, at)?, member, direction)
}

/// Makes one of several members an entry of its own, and gives that entry's place.
pub fn split_off(draft: &mut Draft, at: EntryPlace, member: usize) -> Option<EntryPlace> {
    let members = members_of(draft, at).filter(|members| members.len() > 1)?;
    let leaving = remove(members, member)?;
    let entry = if member == 0 { at.entry } else { at.entry + 1 };
    draft.sections[at.section].entries.insert(entry, Entry::of(leaving));
    Some(EntryPlace { entry, ..at })
}

/// An entry goes with its last member.
pub fn remove_member(draft: &mut Draft, at: EntryPlace, member: usize) -> Option<Member> {
    let removed = remove(members_of(draft, at)?, member)?;
    draft.sections[at.section].entries.retain(|entry| !entry.members.is_empty());
    Some(removed)
}

pub fn remove_from_pool(draft: &mut Draft, at: EntryPlace, member: usize, question: usize) -> Option<String> {
    remove(members_of(draft, at)?.get_mut(member)?.pool.as_mut()?, question)
}

/// A part of a draft that takes questions from the bank.
pub struct Destination {
    /// That of a section, and for a pool those of its entry and its member too.
    pub places: Vec<usize>,
    pub name: String,
}

pub fn destinations(draft: &Draft) -> Vec<Destination> {
    let mut destinations = Vec::new();
    for ((at, section), numbers) in draft.sections.iter().enumerate().zip(numbering(draft)) {
        destinations.push(Destination { places: vec![at], name: name_of(at, section) });
        for ((place, entry), number) in section.entries.iter().enumerate().zip(numbers) {
            for (member, _) in entry.members.iter().enumerate().filter(|(_, member)| member.pool.is_some()) {
                let name = format!("the pool of {}", number.to_lowercase());
                destinations.push(Destination { places: vec![at, place, member], name });
            }
        }
    }
    destinations
}

pub(super) fn add_question(draft: &mut Draft, to: &Destination, id: &str) -> Option<()> {
    if let [section, entry, member] = to.places[..] {
        members_of(draft, EntryPlace { section, entry })?.get_mut(member)?.pool.as_mut()?.push(id.to_owned());
    } else {
        add_entry(draft, *to.places.first()?, Member::named(id))?;
    }
    Some(())
}

fn entries_of(draft: &mut Draft, section: usize) -> Option<&mut Vec<Entry>> {
    Some(&mut draft.sections.get_mut(section)?.entries)
}

fn members_of(draft: &mut Draft, at: EntryPlace) -> Option<&mut Vec<Member>> {
    Some(&mut entries_of(draft, at.section)?.get_mut(at.entry)?.members)
}

fn remove<T>(items: &mut Vec<T>, at: usize) -> Option<T> {
    (at < items.len()).then(|| items.remove(at))
}

fn neighbour(at: usize, direction: Direction, count: usize) -> Option<usize> {
    let next = if direction == Direction::Up { at.checked_sub(1) } else { at.checked_add(1) }?;
    (at < count && next < count).then_some(next)
}

/// Gives the item's new place.
fn swap_with_neighbour<T>(items: &mut [T], at: usize, direction: Direction) -> Option<usize> {
    let next = neighbour(at, direction, items.len())?;
    items.swap(at, next);
    Some(next)
}
