//! An exam, arranged so that a row's paper and parts are found at once.

mod labels;
mod names;

use std::sync::OnceLock;

use flyball_exam::issued::{Issued, Key, Paper, PaperPart};
pub use labels::PartLabels;
use names::NameIndex;
pub use names::NameMatch;

use crate::input::ids::Ids;

pub struct ExamIndex<'a> {
    pub issued: &'a Issued,
    pub labels: PartLabels<'a>,
    pub papers: Ids<'a>,
    /// The labels that stand for a written part on some paper.
    pub written: Vec<usize>,
    /// For each label, the most options that it has on any paper.
    pub most_options: Vec<usize>,
    /// For each paper, its part of each label.
    parts: Vec<Vec<Option<&'a PaperPart>>>,
    names: OnceLock<NameIndex>,
}

impl<'a> ExamIndex<'a> {
    pub fn new(issued: &'a Issued) -> Self {
        let labels = PartLabels::of(issued);
        let mut is_written = vec![false; labels.in_order.len()];
        let mut most_options = vec![0; labels.in_order.len()];
        let by_label = |paper: &'a Paper| {
            let mut parts = vec![None; labels.in_order.len()];
            for (part, place) in paper.parts().filter_map(|part| Some((part, labels.find(&part.label)?))) {
                parts[place] = Some(part);
                match &part.key {
                    Key::Written => is_written[place] = true,
                    Key::Choice { order, .. } => most_options[place] = order.len().max(most_options[place]),
                    _ => {}
                }
            }
            parts
        };
        let parts = issued.papers.iter().map(by_label).collect();
        let written = (0..is_written.len()).filter(|label| is_written[*label]).collect();
        Self { issued, labels, papers: Ids::of_papers(issued), written, most_options, parts, names: OnceLock::new() }
    }

    /// With no roster to go by, ids that differ only in case are one student.
    pub fn student_key(&self, student: &str) -> String {
        if self.issued.numbered { student.to_lowercase() } else { student.to_owned() }
    }

    /// The id of the paper at this place.
    pub fn paper_id(&self, paper: usize) -> &'a str {
        &self.issued.papers[paper].id
    }

    /// The place of the one paper that `typed` can be the id of.
    pub fn find_paper(&self, typed: &str) -> Option<usize> {
        self.papers.only(typed).map(|known| known.place)
    }

    pub fn part(&self, paper: usize, label: usize) -> Option<&'a PaperPart> {
        self.parts[paper][label]
    }

    /// The written parts of a paper, each with its label.
    pub fn written_on(&self, paper: usize) -> impl Iterator<Item = (usize, &'a PaperPart)> {
        let parts = self.written.iter().filter_map(move |&label| Some((label, self.part(paper, label)?)));
        parts.filter(|(_, part)| part.key == Key::Written)
    }

    /// The names on the papers, which are arranged only once a sheet has one that differs.
    pub fn names(&self) -> &NameIndex {
        self.names.get_or_init(|| NameIndex::of(self.issued.papers.iter().map(|paper| paper.name.as_str())))
    }
}
