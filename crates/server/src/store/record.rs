//! One stored script, printed or online, with the marks that instructors have given it.

use std::collections::BTreeMap;

use flyball_grader::Marks;
use flyball_grader::issued::{Issued, Paper};
use flyball_grader::marking::{Answers, Given};
use flyball_grader::sheet::Script;
use flyball_grader::typed::is_blank;
use serde::{Deserialize, Serialize};

use super::fold;
use crate::secrets;

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub struct Record {
    /// What tells it from the other scripts on its paper: the student's folded id, or nothing for the online one.
    pub key: String,
    pub student: String,
    pub answers: Answers,
    /// The place and id of each.
    pub photos: Vec<(String, String)>,
    /// The latest for each part.
    pub marks: BTreeMap<String, Mark>,
    /// Only a printed script has one.
    pub choice: Option<Choice>,
    /// Who saved this version of a printed script.
    pub saved_by: String,
    /// Whether it is in the gradebook.
    pub counts: bool,
    /// Its paper was sat both in print and online, and no instructor has said which script counts.
    pub is_disputed: bool,
}

/// Which script counts, where a paper was sat both ways.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Choice {
    Printed,
    Online,
    /// Two students sat one numbered paper.
    Both,
}

#[derive(Debug, Clone, Default, Deserialize)]
pub struct Mark {
    /// `None` until it is stored.
    pub id: Option<i64>,
    /// `None` once it is taken back.
    pub marks: Option<Marks>,
    pub out_of: Marks,
    /// The fingerprint of what was marked. An early release kept none, and its marks stand.
    pub answer: Option<String>,
    pub by: String,
    pub at: i64,
    pub reason: String,
}

impl Record {
    /// A printed script with nothing on it.
    pub fn printed(student: &str) -> Self {
        Self { key: fold(student), student: student.to_owned(), ..Self::default() }
    }

    pub fn is_printed(&self) -> bool {
        !self.key.is_empty()
    }

    pub fn is_blank(&self) -> bool {
        self.answers.values().all(|text| is_blank(text)) && self.marks.values().all(|mark| mark.marks.is_none())
    }

    pub fn answer(&self, label: &str) -> &str {
        self.answers.get(label).map_or("", String::as_str)
    }

    /// Stands for it in addresses. Without the seed it says nothing of the student, or of their place on the roster.
    pub fn token(&self, issued: &Issued, paper: &Paper) -> String {
        digest(&[&issued.seed, &paper.id, &self.key])
    }

    fn fingerprint(&self, label: &str) -> String {
        let photos = self.photos.iter().filter(|(place, _)| place == label).map(|(_, id)| id.as_str());
        digest(&self.answer(label).split_whitespace().chain(photos).collect::<Vec<_>>())
    }

    /// What a form names, to show that its instructor saw this part's present answer, worth and mark.
    pub fn seen(&self, paper: &Paper, label: &str) -> String {
        let mark = self.marks.get(label).and_then(|mark| mark.id).unwrap_or(0);
        format!("{}.{}-{mark}", self.fingerprint(label), worth(paper, label))
    }

    /// The same for all of its parts.
    pub fn seen_whole(&self, paper: &Paper) -> String {
        let parts: Vec<String> = paper.parts().map(|part| self.seen(paper, &part.label)).collect();
        digest(&Vec::from_iter(parts.iter().map(String::as_str)))
    }

    /// Whether the part has a mark that was given to another answer, and is therefore not used.
    pub fn is_outdated(&self, label: &str) -> bool {
        let mark = self.marks.get(label).filter(|mark| mark.marks.is_some());
        mark.and_then(|mark| mark.answer.as_ref()).is_some_and(|marked| *marked != self.fingerprint(label))
    }

    /// The instructor's mark that stands, rescaled to what the part is now worth.
    pub fn given(&self, paper: &Paper, label: &str) -> Option<Marks> {
        let mark = self.marks.get(label).filter(|_| !self.is_outdated(label))?;
        Some(mark.marks?.scaled(worth(paper, label), mark.out_of))
    }

    pub fn all_given(&self, paper: &Paper) -> Given {
        self.marks.keys().filter_map(|label| Some((label.clone(), self.given(paper, label)?))).collect()
    }

    /// Gives the part's present answer a mark, or with `None` takes its mark back.
    pub fn give(&mut self, paper: &Paper, label: &str, marks: Option<Marks>) {
        // Marks are shown to two places, so a third comes back as 0.33.
        let shown = |marks: Option<Marks>| marks.map(|marks| marks.to_string());
        if shown(marks) != shown(self.given(paper, label)) || self.is_outdated(label) {
            let (out_of, answer) = (worth(paper, label), Some(self.fingerprint(label)));
            self.marks.insert(label.to_owned(), Mark { marks, out_of, answer, ..Mark::default() });
        }
    }

    /// A printed script that was set aside for the online one is a question again once it changes.
    pub fn reopen_choice(&mut self, before: &Self) {
        self.choice = self.choice.filter(|choice| *choice != Choice::Online || self.answers == before.answers);
    }

    /// As the grader takes it.
    pub fn into_script(self, paper: &Paper) -> Script {
        let given = self.all_given(paper);
        let mut script = Script::new(self.student, &paper.id, self.answers);
        script.taken_back = self.marks.into_keys().filter(|label| !given.contains_key(label)).collect();
        script.given = given;
        script
    }
}

fn worth(paper: &Paper, label: &str) -> Marks {
    paper.parts().find(|part| part.label == label).map_or(Marks::ZERO, |part| part.marks)
}

/// Short enough for an address, and long enough that no two in a class are alike.
pub fn digest(fields: &[&str]) -> String {
    secrets::hex(&secrets::hash(fields)[..10])
}
