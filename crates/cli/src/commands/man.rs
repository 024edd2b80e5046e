//! `flyball man`

use std::path::PathBuf;

use clap_mangen::Man;
use flyball_exam::Diagnostic;
use flyball_files::output::Staging;

use crate::console::say;

#[derive(clap::Args)]
pub struct Arguments {
    /// The folder to write the pages in, such as ~/.local/share/man/man1
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
}

pub fn run(Arguments { out }: &Arguments, program: clap::Command) -> anyhow::Result<()> {
    let mut program = program.disable_help_subcommand(true);
    let staging = Staging::new(out)?;
    program.build();
    write_pages(&program, &staging)?;
    staging.commit(&[])?;
    say(format_args!("Wrote flyball.1, and a page for each command, in {}", out.display()));
    Ok(())
}

fn write_pages(command: &clap::Command, staging: &Staging) -> Result<(), Diagnostic> {
    // With no date at all, the library would put the source in the date's place.
    let page = Man::new(command.clone()).date("\\&").source(concat!("Flyball ", env!("CARGO_PKG_VERSION")));
    staging.write(&page.get_filename(), |file| page.render(file))?;
    command.get_subcommands().try_for_each(|below| write_pages(below, staging))
}
