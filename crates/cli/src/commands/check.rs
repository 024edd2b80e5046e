//! `flyball check`

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use flyball_exam::Diagnostics;
use flyball_exam::words::counted;
use flyball_generator::check::{self, Report};
use flyball_generator::{Bank, ExamOrQuestion};
use rayon::prelude::*;

use crate::console::{say, warn, with_progress};

#[derive(clap::Args)]
pub struct Arguments {
    /// Question files, exam files or folders of them [default: the built-in bank]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// How many variants of each question to make
    #[arg(long, value_name = "N", default_value_t = check::DRAWS, value_parser = clap::value_parser!(u16).range(2..=5000))]
    draws: u16,
}

pub fn run(arguments: &Arguments) -> anyhow::Result<()> {
    let files = match arguments.paths.as_slice() {
        [] => Bank::with_folders(&[])?.ids().map(PathBuf::from).collect(),
        paths => paths.iter().map(|path| ExamOrQuestion::files(path)).collect::<Result<Vec<_>, _>>()?.concat(),
    };
    let outcomes: Vec<Result<Vec<Report>, Diagnostics>> = with_progress("Checking", files.len(), |each| {
        files.par_iter().map(|path| check_file(path, arguments.draws.into())).inspect(|_| each()).collect()
    });
    let mut reports = Vec::new();
    let mut faults = Vec::new();
    for outcome in outcomes {
        match outcome {
            Ok(of_file) => reports.extend(of_file),
            Err(not_loaded) => faults.extend(not_loaded.0),
        }
    }
    faults.extend(reports.iter().flat_map(|report| report.faults.clone()));
    let mut warnings: Vec<_> = reports.iter().flat_map(|report| report.warnings.clone()).collect();

    // A question that is met both on its own and in an exam is reported once.
    let mut seen = HashSet::new();
    reports.retain(|report| seen.insert(report.to_string()));
    faults.retain(|fault| seen.insert(fault.to_string()));
    warnings.retain(|warning| seen.insert(warning.to_string()));

    reports.iter().for_each(say);
    warnings.iter().for_each(warn);
    say(format_args!("\nTried {}, and found {}.", counted(reports.len(), "question"), counted(faults.len(), "fault")));
    report_copying(&reports);
    Ok(Diagnostics(faults).or(())?)
}

fn report_copying(reports: &[Report]) {
    let chances: Vec<f64> = reports.iter().flat_map(|report| &report.answers).map(|answer| answer.copying).collect();
    if !chances.is_empty() {
        let share = 100.0 * chances.iter().sum::<f64>() / chances.len() as f64;
        let parts = counted(chances.len(), "numeric part");
        say(format_args!("Copying from a classmate passes {share:.1} % of {parts}."));
    }
}

fn check_file(path: &Path, draws: usize) -> Result<Vec<Report>, Diagnostics> {
    let subject = ExamOrQuestion::load(path)?;
    if let ExamOrQuestion::Exam(exam) = &subject {
        exam.warnings().iter().chain(&exam.cautions_in_file(SystemTime::now())).for_each(warn);
    }
    Ok(check::subject(&subject, draws))
}
