//! A sample exam, class and answer sheet, for trying Flyball out. A file that is already there is left as it is.

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

use flyball_exam::Diagnostic;
use flyball_exam::issued::{Issued, Key, PaperPart, option_letter};
use flyball_files::output::{CsvOut, Staging};
use flyball_solver::number;
use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use crate::support::random;

/// The name of the sample exam file.
pub const EXAM: &str = "exam.yaml";
/// The name of the sample roster.
pub const ROSTER: &str = "roster.csv";
/// The name of the sample answer sheet.
pub const ANSWERS: &str = "sample-answers.csv";

const CLASS_SIZE: usize = 30;

/// Writes the exam file and the roster into `folder`.
pub fn write_sources(folder: &Path) -> Result<(), Diagnostic> {
    write_new(folder, EXAM, |file| file.write_all(include_bytes!("../../../../templates/exams/demo.yaml")))?;
    write_new(folder, ROSTER, |file| {
        let mut out = CsvOut::new(file, ["student", "name"])?;
        (1..=CLASS_SIZE).try_for_each(|number| out.row([format!("S{number:03}"), format!("Student {number}")]))?;
        out.finish()
    })
}

/// Writes into `folder` a sheet of made-up answers to `issued`: mostly right, with the usual slips and gaps.
pub fn write_answers(issued: &Issued, folder: &Path) -> Result<(), Diagnostic> {
    write_new(folder, ANSWERS, |file| {
        let labels = issued.papers.iter().take(1).flat_map(|paper| paper.parts()).map(|part| part.label.as_str());
        let mut out = CsvOut::new(file, std::iter::once("student").chain(labels))?;
        for paper in &issued.papers {
            let mut rng = random::stream(&["sample answers", &paper.id]);
            let skill = rng.random_range(0.45..1.0);
            out.row(std::iter::once(paper.id.clone()).chain(paper.parts().map(|part| answer(part, skill, &mut rng))))?;
        }
        out.finish()
    })
}

fn answer(part: &PaperPart, skill: f64, rng: &mut ChaCha8Rng) -> String {
    const SLIPS: [f64; 5] = [2.0, 0.5, 1000.0, 1.08, std::f64::consts::TAU];
    let is_right = rng.random_bool(skill);
    match &part.key {
        _ if !is_right && rng.random_bool(0.3) => String::new(),
        Key::Number(key) if is_right => number::plain(*key, 4),
        Key::Number(key) => number::plain(key * SLIPS[rng.random_range(0..SLIPS.len())], 4),
        Key::Choice { .. } if is_right => part.key.written_out(),
        Key::Choice { order, .. } => option_letter(rng.random_range(0..order.len().max(1))).to_string(),
        _ => "See the script.".to_owned(),
    }
}

fn write_new(folder: &Path, name: &str, fill: impl FnOnce(&mut File) -> io::Result<()>) -> Result<(), Diagnostic> {
    if folder.join(name).exists() {
        return Ok(());
    }
    let staging = Staging::new(folder)?;
    staging.write(name, fill)?;
    staging.commit(&[])
}
