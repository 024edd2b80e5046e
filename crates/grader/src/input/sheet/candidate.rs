//! Who wrote a row, and on which paper. Whatever else the row says of that is checked against its id.

use std::collections::HashMap;

use flyball_exam::Diagnostic;
use flyball_files::table::columns::gist;
use flyball_files::table::exports::is_among;

use super::Script;
use super::entry::Reading;
use super::index::Index;
use super::layout::Layout;
use super::names::Fit;
use super::tools::ANONYMOUS;
use super::warnings::Weight;
use crate::input::ids;
use crate::marking::Pending;

/// What people write for an id that is missing or cannot be read.
const NO_ID: &str = "na none unknown noid noname missing illegible unreadable blank absent";

/// The scripts of the sheets that came before, for a row that says less than they did.
#[derive(Default)]
pub(super) struct Earlier<'a> {
    /// By the likeness of their students' ids, each with the place of its paper.
    by_student: HashMap<String, Vec<(&'a Script, usize)>>,
    /// Only for a sheet of marks, which may be given blind, by the papers' numbers.
    by_paper: HashMap<usize, Vec<&'a Script>>,
}

impl<'a> Earlier<'a> {
    pub fn of(scripts: impl Iterator<Item = (&'a Script, usize)>, index: &Index, layout: &Layout) -> Self {
        let mut earlier = Self::default();
        let numbered = index.issued.numbered;
        let leans = layout.paper.is_none() || !layout.brings_answers();
        for (script, paper) in
            scripts.filter(|(script, _)| if numbered { leans } else { script.student != script.paper })
        {
            earlier.by_student.entry(ids::likeness(&script.student)).or_default().push((script, paper));
            if numbered && !layout.brings_answers() {
                earlier.by_paper.entry(paper).or_default().push(script);
            }
        }
        earlier
    }

    /// The script of the student whose id is `typed` exactly, or else of the only one that it can be.
    fn of_student(&self, typed: &str) -> Option<(&'a Script, usize)> {
        if self.by_student.is_empty() {
            return None;
        }
        let alike = self.by_student.get(&ids::likeness(typed))?;
        let only = alike.first().filter(|_| alike.len() == 1);
        alike.iter().find(|(script, _)| script.student == typed).or(only).copied()
    }
}

impl Reading<'_> {
    /// The id in the row; empty if it gives none.
    pub fn typed_id(&self) -> String {
        let typed = ids::clean(self.row.cell(self.reader.layout.student));
        if typed.contains(|c: char| c.is_ascii_digit()) || self.reader.index.only(&typed).is_some() {
            return typed;
        }
        let word = gist(&typed);
        if word.is_empty() || is_among(NO_ID, &word) || is_among(ANONYMOUS, &word) { String::new() } else { typed }
    }

    /// The student's id, and the place of their paper. Moodle's own record may have `drawn` that.
    pub fn candidate(&mut self, drawn: Option<usize>) -> Result<(String, usize), Diagnostic> {
        let typed = self.typed_id();
        let stated = self.reader.layout.paper.map(|column| ids::clean(self.row.cell(column))).unwrap_or_default();
        if self.reader.index.issued.numbered {
            return self.on_numbered_paper(typed, &stated, drawn);
        }
        let index = self.reader.index;
        let own = match index.only(&stated).filter(|_| typed.is_empty()) {
            Some(paper) => {
                let problem =
                    format!("no student is given, so `{}` was taken to have sat their own paper", index.id(paper));
                self.doubt(problem, "write the student's id in this row");
                paper
            }
            None => self.on_roster(&typed)?,
        };
        let student = index.id(own);
        self.check_name(own);
        self.check_email(own);
        let earlier = self.reader.earlier.of_student(student).filter(|(script, _)| script.student == student);
        let paper = drawn.or_else(|| self.named_paper(own, &stated)).or(earlier.map(|(_, paper)| paper));
        Ok((student.to_owned(), paper.unwrap_or(own)))
    }

    /// The place of the paper that was made for the student whose id is `typed`.
    pub fn on_roster(&mut self, typed: &str) -> Result<usize, Diagnostic> {
        let mailbox = typed.split_once('@').filter(|_| self.reader.layout.ids_are_emails).map(|(mailbox, _)| mailbox);
        let by_mailbox = |fault| mailbox.and_then(|mailbox| self.reader.index.only(mailbox)).ok_or(fault);
        let own = self.find("student", typed).or_else(by_mailbox)?;
        self.taken_to_be(typed, self.reader.index.id(own));
        Ok(own)
    }

    /// The paper that the row says its student sat, where each has their `own`.
    fn named_paper(&mut self, own: usize, stated: &str) -> Option<usize> {
        if gist(stated).is_empty() {
            return None;
        }
        let index = self.reader.index;
        let student = index.id(own);
        let Some(paper) = index.only(stated) else {
            let problem = format!("this exam has no paper `{stated}`, so `{student}` was marked against their own");
            self.doubt(problem, "write the id that is printed on the paper that they sat, or leave the cell empty");
            return None;
        };
        if paper != own && self.reader.layout.brings_answers() {
            let problem = format!("`{student}` was marked against the paper of `{}`", index.id(paper));
            self.warn(Weight::Doubt, problem, "if they sat their own paper, leave its cell empty");
        }
        Some(paper)
    }

