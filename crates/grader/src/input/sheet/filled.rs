//! Scripts written out as a sheet that reads back to the same marks.

use std::collections::HashSet;
use std::io::{self, Write};

use flyball_exam::Marks;
use flyball_exam::issued::{Issued, Key, PaperPart};
use flyball_files::output::{CsvOut, guard};
use flyball_files::table::unwrap_cell;

use super::cells::marks::{marks_heading, marks_out_of};
use super::cells::{AS_TYPED, absence, written};
use super::index::ExamIndex;
use crate::marking::{Pending, Script};

/// Writes a row for each script, with a column of marks for each part that the instructor has marked in any. Where an
/// empty cell would not be read back as a blank answer, the part has a dash for its marks.
pub fn write_filled(issued: &Issued, scripts: &[Script], out: impl Write) -> io::Result<()> {
    let index = ExamIndex::new(issued);
    let labels = &index.labels.in_order;
    let is_typed =
        |label: &str| scripts.iter().filter_map(|script| script.answers.get(label)).any(|text| written::is_prose(text));
    let untyped: Vec<usize> = index.written.iter().copied().filter(|label| !is_typed(labels[*label])).collect();
    let is_dashed = |script: &Script, label: usize| {
        let is_unanswered = |label: &str| script.answers.get(label).is_none_or(|text| text.trim().is_empty());
        let is_blank_script = || labels.iter().all(|label| is_unanswered(label)) && script.given.is_empty();
        let needs_it = untyped.contains(&label) || label == 0 && is_blank_script();
        needs_it && is_unanswered(labels[label]) && script.pending != Some(Pending::EmptyRow)
    };
    let given: HashSet<&str> = scripts.iter().flat_map(|script| script.given.keys().map(String::as_str)).collect();
    let has_marks =
        |label: &usize| given.contains(labels[*label]) || scripts.iter().any(|script| is_dashed(script, *label));
    let marked: Vec<usize> = (0..labels.len()).filter(has_marks).collect();
    let has_papers = issued.numbered || scripts.iter().any(|script| script.student != script.paper);

    let lead = ["student"].into_iter().chain(has_papers.then_some("paper"));
    let headings = lead.chain(labels.iter().copied()).map(str::to_owned);
    let mut file = CsvOut::new(out, headings.chain(marked.iter().map(|label| marks_heading(labels[*label]))))?;
    for script in scripts {
        let paper = index.find_paper(&script.paper);
        let part = |label: usize| index.part(paper?, label);
        let is_nameless = script.pending == Some(Pending::NoStudent) && script.student == script.paper;
        let student = if is_nameless { String::new() } else { script.student.clone() };
        let lead = [student].into_iter().chain(has_papers.then(|| script.paper.clone()));
        let answer_to = |(label, name): (usize, &&str)| {
            script.answers.get(*name).map(|typed| answer(typed, part(label))).unwrap_or_default()
        };
        let marks_of = |label: &usize| match script.given.get(labels[*label]).zip(part(*label)) {
            Some((given, part)) => marks(*given, part.marks),
            None if is_dashed(script, *label) => "-".to_owned(),
            None => String::new(),
        };
        file.row(lead.chain(labels.iter().enumerate().map(answer_to)).chain(marked.iter().map(marks_of)))?;
    }
    file.finish()
}

/// A sheet's reader unwraps `"5"` and `'-5`, and may take `absent` or a written part's `2` for the instructor's own. A
/// student who typed those must be marked on what they typed.
fn answer(typed: &str, part: Option<&PaperPart>) -> String {
    let typed = typed.trim();
    let is_like_marks = part.is_some_and(|part| part.key == Key::Written && marks_out_of(part.marks, typed).is_some());
    let is_choice = part.is_some_and(|part| matches!(part.key, Key::Choice { .. }));
    let is_like_absence = absence::may_say_absent(typed) && !(is_choice && typed.eq_ignore_ascii_case("ab"));
    let is_safe = unwrap_cell(&guard(typed)) == typed && !is_like_marks && !is_like_absence;
    if is_safe { typed.to_owned() } else { format!("{AS_TYPED}{typed}") }
}

/// Two places could move a total, so a share such as a third gets as many as a sheet's reader keeps.
fn marks(given: Marks, worth: Marks) -> String {
    if given >= worth {
        return worth.to_string();
    }
    format!("{:.9}", given.to_f64()).trim_end_matches('0').trim_end_matches('.').to_owned()
}
