//! `flyball reset-password`

use flyball_server::Store;

use crate::console::say;
use crate::flags::Database;

#[derive(clap::Args)]
pub struct Arguments {
    /// The name that the instructor signs in with
    name: String,
    #[command(flatten)]
    database: Database,
}

#[tokio::main]
pub async fn run(Arguments { name, database: Database { db } }: &Arguments) -> anyhow::Result<()> {
    let password = Store::open_existing(db).await?.reset_password(name).await?;
    say(format_args!("The new password of {name} is {password}"));
    say("They are signed out everywhere. Once signed in, they can choose their own under Accounts.");
    Ok(())
}
