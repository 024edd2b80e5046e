//! The labels of an exam's parts, and the ways in which headings spell them.

use std::collections::{HashMap, HashSet};

use flyball_exam::issued::Issued;
use flyball_exam::words::is_among;
use unicode_normalization::UnicodeNormalization;

use crate::input::sheet::cells::marks::split_out_of;

/// After a label, these say that the column is about the answer and does not hold it.
const ABOUT: &str = "score scores points pts mark marks grade total max maximum out feedback comment comments remark \
    remarks note notes key correct right expected model verdict reason result status unit units time working";

/// The labels of all the parts on an exam's papers. A label is known by its place in `in_order`.
pub struct PartLabels<'a> {
    pub in_order: Vec<&'a str>,
    places: HashMap<&'a str, usize>,
    by_normal_form: HashMap<String, usize>,
    /// The highest number of a question.
    questions: usize,
}

impl<'a> PartLabels<'a> {
    pub fn of(issued: &'a Issued) -> Self {
        let mut seen = HashSet::new();
        let questions = issued.papers.iter().flat_map(|paper| &paper.questions);
        let all = questions.flat_map(|question| question.parts().map(|part| (question.number, part.label.as_str())));
        let mut labels: Vec<_> = all.filter(|(_, label)| seen.insert(*label)).collect();
        // Papers may differ in their labels. Numerals are met in their order, so only the letters need sorting.
        labels.sort_by_key(|&(number, label)| {
            let lettered = label.split('.').next().unwrap_or(label);
            (number, lettered.len(), lettered, label.contains('.'))
        });
        let questions = labels.last().map_or(0, |(number, _)| *number);
        let in_order: Vec<&str> = labels.into_iter().map(|(_, label)| label).collect();
        let places = in_order.iter().copied().zip(0..).collect();
        Self {
            by_normal_form: in_order.iter().map(|label| normalise_label(label)).zip(0..).collect(),
            places,
            in_order,
            questions,
        }
    }

    /// The label that `text` is.
    pub fn find(&self, text: &str) -> Option<usize> {
        self.places.get(text).or_else(|| self.by_normal_form.get(&normalise_label(text))).copied()
    }

    /// The number of the whole question that `text` names.
    pub fn question(&self, text: &str) -> Option<usize> {
        normalise_label(text).strip_suffix('.')?.parse().ok().filter(|number| (1..=self.questions).contains(number))
    }

    /// The label that a title starts with, as in `1a. Find the speed` or `Q2 (rpm)`.
    pub fn leading(&self, title: &str) -> Option<usize> {
        let gaps: Vec<usize> = title.match_indices(char::is_whitespace).map(|(at, _)| at).take(6).collect();
        let splits = gaps.into_iter().rev().map(|at| title.split_at(at));
        // In `2. A flywheel…` the `A` is no part.
        let mut splits = splits.filter(|(start, _)| !start.ends_with(" A"));
        let (label, rest) = splits.find_map(|(start, rest)| Some((self.find(start)?, rest.to_lowercase())))?;
        let is_numeral = |word: &str| word.chars().all(|c| "ivx".contains(c));
        let has_words =
            words(&rest).any(|word| word.chars().filter(|c| c.is_alphabetic()).count() > 1 && !is_numeral(word));
        let is_about = words(&rest).next().is_some_and(|first| is_among(first, ABOUT));
        (has_words && !is_about).then_some(label)
    }

    /// The label whose marks `heading` stands over: `3a marks`, `Mark for Q3 (a)` or `3a marks (out of 2)`.
    pub fn marked(&self, heading: &str) -> Option<usize> {
        let heading = split_out_of(heading).title;
        let (before, after) = heading.split_once("mark")?;
        let after = after.strip_prefix('s').unwrap_or(after);
        let is_filler = |word: &&str| ["for", "of", "in", "out", "max", "given", "awarded", "obtained"].contains(word);
        let mut rest = words(after).filter(|word| !is_filler(word));
        if words(before).next().is_none() {
            self.find(&rest.collect::<Vec<_>>().join(" "))
        } else {
            self.find(before).filter(|_| rest.all(|word| word.parse::<u32>().is_ok()))
        }
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}

/// What `Q3 (B) ii`, `Question 3, part b(ii)` and `3b.ii` have in common.
fn normalise_label(heading: &str) -> String {
    const PADDING: [&str; 9] = ["q", "qn", "qno", "ques", "question", "no", "part", "ans", "answer"];
    let heading = heading.nfkc().collect::<String>().to_lowercase();
    let (lead, label) = heading.split_at(heading.find(|c: char| c.is_ascii_digit()).unwrap_or(0));
    let (number, rest) = label.split_at(label.find(|c: char| !c.is_ascii_digit()).unwrap_or(label.len()));
    let lead: String = words(lead).filter(|word| !PADDING.contains(word)).collect();
    let rest: String = words(rest).filter(|word| !["part", "ans", "answer"].contains(word)).collect();
    // The stop keeps `1.1` from being question 11.
    format!("{lead}{}.{rest}", number.trim_start_matches('0'))
}
