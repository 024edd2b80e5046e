//! `flyball check`

use std::collections::HashSet;
use std::path::PathBuf;
use std::time::SystemTime;

use flyball_generator::check::{self, Report};
use flyball_generator::{Bank, Subject};
use flyball_grader::{Diagnostic, Diagnostics};
use rayon::prelude::*;

use crate::console::{count, say, warn, with_progress};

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
        paths => paths.iter().map(|path| Subject::files(path)).collect::<Result<Vec<_>, _>>()?.concat(),
    };
    let tried: Vec<Result<Vec<Report>, Diagnostics>> = with_progress("Checking", files.len(), |each| {
        let try_file = |path: &PathBuf| Subject::load(path).map(|subject| reports(&subject, arguments.draws.into()));
        files.par_iter().map(try_file).inspect(|_| each()).collect()
    });

    // A question that is met both on its own and in an exam is reported once.
    let mut seen = HashSet::new();
    let reports: Vec<&Report> =
        tried.iter().flatten().flatten().filter(|report| seen.insert(report.to_string())).collect();
    let unread = tried.iter().filter_map(|file| file.as_ref().err()).flat_map(|faults| &faults.0);
    let all = unread.chain(tried.iter().flatten().flatten().flat_map(|report| &report.faults));
    let faults: Vec<Diagnostic> = all.filter(|fault| seen.insert(fault.to_string())).cloned().collect();
    reports.iter().for_each(say);
    let warnings = tried.iter().flatten().flatten().flat_map(|report| &report.warnings);
    warnings.filter(|warning| seen.insert(warning.to_string())).for_each(warn);
    let copying: Vec<f64> = reports.iter().flat_map(|report| &report.answers).map(|answer| answer.copying).collect();
    say(format_args!("\nTried {}, and found {}.", count(reports.len(), "question"), count(faults.len(), "fault")));
    if !copying.is_empty() {
        let (share, parts) =
            (100.0 * copying.iter().sum::<f64>() / copying.len() as f64, count(copying.len(), "numeric part"));
        say(format_args!("Copying from a classmate passes {share:.1} % of {parts}."));
    }
    Ok(Diagnostics(faults).or(())?)
}

fn reports(subject: &Subject, draws: usize) -> Vec<Report> {
    if let Subject::Exam(exam) = subject {
        exam.warnings().iter().chain(&exam.cautions_in_file(SystemTime::now())).for_each(warn);
    }
    check::subject(subject, draws)
}
