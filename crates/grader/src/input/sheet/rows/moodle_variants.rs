//! Responses to the questions that Flyball exported to Moodle.
//!
//! Moodle draws a variant of each question at random, so a student has not answered their own paper. A row is marked
//! only if the download says which variants it answers, and one paper has them all.

use flyball_exam::issued::{Issued, Key, Paper, PaperPart, Variant};
use flyball_exam::{Diagnostic, DiagnosticKind};
use flyball_files::table::{Row, Table};

use crate::input::sheet::cells::moodle::{self, USE_ITS_MARKS, VariantCode, variant_code};
use crate::input::sheet::layout::{ResponseColumns, SheetLayout};

/// How many rows are looked at to tell whose questions they answer.
const SAMPLE: usize = 50;

/// The responses of one download.
pub struct MoodleVariants<'a> {
    issued: &'a Issued,
    table: &'a Table,
    responses: &'a [ResponseColumns],
    /// The questions of the export, if the quiz has as many.
    in_order: Option<Vec<QuizQuestion>>,
    /// For each place on the paper, whether every paper has the same variant there.
    is_fixed: Vec<bool>,
}

/// One question of the export: the gaps of the variant at this place on a paper, or its written parts.
#[derive(Clone, Copy)]
struct QuizQuestion {
    place: usize,
    is_essay: bool,
}

/// What a row says of the variant that one response answers.
struct Evidence<'a> {
    column: usize,
    asked: QuizQuestion,
    /// The one whose code ends the question's text. Moodle cuts that text short at a `<`.
    coded: Option<&'a Variant>,
    /// The gaps of Moodle's right answer, each as a number if it is one.
    right: Vec<Option<f64>>,
}

/// The paper that a row answers.
pub struct AnsweredPaper<'a> {
    /// `None` if it answers nothing.
    pub paper: Option<usize>,
    pub responses: Vec<ResponseParts<'a>>,
}

/// The parts that the response in one column answers.
pub struct ResponseParts<'a> {
    pub column: usize,
    /// Without those that are void, and then with them.
    pub choices: [Vec<&'a PaperPart>; 2],
}

/// Why a row cannot be marked against any paper.
#[derive(Debug, thiserror::Error)]
enum VariantError {
    #[error("the download does not say which variant response {0} answers")]
    NotStated(usize),
    #[error("this exam has no variant {label}-v{number:03}")]
    Unknown { label: String, number: usize },
    #[error("Moodle gave this student questions from several papers")]
    SeveralPapers,
    #[error("Moodle's right answers are not the keys of this issue of the exam")]
    OtherKeys,
}

impl<'a> MoodleVariants<'a> {
    /// `None` unless the questions or the right answers in `table` are those of an export.
    pub fn find(issued: &'a Issued, table: &'a Table, layout: &'a SheetLayout) -> Option<Self> {
        let responses = &layout.submissions.responses;
        let first = issued.papers.first().filter(|_| !responses.is_empty())?;
        let asked = (0..first.variants().count())
            .flat_map(|place| [false, true].map(|is_essay| QuizQuestion { place, is_essay }));
        let in_order: Vec<QuizQuestion> = asked.filter(|asked| !asked.parts(issued, first, false).is_empty()).collect();
        let is_fixed = |(place, variant)| issued.papers.iter().all(|paper| has_variant(paper, place, variant));
        let variants = Self {
            issued,
            table,
            responses,
            in_order: Some(in_order).filter(|asked| asked.len() == responses.len()),
            is_fixed: first.variants().enumerate().map(is_fixed).collect(),
        };
        let shows_export = |row: &Row, response: &ResponseColumns| {
            let has_keys = |evidence: Evidence| {
                let varies = !variants.is_fixed[evidence.asked.place] && evidence.has_numbers();
                varies && (0..issued.papers.len()).any(|paper| variants.fits(paper, &evidence))
            };
            variant_code(row.cell_or_empty(response.question)).is_some()
                || variants.evidence(row, response).is_ok_and(has_keys)
        };
        let mut rows = table.rows.iter().take(SAMPLE);
        rows.any(|row| responses.iter().any(|response| shows_export(row, response))).then_some(variants)
    }

    /// Whether `column` is one of the responses.
    pub fn reads(&self, column: usize) -> bool {
        self.responses.iter().any(|response| response.column == column)
    }

