//! What the buttons that add, move, join and remove things do to a draft.

use flyball_generator::draft::{Draft, Entry, Member, Section, Spot};

use super::fields::control_at;

/// `at` is the place of a section, of an entry in it, of a member of that, and of a question in its pool, as far as they
/// go. Gives the id of what the keyboard should be at afterwards, or nothing if the draft is left as it was.
pub fn apply(draft: &mut Draft, verb: &str, at: &[usize]) -> Option<String> {
    let sections = &mut draft.sections;
    match (verb, at) {
        ("section", []) => {
            sections.push(Section::default());
            Some(control_at(Spot::Section(sections.len() - 1)))
        }
        ("accept", []) => Some(format!("{}.name", control_at(Spot::Assumption(draft.also_accept.len(), 0)))),
        ("up" | "down", &[section]) => Some(format!("{verb}:{}", shift(sections, section, verb)?)),
        ("remove", &[section]) => {
            (section < sections.len()).then(|| sections.remove(section))?;
            Some("add-section".to_owned())
        }
        ("up" | "down", &[section, entry]) => {
            let (section, entry) = move_entry(sections, section, entry, verb)?;
            Some(format!("{verb}:{section}-{entry}"))
        }
        (_, &[section, ref rest @ ..]) => in_section(&mut sections.get_mut(section)?.entries, verb, section, rest),
        _ => None,
    }
}

fn in_section(entries: &mut Vec<Entry>, verb: &str, section: usize, at: &[usize]) -> Option<String> {
    let member_at = |entry, member| Some(control_at(Spot::Member(section, entry, member)));
    match (verb, at) {
        ("pick" | "pool", []) => {
            let mut member = Member::default();
            (member.pool, member.each_student) = ((verb == "pool").then(Vec::new), verb == "pool");
            entries.push(Entry::of(member));
            member_at(entries.len() - 1, 0)
        }
        ("join", &[entry]) if (1..entries.len()).contains(&entry) => {
            let (joining, place) = (entries.remove(entry).members, entries[entry - 1].members.len());
            entries[entry - 1].members.extend(joining);
            member_at(entry - 1, place)
        }
        ("up" | "down", &[entry, member]) => {
            Some(format!("{verb}:{section}-{entry}-{}", shift(&mut entries.get_mut(entry)?.members, member, verb)?))
        }
        ("split", &[entry, member]) => {
            let members = &mut entries.get_mut(entry)?.members;
            let leaving = (member < members.len() && members.len() > 1).then(|| members.remove(member))?;
            let place = if member == 0 { entry } else { entry + 1 };
            entries.insert(place, Entry::of(leaving));
            member_at(place, 0)
        }
        ("remove", &[entry, member]) => {
            let members = &mut entries.get_mut(entry)?.members;
            (member < members.len()).then(|| members.remove(member))?;
            entries.retain(|entry| !entry.members.is_empty());
            if entry < entries.len() { member_at(entry, 0) } else { Some(format!("find:{section}")) }
        }
        ("remove", &[entry, member, question]) => {
            let pool = entries.get_mut(entry)?.members.get_mut(member)?.pool.as_mut()?;
            (question < pool.len()).then(|| pool.remove(question))?;
            member_at(entry, member)
        }
        _ => None,
    }
}

fn neighbour(at: usize, verb: &str, among: usize) -> Option<usize> {
    at.checked_add_signed(if verb == "up" { -1 } else { 1 }).filter(|next| at.max(*next) < among)
}

/// Gives the thing's new place.
fn shift<T>(things: &mut [T], at: usize, verb: &str) -> Option<usize> {
    neighbour(at, verb, things.len()).inspect(|next| things.swap(at, *next))
}

/// From the edge of its section, an entry goes on into the next.
fn move_entry(sections: &mut [Section], section: usize, entry: usize, verb: &str) -> Option<(usize, usize)> {
    let next = neighbour(section, verb, sections.len());
    let entries = &mut sections.get_mut(section)?.entries;
    if let Some(place) = shift(entries, entry, verb) {
        return Some((section, place));
    }
    let next = next.filter(|_| entry < entries.len())?;
    let moving = entries.remove(entry);
    let place = if verb == "up" { sections[next].entries.len() } else { 0 };
    sections[next].entries.insert(place, moving);
    Some((next, place))
}
