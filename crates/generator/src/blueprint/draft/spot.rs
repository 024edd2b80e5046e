//! Finding the part of a draft that a diagnostic about its exam file means.

use flyball_exam::{Diagnostic, KeyPath, PathSegment};

use super::{Draft, HEADING, LOGO, MARKING};

/// A part of a draft. Places count from 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Spot {
    /// The exam as a whole.
    Whole,
    /// One of the [settings](Draft::settings).
    Setting(&'static str),
    /// A set of `also_accept`, and a value in it.
    Assumption(usize, usize),
    /// A section.
    Section(usize),
    /// A section, an entry in it, and a member of that.
    Member(usize, usize, usize),
}

impl Draft {
    /// What a `diagnostic` about its exam file points at. That is found from the key, or from the line where the file
    /// could not be read as far as its keys.
    pub fn spot_of(&self, diagnostic: &Diagnostic) -> Option<Spot> {
        if diagnostic.path.0.is_empty() {
            return self.spots().get(diagnostic.line?.checked_sub(1)?).copied();
        }
        Some(self.spot_at(&diagnostic.path).unwrap_or(Spot::Whole))
    }

    fn spot_at(&self, path: &KeyPath) -> Option<Spot> {
        let [PathSegment::Key(top), below @ ..] = &path.0[..] else { return None };
        match (top.as_str(), below) {
            ("sections", [PathSegment::Index(section), below @ ..]) => self.spot_in_section(*section, below),
            ("marking", [PathSegment::Key(_), PathSegment::Index(set), PathSegment::Key(name), ..]) => {
                // Of two values with one name, it is the later that is at fault.
                let value = self.also_accept.get(*set)?.iter().rposition(|(own, _)| own == name);
                Some(Spot::Assumption(*set, value.unwrap_or(0)))
            }
            ("marking", [PathSegment::Key(key), ..]) => MARKING.into_iter().find(|own| own == key).map(Spot::Setting),
            ("logo", [PathSegment::Key(key), ..]) => {
                LOGO.into_iter().find(|(_, own)| own == key).map(|(setting, _)| Spot::Setting(setting))
            }
            ("logo", _) => Some(Spot::Setting("logo")),
            (key, _) => HEADING.into_iter().find(|own| *own == key).map(Spot::Setting),
        }
    }

    fn spot_in_section(&self, section: usize, path: &[PathSegment]) -> Option<Spot> {
        let entries = &self.sections.get(section)?.entries;
        let [PathSegment::Key(_), PathSegment::Index(entry), below @ ..] = path else {
            return Some(Spot::Section(section));
        };
        let member = if let [PathSegment::Index(member), ..] = below { *member } else { 0 };
        entries.get(*entry)?.members.get(member).map(|_| Spot::Member(section, *entry, member))
    }
}
