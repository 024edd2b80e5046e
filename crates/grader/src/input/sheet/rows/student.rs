//! Who wrote a row, and on which paper. Whatever else the row says of that is checked against its id.

use flyball_exam::Diagnostic;
use flyball_exam::words::is_among;
use flyball_files::table::headings::normalise;

use super::RowParser;
use crate::input::ids;
use crate::input::sheet::index::NameMatch;
use crate::input::sheet::layout::is_anonymous;
use crate::input::sheet::warnings::Severity;
use crate::marking::Pending;

/// What people write for an id that is missing or cannot be read.
const NO_ID: &str = "na none unknown noid noname missing illegible unreadable blank absent";

/// Who wrote a row.
pub struct Identity {
    pub student: String,
    /// The place of their paper.
    pub paper: usize,
}

impl RowParser<'_> {
    /// The id in the row; empty if it gives none.
    pub fn typed_id(&self) -> String {
        let typed = ids::clean(self.row.cell(self.reader.layout.student));
        if typed.contains(|c: char| c.is_ascii_digit()) || self.reader.index.find_paper(&typed).is_some() {
            return typed;
        }
        let word = normalise(&typed);
        if word.is_empty() || is_among(&word, NO_ID) || is_anonymous(&typed) { String::new() } else { typed }
    }

    /// Moodle's own record may say which paper was `drawn` for the student.
    pub fn identify(&mut self, drawn: Option<usize>) -> Result<Identity, Diagnostic> {
        let typed = self.typed_id();
        let stated = self.reader.layout.paper.map(|column| ids::clean(self.row.cell(column))).unwrap_or_default();
        if self.reader.index.issued.numbered {
            return self.on_numbered_paper(typed, &stated, drawn);
        }
        let index = self.reader.index;
        let own = match index.find_paper(&stated).filter(|_| typed.is_empty()) {
            Some(paper) => {
                let problem = format!(
                    "no student is given, so `{}` was taken to have sat their own paper",
                    index.paper_id(paper)
                );
                self.doubt(problem, "write the student's id in this row");
                paper
            }
            None => self.on_roster(&typed)?,
        };
        let student = index.paper_id(own);
        self.check_name(own);
        self.check_email(own);
        let earlier = self.reader.earlier.of_student(student).filter(|earlier| earlier.script.student == student);
        let paper = drawn.or_else(|| self.named_paper(own, &stated)).or(earlier.map(|earlier| earlier.paper));
        Ok(Identity { student: student.to_owned(), paper: paper.unwrap_or(own) })
    }

    /// The place of the paper that was made for the student whose id is `typed`.
    pub fn on_roster(&mut self, typed: &str) -> Result<usize, Diagnostic> {
        let mailbox = typed.split_once('@').filter(|_| self.reader.layout.ids_are_emails).map(|(mailbox, _)| mailbox);
        let by_mailbox = |fault| mailbox.and_then(|mailbox| self.reader.index.find_paper(mailbox)).ok_or(fault);
        let own = self.find("student", typed).or_else(by_mailbox)?;
        self.warn_if_respelt(typed, self.reader.index.paper_id(own));
        Ok(own)
    }

    /// The paper that the row says its student sat, where each has their `own`.
    fn named_paper(&mut self, own: usize, stated: &str) -> Option<usize> {
        if normalise(stated).is_empty() {
            return None;
        }
        let index = self.reader.index;
        let student = index.paper_id(own);
        let Some(paper) = index.find_paper(stated) else {
            let problem = format!("this exam has no paper `{stated}`, so `{student}` was marked against their own");
            self.doubt(problem, "write the id that is printed on the paper that they sat, or leave the cell empty");
            return None;
        };
        if paper != own && self.reader.layout.brings_answers() {
            let problem = format!("`{student}` was marked against the paper of `{}`", index.paper_id(paper));
            self.warn(Severity::Doubt, problem, "if they sat their own paper, leave its cell empty");
        }
        Some(paper)
    }

    fn on_numbered_paper(&mut self, typed: String, stated: &str, drawn: Option<usize>) -> Result<Identity, Diagnostic> {
        let earlier = self.reader.earlier.of_student(&typed);
        let paper = match (drawn, earlier) {
            (Some(paper), _) => paper,
            (None, Some(earlier)) if stated.is_empty() => earlier.paper,
            (None, None) if self.reader.layout.paper.is_none() => {
                let problem = format!("no other sheet says which paper `{typed}` sat");
                return Err(self.fault(problem, "add a column headed `paper`"));
            }
            _ => self.find("paper", stated)?,
        };
        if let Some(script) = earlier.filter(|earlier| earlier.paper == paper).map(|earlier| earlier.script) {
            self.warn_if_respelt(&typed, &script.student);
            return Ok(Identity { student: script.student.clone(), paper });
        }
        if typed.is_empty() {
            return Ok(Identity { student: self.stand_in_id(paper), paper });
        }
        if ids::is_altered_id(&typed) {
            // Rounding gives many students one id, so their scripts are kept apart by their lines.
            let kept = format!("{typed} (line {})", self.row.line);
            let problem = format!("a spreadsheet has changed the id, so it is marked as `{kept}` and not exported");
            self.warn(Severity::Doubt, problem, ids::AS_TEXT);
            self.make_provisional(Pending::NoStudent);
            return Ok(Identity { student: kept, paper });
        }
        Ok(Identity { student: typed, paper })
    }

    /// What stands for the student of a row that has only its `paper`.
    fn stand_in_id(&mut self, paper: usize) -> String {
        if let Some(only) = self.reader.earlier.only_on(paper) {
            return only.student.clone();
        }
        let number = self.reader.index.paper_id(paper);
        let problem = format!("no student is given for paper `{number}`, so its total is provisional and not exported");
        self.warn(Severity::Doubt, problem, "write the student's id in this row");
        self.make_provisional(Pending::NoStudent);
        number.to_owned()
    }

    fn warn_if_respelt(&mut self, typed: &str, student: &str) {
        if typed != student {
            let problem = format!("`{typed}` was taken to be the student `{student}`");
            self.warn(Severity::Remark, problem, "if that is wrong, type the id as the roster has it");
        }
    }

    /// The place of the paper whose id was `typed` in the column of this `heading`.
    fn find(&self, heading: &str, typed: &str) -> Result<usize, Diagnostic> {
        let as_printed = || format!("type the {heading} exactly as it is printed on the paper");
        Err(match self.reader.index.papers.fitting(typed) {
            [only] => return Ok(only.place),
            [] if typed.is_empty() => {
                self.fault(format!("no {heading} is given"), format!("write the {heading} in this row"))
            }
            [] if ids::is_altered_id(typed) => {
                self.fault(format!("a spreadsheet has changed the {heading} to `{typed}`"), ids::AS_TEXT)
            }
            [] => self.fault(format!("this exam has no {heading} `{typed}`"), as_printed()),
            [one, other, ..] => {
                self.fault(format!("`{typed}` could be the {heading} `{}` or `{}`", one.id, other.id), as_printed())
            }
        })
    }

    fn check_name(&mut self, own: usize) {
        let index = self.reader.index;
        let cells = self.reader.layout.names.iter().map(|column| self.row.cell(*column));
        let name = cells.filter(|cell| !cell.is_empty()).collect::<Vec<_>>().join(" ");
        let paper = &index.issued.papers[own];
        if name.is_empty() || name == paper.name || index.find_paper(&name) == Some(own) || is_anonymous(&name) {
            return;
        }
        let whose = match index.names().compare(&name, own) {
            NameMatch::Same => return,
            NameMatch::Another(other) => format!(", who is `{}`", index.paper_id(other)),
            NameMatch::Unlike => String::new(),
        };
        let problem = format!("`{}` is {} on the roster, but this row names {name}{whose}", paper.id, paper.name);
        self.doubt(problem, "look at the script, and mend the id or the name");
    }

    /// Where addresses are made of ids, the one that a student signed in with is surer than the id that they typed.
    fn check_email(&mut self, own: usize) {
        let index = self.reader.index;
        let Some(address) = self.reader.layout.email.map(|column| self.row.cell(column)) else { return };
        let other = index.find_paper(address).or_else(|| index.find_paper(address.split_once('@')?.0));
        if let Some(other) = other.filter(|other| *other != own) {
            let problem = format!(
                "this row has the id of `{}`, but the address of `{}`",
                index.paper_id(own),
                index.paper_id(other)
            );
            self.doubt(problem, "find whose the row is, and mend the id or the address");
        }
    }
}
