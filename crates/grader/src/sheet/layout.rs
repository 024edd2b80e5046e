//! Which column of a sheet holds what.

use super::labels::Labels;
use crate::table::columns::{self, gist};
use crate::table::exports::{Tool, response_number};
use crate::table::{Heading, Mapping, Table};
use crate::{Diagnostic, Diagnostics};

const PART: [&str; 4] = ["part", "label", "partlabel", "item"];
const ANSWER: [&str; 6] = ["answer", "ans", "typed", "response", "studentanswer", "value"];
const MARKS: [&str; 5] = ["marks", "mark", "marksgiven", "marksawarded", "marksobtained"];

/// The other columns of Flyball's own `review.csv` and `parts.csv`.
const REPORTED: &str = "verdict outof counted reason readas slip proposed proposedmarks byinstructor paper";

/// What a column holds, where each row is a script.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Holds {
    /// The answers to the part with this label.
    Answer(usize),
    /// The instructor's marks for the part with this label.
    Marks(usize),
    /// The answers to all the parts of the question with this number.
    Question(usize),
    /// Moodle's response with this number.
    Response(usize),
}

/// The columns of a sheet in which each row is one answer.
pub(super) struct AnswerColumns {
    pub part: usize,
    /// Present if the question's number stands apart from the part's letter.
    pub question: Option<usize>,
    pub answer: Option<usize>,
    pub unit: Option<usize>,
    pub marks: Option<usize>,
}

pub(super) enum Shape {
    RowAScript(Vec<(usize, Holds)>),
    RowAnAnswer(AnswerColumns),
}

/// The columns of one sheet.
pub(super) struct Layout {
    pub student: usize,
    /// Only where papers are numbered.
    pub paper: Option<usize>,
    pub shape: Shape,
    /// Whether Flyball wrote it, so that its answers are only copies.
    pub is_report: bool,
}

fn is_paper(heading: &str) -> bool {
    columns::is_numbered(heading, "paper") || columns::is_numbered(heading, "questionpaper")
}

fn is_question(heading: &str) -> bool {
    columns::is_numbered(heading, "question") || columns::is_numbered(heading, "q")
}

/// Whether `heading` means something in a sheet.
pub(super) fn knows(labels: &Labels, heading: &str) -> bool {
    let gist = gist(heading);
    [&PART[..], &ANSWER, &MARKS, &["unit"]].iter().any(|words| words.contains(&gist.as_str()))
        || columns::is_name(heading)
        || is_paper(heading)
        || is_question(heading)
        || labels.question(heading).is_some()
        || holds(labels, &Heading::Written(heading.to_owned()), None).is_some()
}

/// What a column holds, and how doubtful that is: a mapping beats a label, which beats a title that starts with one.
fn holds(labels: &Labels, heading: &Heading, tool: Option<Tool>) -> Option<(u8, Holds)> {
    let text = heading.text();
    let text = text.split_once(": ").filter(|_| tool == Some(Tool::CanvasQuiz)).map_or(text, |(_, title)| title);
    let named = labels.find(text).map(Holds::Answer).or_else(|| labels.marked(text).map(Holds::Marks));
    if heading.is_mapped() {
        return Some((0, named.or_else(|| labels.question(text).map(Holds::Question))?));
    }
    let titled = || Some((2, Holds::Answer(labels.leading(text)?)));
    named.or_else(|| response_number(text).map(Holds::Response)).map(|holds| (1, holds)).or_else(titled)
}

impl Layout {
    /// Finds the columns of `table`. An id `fits` if it is on the roster.
    pub fn of(
        table: &mut Table,
        labels: &Labels,
        numbered: bool,
        fits: &dyn Fn(&str) -> bool,
    ) -> Result<Self, Diagnostics> {
        let (student, paper) = (table.student_column(fits)?, table.column(is_paper)?);
        let columns = script_columns(table, labels)?;
        let shape = if columns.is_empty() { answer_columns(table)? } else { Some(Shape::RowAScript(columns)) };
        let is_report = matches!(shape, Some(Shape::RowAnAnswer(_))) && table.written("verdict").is_some();
        let is_spare = |column: &usize| {
            let heading = &table.headings[*column];
            let is_empty = || heading.text().is_empty() && table.rows.iter().all(|row| row.cell(*column).is_empty());
            let is_used = [Some(student), paper].contains(&Some(*column))
                || shape.as_ref().is_some_and(|shape| shape.uses(*column))
                || columns::is_student(heading.text())
                || columns::is_name(heading.text())
                || is_report && REPORTED.split(' ').any(|own| own == gist(heading.text()));
            !(is_used || *heading == Heading::Ignored || is_empty())
        };
        let spare: Vec<usize> = (0..table.headings.len()).filter(is_spare).collect();
        let (line, all) = (table.header.line, labels.in_order.join(", "));
        let Some(shape) = shape else {
            let flags = labels.in_order.iter().zip(&spare).map(|(label, at)| Mapping::flag(label, &table.header, *at));
            let hint = match flags.collect::<Vec<_>>().join(" ") {
                flags if flags.is_empty() => format!("add a column for each of the parts {all}"),
                flags => format!("say which column holds which part. If they are in the paper's order, add {flags}"),
            };
            return Err(table.fault(line, "no column is headed with a part of this exam", hint).into());
        };
        let unheaded = (0..labels.in_order.len()).find(|label| !shape.answers(*label));
        for column in spare {
            let heading = table.header.cell(column);
            let problem = format!("column {} (`{heading}`) is no part of this exam, and was passed over", column + 1);
            let flag = Mapping::flag(labels.in_order.get(unheaded.unwrap_or(0)).unwrap_or(&"1"), &table.header, column);
            table.warn(line, problem, format!("if it holds answers, name their part ({all}), as in {flag}"));
        }
        if is_report && table.written("slip").is_some() && shape.has_marks() {
            let problem = "every mark in this file is taken as yours, and will not follow a mended key";
            table.warn(line, problem, "keep only the rows that you marked, or fill in review.csv instead");
        }
        Ok(Self { student, paper: paper.filter(|_| numbered), shape, is_report })
    }
}

