//! Which columns of a sheet hold answers and marks, and for which parts.

use flyball_exam::words::is_among;
use flyball_exam::{Diagnostic, Diagnostics};
use flyball_files::table::headings::{self, normalise, response_number};
use flyball_files::table::{Exporter, Heading, Mapping, Row, Table};

use crate::input::sheet::FILE_NAME;
use crate::input::sheet::index::PartLabels;

const PART: [&str; 4] = ["part", "label", "partlabel", "item"];
const ANSWER: [&str; 6] = ["answer", "ans", "typed", "response", "studentanswer", "value"];
const MARKS: [&str; 5] = ["marks", "mark", "marksgiven", "marksawarded", "marksobtained"];
const OUT_OF: &str = "outof max maximum maxmarks maximummarks";

/// What a column holds, where each row is a script.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Holds {
    /// The answers to the part with this label.
    Answer(usize),
    /// The instructor's marks for the part with this label.
    Marks(usize),
    /// The answers to all the parts of the question with this number.
    Question(usize),
    /// Moodle's response with this number.
    Response(usize),
}

/// A column of a sheet in which each row is a script.
#[derive(Clone, Copy)]
pub struct PartColumn {
    pub column: usize,
    pub holds: Holds,
}

/// What says that a column is for a part, from the surest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum FoundBy {
    Mapping,
    Label,
    /// A title that starts with a label.
    Title,
}

/// What a heading says of its column.
struct HeadingMatch {
    holds: Holds,
    found_by: FoundBy,
}

/// The columns of a sheet in which each row is one answer.
pub struct AnswerColumns {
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
    pub fn label(&self, row: &Row, labels: &PartLabels) -> Option<usize> {
        let part = row.cell(self.part);
        let joined = self.question.and_then(|question| labels.find(&format!("{} {part}", row.cell(question))));
        joined.or_else(|| labels.find(part))
    }
}

pub enum SheetShape {
    RowPerScript(Vec<PartColumn>),
    RowPerAnswer(AnswerColumns),
}

pub fn is_paper(heading: &str) -> bool {
    headings::is_numbered(heading, "paper") || headings::is_numbered(heading, "questionpaper")
}

fn is_question(heading: &str) -> bool {
    headings::is_numbered(heading, "question") || headings::is_numbered(heading, "q")
}

/// Whether `heading` means something in a sheet.
pub fn knows(labels: &PartLabels, heading: &str) -> bool {
    let normalised = normalise(heading);
    [&PART[..], &ANSWER, &MARKS, &["unit"]].iter().any(|words| words.contains(&normalised.as_str()))
        || headings::is_name(heading)
        || is_paper(heading)
        || is_question(heading)
        || labels.question(heading).is_some()
        || match_heading(labels, &Heading::Written(heading.to_owned()), None).is_some()
}

fn match_heading(labels: &PartLabels, heading: &Heading, exporter: Option<Exporter>) -> Option<HeadingMatch> {
    let text = heading.text();
    let text =
        text.split_once(": ").filter(|_| exporter == Some(Exporter::CanvasQuiz)).map_or(text, |(_, title)| title);
    let named = labels.find(text).map(Holds::Answer).or_else(|| labels.marked(text).map(Holds::Marks));
    if heading.is_mapped() {
        let holds = named.or_else(|| labels.question(text).map(Holds::Question))?;
        return Some(HeadingMatch { holds, found_by: FoundBy::Mapping });
    }
    match named.or_else(|| response_number(text).map(Holds::Response)) {
        Some(holds) => Some(HeadingMatch { holds, found_by: FoundBy::Label }),
        None => Some(HeadingMatch { holds: Holds::Answer(labels.leading(text)?), found_by: FoundBy::Title }),
    }
}

impl SheetShape {
    /// `None` if no column of `table` is for a part.
    pub fn of(table: &Table, labels: &PartLabels) -> Result<Option<Self>, Diagnostics> {
        let columns = script_columns(table, labels)?;
        Ok(if columns.is_empty() { answer_columns(table)? } else { Some(Self::RowPerScript(columns)) })
    }

