//! Scripts whose wrong answers are another paper's keys.
//!
//! Among many papers, any one wrong answer is somebody's key. So a script is listed only if chance would seldom give
//! such a match to any script of the class with any paper of the exam.

use std::cmp::Reverse;

use flyball_exam::issued::Paper;
use serde::Serialize;

use crate::results::class::ClassMember;

/// An answer rounded to three figures is within this share of its key.
const WITHIN: f64 = 0.005;
const WITHIN_DEGREES: f64 = 0.5;
/// However rare a key is, a wrong answer is taken to hit it this often.
const CHANCE_OF_ONE: f64 = 0.01;
/// The parts of one question hang together, so each further one is weaker evidence.
const CHANCE_OF_ANOTHER: f64 = 0.1;
/// The number of scripts in a class that chance alone may be expected to have listed.
const FALSE_ALARMS: f64 = 0.05;
/// The work on one script is bounded, however many papers there are: this many keys suggest papers, and this many
/// of those papers are weighed.
const MOST_CANDIDATES: usize = 1024;
const MOST_PAPERS: usize = 3;

/// A script to look into. It proves nothing: the student may have been handed the other paper, or the row may bear
/// the wrong id.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Lookalike {
    /// Whose script it is.
    pub student: String,
    /// The id of the other paper.
    pub paper: String,
    /// The script's labels of the wrong answers that are that paper's keys.
    pub parts: Vec<String>,
    /// How many of the script's numbers are wrong with no slip to explain them.
    pub wrong: usize,
}

/// A wrong number that no slip explains.
pub(super) struct Unexplained<'a> {
    pub item: usize,
    pub question: usize,
    pub label: &'a str,
    pub value: f64,
    pub is_direction: bool,
}

impl Unexplained<'_> {
    fn margin(&self) -> f64 {
        if self.is_direction { WITHIN_DEGREES } else { WITHIN * self.value.abs() }
    }
}

/// The paper that best accounts for a script's unexplained answers.
pub(super) struct PaperMatch<'a> {
    student: &'a str,
    paper: &'a str,
    parts: Vec<&'a str>,
    wrong: usize,
    /// How many papers may be expected to match one script so well by chance.
    expected: f64,
}

impl PaperMatch<'_> {
    /// Whether it stands out in a class of so many `scripts`.
    pub fn among(&self, scripts: usize) -> Option<Lookalike> {
        (self.expected * scripts as f64 <= FALSE_ALARMS).then(|| Lookalike {
            student: self.student.to_owned(),
            paper: self.paper.to_owned(),
            parts: self.parts.iter().map(|label| (*label).to_owned()).collect(),
            wrong: self.wrong,
        })
    }
}

/// The key of one numeric part on one paper.
#[derive(Clone, Copy)]
pub(super) struct PaperKey {
    /// The paper's place.
    pub paper: usize,
    pub item: usize,
    pub key: f64,
}

/// Every numeric key of the exam.
pub(super) struct KeyIndex<'a> {
    papers: &'a [Paper],
    /// For each item, its keys in rising order, each with its paper.
    by_item: Vec<Vec<(f64, usize)>>,
    /// For each paper, its items and their keys.
    by_paper: Vec<Vec<(usize, f64)>>,
}

impl<'a> KeyIndex<'a> {
    pub fn new(papers: &'a [Paper], items: usize, keys: &[PaperKey]) -> Self {
        let mut by_item = vec![Vec::new(); items];
        let mut by_paper = vec![Vec::new(); papers.len()];
        for &PaperKey { paper, item, key } in keys {
            by_item[item].push((key, paper));
            by_paper[paper].push((item, key));
        }
        for keys in &mut by_item {
            keys.sort_by(|(one, _), (other, _)| one.total_cmp(other));
        }
        Self { papers, by_item, by_paper }
    }

    /// `unexplained` are in the order of the script.
    pub fn best_match(&self, member: &ClassMember<'a>, unexplained: &[Unexplained<'a>]) -> Option<PaperMatch<'a>> {
        let mut near: Vec<_> = unexplained.iter().map(|answer| self.near(answer)).collect();
        near.sort_by_key(|keys| keys.len());
        let candidates = near.into_iter().flatten().map(|(_, paper)| *paper).filter(|paper| *paper != member.place);
        let mut candidates: Vec<usize> = candidates.take(MOST_CANDIDATES).collect();
        candidates.sort_unstable();
        let mut suggested: Vec<&[usize]> = candidates.chunk_by(usize::eq).filter(|votes| votes.len() > 1).collect();
        suggested.sort_by_key(|votes| Reverse(votes.len()));

        let weighed = suggested.iter().take(MOST_PAPERS).map(|votes| (votes[0], self.expected(votes[0], unexplained)));
        let (paper, expected) = weighed.min_by(|a, b| a.1.total_cmp(&b.1)).filter(|best| best.1 <= FALSE_ALARMS)?;
        let parts = unexplained.iter().filter(|answer| self.is_key(paper, answer)).map(|answer| answer.label).collect();
        Some(PaperMatch {
            student: member.student,
            paper: &self.papers[paper].id,
            parts,
            wrong: unexplained.len(),
            expected,
        })
    }

    /// How many papers may be expected to match `unexplained` by chance as well as `paper` does.
    fn expected(&self, paper: usize, unexplained: &[Unexplained]) -> f64 {
        let questions = unexplained.chunk_by(|a, b| a.question == b.question);
        let mut expected = self.papers.len() as f64;
        let mut left = questions.clone().count();
        let mut matched = 0;
        for question in questions {
            let hits: Vec<&Unexplained> = question.iter().filter(|answer| self.is_key(paper, answer)).collect();
            let Some(rarest) = hits.iter().map(|answer| self.near(answer)).min_by_key(|keys| keys.len()) else {
                continue;
            };
            // Values lie on a grid, so several papers may share all these keys. A sample shows how many do.
            let stride = rarest.len().div_ceil(32).max(1);
            let others = rarest.iter().step_by(stride).filter(|(_, other)| *other != paper);
            let alike = stride * others.filter(|(_, other)| hits.iter().all(|hit| self.is_key(*other, hit))).count();
            let shared = alike as f64 / self.by_item[question[0].item].len() as f64;
            let least = CHANCE_OF_ONE * CHANCE_OF_ANOTHER.powi(hits.len() as i32 - 1);
            matched += 1;
            // Any of the question's unexplained answers, and any of the script's questions, would have served as well.
            let ways = if hits.len() < question.len() { question.len() as f64 } else { 1.0 };
            expected *= (ways * shared.max(least)).min(1.0) * left as f64 / f64::from(matched);
            left -= 1;
        }
        expected
    }

    /// The keys that `answer` could be, each with its paper.
    fn near(&self, answer: &Unexplained) -> &[(f64, usize)] {
        let keys = &self.by_item[answer.item];
        let margin = answer.margin();
        let from = keys.partition_point(|(key, _)| *key < answer.value - margin);
        keys.get(from..keys.partition_point(|(key, _)| *key <= answer.value + margin)).unwrap_or_default()
    }

    fn is_key(&self, paper: usize, answer: &Unexplained) -> bool {
        self.by_paper[paper]
            .iter()
            .any(|(item, key)| *item == answer.item && (key - answer.value).abs() <= answer.margin())
    }
}
