//! How well a sheet's answers fit their papers' keys. Another seed gives the same students and labels, and other keys.

use std::collections::HashSet;

use flyball_exam::issued::{Key, option_letter};

use crate::input::sheet::index::ExamIndex;
use crate::input::sheet::rows::ParsedRow;

/// How many answers are looked at, and how many other papers each is compared with.
const MOST_ANSWERS: usize = 2000;
const MOST_OTHERS: usize = 40;
/// An answer is taken for a key within this share of it, and keys differ if they are this share apart.
const NEAR: f64 = 0.01;
const APART: f64 = 0.05;
/// Fewer letters than this say nothing of the papers.
const FEWEST_LETTERS: usize = 30;

/// How well a sheet's letters fit the keys of their own papers. Only choices whose right letter differs between papers
/// are counted.
#[derive(Debug, Default)]
pub struct LetterFit {
    pub answers: usize,
    /// Those that are their own paper's key.
    pub own: usize,
    /// How many would be, on average, if the papers were handed out at random.
    by_chance: f64,
}

impl LetterFit {
    pub fn of(index: &ExamIndex, parsed_rows: &[ParsedRow]) -> Self {
        let mut fit = Self::default();
        for parsed in parsed_rows.iter().take(MOST_ANSWERS / 10) {
            for (label, name) in index.labels.in_order.iter().enumerate() {
                let key_on = |paper: usize| match &index.part(paper, label)?.key {
                    Key::Choice { right, .. } if right.len() == 1 => Some(option_letter(right[0])),
                    _ => None,
                };
                let typed = parsed.script.answers.get(*name).and_then(|text| text.trim().parse::<char>().ok());
                if let Some((typed, own)) = typed.filter(char::is_ascii_alphabetic).zip(key_on(parsed.paper)) {
                    let keys: Vec<char> = (0..index.issued.papers.len()).take(MOST_OTHERS).filter_map(key_on).collect();
                    fit.add(typed.to_ascii_uppercase(), own, &keys);
                }
            }
        }
        fit
    }

    fn add(&mut self, typed: char, own: char, keys: &[char]) {
        if keys.iter().any(|key| *key != own) {
            self.answers += 1;
            self.own += usize::from(typed == own);
            self.by_chance += keys.iter().filter(|key| **key == typed).count() as f64 / keys.len() as f64;
        }
    }

    /// Whether they are right about as often as guesses would be.
    pub fn is_chance(&self) -> bool {
        let by_luck = 0.75 * (self.answers as f64).sqrt();
        self.answers >= FEWEST_LETTERS && (self.own as f64 - self.by_chance).abs() <= by_luck
    }
}

/// How well a sheet's numbers fit the keys of their own papers, beside those of other papers. Only parts whose keys
/// differ between papers are counted.
#[derive(Debug, Default)]
pub struct NumberFit {
    students: usize,
    /// Those of about the size that the part's keys have.
    pub answers: usize,
    /// Those that are not, and so say nothing of any paper.
    out_of_range: usize,
    /// Those that are their own paper's key.
    pub own: usize,
    /// Those that are the same multiple of their own key as most answers to their part, as when the key is at fault.
    same_multiple: usize,
    /// How many would be their paper's key, on average, if the papers were handed out at random.
    by_chance: f64,
    /// Those that are not, but are another paper's key.
    others_keys: usize,
    /// How many would be if they had all been a little different.
    others_keys_by_chance: usize,
}

impl NumberFit {
    pub fn of(index: &ExamIndex, parsed_rows: &[ParsedRow]) -> Self {
        let mut fit = Self::default();
        let mut students = HashSet::new();
        let mut ratios = vec![Vec::new(); index.labels.in_order.len()];
        for parsed in parsed_rows.iter().take(10 * MOST_ANSWERS) {
            let before = fit.answers;
            for (label, name) in index.labels.in_order.iter().enumerate() {
                let key_on = |paper: usize| match index.part(paper, label)?.key {
                    Key::Number(key) => Some(key.abs()),
                    _ => None,
                };
                let typed = parsed.script.answers.get(*name).and_then(|text| size(text));
                if let Some((typed, own)) = typed.zip(key_on(parsed.paper)) {
                    let others = (0..index.issued.papers.len()).filter(|paper| *paper != parsed.paper);
                    let others: Vec<f64> = others.take(MOST_OTHERS).filter_map(key_on).collect();
                    if fit.add(typed, own, &others) && own > 0.0 {
                        ratios[label].push(typed / own);
                    }
                }
            }
            if fit.answers > before {
                students.insert(&parsed.key);
            }
            if fit.answers + fit.out_of_range >= MOST_ANSWERS {
                break;
            }
        }
        Self { students: students.len(), same_multiple: ratios.into_iter().map(most_alike).sum(), ..fit }
    }

    /// Says whether the answer counts.
    fn add(&mut self, typed: f64, own: f64, others: &[f64]) -> bool {
        let unlike: Vec<f64> = others.iter().copied().filter(|key| !is_within(*key, own, APART)).collect();
        if unlike.is_empty() || unlike.len() * 3 < others.len() {
            return false;
        }
        let keys = || unlike.iter().chain([&own]);
        if keys().all(|key| typed < key / 3.0) || keys().all(|key| typed > key * 3.0) {
            self.out_of_range += 1;
            return false;
        }
        let hits = |typed: f64, share: f64| unlike.iter().filter(|key| is_within(typed, **key, share)).count();
        self.answers += 1;
        self.by_chance += hits(typed, NEAR) as f64 / unlike.len() as f64;
        if is_within(typed, own, NEAR) {
            self.own += 1;
        } else {
            self.others_keys += usize::from(hits(typed, NEAR / 2.0) > 0);
            self.others_keys_by_chance += usize::from(hits(typed * (1.0 + 2.0 * NEAR), NEAR / 2.0) > 0);
        }
        true
    }

    /// Whether enough students fit their own papers no better than anybody else's.
    pub fn is_chance(&self) -> bool {
        let is_enough = self.students >= 3 && self.answers >= 6 || self.students == 2 && self.answers >= 20;
        let by_luck = ((self.answers as f64).sqrt() - 2.0) / 2.0;
        is_enough
            && self.out_of_range <= self.answers
            && self.own.max(self.same_multiple) as f64 <= 1.5 * self.by_chance + by_luck
    }

    /// Whether other papers' keys are too common among the answers for a few students' copying to explain.
    pub fn has_others_keys(&self) -> bool {
        self.others_keys > 2 * self.others_keys_by_chance + self.own / 4 + self.answers / 12
    }

    /// Whether the students surely sat these very papers.
    pub fn is_sure(&self) -> bool {
        self.own >= 3 && self.own * 2 >= self.answers && !self.is_chance()
    }
}

/// How many of the `ratios` are alike, if that is three or more and most of them; otherwise none.
fn most_alike(mut ratios: Vec<f64>) -> usize {
    ratios.sort_by(f64::total_cmp);
    let middle = ratios.get(ratios.len() / 2).copied().unwrap_or_default();
    let alike = ratios.iter().filter(|ratio| is_within(**ratio, middle, NEAR / 2.0)).count();
    if alike >= 3 && alike * 2 > ratios.len() { alike } else { 0 }
}

fn is_within(value: f64, key: f64, share: f64) -> bool {
    (value - key).abs() <= share * key
}

/// The size of the plain number that `text` starts with.
fn size(text: &str) -> Option<f64> {
    let number: f64 = text.split_whitespace().next()?.replace(',', ".").parse().ok()?;
    number.is_finite().then_some(number.abs())
}
