//! Moodle's responses, in which one cell holds all the gaps of a question.

use flyball_exam::issued::{Key, Paper, PaperPart};

use crate::reading::tidy::is_blank;

/// The parts that response `number` of `responses` answers. A quiz may have an entry for each question of the paper,
/// for each bank question in it, for each part, or for each bank question's gaps and then its written parts; the count
/// tells which.
pub(super) fn parts_of_response(paper: &Paper, number: usize, responses: usize) -> Vec<&PaperPart> {
    let place = number.wrapping_sub(1);
    if responses == paper.variants().count() {
        paper.variants().nth(place).map(|variant| variant.parts.iter().collect()).unwrap_or_default()
    } else if responses == paper.parts().count() {
        paper.parts().nth(place).into_iter().collect()
    } else if responses == gaps_and_essays(paper).count() {
        gaps_and_essays(paper).nth(place).unwrap_or_default()
    } else {
        parts_of_question(paper, number)
    }
}

fn gaps_and_essays(paper: &Paper) -> impl Iterator<Item = Vec<&PaperPart>> {
    let split = paper.variants().map(|variant| variant.parts.iter().partition(|part| part.key != Key::Written));
    split.flat_map(<[Vec<_>; 2]>::from).filter(|parts| !parts.is_empty())
}

pub(super) fn parts_of_question(paper: &Paper, number: usize) -> Vec<&PaperPart> {
    paper.questions.iter().filter(|question| question.number == number).flat_map(|question| question.parts()).collect()
}

/// Shares out `cell` among `parts`; `None` if they do not pair up. Written parts need have no gaps, and one essay
/// may answer several.
pub(super) fn share<'p, 'c>(mut parts: Vec<&'p PaperPart>, cell: &'c str) -> Option<Vec<(&'p PaperPart, &'c str)>> {
    let is_prose = matches!(parts[..], [only] if only.key == Key::Written);
    let gaps = gaps(cell).filter(|_| !is_prose).unwrap_or_else(|| vec![cell]);
    if gaps.len() == 1 && !parts.is_empty() && parts.iter().all(|part| part.key == Key::Written) {
        return Some(parts.into_iter().map(|part| (part, gaps[0])).collect());
    }
    if gaps.len() != parts.len() {
        parts.retain(|part| part.key != Key::Written);
    }
    (gaps.len() == parts.len()).then(|| parts.into_iter().zip(gaps).collect())
}

/// Whether `cell` is a dash, or has nothing in any of its gaps.
pub(super) fn is_unanswered(cell: &str) -> bool {
    is_blank(cell) || gaps(cell).is_some_and(|gaps| gaps.iter().all(|gap| gap.is_empty()))
}

/// The answers in `part 1: 31.4; part 2: 50.7`. The word is in the site's language, and nothing in an answer is escaped.
pub(super) fn gaps(cell: &str) -> Option<Vec<&str>> {
    let (first, mut rest) = cell.split_once(':')?;
    let word =
        first.trim_end().strip_suffix('1').filter(|word| word.ends_with(' ') && !word.contains(char::is_numeric))?;
    let before_colon = &first[first.trim_end().len()..];
    let mut gaps = Vec::new();
    while let Some((gap, later)) = rest.split_once(&format!("; {word}{}{before_colon}:", gaps.len() + 2)) {
        gaps.push(gap.trim());
        rest = later;
    }
    gaps.push(rest.trim());
    Some(gaps)
}
