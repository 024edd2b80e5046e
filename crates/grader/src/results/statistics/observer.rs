//! Keeping the little of each marked script that statistics need.

use std::collections::BTreeSet;

use flyball_exam::issued::{Answer, Issued, Key, PaperPart, Variant};
use rayon::prelude::*;

use super::lookalikes::{Keys, Match, Stray};
use super::parts::{Item, commonest};
use super::{Spread, Statistics};
use crate::marking::{MarkedPart, MarkedScript, Verdict};
use crate::reading::Reading;
use crate::results::class::Entry;

/// One script.
pub(crate) struct Seen<'a> {
    total: f64,
    answers: Vec<Observation>,
    misses: Vec<Miss>,
    lookalike: Option<Match<'a>>,
}

/// An answer that has its marks. There may be millions, so it is small.
#[derive(Clone, Copy)]
pub(super) struct Observation {
    item: u32,
    pub is_blank: bool,
    /// Of the part's marks.
    pub share: f64,
    /// The script's total without this part.
    pub rest: f64,
}

/// An answer that was read and missed its key.
pub(super) struct Miss {
    item: usize,
    pub slip: Option<&'static str>,
    pub by: MissedBy,
}

pub(super) enum MissedBy {
    /// The answer over the key.
    Ratio(f64),
    /// Degrees anticlockwise from the key, from 0 to 360.
    Angle(f64),
    /// The answer itself, where the key is zero.
    Value(f64),
    /// A bit for each chosen place in the author's options.
    Options(u64),
}

pub(crate) struct Observer<'a> {
    issued: &'a Issued,
    /// Every part of every bank question.
    items: Vec<Item<'a>>,
    /// Where each bank question's parts start in `items`.
    starts: Vec<usize>,
    keys: Keys<'a>,
}

impl<'a> Observer<'a> {
    pub fn new(issued: &'a Issued) -> Self {
        let (mut items, mut starts) = (Vec::new(), Vec::new());
        for question in &issued.questions {
            starts.push(items.len());
            let item = |(place, part)| Item { question, place, part, labels: BTreeSet::new() };
            items.extend(question.parts.iter().enumerate().map(item));
        }
        let mut keys = Vec::new();
        for (place, paper) in issued.papers.iter().enumerate() {
            for (order, (index, _, part)) in paper.variants().flat_map(|variant| numbered(&starts, variant)).enumerate()
            {
                let Some(item) = items.get_mut(index) else { continue };
                item.labels.insert((order, part.label.as_str()));
                if let Key::Number(key) = part.key {
                    keys.push((place, index, item.comparable(key)));
                }
            }
        }
        Self { issued, keys: Keys::new(&issued.papers, items.len(), &keys), items, starts }
    }

