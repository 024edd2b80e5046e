//! `flyball worker`

/// Enough that a server which is busy with a sitting gets nine tenths of a core that they share.
#[cfg(unix)]
const NICENESS: i32 = 10;

pub fn run() -> anyhow::Result<()> {
    // Threads that start later inherit it. On Windows the server sets the priority.
    #[cfg(unix)]
    let _ = rustix::process::nice(NICENESS);
    Ok(flyball_server::work()?)
}
