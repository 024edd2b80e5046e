//! Ends the program, with a reason, when an author's file takes too much time or memory.

mod usage;

use std::num::NonZeroU32;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::thread;
use std::time::Duration;

use flyball_exam::Diagnostic;
use flyball_files::output::Staging;
use flyball_generator::support::watch;
use flyball_generator::support::watch::Call;
use sysinfo::System;
use usage::{ProcessUsage, UsageTracker};

use crate::console;

const POLL_INTERVAL: Duration = Duration::from_millis(50);

/// What is told why the program ends, if not standard error.
static REPORTER: OnceLock<fn(Diagnostic)> = OnceLock::new();

/// Gives the verdict to `reporter`, and prints nothing.
pub fn report_to(reporter: fn(Diagnostic)) {
    REPORTER.get_or_init(|| reporter);
}

/// Starts watching. Nothing is measured until there is something to watch.
pub fn start() {
    let default_hook = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        match watch::under_way().iter().find(|call| call.thread() == thread::current().id()) {
            Some(call) => end(call.refusal(&format!("failed ({})", panic.payload_as_str().unwrap_or("no reason")))),
            None => default_hook(panic),
        }
    }));
    let has_aborted = Arc::new(AtomicBool::new(false));
    let flag = has_aborted.clone();
    if thread::Builder::new().name("watchdog".into()).spawn(move || poll(&flag)).is_ok() {
        #[cfg(unix)]
        hold_aborts(&has_aborted).ok();
    }
}

/// Rust aborts when the stack is full or the system refuses memory, which one line of Typst can bring about. This sets
/// `flag` instead, and holds that thread still while the watchdog says why. A second abort ends the process at once.
#[cfg(unix)]
fn hold_aborts(flag: &Arc<AtomicBool>) -> std::io::Result<()> {
    use std::io::Write;

    use signal_hook::consts::SIGABRT;

    // The one way for a handler to wait without `unsafe` is to write to a pipe that is full.
    let (reader, mut writer) = std::io::pipe()?;
    std::mem::forget(reader);
    signal_hook::flag::register_conditional_shutdown(SIGABRT, 1, flag.clone())?;
    signal_hook::flag::register(SIGABRT, flag.clone())?;
    signal_hook::low_level::pipe::register(SIGABRT, writer.try_clone()?)?;
    rustix::io::ioctl_fionbio(&writer, true)?;
    while writer.write(&[0; 4096]).is_ok() {}
    Ok(rustix::io::ioctl_fionbio(&writer, false)?)
}

fn poll(has_aborted: &AtomicBool) {
    let mut system = None;
    let mut tracker = UsageTracker::new(speed());
    loop {
        thread::sleep(POLL_INTERVAL);
        let calls = watch::under_way();
        if has_aborted.load(Ordering::SeqCst) {
            match oldest(&calls) {
                Some(call) => end(call.refusal("needed more memory than there is")),
                None => end(Diagnostic::unplaced(
                    "there is not enough memory",
                    "close other programs, or work on fewer papers",
                )),
            }
        }
        if calls.is_empty() {
            continue;
        }
        system = system.or_else(|| System::new().ok());
        if let Some((call, exceeded)) = tracker.check(&calls, system.as_mut().and_then(ProcessUsage::measure)) {
            end(call.refusal(&exceeded.to_string()));
        }
    }
}

/// How many seconds each real one counts as. A test of a time limit raises it, so as not to spin for the whole limit.
/// An optimised build never reads the variable.
fn speed() -> u32 {
    if !cfg!(debug_assertions) {
        return 1;
    }
    let text = std::env::var("FLYBALL_TEST_WATCHDOG_SPEED").unwrap_or_default();
    text.parse().map_or(1, NonZeroU32::get)
}

fn end(verdict: Diagnostic) -> ! {
    // This comes first because it lets only one thread through.
    Staging::abandon_all();
    match REPORTER.get() {
        Some(reporter) => reporter(verdict),
        None => console::report(&verdict.into()),
    }
    // The usual exit waits for a lock that a thread keeps once its stack is full.
    signal_hook::low_level::exit(1)
}

/// The call that has been running longest. While one thread is held the others go on to new calls.
fn oldest(calls: &[Call]) -> Option<&Call> {
    calls.iter().min_by_key(|call| call.number())
}
