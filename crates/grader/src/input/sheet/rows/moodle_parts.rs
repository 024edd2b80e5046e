//! Which parts of a paper one of Moodle's responses answers.

use flyball_exam::issued::{Key, Paper, PaperPart};

use crate::input::sheet::cells::moodle::gaps;

/// The parts that response `number` of `responses` answers. A quiz may have an entry for each question of the paper,
/// for each bank question in it, for each part, or for each bank question's gaps and then its written parts; the count
/// tells which.
pub fn parts_of_response(paper: &Paper, number: usize, responses: usize) -> Vec<&PaperPart> {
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

pub fn parts_of_question(paper: &Paper, number: usize) -> Vec<&PaperPart> {
    paper.questions.iter().filter(|question| question.number == number).flat_map(|question| question.parts()).collect()
}

/// Shares out `cell` among `parts`; `None` if they do not pair up. Written parts need have no gaps, and one essay
/// may answer several.
pub fn split_among<'p, 'c>(mut parts: Vec<&'p PaperPart>, cell: &'c str) -> Option<Vec<(&'p PaperPart, &'c str)>> {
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
