//! What must hold of any file that is given as a roster or an answer sheet.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use flyball_exam::issued::Issued;
use flyball_exam::{Diagnostic, Marks};
use flyball_grader::input::{roster, sheet};
use flyball_grader::marking::Script;

use crate::exams::{class, save};

/// One class with a paper for each student, and one with numbered papers.
static EXAMS: LazyLock<[Issued; 2]> = LazyLock::new(|| {
    [false, true].map(|numbered| {
        let mut issued = class(&["0001", "0002", "ME-3"]);
        issued.numbered = numbered;
        issued
    })
});

/// Reads `bytes` in every way that a table is read.
pub fn check(bytes: &[u8]) {
    let folder = tempfile::tempdir().unwrap();
    let path = save(&folder, "table", bytes);
    check_roster(&path);
    for issued in EXAMS.iter() {
        let Some(scripts) = scripts(issued, path.clone()).filter(|scripts| !scripts.is_empty()) else { continue };
        sheet::describe_columns(issued, &path, &[]).expect("a sheet that can be read can be surveyed");
        let mut written = Vec::new();
        sheet::write_filled(issued, &scripts, &mut written).unwrap();
        let again = self::scripts(issued, save(&folder, "again", written)).expect("a sheet that was written is read");
        assert_eq!(answers(&scripts), answers(&again), "the answers change on being written out and read back");
    }
}

fn check_roster(path: &Path) {
    match roster::read(path) {
        Ok(roster) => {
            let ids: HashSet<&str> = roster.students.iter().map(|student| student.id.as_str()).collect();
            assert!(!ids.is_empty() && !ids.contains("") && ids.len() == roster.students.len(), "{roster:?}");
        }
        Err(faults) => assert_explained(&faults.0),
    }
}

fn scripts(issued: &Issued, path: PathBuf) -> Option<Vec<Script>> {
    let scripts = sheet::read(issued, &[path]).map_err(|faults| assert_explained(&faults.0)).ok()?.scripts;
    let students: HashSet<&str> = scripts.iter().map(|script| script.student.as_str()).collect();
    assert_eq!(students.len(), scripts.len(), "a student has two scripts");
    for script in &scripts {
        let paper = issued.papers.iter().find(|paper| paper.id == script.paper).expect("a script's paper exists");
        let worth = |label: &str| paper.parts().find(|part| part.label == label).map(|part| part.marks);
        assert!(script.answers.keys().all(|label| worth(label).is_some()), "{script:?}");
        let is_possible = |(label, marks): (&String, &Marks)| *marks >= Marks::ZERO && Some(*marks) <= worth(label);
        assert!(script.given.iter().all(is_possible), "{script:?}");
    }
    Some(scripts)
}

/// Each answer with its paper and part, in order, and without the characters that show nothing.
fn answers(scripts: &[Script]) -> Vec<(&str, &str, String)> {
    let shown = |text: &str| text.replace(|c: char| c.is_control() || c == '\u{2060}', "");
    let mut all = Vec::new();
    for script in scripts {
        all.extend(script.answers.iter().map(|(label, text)| (script.paper.as_str(), label.as_str(), shown(text))));
    }
    all.sort();
    all
}

fn assert_explained(faults: &[Diagnostic]) {
    assert!(!faults.is_empty() && faults.iter().all(|fault| !fault.problem.is_empty() && !fault.hint.is_empty()));
}
