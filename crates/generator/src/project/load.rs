//! Loading an exam, up to a trial of its picks and its template.

use std::path::Path;

use flyball_grader::{Diagnostic, Diagnostics};

use crate::blueprint::Exam;
use crate::issue::Candidates;
use crate::render::print;
use crate::support::path_guard;

impl Exam {
    /// Reads an exam file and the questions that it uses, and reports every fault in them at once.
    pub fn load(path: &Path) -> Result<Self, Diagnostics> {
        Self::read(path, |_| true)?.tried()
    }

    /// The same for files that may be a stranger's: nothing outside the folder `root` is read. So `root` may hold no
    /// links, and `bank` may name only folders below the exam file.
    pub fn load_within(path: &Path, root: &Path) -> Result<Self, Diagnostics> {
        path_guard::check(path, root)?;
        Self::read(path, path_guard::leads_down)?.tried()
    }

    /// Finds the faults that only show in the whole: picks that cannot all be met, and a template that cannot be set.
    fn tried(mut self) -> Result<Self, Diagnostics> {
        self.plan("")?;
        // A question that cannot be drawn is reported when the exam is issued or checked.
        if self.heading.printing.template.is_some()
            && let Ok(issued) = self.issue(&Candidates::Numbered(1), "")
            && let Some(paper) = issued.papers.first()
        {
            let pages = print::pages(&issued, paper, print::Document::Paper)?;
            let overflow = self.heading.printing.template.iter().zip(crate::typeset::beyond_the_page(pages.pages()));
            self.losses.extend(overflow.map(|(template, fault)| Diagnostic::of(&template.file, None, fault)));
        }
        Ok(self)
    }
}
