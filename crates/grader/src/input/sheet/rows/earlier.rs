//! The scripts of the sheets that came before, for a row that says less than they did.

use std::collections::HashMap;

use crate::input::ids;
use crate::input::sheet::index::ExamIndex;
use crate::input::sheet::layout::SheetLayout;
use crate::marking::Script;

#[derive(Clone, Copy)]
pub struct EarlierScript<'a> {
    pub script: &'a Script,
    /// The place of its paper.
    pub paper: usize,
}

/// Holds only the scripts that the rows of one sheet could need.
#[derive(Default)]
pub struct EarlierScripts<'a> {
    /// By the loose form of their students' ids.
    by_student: HashMap<String, Vec<EarlierScript<'a>>>,
    /// Only for a sheet of marks, which may be given blind, by the papers' numbers.
    by_paper: HashMap<usize, Vec<&'a Script>>,
}

impl<'a> EarlierScripts<'a> {
    pub fn of(scripts: impl Iterator<Item = EarlierScript<'a>>, index: &ExamIndex, layout: &SheetLayout) -> Self {
        let numbered = index.issued.numbered;
        let is_marks_only = !layout.brings_answers();
        let may_lack_papers = layout.paper.is_none() || is_marks_only;
        let is_needed = |EarlierScript { script, .. }: &EarlierScript| {
            if numbered { may_lack_papers } else { script.student != script.paper }
        };
        let mut earlier = Self::default();
        for one in scripts.filter(is_needed) {
            earlier.by_student.entry(ids::loose_form(&one.script.student)).or_default().push(one);
            if numbered && is_marks_only {
                earlier.by_paper.entry(one.paper).or_default().push(one.script);
            }
        }
        earlier
    }

    /// The script of the student whose id is `typed` exactly, or else of the only one that it can be.
    pub fn of_student(&self, typed: &str) -> Option<EarlierScript<'a>> {
        if self.by_student.is_empty() {
            return None;
        }
        let alike = self.by_student.get(&ids::loose_form(typed))?;
        let only = alike.first().filter(|_| alike.len() == 1);
        alike.iter().find(|one| one.script.student == typed).or(only).copied()
    }

    /// The script on the paper at this place, if there is just one.
    pub fn only_on(&self, paper: usize) -> Option<&'a Script> {
        match self.by_paper.get(&paper)?.as_slice() {
            [only] => Some(*only),
            _ => None,
        }
    }
}
