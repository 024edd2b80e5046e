//! `flyball backup`

use std::path::PathBuf;

use flyball_exam::words::counted;
use flyball_server::Store;

use crate::console::{say, warn};
use crate::flags::Database;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    database: Database,
    /// The copy to make; it must not exist yet
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
}

#[tokio::main]
pub async fn run(Arguments { database: Database { db }, out }: &Arguments) -> anyhow::Result<()> {
    let without_code = Store::back_up_with_codes(db, out).await?;
    say(format_args!("Copied {} to {}", db.display(), out.display()));
    if without_code > 0 {
        warn(format_args!(
            "the copy cannot print the access codes of {}, although those codes work in it\n  \
             hint: keep the exam's access-codes.csv too, or name its folder to `flyball serve` once and back up again",
            counted(without_code, "student")
        ));
    }
    Ok(())
}