    fn on_numbered_paper(
        &mut self,
        typed: String,
        stated: &str,
        drawn: Option<usize>,
    ) -> Result<(String, usize), Diagnostic> {
        let earlier = self.reader.earlier.of_student(&typed);
        let paper = match (drawn, earlier) {
            (Some(paper), _) => paper,
            (None, Some((_, paper))) if stated.is_empty() => paper,
            (None, None) if self.reader.layout.paper.is_none() => {
                let problem = format!("no other sheet says which paper `{typed}` sat");
                return Err(self.fault(problem, "add a column headed `paper`"));
            }
            _ => self.find("paper", stated)?,
        };
        if let Some((script, _)) = earlier.filter(|(_, sat)| *sat == paper) {
            self.taken_to_be(&typed, &script.student);
            return Ok((script.student.clone(), paper));
        }
        if typed.is_empty() {
            return Ok((self.nobody(paper), paper));
        }
        if ids::is_spoilt(&typed) {
            // Rounding gives many students one id, so their scripts are kept apart by their lines.
            let kept = format!("{typed} (line {})", self.row.line);
            let problem = format!("a spreadsheet has changed the id, so it is marked as `{kept}` and not exported");
            self.warn(Weight::Doubt, problem, ids::AS_TEXT);
            self.hold(Pending::NoStudent);
            return Ok((kept, paper));
        }
        Ok((typed, paper))
    }

    /// What stands for the student of a row that has only its `paper`.
    fn nobody(&mut self, paper: usize) -> String {
        if let Some([only]) = self.reader.earlier.by_paper.get(&paper).map(Vec::as_slice) {
            return only.student.clone();
        }
        let number = self.reader.index.id(paper);
        let problem = format!("no student is given for paper `{number}`, so its total is provisional and not exported");
        self.warn(Weight::Doubt, problem, "write the student's id in this row");
        self.hold(Pending::NoStudent);
        number.to_owned()
    }

    fn taken_to_be(&mut self, typed: &str, student: &str) {
        if typed != student {
            let problem = format!("`{typed}` was taken to be the student `{student}`");
            self.warn(Weight::Remark, problem, "if that is wrong, type the id as the roster has it");
        }
    }

    /// The place of the paper whose id was `typed` in the column of this `heading`.
    fn find(&self, heading: &str, typed: &str) -> Result<usize, Diagnostic> {
        let as_printed = || format!("type the {heading} exactly as it is printed on the paper");
        Err(match self.reader.index.papers.fitting(typed) {
            [(place, _)] => return Ok(*place),
            [] if typed.is_empty() => {
                self.fault(format!("no {heading} is given"), format!("write the {heading} in this row"))
            }
            [] if ids::is_spoilt(typed) => {
                self.fault(format!("a spreadsheet has changed the {heading} to `{typed}`"), ids::AS_TEXT)
            }
            [] => self.fault(format!("this exam has no {heading} `{typed}`"), as_printed()),
            [(_, one), (_, other), ..] => {
                self.fault(format!("`{typed}` could be the {heading} `{one}` or `{other}`"), as_printed())
            }
        })
    }

    fn check_name(&mut self, own: usize) {
        let index = self.reader.index;
        let cells = self.reader.layout.names.iter().map(|column| self.row.cell(*column));
        let name = cells.filter(|cell| !cell.is_empty()).collect::<Vec<_>>().join(" ");
        let paper = &index.issued.papers[own];
        if name.is_empty() || name == paper.name || index.only(&name) == Some(own) || is_among(ANONYMOUS, &gist(&name))
        {
            return;
        }
        let whose = match index.names().compare(&name, own) {
            Fit::Same => return,
            Fit::Another(other) => format!(", who is `{}`", index.id(other)),
            Fit::Unlike => String::new(),
        };
        let problem = format!("`{}` is {} on the roster, but this row names {name}{whose}", paper.id, paper.name);
        self.doubt(problem, "look at the script, and mend the id or the name");
    }

    /// Where addresses are made of ids, the one that a student signed in with is surer than the id that they typed.
    fn check_email(&mut self, own: usize) {
        let index = self.reader.index;
        let Some(address) = self.reader.layout.email.map(|column| self.row.cell(column)) else { return };
        let other = index.only(address).or_else(|| index.only(address.split_once('@')?.0));
        if let Some(other) = other.filter(|other| *other != own) {
            let problem =
                format!("this row has the id of `{}`, but the address of `{}`", index.id(own), index.id(other));
            self.doubt(problem, "find whose the row is, and mend the id or the address");
        }
    }
}
