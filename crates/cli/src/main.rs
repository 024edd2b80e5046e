//! The `flyball` program: arguments, progress and messages. The work is done by the other crates.

mod commands;
mod console;
mod flags;
mod grading;
mod interrupt;
mod network;
mod paths;
mod watchdog;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use commands::{
    amend, backup, bank, check, completions, demo, export, generate, grade, licences, man, new, preview, release,
    reset_password, results, serve, sitting, solve, worker,
};

const HELP_FOOTER: &str = "New here? Try `flyball demo`.";

/// Typesetting and marking spend a quarter of their time in the system's allocator.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Sets and marks exams in Theory of Machines.
#[derive(Parser)]
#[command(name = "flyball", version, after_help = HELP_FOOTER)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Write a sample class's papers, mark a sample sheet, and serve the exam
    Demo(demo::Arguments),
    /// Start an exam file, a roster and a question to edit
    New(new::Arguments),
    /// Look through the bank of questions
    #[command(subcommand)]
    Bank(bank::Arguments),
    /// Solve one problem and show the working
    Solve(solve::Arguments),
    /// Try questions or exams over many draws, and report their faults
    Check(check::Arguments),
    /// Make a PDF of one question or exam, with its solution
    Preview(preview::Arguments),
    /// Issue an exam: a different paper for each student
    Generate(generate::Arguments),
    /// Mend an issued exam's keys, tolerances or marks, void a part, or add a late student
    Amend(amend::Arguments),
    /// Mark answer sheets against an issued exam
    Grade(grade::Arguments),
    /// Write an issued exam's questions as a file that Moodle or Canvas imports
    Export(export::Arguments),
    /// Run exams in a browser: pages for instructors, and sittings for students
    Serve(serve::Arguments),
    /// Show or change the times of an online sitting, or give a student extra time
    Sitting(sitting::Arguments),
    /// Copy a database whole, even while a server is using it
    Backup(backup::Arguments),
    /// Write the marks of an online sitting
    Results(results::Arguments),
    /// Show students their marks and worked solutions
    Release(release::Arguments),
    /// Give an instructor a new password for the pages of `flyball serve`
    ResetPassword(reset_password::Arguments),
    /// Do one task for `flyball serve`, which starts this itself
    #[command(hide = true)]
    Worker,
    /// Print a script with which a shell completes commands and flags
    Completions(completions::Arguments),
    /// Write the man pages
    Man(man::Arguments),
    /// Print the licences of Flyball and of the fonts that are built into it
    #[command(alias = "licenses")]
    Licences,
}

fn main() -> ExitCode {
    let Err(error) = interrupt::run_guarded(run) else { return ExitCode::SUCCESS };
    console::report(&error);
    ExitCode::FAILURE
}

fn run() -> anyhow::Result<()> {
    // The shells of Windows leave `*.csv` for the program to expand.
    let command = Arguments::parse_from(wild::args_os()).command;
    // Nothing may end a sitting.
    if !matches!(command, Command::Serve(_) | Command::Demo(_)) {
        watchdog::start();
    }
    match command {
        Command::Demo(arguments) => demo::run(arguments),
        Command::New(arguments) => new::run(&arguments),
        Command::Bank(arguments) => bank::run(arguments),
        Command::Solve(arguments) => solve::run(&arguments),
        Command::Check(arguments) => check::run(&arguments),
        Command::Preview(arguments) => preview::run(&arguments),
        Command::Generate(arguments) => generate::run(&arguments),
        Command::Amend(arguments) => amend::run(&arguments),
        Command::Grade(arguments) => grade::run(&arguments),
        Command::Serve(arguments) => serve::run(&arguments),
        Command::Sitting(arguments) => sitting::run(&arguments),
        Command::Backup(arguments) => backup::run(&arguments),
        Command::Results(arguments) => results::run(&arguments),
        Command::Release(arguments) => release::run(&arguments),
        Command::ResetPassword(arguments) => reset_password::run(&arguments),
        Command::Worker => worker::run(),
        Command::Export(arguments) => export::run(&arguments),
        Command::Completions(arguments) => completions::run(&arguments, without_hidden_commands(&Arguments::command())),
        Command::Man(arguments) => man::run(&arguments, without_hidden_commands(&Arguments::command())),
        Command::Licences => licences::run(),
    }
}

/// The program without its hidden commands, which completion scripts would offer like any other.
fn without_hidden_commands(program: &clap::Command) -> clap::Command {
    let shown = program.get_subcommands().filter(|command| !command.is_hide_set()).cloned();
    let about = program.get_about().cloned().unwrap_or_default();
    let bare = clap::Command::new("flyball").version(env!("CARGO_PKG_VERSION")).about(about);
    bare.after_help(HELP_FOOTER).subcommand_required(true).subcommands(shown)
}