    pub fn see(&self, entry: &Entry<'a>, marked: &MarkedScript) -> Seen<'a> {
        let (total, answers) = (marked.total.to_f64(), Vec::with_capacity(marked.parts.len()));
        let (mut seen, mut strays) = (Seen { total, answers, misses: Vec::new(), lookalike: None }, Vec::new());
        let mut rest = marked.parts.as_slice();
        for question in &entry.paper.questions {
            let Some((parts, later)) = rest.split_at_checked(question.parts().count()) else { break };
            rest = later;
            let wanted = self.issued.sections.get(question.section).and_then(|section| section.answer);
            let is_optional = wanted.is_some_and(|wanted| wanted < entry.paper.in_section(question.section).count());
            if is_optional && parts.iter().all(|part| is_blank(part) || part.may_be_blank()) {
                continue;
            }
            let on_paper = question.variants.iter().flat_map(|variant| numbered(&self.starts, variant));
            for ((item, variant, on_paper), part) in on_paper.zip(parts) {
                let Some(marks) = part.marks.map(flyball_exam::Marks::to_f64) else { continue };
                let out_of = part.out_of.to_f64();
                if out_of > 0.0 {
                    let rest = if part.counted { total - marks } else { total };
                    let (item, is_blank) = (item as u32, is_blank(part));
                    seen.answers.push(Observation { item, is_blank, share: marks / out_of, rest });
                }
                if matches!(part.verdict, Verdict::Wrong | Verdict::Partial) && !part.by_instructor {
                    let Some((by, stray)) = self.miss(item, variant, on_paper, part) else { continue };
                    seen.misses.push(Miss { item, slip: part.slip, by });
                    strays.extend(stray);
                }
            }
        }
        seen.lookalike = self.keys.best_match(entry, &strays);
        seen
    }

    /// How a wrong answer stands to its key, and the number itself if no slip accounts for it.
    fn miss(
        &self,
        index: usize,
        variant: &Variant,
        on_paper: &'a PaperPart,
        part: &MarkedPart,
    ) -> Option<(MissedBy, Option<Stray<'a>>)> {
        let item = self.items.get(index)?;
        let answer = &item.part.answer;
        let mark = self.issued.marking.decimal_mark;
        match (Reading::of(&part.typed, item.question, item.part, variant, on_paper, mark), &on_paper.key) {
            (Reading::Number(number), Key::Number(key)) => {
                let (value, key) = (item.comparable(number.value), item.comparable(*key));
                let is_direction = matches!(answer, Answer::Number { direction: true, .. });
                let by = match key {
                    _ if is_direction => MissedBy::Angle((value - key).rem_euclid(360.0)),
                    0.0 => MissedBy::Value(value),
                    _ => MissedBy::Ratio(value / key),
                };
                let stray =
                    Stray { item: index, question: variant.question, label: &on_paper.label, value, is_direction };
                Some((by, part.slip.is_none().then_some(stray)))
            }
            (Reading::Options(chosen), Key::Choice { order, .. }) => {
                let bits = chosen.iter().filter_map(|place| 1_u64.checked_shl(*order.get(*place)? as u32));
                Some((MissedBy::Options(bits.sum()), None))
            }
            _ => None,
        }
    }

    pub fn finish(&self, seen: Vec<Seen>) -> Statistics {
        let mut gathered: Vec<(Vec<Observation>, Vec<&Miss>)> = self.items.iter().map(|_| Default::default()).collect();
        for script in &seen {
            script.answers.iter().for_each(|answer| gathered[answer.item as usize].0.push(*answer));
            script.misses.iter().for_each(|miss| gathered[miss.item].1.push(miss));
        }
        let mut set: Vec<_> = self.items.iter().zip(gathered).filter(|(item, _)| !item.labels.is_empty()).collect();
        // The parts of a bank question stay together, where its first part first stands.
        set.sort_by_key(|(item, _)| item.labels.first().map(|(order, _)| order.saturating_sub(item.place)));
        let parts = set.par_iter().map(|(item, (answers, misses))| item.statistics(answers, misses)).collect();

        let out_of = self.issued.papers.iter().map(|paper| self.issued.out_of(paper)).max().unwrap_or_default();
        let matches = seen.iter().filter_map(|script| script.lookalike.as_ref());
        Statistics {
            spread: Spread::of(
                seen.iter().map(|script| script.total).collect(),
                (out_of.to_f64() * 100.0).round() / 100.0,
            ),
            parts,
            slips: commonest(seen.iter().flat_map(|script| &script.misses)),
            lookalikes: matches.filter_map(|found| found.among(seen.len())).collect(),
        }
    }
}

fn is_blank(part: &MarkedPart) -> bool {
    part.verdict == Verdict::Blank
}

/// The parts of `variant`, each with its place among all the items.
fn numbered<'v>(
    starts: &[usize],
    variant: &'v Variant,
) -> impl Iterator<Item = (usize, &'v Variant, &'v PaperPart)> + use<'v> {
    let start = starts.get(variant.question).copied();
    start
        .into_iter()
        .flat_map(move |start| (start..).zip(&variant.parts).map(move |(item, part)| (item, variant, part)))
}
