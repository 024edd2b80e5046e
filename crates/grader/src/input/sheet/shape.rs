//! Which columns of a sheet hold answers and marks, and for which parts.

use flyball_exam::{Diagnostic, Diagnostics};
use flyball_files::table::columns::gist;
use flyball_files::table::exports::{Tool, is_among, response_number};
use flyball_files::table::{Heading, Mapping, Row, Table, columns};

use super::labels::Labels;

const PART: [&str; 4] = ["part", "label", "partlabel", "item"];
const ANSWER: [&str; 6] = ["answer", "ans", "typed", "response", "studentanswer", "value"];
const MARKS: [&str; 5] = ["marks", "mark", "marksgiven", "marksawarded", "marksobtained"];
const OUT_OF: &str = "outof max maximum maxmarks maximummarks";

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
    /// What the marks were given out of.
    pub out_of: Option<usize>,
}

impl AnswerColumns {
    /// The label of the part that `row` answers.
    pub fn label(&self, row: &Row, labels: &Labels) -> Option<usize> {
        let part = row.cell(self.part);
        let joined = self.question.and_then(|question| labels.find(&format!("{} {part}", row.cell(question))));
        joined.or_else(|| labels.find(part))
    }
}

pub(super) enum Shape {
    RowAScript(Vec<(usize, Holds)>),
    RowAnAnswer(AnswerColumns),
}

pub(super) fn is_paper(heading: &str) -> bool {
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

impl Shape {
    /// `None` if no column of `table` is for a part.
    pub fn of(table: &Table, labels: &Labels) -> Result<Option<Self>, Diagnostics> {
        let columns = script_columns(table, labels)?;
        Ok(if columns.is_empty() { answer_columns(table)? } else { Some(Self::RowAScript(columns)) })
    }

    pub fn uses(&self, column: usize) -> bool {
        match self {
            Self::RowAScript(columns) => columns.iter().any(|(own, _)| *own == column),
            Self::RowAnAnswer(at) => {
                [Some(at.part), at.question, at.answer, at.unit, at.marks, at.out_of].contains(&Some(column))
            }
        }
    }

    pub fn holds_marks_in(&self, column: usize) -> bool {
        let is_it = |&(own, holds): &(usize, Holds)| own == column && matches!(holds, Holds::Marks(_));
        matches!(self, Self::RowAScript(columns) if columns.iter().any(is_it))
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
        self.answers(label) || self.marks(label)
    }

    /// Whether a column is given over to the marks of this part.
    pub fn marks(&self, label: usize) -> bool {
        self.any(|holds| holds == Holds::Marks(label))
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
    let out_of = table.column(|heading| is_among(OUT_OF, &gist(heading)))?;
    let question_apart = question.filter(|_| part.is_some());
    let columns = |part| AnswerColumns { part, question: question_apart, answer, unit, marks, out_of };
    Ok(part.or(question).filter(|_| answer.or(marks).is_some()).map(columns).map(Shape::RowAnAnswer))
}
