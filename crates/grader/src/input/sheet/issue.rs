//! Whether a sheet belongs to this issue of the exam. Another seed gives the same students and labels, and other keys.

use std::collections::HashSet;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use flyball_exam::issued::{FILE_NAME, Issued, Key, option_letter};
use serde::Deserialize;

use super::entry::Entry;
use super::index::Index;

/// How many answers are looked at, and how many other papers each is compared with.
const MOST_ANSWERS: usize = 2000;
const MOST_OTHERS: usize = 40;
/// An answer is taken for a key within this share of it, and keys differ if they are this share apart.
const NEAR: f64 = 0.01;
const APART: f64 = 0.05;
/// An `issued.json` has its seed within this many bytes of its start.
const HEAD_BYTES: u64 = 4096;
/// Fewer letters than this say nothing of the papers.
const FEWEST_LETTERS: usize = 30;

/// Whether the sheet's `file` lies in the folder of an exam that was drawn from another seed than `issued`.
pub(super) fn lies_with_another(issued: &Issued, file: &str) -> bool {
    let seed_beside = || {
        let path = Path::new(file).with_file_name(FILE_NAME);
        let mut head = Vec::new();
        File::open(Some(path).filter(|path| path.is_file())?).ok()?.take(HEAD_BYTES).read_to_end(&mut head).ok()?;
        let head = String::from_utf8_lossy(&head);
        let (_, rest) = head.split_once("\"seed\":")?;
        String::deserialize(&mut serde_json::Deserializer::from_str(rest)).ok()
    };
    seed_beside().is_some_and(|seed| seed != issued.seed)
}

/// How well a sheet's letters fit the keys of their own papers. Only choices whose right letter differs between papers
/// are counted.
#[derive(Debug, Default)]
pub(super) struct LetterFit {
    pub answers: usize,
    /// Those that are their own paper's key.
    pub own: usize,
    /// How many would be, on average, if the papers were handed out at random.
    by_chance: f64,
}

impl LetterFit {
    pub fn of(index: &Index, entries: &[Entry]) -> Self {
        let mut fit = Self::default();
        for entry in entries.iter().take(MOST_ANSWERS / 10) {
            for (label, name) in index.labels.in_order.iter().enumerate() {
                let key_on = |paper: usize| match &index.part(paper, label)?.key {
                    Key::Choice { right, .. } if right.len() == 1 => Some(option_letter(right[0])),
                    _ => None,
                };
                let typed = entry.script.answers.get(*name).and_then(|text| text.trim().parse::<char>().ok());
                if let Some((typed, own)) = typed.filter(char::is_ascii_alphabetic).zip(key_on(entry.paper)) {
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
pub(super) struct Fit {
    students: usize,
    /// Those of about the size that the part's keys have.
    pub answers: usize,
    /// Those that are not, and so say nothing of any paper.
    wild: usize,
    /// Those that are their own paper's key.
    pub own: usize,
    /// Those that are the same multiple of their own key as most answers to their part, as when the key is at fault.
    in_step: usize,
    /// How many would be their paper's key, on average, if the papers were handed out at random.
    by_chance: f64,
    /// Those that are not, but are another paper's key.
    strays: usize,
    /// How many would be if they had all been a little different.
    strays_by_chance: usize,
}

impl Fit {
    pub fn of(index: &Index, entries: &[Entry]) -> Self {
        let mut fit = Self::default();
        let mut students = HashSet::new();
        let mut ratios = vec![Vec::new(); index.labels.in_order.len()];
        for entry in entries.iter().take(10 * MOST_ANSWERS) {
            let before = fit.answers;
            for (label, name) in index.labels.in_order.iter().enumerate() {
                let key_on = |paper: usize| match index.part(paper, label)?.key {
                    Key::Number(key) => Some(key.abs()),
                    _ => None,
                };
                let typed = entry.script.answers.get(*name).and_then(|text| size(text));
                if let Some((typed, own)) = typed.zip(key_on(entry.paper)) {
                    let others = (0..index.issued.papers.len()).filter(|paper| *paper != entry.paper);
                    let others: Vec<f64> = others.take(MOST_OTHERS).filter_map(key_on).collect();
                    if fit.add(typed, own, &others) && own > 0.0 {
                        ratios[label].push(typed / own);
                    }
                }
            }
            if fit.answers > before {
                students.insert(&entry.key);
            }
            if fit.answers + fit.wild >= MOST_ANSWERS {
                break;
            }
        }
        Self { students: students.len(), in_step: ratios.into_iter().map(most_alike).sum(), ..fit }
    }

    /// Says whether the answer counts.
    fn add(&mut self, typed: f64, own: f64, others: &[f64]) -> bool {
        let unlike: Vec<f64> = others.iter().copied().filter(|key| !is_within(*key, own, APART)).collect();
        if unlike.is_empty() || unlike.len() * 3 < others.len() {
            return false;
        }
        let keys = || unlike.iter().chain([&own]);
        if keys().all(|key| typed < key / 3.0) || keys().all(|key| typed > key * 3.0) {
            self.wild += 1;
            return false;
        }
        let hits = |typed: f64, share: f64| unlike.iter().filter(|key| is_within(typed, **key, share)).count();
        self.answers += 1;
        self.by_chance += hits(typed, NEAR) as f64 / unlike.len() as f64;
        if is_within(typed, own, NEAR) {
            self.own += 1;
        } else {
            self.strays += usize::from(hits(typed, NEAR / 2.0) > 0);
            self.strays_by_chance += usize::from(hits(typed * (1.0 + 2.0 * NEAR), NEAR / 2.0) > 0);
        }
        true
    }

    /// Whether enough students fit their own papers no better than anybody else's.
    pub fn is_chance(&self) -> bool {
        let is_enough = self.students >= 3 && self.answers >= 6 || self.students == 2 && self.answers >= 20;
        let by_luck = ((self.answers as f64).sqrt() - 2.0) / 2.0;
        is_enough && self.wild <= self.answers && self.own.max(self.in_step) as f64 <= 1.5 * self.by_chance + by_luck
    }

    /// Whether other papers' keys are too common among the answers for a few students' copying to explain.
    pub fn has_strays(&self) -> bool {
        self.strays > 2 * self.strays_by_chance + self.own / 4 + self.answers / 12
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
