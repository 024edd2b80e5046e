//! Scripts written out as a sheet that reads back to the same marks.

use std::collections::{HashMap, HashSet};
use std::io::{self, Write};

use super::Script;
use super::labels::Labels;
use crate::Marks;
use crate::files::{CsvOut, guard};
use crate::issued::Issued;
use crate::table::delimited;

/// It shows nothing, and the reader of answers passes over it.
const WORD_JOINER: char = '\u{2060}';

/// Writes a row for each script, with a column of marks for each part that the instructor has marked in any.
pub fn write_filled(issued: &Issued, scripts: &[Script], out: impl Write) -> io::Result<()> {
    let labels = Labels::of(issued).in_order;
    let given: HashSet<&str> = scripts.iter().flat_map(|script| script.given.keys().map(String::as_str)).collect();
    let marked: Vec<&str> = labels.iter().copied().filter(|label| given.contains(label)).collect();
    let lead = ["student"].into_iter().chain(issued.numbered.then_some("paper"));
    let headings = lead.chain(labels.iter().copied()).map(str::to_owned);
    let mut file = CsvOut::new(out, headings.chain(marked.iter().map(|label| format!("{label} marks"))))?;
    let papers: HashMap<_, _> = issued.papers.iter().map(|paper| (&paper.id, paper)).collect();
    for Script { student, paper, answers, given, .. } in scripts {
        let lead = [student].into_iter().chain(issued.numbered.then_some(paper)).cloned();
        let answers = labels.iter().map(|label| answers.get(*label).map(|typed| answer(typed)).unwrap_or_default());
        let marks_of = |label: &str| {
            let part = papers.get(paper)?.parts().find(|part| part.label == label)?;
            Some(marks(*given.get(label)?, part.marks))
        };
        file.row(lead.chain(answers).chain(marked.iter().map(|label| marks_of(label).unwrap_or_default())))?;
    }
    file.finish()
}

/// A sheet's reader unwraps `"5"` and `'-5`. A student who typed those must be marked on what they typed.
fn answer(typed: &str) -> String {
    let typed = typed.trim();
    if delimited::cell(&guard(typed)) == typed { typed.to_owned() } else { format!("{WORD_JOINER}{typed}") }
}

/// Two places could move a total, so a share such as a third gets as many as a sheet's reader keeps.
fn marks(given: Marks, worth: Marks) -> String {
    if given >= worth {
        return worth.to_string();
    }
    format!("{:.9}", given.to_f64()).trim_end_matches('0').trim_end_matches('.').to_owned()
}
