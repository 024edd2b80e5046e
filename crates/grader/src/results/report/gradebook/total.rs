//! One student's total, and whether it may be exported.

use flyball_exam::Marks;
use flyball_exam::issued::Issued;

use crate::marking::{MarkedScript, Pending};
use crate::results::class::ClassMember;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Total {
    pub student: String,
    pub name: String,
    pub standing: Standing,
    pub out_of: Marks,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    Final(Marks),
    Provisional,
    /// The script has no student's id, so what stands for one is the number of its paper.
    Nameless,
    Absent,
}

impl Total {
    pub fn of(issued: &Issued, member: &ClassMember, marked: Option<&MarkedScript>) -> Self {
        let pending = member.script.and_then(|script| script.pending);
        let standing = match marked {
            Some(_) if pending == Some(Pending::NoStudent) || member.student.is_empty() => Standing::Nameless,
            Some(marked) if marked.provisional || pending == Some(Pending::StillWriting) => Standing::Provisional,
            Some(marked) => Standing::Final(marked.total),
            None => Standing::Absent,
        };
        let out_of = marked.map_or_else(|| issued.out_of(member.paper), |marked| marked.out_of);
        Self { student: member.student.to_owned(), name: member.name.to_owned(), standing, out_of }
    }
}
