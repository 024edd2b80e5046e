//! Ctrl-C and SIGTERM: the program ends with no hidden folder left, and no output half moved into place.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, mpsc};
use std::time::Duration;

use flyball_files::output::Staging;
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};
use tokio::sync::Notify;

/// What Linux gives a main thread. Windows gives 1 MB, so no work is done on that thread.
const STACK_BYTES: usize = 8 << 20;
const POLL_INTERVAL: Duration = Duration::from_millis(20);

static IS_SERVING: AtomicBool = AtomicBool::new(false);
/// It remembers a signal that comes before the server has begun to wait for one.
static STOP: Notify = Notify::const_new();

/// Does `work` on another thread, while this one looks out for signals.
pub fn run_guarded(work: impl FnOnce() -> anyhow::Result<()> + Send + 'static) -> anyhow::Result<()> {
    let caught = Arc::new(AtomicUsize::new(0));
    for signal in [SIGINT, SIGTERM] {
        flag::register_usize(signal, caught.clone(), signal as usize)?;
    }
    // Once this is caught, passing a limit on the size of files is an error like a full disk, and not a sudden end.
    #[cfg(unix)]
    flag::register(signal_hook::consts::SIGXFSZ, Arc::default())?;

    let (alive, ended) = mpsc::channel::<()>();
    let worker = std::thread::Builder::new().name("command".into()).stack_size(STACK_BYTES).spawn(move || {
        let _alive = alive;
        work()
    })?;
    let mut is_working = true;
    while is_working {
        is_working = ended.recv_timeout(POLL_INTERVAL) == Err(mpsc::RecvTimeoutError::Timeout);
        match caught.load(Ordering::SeqCst) {
            0 => {}
            _ if IS_SERVING.load(Ordering::SeqCst) => STOP.notify_one(),
            signal => end(signal as i32),
        }
    }
    worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

fn end(signal: i32) -> ! {
    Staging::abandon_all();
    // A shell stops a script only if the program dies of the signal itself.
    low_level::emulate_default_handler(signal).ok();
    low_level::exit(1)
}

/// From this call on, a signal completes the future and does not end the program, so that a server can finish its
/// requests. Call it before saying that the server is up.
pub fn stop_signal() -> impl Future<Output = ()> {
    IS_SERVING.store(true, Ordering::SeqCst);
    STOP.notified()
}
