//! The results as one workbook, in which every cell has its type, so that no id or answer turns into a number.

use std::fs::File;

use flyball_exam::Marks;
use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Workbook, Worksheet, XlsxError};

use super::cells::Cell;
use super::{review, rows};
use crate::marking::{MarkedPart, MarkedScript};
use crate::results::class::{Class, ClassMember};
use crate::results::statistics::Statistics;

/// A cell holds 32,767 units of UTF-16, and a character may take two.
const MOST_CHARACTERS: usize = 16_000;

/// One student's marks, as the workbook needs them.
pub(super) struct WorkbookMarks {
    /// Without a sheet of parts, only the parts that await the instructor remain in it.
    pub marked: Option<MarkedScript>,
    pub questions: Vec<Option<Marks>>,
}

pub(super) struct ResultsWorkbook<'a> {
    pub class: &'a Class<'a>,
    /// One for each of the class's members.
    pub for_workbook: &'a [WorkbookMarks],
    pub statistics: &'a Statistics,
    /// Whether there is a sheet of parts.
    pub has_answers: bool,
}

impl ResultsWorkbook<'_> {
    pub fn write(&self, file: &mut File) -> Result<(), XlsxError> {
        let mut book = Workbook::new();
        // A fixed date makes the same marks give the same bytes.
        book.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?));
        let issued = self.class.issued;
        let marks = self.students().map(|(member, for_workbook)| {
            rows::marks(issued, member, for_workbook.marked.as_ref(), &for_workbook.questions)
        });
        write_table(book.add_worksheet().set_name("Marks")?, &rows::marks_header(issued), marks)?;
        if self.has_answers {
            let parts = self.parts().map(|(member, part)| rows::part(member, part));
            write_table(book.add_worksheet().set_name("Parts")?, &rows::PARTS, parts)?;
        }

        // Marks typed here would be lost at the next marking, so there is no column for them.
        let header: Vec<&str> = review::HEADER.into_iter().filter(|heading| *heading != "marks").collect();
        let awaiting = self.parts().filter(|(_, part)| part.awaits_instructor()).map(|(member, part)| {
            let cells = review::row(member, part).into_iter().zip(review::HEADER);
            cells.filter(|(_, heading)| *heading != "marks").map(|(cell, _)| cell)
        });
        write_table(book.add_worksheet().set_name("Review")?, &header, awaiting)?;
        write_statistics(&mut book, self.statistics)?;
        book.save_to_writer(file)
    }

    fn students(&self) -> impl Iterator<Item = (&ClassMember<'_>, &WorkbookMarks)> {
        self.class.members.iter().zip(self.for_workbook)
    }

    fn parts(&self) -> impl Iterator<Item = (&ClassMember<'_>, &MarkedPart)> {
        self.students().flat_map(|(member, for_workbook)| {
            for_workbook.marked.iter().flat_map(|marked| &marked.parts).map(move |part| (member, part))
        })
    }
}

enum CellValue<'a> {
    Text(&'a str),
    Number(Option<f64>),
}

impl<'a> From<Cell<'a>> for CellValue<'a> {
    fn from(cell: Cell<'a>) -> Self {
        match cell {
            Cell::Text(text) | Cell::Words(text) => Self::Text(text),
            Cell::Marks(marks) => Self::Number(marks.map(Marks::to_f64)),
        }
    }
}

fn count(count: usize) -> CellValue<'static> {
    CellValue::Number(Some(count as f64))
}

fn write_statistics(book: &mut Workbook, statistics: &Statistics) -> Result<(), XlsxError> {
    use CellValue::{Number, Text};
    let Statistics { spread, parts, lookalikes, .. } = statistics;
    let shared: Vec<_> = parts.iter().map(|part| part.agreement.as_ref().map(|on| on.answer.to_string())).collect();
    let header = [
        "part",
        "question",
        "place",
        "scripts",
        "blank",
        "difficulty",
        "discrimination",
        "commonest_slip",
        "slipped",
        "other_answer",
        "agreeing",
    ];
    let labels: Vec<String> = parts.iter().map(|part| part.labels.join(", ")).collect();
    let rows = parts.iter().zip(&labels).zip(&shared).map(|((part, labels), shared)| {
        [
            Text(labels),
            Text(&part.question),
            count(part.place + 1),
            count(part.scripts),
            count(part.blank),
            Number(part.difficulty),
            Number(part.discrimination),
            Text(part.slips.first().map_or("", |slip| slip.name)),
            Number(part.slips.first().map(|slip| slip.answers as f64)),
            Text(shared.as_deref().unwrap_or_default()),
            Number(part.agreement.as_ref().map(|on| on.students as f64)),
        ]
    });
    write_table(book.add_worksheet().set_name("Statistics")?, &header, rows)?;

    let figures =
        spread.iter().flat_map(|spread| spread.figures()).map(|(name, value)| [Text(name), Number(Some(value))]);
    write_table(book.add_worksheet().set_name("Spread")?, &["statistic", "value"], figures)?;

    let labels: Vec<String> = lookalikes.iter().map(|script| script.parts.join(", ")).collect();
    let rows = lookalikes
        .iter()
        .zip(&labels)
        .map(|(script, labels)| [Text(&script.student), Text(&script.paper), Text(labels), count(script.wrong)]);
    let header = ["student", "other_paper", "parts_that_match", "wrong_numbers"];
    write_table(book.add_worksheet().set_name("To look into")?, &header, rows)
}

fn write_table<'a>(
    sheet: &mut Worksheet,
    header: &[impl AsRef<str>],
    rows: impl Iterator<Item: IntoIterator<Item: Into<CellValue<'a>>>>,
) -> Result<(), XlsxError> {
    let bold = Format::new().set_bold();
    let mut widths = Vec::new();
    let mut last_row = 0;
    for (column, heading) in (0..).zip(header) {
        sheet.write_string_with_format(0, column, heading.as_ref(), &bold)?;
        // The filter's button takes some room.
        widths.push(heading.as_ref().len() + 2);
    }
    for (row, cells) in (1..).zip(rows) {
        for ((column, cell), width) in (0..).zip(cells).zip(&mut widths) {
            match cell.into() {
                CellValue::Text("") | CellValue::Number(None) => {}
                CellValue::Text(text) => {
                    let end = text.char_indices().nth(MOST_CHARACTERS).map_or(text.len(), |(end, _)| end);
                    sheet.write_string(row, column, &text[..end])?;
                    *width = text.len().max(*width);
                }
                CellValue::Number(Some(number)) => {
                    sheet.write_number(row, column, (number * 100.0).round() / 100.0)?;
                }
            }
        }
        last_row = row;
    }
    for (column, width) in (0..).zip(&widths) {
        sheet.set_column_width(column, (*width).min(60) as f64 + 2.0)?;
    }
    let last_column = u16::try_from(widths.len().saturating_sub(1)).unwrap_or(u16::MAX);
    sheet.autofilter(0, 0, last_row, last_column)?.set_freeze_panes(1, 1).map(drop)
}
