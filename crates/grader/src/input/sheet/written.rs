//! Written parts of printed scripts. Few people type them in, so an empty cell there need not be a blank answer.

use flyball_exam::issued::PaperPart;
use flyball_files::table::columns::gist;
use flyball_files::table::exports::is_among;

use super::collector::{Collector, Taken};
use super::entry::{Entry, Reading};
use super::index::Index;
use super::marks_out_of;
use super::shape::Shape;
use super::warnings::Weight;
use crate::marking::ON_PAPER;

/// What people write for a part that was not answered.
const NO_ANSWER: &str = "na nil none blank empty x ab abs absent noanswer notanswered notattempted noattempt skipped";

/// The labels of the written parts to which some row has an answer in words.
pub(super) fn typed_in(index: &Index, entries: &[Entry]) -> Vec<usize> {
    let is_typed = |label: &usize| {
        let name = index.labels.in_order[*label];
        let has_words = |entry: &&Entry| entry.script.answers.get(name).is_some_and(|text| is_prose(text));
        entries.iter().filter(has_words).any(|entry| index.written_on(entry.paper).any(|(own, _)| own == *label))
    };
    index.written.iter().copied().filter(is_typed).collect()
}

/// Whether `text` shows that answers are being typed in, as a mark or a note that there is none does not.
pub(super) fn is_prose(text: &str) -> bool {
    text.contains(char::is_alphabetic) && !is_among(NO_ANSWER, &gist(text))
}

impl Reading<'_> {
    /// A bare number under a written part may be its mark or its answer, so it waits for the instructor to say.
    pub fn check_written(&mut self, Entry { script, paper, .. }: &Entry) {
        for (_, PaperPart { label, marks, .. }) in self.reader.index.written_on(*paper) {
            let Some(text) = script.answers.get(label).filter(|_| !script.given.contains_key(label)) else { continue };
            if text.len() < 20 && marks_out_of(*marks, text).is_some() {
                let problem =
                    format!("`{text}` stands as the answer to written part {label}, but looks like its marks");
                let hint = match self.reader.layout.shape {
                    Shape::RowAnAnswer(_) => {
                        "it is not counted as marks: move it to a column headed `marks`".to_owned()
                    }
                    Shape::RowAScript(_) => {
                        format!("it is not counted as marks: move it to a column headed `{label} marks`")
                    }
                };
                self.warn(Weight::LostCell, problem, hint);
            }
        }
    }
}

impl Collector<'_> {
    /// Where a sheet that was keyed by hand types nobody's answer to a written part, each script that has no mark and
    /// no dash for it is given [`ON_PAPER`].
    pub fn leave_on_paper(&mut self) {
        let index = self.index;
        if self.is_marks_only || index.written.is_empty() {
            return;
        }
        // Sheets that lack other parts too are only a piece of the exam, and a warning names all that they lack.
        let has_the_rest =
            (0..index.labels.in_order.len()).all(|label| index.written.contains(&label) || self.has_met(label));
        for &label in &index.written {
            let mut waits = vec![false; self.scripts.len()];
            let has_place = |sheet: &&Taken| {
                let is_open = has_the_rest || matches!(sheet.layout.shape, Shape::RowAnAnswer(_));
                !sheet.layout.is_export
                    && (sheet.layout.shape.covers(label) || sheet.layout.brings_answers() && is_open)
            };
            let is_typed = |sheet: &&Taken| {
                sheet.typed.contains(&label) || sheet.layout.is_export && sheet.layout.shape.answers(label)
            };
            self.sheets
                .iter()
                .filter(has_place)
                .flat_map(|sheet| &sheet.scripts)
                .for_each(|place| waits[*place] = true);
            self.sheets
                .iter()
                .filter(is_typed)
                .flat_map(|sheet| &sheet.scripts)
                .for_each(|place| waits[*place] = false);
            (0..waits.len()).filter(|place| waits[*place]).for_each(|place| self.leave(place, label));
        }
    }

    fn leave(&mut self, place: usize, label: usize) {
        let index = self.index;
        let origin = &self.origins[place];
        let written = || index.written_on(origin.paper);
        if origin.dashed.contains(&label) || !written().any(|(own, _)| own == label) {
            return;
        }
        // An empty row waits as a whole, unless the paper has nothing else to be keyed.
        if self.is_empty(place) && written().count() < index.issued.papers[origin.paper].parts().count() {
            return;
        }
        let name = index.labels.in_order[label];
        let script = &mut self.scripts[place];
        if !script.given.contains_key(name) {
            script.answers.entry(name.to_owned()).or_insert_with(|| ON_PAPER.to_owned());
        }
    }
}
