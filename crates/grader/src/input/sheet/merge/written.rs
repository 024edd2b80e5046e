//! Written parts of printed scripts. Few people type them in, so an empty cell there need not be a blank answer.

use super::{MergedSheet, ScriptCollector};
use crate::input::sheet::cells::written::is_prose;
use crate::input::sheet::index::ExamIndex;
use crate::input::sheet::layout::SheetShape;
use crate::input::sheet::rows::ParsedRow;
use crate::marking::ON_PAPER;

/// The labels of the written parts to which some row has an answer in words.
pub fn typed_in(index: &ExamIndex, parsed_rows: &[ParsedRow]) -> Vec<usize> {
    let is_typed = |label: &usize| {
        let name = index.labels.in_order[*label];
        let has_words = |parsed: &&ParsedRow| parsed.script.answers.get(name).is_some_and(|text| is_prose(text));
        parsed_rows.iter().filter(has_words).any(|parsed| index.written_on(parsed.paper).any(|(own, _)| own == *label))
    };
    index.written.iter().copied().filter(is_typed).collect()
}

impl ScriptCollector<'_> {
    /// Where a sheet that was keyed by hand types nobody's answer to a written part, each script that has no mark and
    /// no dash for it is given [`ON_PAPER`].
    pub fn leave_on_paper(&mut self) {
        let index = self.index;
        if self.is_marks_only || index.written.is_empty() {
            return;
        }
        // Sheets that lack other parts too are only a piece of the exam, and a warning names all that they lack.
        let has_the_rest =
            (0..index.labels.in_order.len()).all(|label| index.written.contains(&label) || self.has_place_for(label));
        for &label in &index.written {
            for place in self.scripts_waiting_for(label, has_the_rest) {
                self.leave(place, label);
            }
        }
    }

    /// The places of the scripts that are on a sheet with room for the written part `label`, and on none that types it.
    fn scripts_waiting_for(&self, label: usize, has_the_rest: bool) -> Vec<usize> {
        let has_room = |sheet: &&MergedSheet| {
            let is_open = has_the_rest || matches!(sheet.layout.shape, SheetShape::RowPerAnswer(_));
            !sheet.layout.is_export && (sheet.layout.shape.covers(label) || sheet.layout.brings_answers() && is_open)
        };
        let is_typed = |sheet: &&MergedSheet| {
            sheet.typed.contains(&label) || sheet.layout.is_export && sheet.layout.shape.answers(label)
        };
        let mut waits = vec![false; self.scripts.len()];
        for place in self.sheets.iter().filter(has_room).flat_map(|sheet| &sheet.scripts) {
            waits[*place] = true;
        }
        for place in self.sheets.iter().filter(is_typed).flat_map(|sheet| &sheet.scripts) {
            waits[*place] = false;
        }
        (0..waits.len()).filter(|place| waits[*place]).collect()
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
