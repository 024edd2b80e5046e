//! The `flyball` program: arguments, progress and messages. The work is done by the other crates.

mod commands;
mod console;

use std::process::ExitCode;

use clap::{Parser, Subcommand};
use flyball_grader::Diagnostics;
use flyball_solver::Faults;

use commands::{bank, demo, generate, grade, results, serve, solve};

/// Sets and marks exams in Theory of Machines.
#[derive(Parser)]
#[command(name = "flyball", version, after_help = "New here? Try `flyball demo`.")]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Write a sample class's papers, mark a sample sheet, and serve the exam
    Demo(demo::Arguments),
    /// Look through the bank of questions
    #[command(subcommand)]
    Bank(bank::Arguments),
    /// Solve one problem and show the working
    Solve(solve::Arguments),
    /// Issue an exam: a different paper for each student
    Generate(generate::Arguments),
    /// Mark answer sheets against an issued exam
    Grade(grade::Arguments),
    /// Let students sit issued exams in a browser
    Serve(serve::Arguments),
    /// Write the marks of an online sitting
    Results(results::Arguments),
}

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Demo(arguments) => demo::run(arguments),
        Command::Bank(arguments) => bank::run(arguments),
        Command::Solve(arguments) => solve::run(&arguments),
        Command::Generate(arguments) => generate::run(&arguments),
        Command::Grade(arguments) => grade::run(&arguments),
        Command::Serve(arguments) => serve::run(&arguments),
        Command::Results(arguments) => results::run(&arguments),
    };
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    match (error.downcast_ref::<Diagnostics>(), error.downcast_ref::<Faults>()) {
        (Some(Diagnostics(faults)), _) => faults.iter().for_each(console::error),
        (_, Some(Faults(faults))) => faults.iter().for_each(console::error),
        _ => console::error(error),
    }
    ExitCode::FAILURE
}
