//! `flyball backup`

use std::path::PathBuf;

use flyball_server::Store;

use super::serve::DEFAULT_DATABASE;
use crate::console::say;

#[derive(clap::Args)]
pub struct Arguments {
    /// The database that `flyball serve` keeps
    #[arg(long, value_name = "FILE", default_value = DEFAULT_DATABASE)]
    db: PathBuf,
    /// The copy to make; it must not exist yet
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
}

#[tokio::main]
pub async fn run(arguments: &Arguments) -> anyhow::Result<()> {
    Store::back_up(&arguments.db, &arguments.out).await?;
    say(format_args!("Copied {} to {}", arguments.db.display(), arguments.out.display()));
    Ok(())
}
