//! Which column of a sheet holds what.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use unicode_normalization::UnicodeNormalization;

use crate::Diagnostics;
use crate::issued::Issued;
use crate::table::{Table, columns};

/// The labels of all the parts on an exam's papers.
pub(super) struct Labels<'a> {
    pub in_order: Vec<&'a str>,
    by_gist: HashMap<String, &'a str>,
}

impl<'a> Labels<'a> {
    pub fn of(issued: &'a Issued) -> Self {
        let mut seen = HashSet::new();
        let questions = issued.papers.iter().flat_map(|paper| &paper.questions);
        let all = questions.flat_map(|question| question.parts().map(|part| (question.number, part.label.as_str())));
        let mut labels: Vec<_> = all.filter(|(_, label)| seen.insert(*label)).collect();
        // Papers may differ in their labels. Numerals are met in their order, so only the letters need sorting.
        labels.sort_by_key(|&(number, label)| {
            let lettered = label.split('.').next().unwrap_or(label);
            (number, lettered.len(), lettered, label.contains('.'))
        });
        let in_order: Vec<&str> = labels.into_iter().map(|(_, label)| label).collect();
        Self { by_gist: in_order.iter().map(|label| (gist(label), *label)).collect(), in_order }
    }

    fn find(&self, heading: &str) -> Option<&'a str> {
        self.in_order.iter().find(|label| **label == heading).or_else(|| self.by_gist.get(&gist(heading))).copied()
    }
}

/// What `Q3 (B) ii`, `Question 3, part b(ii)` and `3b.ii` have in common.
fn gist(heading: &str) -> String {
    const PADDING: [&str; 9] = ["q", "qn", "qno", "ques", "question", "no", "part", "ans", "answer"];
    let heading = heading.nfkc().collect::<String>().to_lowercase();
    let (lead, label) = heading.split_at(heading.find(|c: char| c.is_ascii_digit()).unwrap_or(0));
    let (number, rest) = label.split_at(label.find(|c: char| !c.is_ascii_digit()).unwrap_or(label.len()));
    let words = |text| str::split(text, |c: char| !c.is_alphanumeric());
    let lead: String = words(lead).filter(|word| !PADDING.contains(word)).collect();
    let rest: String = words(rest).filter(|word| *word != "part").collect();
    // The stop keeps `1.1` from being question 11.
    format!("{lead}{}.{rest}", number.trim_start_matches('0'))
}

/// The columns of one sheet.
pub(super) struct Layout<'a> {
    pub student: usize,
    /// Present if papers are numbered.
    pub paper: Option<usize>,
    pub parts: Vec<(usize, &'a str)>,
}

impl Layout<'_> {
    pub fn has(&self, label: &str) -> bool {
        self.parts.iter().any(|(_, own)| *own == label)
    }
}

/// Reads a sheet's table and finds its columns.
pub(super) fn open<'a>(path: &Path, labels: &Labels<'a>, numbered: bool) -> Result<(Table, Layout<'a>), Diagnostics> {
    let is_paper = |heading: &str| numbered && columns::is_numbered(heading, "paper");
    let some_labels = labels.in_order[..labels.in_order.len().min(3)].join(",");
    let example = format!("student,{}{some_labels}", if numbered { "paper," } else { "" });
    let mut table = Table::read(path, |heading| is_paper(heading) || labels.find(heading).is_some(), &example)?;
    let (student, paper) = (table.student_column()?, table.column(is_paper)?);

    let (line, mut faults, mut parts) = (table.header.line, Vec::new(), Vec::new());
    for (column, heading) in table.header.cells.clone().iter().enumerate() {
        let is_known = columns::is_student(heading) || columns::is_name(heading) || paper == Some(column);
        let is_empty = || heading.is_empty() && table.rows.iter().all(|row| row.cell(column).is_empty());
        if let Some(label) = labels.find(heading) {
            if parts.iter().any(|(_, earlier)| *earlier == label) {
                faults.push(table.fault(
                    line,
                    format!("`{heading}` is a second column for part {label}"),
                    "remove one",
                ));
            }
            parts.push((column, label));
        } else if !is_known && !is_empty() {
            let problem = format!("column {} (`{heading}`) is no part of this exam, and was passed over", column + 1);
            table.warn(
                line,
                problem,
                format!("if it holds answers, head it with one of: {}", labels.in_order.join(", ")),
            );
        }
    }
    let hint = format!("write a header such as `{example}`, as in the exam's {}", super::FILE_NAME);
    if parts.is_empty() {
        faults.push(table.fault(line, "no column is headed with a part of this exam", &hint));
    }
    if numbered && paper.is_none() {
        faults.push(table.fault(line, "the papers are numbered, but no column is headed `paper`", &hint));
    }
    Diagnostics(faults).or((table, Layout { student, paper, parts }))
}
