//! Responses to the questions that Flyball exported to Moodle.
//!
//! Moodle draws a variant of each question at random, so a student has not answered their own paper. A row is marked
//! only if the download says which variants it answers, and one paper has them all.

use flyball_exam::Diagnostic;
use flyball_exam::issued::{Issued, Key, Paper, PaperPart, Variant};
use flyball_files::table::{Row, Table};

use super::layout::Layout;
use super::moodle;
use super::tools::Response;

/// How many rows are looked at to tell whose questions they answer.
const SAMPLE: usize = 50;

pub(super) const USE_ITS_MARKS: &str =
    "the quiz has marked them already, so take the marks from your course's gradebook";

/// The responses of one download.
pub(super) struct Draws<'a> {
    issued: &'a Issued,
    table: &'a Table,
    responses: &'a [Response],
    /// The questions of the export, if the quiz has as many.
    in_order: Option<Vec<Asked>>,
    /// For each place on the paper, whether every paper has the same variant there.
    is_fixed: Vec<bool>,
}

/// One question of the export: the gaps of the variant at this place on a paper, or its written parts.
#[derive(Clone, Copy)]
struct Asked {
    place: usize,
    is_essay: bool,
}

/// What a row says of the variant that one response answers.
struct Evidence<'a> {
    column: usize,
    asked: Asked,
    /// The one whose code ends the question's text. Moodle cuts that text short at a `<`.
    coded: Option<&'a Variant>,
    /// The gaps of Moodle's right answer, each as a number if it is one.
    right: Vec<Option<f64>>,
}

/// The paper that a row answers.
pub(super) struct Drawn<'a> {
    /// `None` if it answers nothing.
    pub paper: Option<usize>,
    /// For each column, the parts that it answers: without those that are void, and with them.
    pub responses: Vec<(usize, [Vec<&'a PaperPart>; 2])>,
}

impl<'a> Draws<'a> {
    /// `None` unless the questions or the right answers in `table` are those of an export.
    pub fn find(issued: &'a Issued, table: &'a Table, layout: &'a Layout) -> Option<Self> {
        let responses = &layout.submissions.responses;
        let first = issued.papers.first().filter(|_| !responses.is_empty())?;
        let asked =
            (0..first.variants().count()).flat_map(|place| [false, true].map(|is_essay| Asked { place, is_essay }));
        let in_order: Vec<Asked> = asked.filter(|asked| !asked.parts(issued, first, false).is_empty()).collect();
        let is_fixed = |(place, variant)| issued.papers.iter().all(|paper| has(paper, place, variant));
        let draws = Self {
            issued,
            table,
            responses,
            in_order: Some(in_order).filter(|asked| asked.len() == responses.len()),
            is_fixed: first.variants().enumerate().map(is_fixed).collect(),
        };
        let shows_export = |row: &Row, response: &Response| {
            let has_keys = |evidence: Evidence| {
                let varies = !draws.is_fixed[evidence.asked.place] && evidence.has_numbers();
                varies && (0..issued.papers.len()).any(|paper| draws.fits(paper, &evidence))
            };
            code(cell(row, response.question)).is_some() || draws.evidence(row, response).is_ok_and(has_keys)
        };
        let mut rows = table.rows.iter().take(SAMPLE);
        rows.any(|row| responses.iter().any(|response| shows_export(row, response))).then_some(draws)
    }

    /// Whether `column` is one of the responses.
    pub fn reads(&self, column: usize) -> bool {
        self.responses.iter().any(|response| response.column == column)
    }

    /// The paper that has every variant which `row` answers: the student's `own` if that does.
    pub fn of(&self, row: &Row, own: Option<usize>) -> Result<Drawn<'a>, Diagnostic> {
        let fault = |problem: String| {
            self.table.fault(row.line, problem, format!("Moodle draws its own variants; {USE_ITS_MARKS}"))
        };
        let mut all = Vec::new();
        for response in self.responses.iter().filter(|response| !moodle::is_unanswered(row.cell(response.column))) {
            let evidence = self.evidence(row, response).map_err(fault)?;
            if evidence.coded.is_none() && !evidence.has_numbers() && !self.is_fixed[evidence.asked.place] {
                return Err(fault(unsaid(response)));
            }
            all.push(evidence);
        }
        if all.is_empty() {
            return Ok(Drawn { paper: self.issued.numbered.then_some(0), responses: Vec::new() });
        }
        let papers = || own.into_iter().chain(0..self.issued.papers.len());
        let Some(paper) = papers().find(|paper| all.iter().all(|evidence| self.fits(*paper, evidence))) else {
            let is_ours = all.iter().all(|evidence| papers().any(|paper| self.fits(paper, evidence)));
            return Err(fault(match is_ours {
                true => "Moodle gave this student questions from several papers".to_owned(),
                false => "Moodle's right answers are not the keys of this issue of the exam".to_owned(),
            }));
        };
        let on_paper = &self.issued.papers[paper];
        let parts =
            |evidence: &Evidence| [false, true].map(|with_void| evidence.asked.parts(self.issued, on_paper, with_void));
        Ok(Drawn {
            paper: Some(paper),
            responses: all.iter().map(|evidence| (evidence.column, parts(evidence))).collect(),
        })
    }

    /// The error is the problem.
    fn evidence(&self, row: &Row, response: &Response) -> Result<Evidence<'a>, String> {
        let gaps = moodle::gaps(cell(row, response.right)).unwrap_or_default();
        let right = gaps.into_iter().map(|gap| gap.replace(',', ".").parse().ok()).collect();
        let (asked, coded) = match code(cell(row, response.question)) {
            Some((label, number)) => {
                let found = self.issued.papers.get(number.wrapping_sub(1)).and_then(|paper| labelled(paper, label));
                let (asked, variant) = found.ok_or_else(|| format!("this exam has no variant {label}-v{number:03}"))?;
                (asked, Some(variant))
            }
            None => {
                let asked = self.in_order.as_ref().and_then(|asked| asked.get(response.number.wrapping_sub(1)));
                (*asked.ok_or_else(|| unsaid(response))?, None)
            }
        };
        if asked.place >= self.is_fixed.len() {
            return Err(unsaid(response));
        }
        Ok(Evidence { column: response.column, asked, coded, right })
    }

    /// Moodle has the keys as they were when the questions were exported, before or after any mending.
    fn fits(&self, paper: usize, evidence: &Evidence) -> bool {
        let has_keys = |issued: &Issued| {
            let Some(paper) = issued.papers.get(paper) else { return false };
            let parts = evidence.asked.parts(issued, paper, false);
            let agrees = |(part, right): (&&PaperPart, &Option<f64>)| match (&part.key, right) {
                (Key::Number(key), Some(right)) => (key - right).abs() <= 1e-6 * key.abs(),
                (Key::Number(_), None) => false,
                _ => true,
            };
            parts.len() == evidence.right.len() && parts.iter().zip(&evidence.right).all(agrees)
        };
        evidence.coded.is_none_or(|variant| has(&self.issued.papers[paper], evidence.asked.place, variant))
            && (!evidence.has_numbers() || has_keys(self.issued) || has_keys(self.issued.as_first_issued()))
    }
}

