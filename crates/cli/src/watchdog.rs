//! Ends the program, with a reason, when an author's file takes too much time or memory.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::{Duration, Instant};

use flyball_generator::watch::{self, Call};
use flyball_grader::files::Staging;
use sysinfo::{ProcessRefreshKind, ProcessesToUpdate, System};

use crate::console;

const BETWEEN_LOOKS: Duration = Duration::from_millis(50);
/// Memory is known only for the whole process, so each other thread at work is given room too, and more if its
/// own allowance is the larger.
const BYTES_FOR_A_NEIGHBOUR: u64 = 100_000_000;
/// What many calls in a row may pile up beyond the allowance of one, as the papers of a print file do.
const BYTES_FOR_A_SPELL: u64 = 4_000_000_000;
/// A pause this long ends a spell of calls.
const PAUSE: Duration = Duration::from_secs(1);

/// Starts watching. Nothing is measured until there is something to watch.
pub fn start() {
    let usual = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        match watch::under_way().iter().find(|call| call.thread() == thread::current().id()) {
            Some(call) => end(call.refusal(&format!("failed ({})", panic.payload_as_str().unwrap_or("no reason")))),
            None => usual(panic),
        }
    }));
    let has_aborted = Arc::new(AtomicBool::new(false));
    let flag = has_aborted.clone();
    if thread::Builder::new().name("watchdog".into()).spawn(move || keep_watch(&flag)).is_ok() {
        #[cfg(unix)]
        hold_aborts(&has_aborted).ok();
    }
}

/// Rust aborts when the stack is full or the system refuses memory, which one line of Typst can bring about. This sets
/// `flag` instead, and holds that thread still while the watchdog says why. A second abort ends the process at once.
#[cfg(unix)]
fn hold_aborts(flag: &Arc<AtomicBool>) -> std::io::Result<()> {
    use signal_hook::consts::SIGABRT;
    use std::io::Write;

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

fn keep_watch(has_aborted: &AtomicBool) {
    let (mut system, mut ledger) = (None, Ledger::default());
    loop {
        thread::sleep(BETWEEN_LOOKS);
        let calls = watch::under_way();
        if has_aborted.load(Ordering::SeqCst) {
            match oldest(&calls) {
                Some(call) => end(call.refusal("needed more memory than there is")),
                None => end("there is not enough memory\n  hint: close other programs, or work on fewer papers"),
            }
        }
        if calls.is_empty() {
            continue;
        }
        system = system.or_else(|| System::new().ok());
        if let Some((call, excess)) = ledger.charge(&calls, system.as_mut().and_then(usage)) {
            end(call.refusal(&excess));
        }
    }
}

fn end(reason: impl std::fmt::Display) -> ! {
    // This comes first because it lets only one thread through.
    Staging::abandon_all();
    console::report(&anyhow::anyhow!("{reason}"));
    // The usual exit waits for a lock that a thread keeps once its stack is full.
    signal_hook::low_level::exit(1)
}

/// What the whole process has used.
#[derive(Clone, Copy, Default)]
struct Usage {
    computing: Duration,
    bytes: u64,
}

fn usage(system: &mut System) -> Option<Usage> {
    let (own, wanted) = (sysinfo::get_current_pid().ok()?, ProcessRefreshKind::nothing().without_tasks());
    system.refresh_processes_specifics(ProcessesToUpdate::Some(&[own]), false, wanted.with_cpu().with_memory());
    let process = system.process(own)?;
    Some(Usage { computing: Duration::from_millis(process.accumulated_cpu_time()), bytes: process.memory() })
}

/// What is known of one call since it was first seen.
struct Account {
    opened: Instant,
    computing: Duration,
    bytes_before: u64,
}

#[derive(Default)]
struct Ledger {
    accounts: HashMap<u64, Account>,
    last_look: Option<(Instant, Usage)>,
    bytes_before_spell: u64,
}

impl Ledger {
    /// Shares out what was used since the last look, and gives a call that has had too much. Time must have passed
    /// both on the clock and in computing, so that a busy machine stops nothing. With no `usage`, the clock decides.
    fn charge<'c>(&mut self, calls: &'c [Call], usage: Option<Usage>) -> Option<(&'c Call, String)> {
        let (now, used) = (Instant::now(), usage.unwrap_or_default());
        let last = self.last_look.replace((now, used));
        // Work with no limit takes memory that cannot be told from its neighbours', so theirs counts from its end.
        let is_blurred = calls.iter().any(|call| call.allowance().is_none());
        if is_blurred {
            self.accounts.values_mut().for_each(|account| account.bytes_before = used.bytes);
        }
        if is_blurred || last.is_none_or(|(then, _)| now - then > PAUSE) {
            self.bytes_before_spell = used.bytes;
        }
        let share = used.computing.saturating_sub(last.unwrap_or((now, used)).1.computing) / calls.len() as u32;
        self.accounts.retain(|number, _| calls.iter().any(|call| call.number() == *number));
        self.accounts.values_mut().for_each(|account| account.computing += share);
        calls.iter().find_map(|call| {
            let fresh = Account { opened: now, computing: Duration::ZERO, bytes_before: used.bytes };
            let account = self.accounts.entry(call.number()).or_insert(fresh);
            let (time, memory) = call.allowance()?;
            let neighbours = calls.iter().filter(|other| other.number() != call.number());
            let room = |other: &Call| {
                BYTES_FOR_A_NEIGHBOUR + other.allowance().map_or(0, |(_, own)| own.saturating_sub(memory))
            };
            let ceiling = (account.bytes_before + neighbours.map(room).sum::<u64>())
                .min(self.bytes_before_spell + BYTES_FOR_A_SPELL);
            if now - account.opened > time && (account.computing > time || usage.is_none()) {
                Some((call, format!("took more than {} s", time.as_secs())))
            } else {
                (used.bytes > ceiling + memory).then(|| (call, format!("took more than {} MB", memory / 1_000_000)))
            }
        })
    }
}

/// The call that has been running longest. While one thread is held the others go on to new calls.
fn oldest(calls: &[Call]) -> Option<&Call> {
    calls.iter().min_by_key(|call| call.number())
}