    pub fn uses(&self, column: usize) -> bool {
        match self {
            Self::RowPerScript(columns) => columns.iter().any(|own| own.column == column),
            Self::RowPerAnswer(at) => {
                [Some(at.part), at.question, at.answer, at.unit, at.marks, at.out_of].contains(&Some(column))
            }
        }
    }

    /// What `column` holds, if each row is a script.
    pub fn held_in(&self, column: usize) -> Option<Holds> {
        let Self::RowPerScript(columns) = self else { return None };
        columns.iter().find(|own| own.column == column).map(|own| own.holds)
    }

    fn any(&self, is_it: impl Fn(Holds) -> bool) -> bool {
        matches!(self, Self::RowPerScript(columns) if columns.iter().any(|own| is_it(own.holds)))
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
            || matches!(self, Self::RowPerAnswer(at) if at.answer.is_some())
    }

    pub fn has_marks(&self) -> bool {
        self.any(|holds| matches!(holds, Holds::Marks(_)))
            || matches!(self, Self::RowPerAnswer(at) if at.marks.is_some())
    }
}

/// Of two columns for one thing, the surer is taken. Two that are as sure as each other are a fault.
fn script_columns(table: &Table, labels: &PartLabels) -> Result<Vec<PartColumn>, Diagnostics> {
    let headings = table.headings.iter().enumerate();
    let mut matches: Vec<_> = headings
        .filter_map(|(column, heading)| Some((column, match_heading(labels, heading, table.exporter)?)))
        .collect();
    matches.sort_by_key(|(_, found)| found.found_by);
    let mut columns = Vec::new();
    let mut taken: Vec<HeadingMatch> = Vec::new();
    let mut faults = Vec::new();
    for (column, found) in matches {
        match taken.iter().find(|earlier| earlier.holds == found.holds) {
            None => {
                columns.push(PartColumn { column, holds: found.holds });
                taken.push(found);
            }
            Some(earlier) if earlier.found_by < found.found_by => {}
            Some(_) => faults.push(second_column(table, labels, column, found.holds)),
        }
    }
    Diagnostics(faults).or(columns)
}

fn second_column(table: &Table, labels: &PartLabels, column: usize, holds: Holds) -> Diagnostic {
    let what = match holds {
        Holds::Answer(label) => format!("part {}", labels.in_order[label]),
        Holds::Marks(label) => format!("the marks of part {}", labels.in_order[label]),
        Holds::Question(number) | Holds::Response(number) => format!("question {number}"),
    };
    let problem = format!("`{}` is a second column for {what}", table.header.cell(column));
    let hint = format!("remove one, or add {}", Mapping::flag("ignore", &table.header, column));
    table.mapping_fault(problem, hint)
}

fn answer_columns(table: &Table) -> Result<Option<SheetShape>, Diagnostic> {
    if ["part", "question", "answer", "value", "unit", "marks"]
        .iter()
        .all(|heading| table.column_headed(heading).is_some())
    {
        let problem = "this is the exam's key, and holds nobody's answers";
        return Err(table.fault(table.header.line, problem, format!("fill in {FILE_NAME}, and name that")));
    }
    let headed = |spellings: &[&str]| table.column(|heading| spellings.contains(&normalise(heading).as_str()));
    let part = headed(&PART)?;
    let question = table.column(is_question)?;
    let answer = headed(&ANSWER)?;
    let unit = headed(&["unit", "units"])?;
    let marks = headed(&MARKS)?;
    let out_of = table.column(|heading| is_among(&normalise(heading), OUT_OF))?;
    let question_apart = question.filter(|_| part.is_some());
    let columns = |part| AnswerColumns { part, question: question_apart, answer, unit, marks, out_of };
    Ok(part.or(question).filter(|_| answer.or(marks).is_some()).map(columns).map(SheetShape::RowPerAnswer))
}
