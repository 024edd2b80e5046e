//! Shares the process's time and memory out among the calls under way, and finds one that is over its limit.

use std::collections::HashMap;
use std::fmt;
use std::time::{Duration, Instant};

use flyball_generator::support::watch::Call;
use sysinfo::{ProcessRefreshKind, ProcessesToUpdate, System};

/// Memory is known only for the whole process, so each other thread at work is given room too, and more if its
/// own allowance is the larger.
const BYTES_FOR_ANOTHER_THREAD: u64 = 100_000_000;
/// What a batch of calls in a row may pile up beyond the allowance of one, as the papers of a print file do.
const BYTES_FOR_A_BATCH: u64 = 4_000_000_000;
/// A pause this long ends a batch of calls.
const PAUSE: Duration = Duration::from_secs(1);

/// What the whole process has used.
#[derive(Clone, Copy, Default)]
pub struct ProcessUsage {
    cpu_time: Duration,
    bytes: u64,
}

impl ProcessUsage {
    pub fn measure(system: &mut System) -> Option<Self> {
        let id = sysinfo::get_current_pid().ok()?;
        let figures = ProcessRefreshKind::nothing().without_tasks().with_cpu().with_memory();
        system.refresh_processes_specifics(ProcessesToUpdate::Some(&[id]), false, figures);
        let process = system.process(id)?;
        Some(Self { cpu_time: Duration::from_millis(process.accumulated_cpu_time()), bytes: process.memory() })
    }
}

/// The limit that a call has passed.
pub enum Exceeded {
    Time(Duration),
    Bytes(u64),
}

impl fmt::Display for Exceeded {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Time(limit) => write!(f, "took more than {} s", limit.as_secs()),
            Self::Bytes(limit) => write!(f, "took more than {} MB", limit / 1_000_000),
        }
    }
}

/// What is known of one call since it was first seen.
struct CallUsage {
    first_seen: Instant,
    cpu_time: Duration,
    bytes_before: u64,
}

struct Sample {
    taken: Instant,
    usage: ProcessUsage,
}

pub struct UsageTracker {
    /// By the call's number.
    calls: HashMap<u64, CallUsage>,
    last_sample: Option<Sample>,
    bytes_before_batch: u64,
    /// How many seconds each real one counts as.
    speed: u32,
}

impl UsageTracker {
    pub fn new(speed: u32) -> Self {
        Self { calls: HashMap::new(), last_sample: None, bytes_before_batch: 0, speed }
    }

    /// Gives the first of `calls`, which must not be empty, that has had too much. Time must have passed both on the
    /// clock and on the processor, so that a busy machine stops nothing. With nothing `measured`, the clock decides.
    pub fn check<'c>(&mut self, calls: &'c [Call], measured: Option<ProcessUsage>) -> Option<(&'c Call, Exceeded)> {
        let now = Instant::now();
        let usage = measured.unwrap_or_default();
        self.record(calls, Sample { taken: now, usage });

        for call in calls {
            let new = CallUsage { first_seen: now, cpu_time: Duration::ZERO, bytes_before: usage.bytes };
            let own = self.calls.entry(call.number()).or_insert(new);
            let Some((time_limit, byte_limit)) = call.allowance() else { continue };

            let real_time_limit = time_limit / self.speed;
            if now - own.first_seen > real_time_limit && (own.cpu_time > real_time_limit || measured.is_none()) {
                return Some((call, Exceeded::Time(time_limit)));
            }
            let baseline = own.bytes_before + room_for_others(call, byte_limit, calls);
            if usage.bytes > baseline.min(self.bytes_before_batch + BYTES_FOR_A_BATCH) + byte_limit {
                return Some((call, Exceeded::Bytes(byte_limit)));
            }
        }
        None
    }

    /// Shares out what was used since the last sample, and forgets the calls that have ended.
    fn record(&mut self, calls: &[Call], sample: Sample) {
        let ProcessUsage { cpu_time, bytes } = sample.usage;
        let is_after_pause = self.last_sample.as_ref().is_none_or(|last| sample.taken - last.taken > PAUSE);
        let cpu_time_before = self.last_sample.replace(sample).map_or(cpu_time, |last| last.usage.cpu_time);
        let share = cpu_time.saturating_sub(cpu_time_before) / calls.len() as u32;

        // Work with no limit takes memory that cannot be told from that of other calls, so theirs counts from its end.
        let has_unlimited = calls.iter().any(|call| call.allowance().is_none());
        if has_unlimited || is_after_pause {
            self.bytes_before_batch = bytes;
        }
        self.calls.retain(|number, _| calls.iter().any(|call| call.number() == *number));
        for own in self.calls.values_mut() {
            own.cpu_time += share;
            if has_unlimited {
                own.bytes_before = bytes;
            }
        }
    }
}

/// The memory that the other `calls` may take without its counting against `call`.
fn room_for_others(call: &Call, byte_limit: u64, calls: &[Call]) -> u64 {
    let mut room = 0;
    for other in calls.iter().filter(|other| other.number() != call.number()) {
        let other_limit = other.allowance().map_or(0, |(_, bytes)| bytes);
        room += BYTES_FOR_ANOTHER_THREAD + other_limit.saturating_sub(byte_limit);
    }
    room
}
