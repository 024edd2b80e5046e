//! Keeping the little of each marked script that statistics need.

use std::collections::BTreeSet;

use flyball_exam::Marks;
use flyball_exam::issued::{Answer, Issued, Key, PaperPart, PaperQuestion, Variant};
use rayon::prelude::*;

use super::Statistics;
use super::lookalikes::{KeyIndex, PaperKey, PaperMatch, Unexplained};
use super::observation::{Miss, MissedBy, Observation};
use super::parts::BankPart;
use super::slips::commonest;
use super::spread::Spread;
use crate::marking::{MarkedPart, MarkedScript, Verdict};
use crate::reading::ParsedAnswer;
use crate::results::class::ClassMember;

/// One script.
pub(crate) struct ScriptObservations<'a> {
    total: f64,
    answers: Vec<Observation>,
    misses: Vec<Miss>,
    lookalike: Option<PaperMatch<'a>>,
}

/// A part as it stands on one paper.
#[derive(Clone, Copy)]
struct PrintedPart<'a> {
    /// Its place among all the bank questions' parts.
    item: usize,
    variant: &'a Variant,
    on_paper: &'a PaperPart,
}

/// A wrong answer that was read.
struct WrongAnswer<'a> {
    by: MissedBy,
    /// Present for a number that no slip accounts for.
    unexplained: Option<Unexplained<'a>>,
}

/// Every script's answers to one part.
#[derive(Default)]
struct PartAnswers<'a> {
    answers: Vec<Observation>,
    misses: Vec<&'a Miss>,
}

pub(crate) struct StatisticsCollector<'a> {
    issued: &'a Issued,
    /// Every part of every bank question.
    items: Vec<BankPart<'a>>,
    /// Where each bank question's parts start in `items`.
    starts: Vec<usize>,
    keys: KeyIndex<'a>,
}

impl<'a> StatisticsCollector<'a> {
    pub fn new(issued: &'a Issued) -> Self {
        let mut items = Vec::new();
        let mut starts = Vec::new();
        for question in &issued.questions {
            starts.push(items.len());
            let item = |(place, part)| BankPart { question, place, part, labels: BTreeSet::new() };
            items.extend(question.parts.iter().enumerate().map(item));
        }
        let mut keys = Vec::new();
        for (place, paper) in issued.papers.iter().enumerate() {
            let printed = paper.variants().flat_map(|variant| printed_parts(&starts, variant));
            for (order, PrintedPart { item, on_paper, .. }) in printed.enumerate() {
                let Some(in_bank) = items.get_mut(item) else { continue };
                in_bank.labels.insert((order, on_paper.label.as_str()));
                if let Key::Number(key) = on_paper.key {
                    keys.push(PaperKey { paper: place, item, key: in_bank.comparable(key) });
                }
            }
        }
        Self { issued, keys: KeyIndex::new(&issued.papers, items.len(), &keys), items, starts }
    }