    /// The paper that has every variant which `row` answers: the student's `own` if that does.
    pub fn answered_paper(&self, row: &Row, own: Option<usize>) -> Result<AnsweredPaper<'a>, Diagnostic> {
        let fault = |error: VariantError| {
            self.table
                .fault(row.line, error.to_string(), format!("Moodle draws its own variants; {USE_ITS_MARKS}"))
                .of_kind(DiagnosticKind::QuizHasMarks)
        };
        let mut all = Vec::new();
        for response in self.responses.iter().filter(|response| !moodle::is_unanswered(row.cell(response.column))) {
            let evidence = self.evidence(row, response).map_err(fault)?;
            if evidence.coded.is_none() && !evidence.has_numbers() && !self.is_fixed[evidence.asked.place] {
                return Err(fault(VariantError::NotStated(response.number)));
            }
            all.push(evidence);
        }
        if all.is_empty() {
            return Ok(AnsweredPaper { paper: self.issued.numbered.then_some(0), responses: Vec::new() });
        }
        let papers = || own.into_iter().chain(0..self.issued.papers.len());
        let Some(paper) = papers().find(|paper| all.iter().all(|evidence| self.fits(*paper, evidence))) else {
            let is_ours = all.iter().all(|evidence| papers().any(|paper| self.fits(paper, evidence)));
            return Err(fault(if is_ours { VariantError::SeveralPapers } else { VariantError::OtherKeys }));
        };
        let on_paper = &self.issued.papers[paper];
        let parts = |evidence: &Evidence| ResponseParts {
            column: evidence.column,
            choices: [false, true].map(|with_void| evidence.asked.parts(self.issued, on_paper, with_void)),
        };
        Ok(AnsweredPaper { paper: Some(paper), responses: all.iter().map(parts).collect() })
    }

    fn evidence(&self, row: &Row, response: &ResponseColumns) -> Result<Evidence<'a>, VariantError> {
        let gaps = moodle::gaps(row.cell_or_empty(response.right)).unwrap_or_default();
        let right = gaps.into_iter().map(|gap| gap.replace(',', ".").parse().ok()).collect();
        let (asked, coded) = match variant_code(row.cell_or_empty(response.question)) {
            Some(VariantCode { label, number }) => {
                let found = self.issued.papers.get(number.wrapping_sub(1)).and_then(|paper| labelled(paper, label));
                let (asked, variant) =
                    found.ok_or_else(|| VariantError::Unknown { label: label.to_owned(), number })?;
                (asked, Some(variant))
            }
            None => {
                let asked = self.in_order.as_ref().and_then(|asked| asked.get(response.number.wrapping_sub(1)));
                (*asked.ok_or(VariantError::NotStated(response.number))?, None)
            }
        };
        if asked.place >= self.is_fixed.len() {
            return Err(VariantError::NotStated(response.number));
        }
        Ok(Evidence { column: response.column, asked, coded, right })
    }

    /// Moodle has the keys as they were when the questions were exported, before or after any correction.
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
        evidence.coded.is_none_or(|variant| has_variant(&self.issued.papers[paper], evidence.asked.place, variant))
            && (!evidence.has_numbers() || has_keys(self.issued) || has_keys(self.issued.as_first_issued()))
    }
}

impl Evidence<'_> {
    fn has_numbers(&self) -> bool {
        self.right.iter().any(Option::is_some)
    }
}

impl QuizQuestion {
    fn parts<'p>(self, issued: &Issued, paper: &'p Paper, with_void: bool) -> Vec<&'p PaperPart> {
        let Some(variant) = paper.variants().nth(self.place) else { return Vec::new() };
        let in_bank = issued.question(variant).into_iter().flat_map(|question| &question.parts);
        let asked =
            variant.parts.iter().zip(in_bank).filter(|(_, in_bank)| with_void || in_bank.overrides.void.is_none());
        asked.map(|(part, _)| part).filter(|part| (part.key == Key::Written) == self.is_essay).collect()
    }
}

/// The question of the export that has this `label`: that of its only part, or what its parts' labels start with.
fn labelled<'p>(paper: &'p Paper, label: &str) -> Option<(QuizQuestion, &'p Variant)> {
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
        Some((QuizQuestion { place, is_essay }, variant))
    })
}

/// Whether `paper` has this `variant` at `place`, but for the order of its options.
fn has_variant(paper: &Paper, place: usize, variant: &Variant) -> bool {
    paper.variants().nth(place).is_some_and(|own| own.question == variant.question && own.values == variant.values)
}
