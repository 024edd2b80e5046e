//! `flyball completions`

use clap_complete::Shell;

use crate::console::say;

#[derive(clap::Args)]
#[command(after_help = "To use it, put the line for your shell in its start-up file:
  bash        source <(flyball completions bash)
  zsh         source <(flyball completions zsh)
  fish        flyball completions fish | source
  PowerShell  flyball completions powershell | Out-String | Invoke-Expression")]
pub struct Arguments {
    /// The shell that is to read it
    shell: Shell,
}

pub fn run(Arguments { shell }: &Arguments, mut program: clap::Command) -> anyhow::Result<()> {
    // The library panics if it cannot write, as when the reader has gone.
    let mut script = Vec::new();
    clap_complete::generate(*shell, &mut program, "flyball", &mut script);
    say(String::from_utf8(script)?.trim_end());
    Ok(())
}
