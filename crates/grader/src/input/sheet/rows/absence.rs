//! The ways in which a row says that its student was absent.

use flyball_files::table::Row;
use flyball_files::table::headings::normalise;

use crate::input::sheet::cells::absence::{is_absence_word, may_say_absent, says_absent};
use crate::input::sheet::index::ExamIndex;
use crate::input::sheet::layout::{Holds, PartColumn, SheetLayout, SheetShape};
use crate::reading::tidy::is_blank;

/// What a row says of its student's absence.
pub enum Absence<'r> {
    NotStated,
    Stated,
    /// It has this word, and answers or marks too.
    Contradicted(&'r str),
}

/// What one cell says.
#[derive(PartialEq)]
enum CellMeaning {
    Work,
    Absent,
    /// A word that could be a written answer, but hardly a student's only one.
    AbsentIfAlone,
    /// `AB` under a choice is an answer, unless another cell says that the student was absent.
    Either,
}

/// Only a row that is `by_hand` can say so in place of an answer: what a student typed into a form is their answer.
pub fn stated_in<'r>(row: &'r Row, layout: &SheetLayout, index: &ExamIndex, by_hand: bool) -> Absence<'r> {
    let extra = layout.extras.iter().find(|extra| extra.kind.means_absent(row.cell(extra.column)));
    let mut word = extra.map(|extra| row.cell(extra.column));
    let paper = layout.paper.map(|column| row.cell(column));
    word = word.or(paper.filter(|text| may_say_absent(text) && index.find_paper(text).is_none()));
    word = word.or(Some(row.cell(layout.student)).filter(|text| index.issued.numbered && says_absent(text)));

    let mut has_work = false;
    let mut has_lone_word = false;
    let mut look_at = |column: usize, label: Option<usize>| {
        let text = row.cell(column);
        let meaning = if by_hand { cell_meaning(text, label, index) } else { CellMeaning::Work };
        match meaning {
            CellMeaning::Work => has_work = has_work || !is_blank(text),
            CellMeaning::Absent => word = Some(text),
            CellMeaning::AbsentIfAlone => has_lone_word = true,
            CellMeaning::Either => {}
        }
    };
    match &layout.shape {
        SheetShape::RowPerScript(columns) => {
            for &PartColumn { column, holds } in columns {
                look_at(column, if let Holds::Answer(label) = holds { Some(label) } else { None });
            }
        }
        SheetShape::RowPerAnswer(columns) => {
            let label = columns.label(row, &index.labels);
            if let Some(column) = columns.answer {
                look_at(column, label);
            }
            if let Some(column) = columns.marks {
                look_at(column, None);
            }
            if may_say_absent(row.cell(columns.part)) && label.is_none() {
                look_at(columns.part, None);
            }
        }
    }
    match (word, has_work) {
        (Some(word), true) => Absence::Contradicted(word),
        (Some(_), false) => Absence::Stated,
        (None, false) if has_lone_word => Absence::Stated,
        (None, _) => Absence::NotStated,
    }
}

/// `label` is that of the part whose answers the cell's column holds.
fn cell_meaning(text: &str, label: Option<usize>, index: &ExamIndex) -> CellMeaning {
    if !may_say_absent(text) {
        return CellMeaning::Work;
    }
    let Some(label) = label else { return CellMeaning::Absent };
    let word = normalise(text);
    if index.written.contains(&label) {
        return if is_absence_word(&word) {
            CellMeaning::AbsentIfAlone
        } else if says_absent(text) {
            CellMeaning::Work
        } else if word == "abs" {
            CellMeaning::AbsentIfAlone
        } else {
            CellMeaning::Either
        };
    }
    let options = index.most_options[label];
    if options == 0 {
        return CellMeaning::Absent;
    }
    let is_letter = |c: u8| c.is_ascii_lowercase() && usize::from(c - b'a') < options;
    let is_option = || {
        let parts = index.issued.questions.iter().flat_map(|question| &question.parts);
        parts.flat_map(|part| part.answer.options()).any(|option| normalise(option) == word)
    };
    if word.bytes().all(is_letter) || is_option() { CellMeaning::Either } else { CellMeaning::Absent }
}
