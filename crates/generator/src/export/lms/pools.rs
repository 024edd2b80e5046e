//! Sorting the papers' variants into pools.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use flyball_exam::issued::{Issued, Key, Paper, Variant};
use flyball_exam::{Diagnostic, Marks};
use flyball_solver::InputError;
use sha2::{Digest, Sha256};

use super::{Pool, Target, name};
use crate::render::question_text::{QuestionText, in_paper};

/// A place on the paper for one question of the bank. It has a pool for each question that the target makes of that.
pub(super) struct ExportedSlot<'a> {
    /// The name of each pool.
    names: Vec<String>,
    /// What each pool's questions are worth.
    pub marks: Vec<Marks>,
    pub drawn: Vec<ExportedVariant<'a>>,
    /// Whether there were more variants than the limit.
    pub is_cut: bool,
    /// The places in the exam's questions of those that papers have here.
    pub picks: BTreeSet<usize>,
}

/// A variant that is to be exported.
pub(super) struct ExportedVariant<'a> {
    pub paper: &'a Paper,
    pub variant: &'a Variant,
    /// The paper's place in the exam, from 1. It names no student, and no limit or amendment changes it.
    pub number: usize,
    /// For each pool, the places of the parts that it asks.
    pub questions: Vec<Vec<usize>>,
}

impl ExportedSlot<'_> {
    pub fn pools(&self) -> impl Iterator<Item = Pool> {
        let pool =
            |(name, marks): (&String, &Marks)| Pool { name: name.clone(), marks: *marks, variants: self.drawn.len() };
        self.names.iter().zip(&self.marks).map(pool)
    }
}

impl ExportedVariant<'_> {
    fn marks(&self) -> Vec<Marks> {
        self.questions.iter().map(|parts| parts.iter().map(|&part| self.variant.parts[part].marks).sum()).collect()
    }

    /// The label of the one part that is asked, or else of them all.
    pub fn label(&self, parts: &[usize]) -> String {
        let of_all = self.variant.label();
        match parts {
            [only] => self.variant.parts[*only].label.clone(),
            [first, ..] if self.questions.len() > 1 && self.variant.parts[*first].key == Key::Written => {
                format!("{of_all}-written")
            }
            _ => of_all.to_owned(),
        }
    }
}

/// Pools are drawn from independently, so a question that stands at several places in different papers goes to only
/// one of them. Otherwise a student could meet it twice.
pub(super) fn sort_into_pools(
    issued: &Issued,
    target: Target,
    most: usize,
) -> Result<Vec<ExportedSlot<'_>>, Diagnostic> {
    let mut by_place: Vec<Vec<ExportedVariant>> = Vec::new();
    for (paper, number) in issued.papers.iter().zip(1..) {
        for (place, variant) in paper.variants().enumerate() {
            by_place.resize_with(by_place.len().max(place + 1), Vec::new);
            by_place[place].push(ExportedVariant {
                paper,
                variant,
                number,
                questions: questions(issued, variant, target),
            });
        }
    }
    let picks: Vec<BTreeSet<usize>> =
        by_place.iter().map(|drawn| drawn.iter().map(|drawn| drawn.variant.question).collect()).collect();
    // The first paper has another question at each place, so no place is left empty.
    let mut homes: BTreeMap<usize, usize> = BTreeMap::new();
    let mut open: BTreeMap<usize, BTreeSet<usize>> = BTreeMap::new();
    for (place, drawn) in by_place.iter_mut().enumerate() {
        let marks = drawn[0].marks();
        drawn.retain(|drawn| drawn.marks() == marks);
        homes.insert(drawn[0].variant.question, place);
        for drawn in drawn {
            open.entry(drawn.variant.question).or_default().insert(place);
        }
    }
    for (question, places) in open {
        let emptiest = places.into_iter().min_by_key(|place| homes.values().filter(|home| *home == place).count());
        homes.entry(question).or_insert(emptiest.unwrap_or_default());
    }
    let place = |(place, (mut drawn, picks)): (usize, (Vec<_>, _))| {
        drawn.retain(|drawn: &ExportedVariant| drawn.number == 1 || homes.get(&drawn.variant.question) == Some(&place));
        gather(issued, drawn, picks, most)
    };
    by_place.into_iter().zip(picks).enumerate().map(place).collect()
}

/// A cloze question holds every part but the written ones, which make an essay. Canvas takes one answer a question.
fn questions(issued: &Issued, variant: &Variant, target: Target) -> Vec<Vec<usize>> {
    let parts = issued.question(variant).into_iter().flat_map(|question| question.parts.iter().enumerate());
    let asked = parts.filter(|(_, part)| part.overrides.void.is_none()).map(|(place, _)| place);
    if target == Target::Canvas {
        return asked.map(|part| vec![part]).collect();
    }
    let (written, gaps): (Vec<_>, Vec<_>) = asked.partition(|&part| variant.parts[part].key == Key::Written);
    [gaps, written].into_iter().filter(|parts| !parts.is_empty()).collect()
}

/// The first `most` different variants among the `candidates`.
fn gather<'a>(
    issued: &Issued,
    candidates: Vec<ExportedVariant<'a>>,
    picks: BTreeSet<usize>,
    most: usize,
) -> Result<ExportedSlot<'a>, Diagnostic> {
    let mut place = ExportedSlot { names: Vec::new(), marks: Vec::new(), drawn: Vec::new(), is_cut: false, picks };
    let mut values_seen = HashSet::new();
    let mut words_seen = HashSet::new();
    for drawn in candidates.into_iter().filter(|drawn| !drawn.questions.is_empty()) {
        // Values are quick to compare. Words catch variants that differ only in a value which is never shown.
        let is_new = values_seen.insert(format!("{} {:?}", drawn.variant.question, drawn.variant.values))
            && words_seen.insert(fingerprint(issued, drawn.variant).map_err(in_paper(drawn.paper))?);
        if is_new && place.drawn.len() == most {
            place.is_cut = true;
            break;
        }
        place.drawn.extend(is_new.then_some(drawn));
    }
    if let Some(first) = place.drawn.first() {
        let is_one = place.drawn.iter().all(|drawn| drawn.variant.question == first.variant.question);
        let title = issued.question(first.variant).filter(|_| is_one).map_or("One of several", |only| &only.title);
        place.names = first.questions.iter().map(|parts| name(&format!("Q{} {title}", first.label(parts)))).collect();
        place.marks = first.marks();
    }
    Ok(place)
}

/// A digest of what a student sees and must answer, but for the order of options, which the target shuffles.
fn fingerprint(issued: &Issued, variant: &Variant) -> Result<Vec<u8>, InputError> {
    let wording = QuestionText::of(issued, variant)?;
    let mut seen = format!("{} {:?} {:?}", variant.question, wording.text, wording.figure);
    for part in &wording.parts {
        let key = &part.on_paper.key;
        let is_right = |place| matches!(key, Key::Choice { right, .. } if right.contains(&place));
        let options: BTreeSet<_> =
            part.options.iter().enumerate().map(|(at, (_, text))| (text, is_right(at))).collect();
        seen += &format!("{:?} {options:?} {:?}", part.ask, options.is_empty().then(|| key.written_out()));
    }
    Ok(Sha256::digest(seen).to_vec())
}