impl Evidence<'_> {
    fn has_numbers(&self) -> bool {
        self.right.iter().any(Option::is_some)
    }
}

impl Asked {
    fn parts<'p>(self, issued: &Issued, paper: &'p Paper, with_void: bool) -> Vec<&'p PaperPart> {
        let Some(variant) = paper.variants().nth(self.place) else { return Vec::new() };
        let in_bank = issued.question(variant).into_iter().flat_map(|question| &question.parts);
        let asked =
            variant.parts.iter().zip(in_bank).filter(|(_, in_bank)| with_void || in_bank.overrides.void.is_none());
        asked.map(|(part, _)| part).filter(|part| (part.key == Key::Written) == self.is_essay).collect()
    }
}

/// The label and the paper's number in `Variant 3b-v007`, with which each exported question ends.
pub(super) fn code(text: &str) -> Option<(&str, usize)> {
    let (_, rest) = text.rsplit_once("Variant ")?;
    let (label, number) = rest.split_whitespace().next()?.rsplit_once("-v")?;
    Some((label, number.parse().ok()?)).filter(|_| label.starts_with(|c: char| c.is_ascii_digit()))
}

/// The question of the export that has this `label`: that of its only part, or what its parts' labels start with.
fn labelled<'p>(paper: &'p Paper, label: &str) -> Option<(Asked, &'p Variant)> {
    let stem = label.trim_end_matches("-written");
    let is_under = |part: &&PaperPart| {
        let is_number = stem.ends_with(|c: char| c.is_ascii_digit());
        let rest = part.label.strip_prefix(stem);
        rest.is_some_and(|rest| {
            rest.is_empty() || rest.starts_with(|c: char| c == '.' || is_number && c.is_alphabetic())
        })
    };
    paper.variants().enumerate().find_map(|(place, variant)| {
        let mut parts = variant.parts.iter().filter(is_under).peekable();
        parts.peek()?;
        let is_essay = stem != label || parts.all(|part| part.key == Key::Written);
        Some((Asked { place, is_essay }, variant))
    })
}

/// Whether `paper` has this `variant` at `place`, but for the order of its options.
fn has(paper: &Paper, place: usize, variant: &Variant) -> bool {
    paper.variants().nth(place).is_some_and(|own| own.question == variant.question && own.values == variant.values)
}

fn unsaid(response: &Response) -> String {
    format!("the download does not say which variant response {} answers", response.number)
}

fn cell(row: &Row, column: Option<usize>) -> &str {
    column.map_or("", |column| row.cell(column))
}
