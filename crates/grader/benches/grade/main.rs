//! Times the marking of two large classes, from files to files, and fails if either is over its limits.
//!
//! `cargo bench -p flyball-grader --bench grade` times the grader alone. With `FLYBALL` set to the full path of a
//! `flyball` binary, it times that binary's `grade`.

#![allow(clippy::unwrap_used, clippy::panic)]

mod baseline;
mod class;
#[path = "../../../../tests/support/memory.rs"]
mod memory;
#[allow(dead_code)]
#[path = "../../tests/grader/support.rs"]
mod support;

use std::path::Path;
use std::process::{Command, ExitCode, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use flyball_exam::issued;
use flyball_exam::issued::Issued;
use flyball_grader::input::sheet;
use flyball_grader::results::report;
use rand::SeedableRng;
use rand::rngs::ChaCha8Rng;

/// Scripts, papers, the seconds allowed, and how many times the baseline. Where every script has a paper of its own,
/// the work is mostly in the papers, which the baseline never reads.
const CASES: [(usize, usize, f64, Option<f64>); 2] = [(100_000, 1_000, 5.0, Some(4.0)), (5_000, 5_000, 3.0, None)];
const MOST_MEGABYTES: f64 = 1000.0;
const GRADE: [&str; 5] = ["grade", ".", "sheet.csv", "--out", "marks"];

fn main() -> ExitCode {
    if env::args().skip(1).eq(GRADE) {
        let issued = Issued::open(Path::new(".")).unwrap();
        let sheets = sheet::read(&issued, &["sheet.csv".into()]).unwrap();
        report::write(&issued, &sheets.scripts, Path::new("marks")).unwrap();
        return ExitCode::SUCCESS;
    }
    if CASES.map(is_within_limits).contains(&false) { ExitCode::FAILURE } else { ExitCode::SUCCESS }
}

fn is_within_limits((scripts, papers, allowed, most_times): (usize, usize, f64, Option<f64>)) -> bool {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("grade-{scripts}"));
    fs::remove_dir_all(&folder).ok();
    fs::create_dir_all(&folder).unwrap();
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let issued = class::issue(papers, scripts > papers, &mut rng);
    fs::write(folder.join(issued::FILE_NAME), issued.to_json().unwrap()).unwrap();
    fs::write(folder.join("sheet.csv"), class::sheet(&issued, scripts, &mut rng)).unwrap();

    let (seconds, megabytes) = grade_in(&folder);
    let mut parts = csv::Reader::from_path(folder.join("marks/parts.csv")).unwrap();
    let correct: Vec<bool> = parts.records().map(|row| &row.unwrap()[4] == "correct").collect();
    assert_eq!(correct.len(), 20 * scripts);
    let share = 100.0 * correct.iter().filter(|is_so| **is_so).count() as f64 / correct.len() as f64;
    let memory = megabytes.map_or_else(|| "memory not measured".to_owned(), |peak| format!("{peak:.0} MB"));
    println!(
        "{scripts} scripts on {papers} papers, {share:.1} % correct: {seconds:.2} s of {allowed} allowed, {memory}"
    );
    let is_near_baseline = most_times.is_none_or(|most| {
        let baseline = baseline::seconds(&folder.join("sheet.csv"), &folder.join("marks"), &folder.join("copies"));
        let times = seconds / baseline;
        println!(
            "  only reading the sheet and writing the same rows: {baseline:.2} s, so {times:.2} times of {most} allowed"
        );
        times <= most
    });
    seconds < allowed && is_near_baseline && megabytes.is_none_or(|peak| peak < MOST_MEGABYTES)
}

/// The seconds that a process of its own takes on two threads, and on Linux its peak memory.
fn grade_in(folder: &Path) -> (f64, Option<f64>) {
    let mut command = Command::new(env::var_os("FLYBALL").unwrap_or_else(|| env::current_exe().unwrap().into()));
    command.args(GRADE).current_dir(folder).env("RAYON_NUM_THREADS", "2").stdout(Stdio::null());
    let start = Instant::now();
    let mut peak = None;
    let mut child = command.spawn().unwrap();
    while child.try_wait().unwrap().is_none() {
        peak = memory::peak_megabytes(child.id()).or(peak);
        thread::sleep(Duration::from_millis(10));
    }
    assert!(child.wait().unwrap().success());
    (start.elapsed().as_secs_f64(), peak)
}