impl Shape {
    fn uses(&self, column: usize) -> bool {
        match self {
            Self::RowAScript(columns) => columns.iter().any(|(own, _)| *own == column),
            Self::RowAnAnswer(at) => [Some(at.part), at.question, at.answer, at.unit, at.marks].contains(&Some(column)),
        }
    }

    fn any(&self, is_it: impl Fn(Holds) -> bool) -> bool {
        matches!(self, Self::RowAScript(columns) if columns.iter().any(|(_, holds)| is_it(*holds)))
    }

    /// Whether a column is given over to the answers of this part.
    pub fn answers(&self, label: usize) -> bool {
        self.any(|holds| holds == Holds::Answer(label))
    }

    /// Whether the sheet has a place for this part's answers or marks.
    pub fn covers(&self, label: usize) -> bool {
        self.answers(label) || self.any(|holds| holds == Holds::Marks(label))
    }

    pub fn has_answers(&self) -> bool {
        self.any(|holds| !matches!(holds, Holds::Marks(_)))
            || matches!(self, Self::RowAnAnswer(at) if at.answer.is_some())
    }

    pub fn has_marks(&self) -> bool {
        self.any(|holds| matches!(holds, Holds::Marks(_)))
            || matches!(self, Self::RowAnAnswer(at) if at.marks.is_some())
    }
}

fn script_columns(table: &Table, labels: &Labels) -> Result<Vec<(usize, Holds)>, Diagnostics> {
    let headings = table.headings.iter().enumerate();
    let mut found: Vec<_> =
        headings.filter_map(|(at, heading)| Some((at, holds(labels, heading, table.tool)?))).collect();
    found.sort_by_key(|(_, (doubt, _))| *doubt);
    let (mut kept, mut faults) = (Vec::<(usize, (u8, Holds))>::new(), Vec::new());
    for (column, (doubt, holds)) in found {
        match kept.iter().find(|(_, (_, earlier))| *earlier == holds) {
            None => kept.push((column, (doubt, holds))),
            Some((_, (earlier, _))) if *earlier < doubt => {}
            Some(_) => {
                let what = match holds {
                    Holds::Answer(label) => format!("part {}", labels.in_order[label]),
                    Holds::Marks(label) => format!("the marks of part {}", labels.in_order[label]),
                    Holds::Question(number) | Holds::Response(number) => format!("question {number}"),
                };
                let problem = format!("`{}` is a second column for {what}", table.header.cell(column));
                let hint = format!("remove one, or add {}", Mapping::flag("ignore", &table.header, column));
                faults.push(table.fault(table.header.line, problem, hint));
            }
        }
    }
    Diagnostics(faults).or(kept.into_iter().map(|(column, (_, holds))| (column, holds)).collect())
}

fn answer_columns(table: &Table) -> Result<Option<Shape>, Diagnostic> {
    if ["part", "question", "answer", "value", "unit", "marks"].iter().all(|heading| table.written(heading).is_some()) {
        let problem = "this is the exam's key, and holds nobody's answers";
        return Err(table.fault(table.header.line, problem, format!("fill in {}, and name that", super::FILE_NAME)));
    }
    let headed = |spellings: &[&str]| table.column(|heading| spellings.contains(&gist(heading).as_str()));
    let (part, question) = (headed(&PART)?, table.column(is_question)?);
    let (answer, unit, marks) = (headed(&ANSWER)?, headed(&["unit", "units"])?, headed(&MARKS)?);
    let columns = |own| AnswerColumns { part: own, question: question.filter(|_| part.is_some()), answer, unit, marks };
    Ok(part.or(question).filter(|_| answer.or(marks).is_some()).map(columns).map(Shape::RowAnAnswer))
}