    pub fn observe(&self, member: &ClassMember<'a>, marked: &MarkedScript) -> ScriptObservations<'a> {
        let total = marked.total.to_f64();
        let answers = Vec::with_capacity(marked.parts.len());
        let mut observed = ScriptObservations { total, answers, misses: Vec::new(), lookalike: None };
        let mut unexplained = Vec::new();
        let mut rest = marked.parts.as_slice();
        for question in &member.paper.questions {
            let Some((parts, later)) = rest.split_at_checked(question.parts().count()) else { break };
            rest = later;
            if self.is_optional(member, question) && parts.iter().all(MarkedPart::may_be_blank) {
                continue;
            }
            let printed = question.variants.iter().flat_map(|variant| printed_parts(&self.starts, variant));
            for (printed, part) in printed.zip(parts) {
                let Some(marks) = part.marks.map(Marks::to_f64) else { continue };
                let out_of = part.out_of.to_f64();
                if out_of > 0.0 {
                    observed.answers.push(Observation {
                        item: printed.item as u32,
                        is_blank: part.verdict == Verdict::Blank,
                        share: marks / out_of,
                        rest: if part.counted { total - marks } else { total },
                    });
                }
                if matches!(part.verdict, Verdict::Wrong | Verdict::Partial) && !part.by_instructor {
                    let Some(WrongAnswer { by, unexplained: number }) = self.wrong_answer(printed, part) else {
                        continue;
                    };
                    observed.misses.push(Miss { item: printed.item, slip: part.slip, by });
                    unexplained.extend(number);
                }
            }
        }
        observed.lookalike = self.keys.best_match(member, &unexplained);
        observed
    }

    /// Whether the student could pass `question` over, in a section of "any N".
    fn is_optional(&self, member: &ClassMember, question: &PaperQuestion) -> bool {
        let wanted = self.issued.sections.get(question.section).and_then(|section| section.answer);
        wanted.is_some_and(|wanted| wanted < member.paper.in_section(question.section).count())
    }

    /// How a wrong answer stands to its key.
    fn wrong_answer(&self, printed: PrintedPart<'a>, part: &MarkedPart) -> Option<WrongAnswer<'a>> {
        let PrintedPart { item: index, variant, on_paper } = printed;
        let item = self.items.get(index)?;
        let answer = &item.part.answer;
        let mark = self.issued.marking.decimal_mark;
        match (ParsedAnswer::of(&part.typed, item.question, item.part, variant, on_paper, mark), &on_paper.key) {
            (ParsedAnswer::Number(number), Key::Number(key)) => {
                let value = item.comparable(number.value);
                let key = item.comparable(*key);
                let is_direction = matches!(answer, Answer::Number { direction: true, .. });
                let by = match key {
                    _ if is_direction => MissedBy::Angle((value - key).rem_euclid(360.0)),
                    0.0 => MissedBy::Value(value),
                    _ => MissedBy::Ratio(value / key),
                };
                let unexplained = Unexplained {
                    item: index,
                    question: variant.question,
                    label: &on_paper.label,
                    value,
                    is_direction,
                };
                Some(WrongAnswer { by, unexplained: part.slip.is_none().then_some(unexplained) })
            }
            (ParsedAnswer::Options(chosen), Key::Choice { order, .. }) => {
                let bits = chosen.iter().filter_map(|place| 1_u64.checked_shl(*order.get(*place)? as u32));
                Some(WrongAnswer { by: MissedBy::Options(bits.sum()), unexplained: None })
            }
            _ => None,
        }
    }

    pub fn finish(&self, observed: Vec<ScriptObservations>) -> Statistics {
        let mut gathered: Vec<PartAnswers> = self.items.iter().map(|_| PartAnswers::default()).collect();
        for script in &observed {
            for answer in &script.answers {
                gathered[answer.item as usize].answers.push(*answer);
            }
            for miss in &script.misses {
                gathered[miss.item].misses.push(miss);
            }
        }
        let mut set: Vec<_> = self.items.iter().zip(gathered).filter(|(item, _)| !item.labels.is_empty()).collect();
        // The parts of a bank question stay together, where its first part first stands.
        set.sort_by_key(|(item, _)| item.labels.first().map(|(order, _)| order.saturating_sub(item.place)));
        let parts = set.par_iter().map(|(item, own)| item.statistics(&own.answers, &own.misses)).collect();

        let out_of = self.issued.papers.iter().map(|paper| self.issued.out_of(paper)).max().unwrap_or_default();
        let matches = observed.iter().filter_map(|script| script.lookalike.as_ref());
        Statistics {
            spread: Spread::of(
                observed.iter().map(|script| script.total).collect(),
                (out_of.to_f64() * 100.0).round() / 100.0,
            ),
            parts,
            slips: commonest(observed.iter().flat_map(|script| &script.misses)),
            lookalikes: matches.filter_map(|found| found.among(observed.len())).collect(),
        }
    }
}

fn printed_parts<'v>(starts: &[usize], variant: &'v Variant) -> impl Iterator<Item = PrintedPart<'v>> + use<'v> {
    let items = starts.get(variant.question).copied().into_iter().flat_map(|start| start..);
    items.zip(&variant.parts).map(move |(item, on_paper)| PrintedPart { item, variant, on_paper })
}
