//! `flyball worker`

use crate::watchdog;

/// Enough that a server which is busy with a sitting gets nine tenths of a core that they share.
#[cfg(unix)]
const NICENESS: i32 = 10;

pub fn run() -> anyhow::Result<()> {
    // Threads that start later inherit it. On Windows the server sets the priority.
    #[cfg(unix)]
    let _ = rustix::process::nice(NICENESS);
    watchdog::report_to(flyball_server::report_limit);
    Ok(flyball_server::run_worker()?)
}
