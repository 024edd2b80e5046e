//! Totals as files that the gradebooks of Moodle and Canvas import.
//!
//! Only a final total gets a row. An empty cell would wipe out a grade that the gradebook has, and a provisional total
//! would pass for a final one.

mod canvas;
mod exported;
mod fill;
mod names;
mod total;

use std::io::{self, Write};

pub use exported::ExportedGradebook;
pub use fill::FilledGradebook;
use flyball_exam::issued::Issued;
use flyball_exam::{Diagnostic, Marks};
use flyball_files::output::{CsvOut, guard_id};
use names::Namesakes;
use rayon::prelude::*;
pub(super) use total::StudentTotal;
use total::TotalStatus;

use crate::marking::Script;
use crate::results::class::Class;

pub(super) const MOODLE: &str = "gradebook-moodle.csv";
pub(super) const CANVAS: &str = "gradebook-canvas.csv";

/// Moodle and Canvas keep 255 characters of a name, and something may be added to the title.
const LONGEST_TITLE: usize = 200;

/// The totals of a class.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Gradebook {
    title: String,
    /// The most that any student's paper can earn.
    out_of: Marks,
    totals: Vec<StudentTotal>,
}

impl Gradebook {
    /// Marks every script.
    pub fn mark(issued: &Issued, scripts: &[Script]) -> Result<Self, Diagnostic> {
        let class = Class::new(issued, scripts)?;
        let totals =
            class.members.par_iter().map(|member| StudentTotal::of(issued, member, class.mark(member).as_ref()));
        Ok(Self::new(issued, totals.collect()))
    }

    pub(super) fn new(issued: &Issued, totals: Vec<StudentTotal>) -> Self {
        let of_paper = issued.papers.first().map(|paper| issued.out_of(paper));
        let out_of = totals.iter().map(|total| total.out_of).chain(of_paper).max().unwrap_or_default();
        let title = issued.title.split_whitespace().collect::<Vec<_>>().join(" ");
        Self { title: title.chars().take(LONGEST_TITLE).collect(), out_of, totals }
    }

    /// Sentences that say how many students the files have, who is left out, and whose totals were scaled.
    pub fn notes(&self) -> Vec<String> {
        let having = |status| self.totals.iter().filter(|total| total.status == status).count();
        let kept = self.finals().count();
        let all = self.totals.len();
        let mut notes = vec![format!("Students with a final total, who have a row: {kept} of {all}.")];
        let scaled = self.finals().filter(|(total, _)| total.out_of != self.out_of).count();
        let changed = self.finals().filter(|(total, _)| guard_id(&total.student) != total.student).count();
        let others = [
            (having(TotalStatus::Absent), "Absent, and left out".to_owned()),
            (having(TotalStatus::Provisional), "Provisional, and left out until they are final".to_owned()),
            (having(TotalStatus::Nameless), "Scripts with no student's id, which are left out".to_owned()),
            (changed, "Ids that could pass for formulas, and have an apostrophe to delete before importing".to_owned()),
            (scaled, format!("Scaled up, because their papers are out of less than {}", self.out_of)),
        ];
        notes.extend(others.iter().filter(|(count, _)| *count > 0).map(|(count, who)| format!("{who}: {count}.")));
        notes
    }

    /// Writes the CSV file for Moodle.
    pub fn write_moodle(&self, out: impl Write) -> io::Result<()> {
        let are_addresses = !self.totals.is_empty() && self.totals.iter().all(|total| total.student.contains('@'));
        let identity = if are_addresses { "Email address" } else { "ID number" };
        let mut file = CsvOut::new(out, [identity, &self.moodle_heading()])?;
        for (total, marks) in self.finals() {
            file.row_with_ids([&total.student, &marks.to_string()])?;
        }
        file.finish()
    }

    /// Writes the CSV file for Canvas, which tries each id as a SIS user id and then as a login, and then tries the name.
    pub fn write_canvas(&self, out: impl Write) -> io::Result<()> {
        let mut file = canvas::start_file(out, &canvas::heading_for(&self.title), self.out_of)?;
        let namesakes = Namesakes::among(self.totals.iter().map(|total| total.name.as_str()));
        for (StudentTotal { student, name, .. }, marks) in self.finals() {
            let name = if name.is_empty() { student.clone() } else { namesakes.told_apart(name, student) };
            file.row_with_ids([&name, "", student, student, "", &marks.to_string()])?;
        }
        file.finish()
    }

    fn finals(&self) -> impl Iterator<Item = (&StudentTotal, Marks)> {
        self.totals.iter().filter_map(|total| Some((total, self.marks(total)?)))
    }

    /// A gradebook's column has one maximum, but voiding a part can leave papers with unlike ones.
    fn marks(&self, total: &StudentTotal) -> Option<Marks> {
        let TotalStatus::Final(marks) = total.status else { return None };
        Some(if total.out_of == self.out_of { marks } else { marks.scaled(self.out_of, total.out_of) })
    }

    /// Moodle's file has no place for the maximum but this.
    fn moodle_heading(&self) -> String {
        format!("{} (out of {})", self.title, self.out_of)
    }
}
