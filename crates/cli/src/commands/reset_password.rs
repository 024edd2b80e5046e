//! `flyball reset-password`

use std::path::PathBuf;

use flyball_server::Store;

use super::serve::DEFAULT_DATABASE;
use crate::console::say;

#[derive(clap::Args)]
pub struct Arguments {
    /// The name that the instructor signs in with
    name: String,
    /// The database that `flyball serve` keeps
    #[arg(long, value_name = "FILE", default_value = DEFAULT_DATABASE)]
    db: PathBuf,
}

#[tokio::main]
pub async fn run(Arguments { name, db }: &Arguments) -> anyhow::Result<()> {
    let password = Store::open_existing(db).await?.reset_password(name).await?;
    say(format_args!("The new password of {name} is {password}"));
    say("They are signed out everywhere. Once signed in, they can choose their own under Accounts.");
    Ok(())
}
