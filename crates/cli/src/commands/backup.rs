//! `flyball backup`

use std::path::PathBuf;

use flyball_server::Store;

use crate::console::say;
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
    Store::back_up(db, out).await?;
    say(format_args!("Copied {} to {}", db.display(), out.display()));
    Ok(())
}
