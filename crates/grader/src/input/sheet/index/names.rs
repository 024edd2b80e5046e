//! Whether the name in a row can be that of the student whose id stands beside it.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

/// The names on an exam's papers.
pub struct NameIndex {
    words: Vec<Vec<String>>,
    /// The papers whose names have each word.
    papers_by_word: HashMap<String, Vec<usize>>,
}

/// How a name stands to the one on a paper.
pub enum NameMatch {
    /// It may be the same, in another order, shortened or misspelt. Or one of the two is missing.
    Same,
    /// It is the name on the paper at this place.
    Another(usize),
    Unlike,
}

impl NameIndex {
    pub fn of<'a>(names: impl Iterator<Item = &'a str>) -> Self {
        let words: Vec<_> = names.map(words).collect();
        let mut papers_by_word: HashMap<_, Vec<_>> = HashMap::new();
        for (paper, name) in words.iter().enumerate() {
            for word in name {
                papers_by_word.entry(word.clone()).or_default().push(paper);
            }
        }
        Self { words, papers_by_word }
    }

    pub fn compare(&self, name: &str, paper: usize) -> NameMatch {
        let typed = words(name);
        let own = &self.words[paper];
        if own.is_empty() || typed.iter().all(|word| own.contains(word)) {
            return NameMatch::Same;
        }
        // Half a class may share a surname, so a word in common does not settle it.
        if let Some(other) = self.paper_with_all(&typed) {
            return NameMatch::Another(other);
        }
        let is_alike = typed.iter().any(|word| own.iter().any(|other| are_alike(word, other)));
        let is_run_together = typed.concat().contains(&own.concat()) || own.concat().contains(&typed.concat());
        if is_alike || is_run_together { NameMatch::Same } else { NameMatch::Unlike }
    }

    /// A paper whose name has all these `words`.
    fn paper_with_all(&self, words: &[String]) -> Option<usize> {
        let papers_by_word = words.iter().map(|word| self.papers_by_word.get(word).map_or(&[][..], Vec::as_slice));
        let fewest = papers_by_word.min_by_key(|papers| papers.len())?;
        fewest.iter().copied().find(|paper| words.iter().all(|word| self.words[*paper].contains(word)))
    }
}

/// The words of a name, without case, accents or initials.
fn words(name: &str) -> Vec<String> {
    let is_dropped = |c: &char| matches!(c, '\u{300}'..='\u{36f}' | '\'' | '’');
    let plain: String = name.nfkd().filter(|c| !is_dropped(c)).flat_map(char::to_lowercase).collect();
    let is_initial = |word: &str| word.len() == 1 && word.bytes().all(|c| c.is_ascii_alphabetic());
    let words = plain.split(|c: char| c.is_whitespace() || c.is_ascii_punctuation());
    words.filter(|word| !word.is_empty() && !is_initial(word)).map(str::to_owned).collect()
}

/// Whether one word is the other, its start, or the same but for a letter.
fn are_alike(one: &str, other: &str) -> bool {
    let shorter = one.len().min(other.len());
    let is_start = one.starts_with(other) || other.starts_with(one);
    one == other || shorter >= 3 && is_start || (4..40).contains(&shorter) && strsim::osa_distance(one, other) == 1
}
