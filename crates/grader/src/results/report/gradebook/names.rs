//! Comparing students' names, which gradebooks and rosters write in either order.

use std::collections::{BTreeSet, HashSet};

use flyball_files::table::headings::normalise;

/// The words of a name, without their case or order.
pub(super) fn words(name: &str) -> BTreeSet<String> {
    name.split([' ', ',']).map(normalise).filter(|word| !word.is_empty()).collect()
}

/// The names that several students have.
pub(super) struct Namesakes(HashSet<BTreeSet<String>>);

impl Namesakes {
    pub fn among(names: impl Iterator<Item: AsRef<str>>) -> Self {
        let mut seen = HashSet::new();
        let all = names.map(|name| words(name.as_ref())).filter(|words| !words.is_empty());
        Self(all.filter_map(|words| seen.replace(words)).collect())
    }

    pub fn has(&self, name: &str) -> bool {
        !self.0.is_empty() && self.0.contains(&words(name))
    }

    /// Canvas gives a row whose ids it does not know to the first student who has its name. With the `id` added, the
    /// name is nobody's, and Canvas asks whose row it is.
    pub fn told_apart(&self, name: &str, id: &str) -> String {
        if self.has(name) { format!("{name} ({id})") } else { name.to_owned() }
    }
}
