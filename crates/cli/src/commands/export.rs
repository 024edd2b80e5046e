//! `flyball export`

use std::path::PathBuf;

use anyhow::bail;
use flyball_exam::words::counted;
use flyball_generator::export::lms::{Plan, Target};

use crate::console::{columns, say, with_progress};
use crate::paths::{has_extension, open_issued, write_atomically};

#[derive(clap::Args)]
pub struct Arguments {
    /// The folder that `flyball generate` wrote
    #[arg(value_name = "DIR")]
    exam: PathBuf,
    /// The kind of file
    #[arg(long, value_name = "FORMAT")]
    to: Format,
    /// The file to write
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// The most variants of each question
    #[arg(long, value_name = "N", default_value_t = 500, value_parser = clap::value_parser!(u32).range(1..))]
    variants: u32,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// Moodle XML, for a question bank
    Moodle,
    /// A QTI 1.2 zip, for a Canvas quiz
    #[value(alias = "canvas")]
    Qti,
}

pub fn run(Arguments { exam, to, out, variants }: &Arguments) -> anyhow::Result<()> {
    let target = match to {
        Format::Moodle => Target::Moodle,
        Format::Qti => Target::Canvas,
    };
    let issued = open_issued(exam)?;
    // Putting a file in place removes whatever had its name.
    if out.is_dir()
        || out.file_name().is_none()
        || has_extension(out, &["json", "db", "yaml", "yml", "csv", "xlsx", "pdf"])
    {
        bail!(
            "{} cannot be the export\n  hint: after --out, name a file such as exam.{}",
            out.display(),
            target.ending()
        );
    }
    let plan = Plan::new(&issued, target, *variants as usize)?;
    let bytes = write_atomically(out, || with_progress("Setting variants", plan.variants(), |each| plan.write(each)))?;

    say(format_args!(
        "Wrote {} ({:.1} MB). It holds the keys, so keep it from students.",
        out.display(),
        bytes as f64 / 1e6
    ));
    say(target.how_to_import());
    let pools = plan.pools().into_iter();
    say(columns(
        "  ",
        pools.map(|pool| [pool.name, counted(pool.variants, "variant"), format!("out of {}", pool.marks)]),
    ));
    say(format_args!("What {} cannot keep of this exam:", target.name()));
    plan.losses().iter().for_each(|loss| say(format_args!("  - {loss}")));
    Ok(())
}
