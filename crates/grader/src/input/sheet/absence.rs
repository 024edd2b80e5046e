//! The ways in which a row says that its student was absent.

use std::collections::HashSet;
use std::sync::LazyLock;

use flyball_files::table::Row;
use flyball_files::table::columns::gist;
use flyball_files::table::exports::is_among;

use super::filled::AS_TYPED;
use super::index::Index;
use super::layout::Layout;
use super::shape::{Holds, Shape};
use crate::reading::tidy::is_blank;

/// Words that say so wherever they stand, as gists.
const WORDS: &str = "absent absente absentee absence absant ausente assente abwesend afwezig fehlt gefehlt \
    nichterschienen nichtteilgenommen faltou nopresentado nopresentada défaillant nieobecny nieobecna frånvarande \
    fraværende girmedi неявка отсутствовал отсутствовала отсутствует अनुपस्थित غائب غائبة غياب 缺考 缺席 欠席 결시 \
    noshow didnotsit didnotattend didnotappear didnotwrite notpresent notappeared notattended wasabsent excused onleave";

/// Short forms, which in a column that Flyball does not know could be anything.
const SHORT: &str = "ab abs abst absnt abw aus aa aaa abi abj np dna dns sick leave";

/// Headings of columns that say who came, and of those that may.
const ATTENDANCE: &str = "status attendance attended present presence presentabsent pa ap statut présence \
    anwesenheit anwesend asistencia estado presença presenza";
const REMARKS: &str = "remark remarks note notes comment comments result total";

static LONG: LazyLock<HashSet<String>> = LazyLock::new(|| WORDS.split_whitespace().map(gist).collect());

/// A column that holds neither answers nor marks.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Aside {
    /// It says whether the student came, so that `A` and `no` are an absence.
    Attendance,
    /// It is headed `Absent`, so that `yes` and a tick are.
    Absent,
    Remarks,
    Unknown,
}

impl Aside {
    pub fn of(heading: &str) -> Self {
        let heading = gist(heading);
        if is_among(ATTENDANCE, &heading) {
            Self::Attendance
        } else if LONG.contains(&heading) {
            Self::Absent
        } else if is_among(REMARKS, &heading) {
            Self::Remarks
        } else {
            Self::Unknown
        }
    }

    fn says_absent(self, text: &str) -> bool {
        let is_one_of = |words| is_among(words, &text.to_lowercase());
        match self {
            Self::Attendance => is_any_word(text) || is_one_of("a n no non nein false"),
            Self::Absent => is_any_word(text) || is_one_of("a y yes oui ja sí si sim x true 1 ✓ ✔"),
            Self::Remarks => is_any_word(text),
            Self::Unknown => is_word(text),
        }
    }
}

/// What a row says of its student's absence.
pub(super) enum Said<'r> {
    Nothing,
    Absent,
    /// It has this word, and answers or marks too.
    Both(&'r str),
}

/// What one cell says.
#[derive(PartialEq)]
enum Cell {
    Work,
    Absent,
    /// A word that could be a written answer, but hardly a student's only one.
    AbsentIfAlone,
    /// `AB` under a choice is an answer, unless another cell says that the student was absent.
    Either,
}

/// Only a row that is `by_hand` can say so in place of an answer: what a student typed into a form is their answer.
pub(super) fn said_in<'r>(row: &'r Row, layout: &Layout, index: &Index, by_hand: bool) -> Said<'r> {
    let mut aside = layout.asides.iter().map(|&(column, kind)| (row.cell(column), kind));
    let mut word = aside.find(|(text, kind)| kind.says_absent(text)).map(|(text, _)| text);
    let paper = layout.paper.map(|column| row.cell(column));
    word = word.or(paper.filter(|text| is_any_word(text) && index.only(text).is_none()));
    word = word.or(Some(row.cell(layout.student)).filter(|text| index.issued.numbered && is_word(text)));

    let mut has_work = false;
    let mut has_lone_word = false;
    let mut look_at = |column: usize, label: Option<usize>| {
        let text = row.cell(column);
        match if by_hand { cell(text, label, index) } else { Cell::Work } {
            Cell::Work => has_work = has_work || !is_blank(text),
            Cell::Absent => word = Some(text),
            Cell::AbsentIfAlone => has_lone_word = true,
            Cell::Either => {}
        }
    };
    match &layout.shape {
        Shape::RowAScript(columns) => {
            for &(column, holds) in columns {
                look_at(column, if let Holds::Answer(label) = holds { Some(label) } else { None });
            }
        }
        Shape::RowAnAnswer(columns) => {
            let label = columns.label(row, &index.labels);
            columns.answer.into_iter().for_each(|column| look_at(column, label));
            columns.marks.into_iter().for_each(|column| look_at(column, None));
            if is_any_word(row.cell(columns.part)) && label.is_none() {
                look_at(columns.part, None);
            }
        }
    }
    match (word, has_work) {
        (Some(word), true) => Said::Both(word),
        (Some(_), false) => Said::Absent,
        (None, false) if has_lone_word => Said::Absent,
        (None, _) => Said::Nothing,
    }
}

/// `label` is that of the part whose answers the cell's column holds.
fn cell(text: &str, label: Option<usize>, index: &Index) -> Cell {
    if !is_any_word(text) {
        return Cell::Work;
    }
    let Some(label) = label else { return Cell::Absent };
    let word = gist(text);
    if index.written.contains(&label) {
        return match (LONG.contains(&word), is_word(text)) {
            (true, _) => Cell::AbsentIfAlone,
            (false, true) => Cell::Work,
            (false, false) if word == "abs" => Cell::AbsentIfAlone,
            (false, false) => Cell::Either,
        };
    }
    let options = index.most_options[label];
    if options == 0 {
        return Cell::Absent;
    }
    let is_letter = |c: u8| c.is_ascii_lowercase() && usize::from(c - b'a') < options;
    let is_option = || {
        let parts = index.issued.questions.iter().flat_map(|question| &question.parts);
        parts.flat_map(|part| part.answer.options()).any(|option| gist(option) == word)
    };
    if word.bytes().all(is_letter) || is_option() { Cell::Either } else { Cell::Absent }
}

/// This runs on every cell, so it turns nearly all of them away by their first two letters.
fn may_be_word(text: &str) -> bool {
    static STARTS: LazyLock<Vec<[char; 2]>> =
        LazyLock::new(|| WORDS.split_whitespace().chain(SHORT.split(' ')).filter_map(start).collect());
    let has_digit = || text.bytes().any(|c| c.is_ascii_digit());
    let starts_alike = || !text.is_ascii() || start(text).is_some_and(|start| STARTS.contains(&start));
    (2..=80).contains(&text.len()) && !has_digit() && starts_alike() && !text.starts_with(AS_TYPED)
}

fn start(text: &str) -> Option<[char; 2]> {
    let mut letters = text.chars().filter(|c| c.is_alphabetic()).map(|c| c.to_ascii_lowercase());
    Some([letters.next()?, letters.next()?])
}

/// Whether `text` is one of [`WORDS`], or starts with one, as `Absent (medical)` does.
fn is_word(text: &str) -> bool {
    let first = || text.split([' ', ',', ':', '-', '(']).find(|word| !word.is_empty()).unwrap_or_default();
    may_be_word(text) && (LONG.contains(&gist(text)) || LONG.contains(&gist(first())))
}

/// The same, or one of the [`SHORT`] forms.
pub(super) fn is_any_word(text: &str) -> bool {
    may_be_word(text) && (is_among(SHORT, &gist(text)) || is_word(text))
}
