//! One student's total, and whether it may be exported.

use flyball_exam::Marks;
use flyball_exam::issued::Issued;

use crate::marking::{MarkedScript, Pending};
use crate::results::class::ClassMember;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct StudentTotal {
    pub student: String,
    pub name: String,
    pub status: TotalStatus,
    pub out_of: Marks,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TotalStatus {
    Final(Marks),
    Provisional,
    /// The script has no student's id, so what stands for one is the number of its paper.
    Nameless,
    Absent,
}

impl StudentTotal {
    pub fn of(issued: &Issued, member: &ClassMember, marked: Option<&MarkedScript>) -> Self {
        let pending = member.script.and_then(|script| script.pending);
        let status = match marked {
            Some(_) if pending == Some(Pending::NoStudent) || member.student.is_empty() => TotalStatus::Nameless,
            Some(marked) if marked.provisional || pending == Some(Pending::StillWriting) => TotalStatus::Provisional,
            Some(marked) => TotalStatus::Final(marked.total),
            None => TotalStatus::Absent,
        };
        let out_of = marked.map_or_else(|| issued.out_of(member.paper), |marked| marked.out_of);
        Self { student: member.student.to_owned(), name: member.name.to_owned(), status, out_of }
    }
}
