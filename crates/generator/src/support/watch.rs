//! A register of the work under way on authors' files, for a program that must not let it run for ever.
//!
//! Tera and Typst run an author's code, and neither can be interrupted. So this crate only says what is running and
//! what it may take. Ending the process is left to whoever owns it.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread::{self, ThreadId};
use std::time::Duration;

use flyball_exam::{Diagnostic, issued};
use flyball_solver::InputError;

use super::place::Place;

/// A question takes a few milliseconds, and a server does this for every student. Unoptimised code is far slower.
const FOR_A_QUESTION: Duration = Duration::from_secs(if cfg!(debug_assertions) { 8 } else { 2 });
const FOR_A_FILE: Duration = Duration::from_secs(if cfg!(debug_assertions) { 100 } else { 10 });
const FOR_A_DOCUMENT: Duration = Duration::from_secs(10);
const FOR_A_DRAW: Duration = Duration::from_secs(30);
const FOR_EACH_PIECE: Duration = Duration::from_millis(100);
const BYTES: u64 = 750_000_000;
const BYTES_FOR_EACH_PIECE: u64 = 4_000_000;
/// An author decides how many texts there are.
const MOST_BYTES_FOR_TEXTS: u64 = 6_000_000_000;

/// In the order they began.
static CALLS: Mutex<Vec<Call>> = Mutex::new(Vec::new());
static NUMBERS: AtomicU64 = AtomicU64::new(0);

#[derive(Debug, Clone, Copy)]
pub(crate) enum Work {
    Reading,
    Drawing,
    /// Filling in one student's question, or setting it for the web.
    QuestionText,
    /// Setting a document of this many authors' texts.
    Printing(usize),
    /// Writing a PDF of this many pages.
    Writing(usize),
    /// Setting what grows with the class and runs nobody's code: slips, keys and the class report.
    Own,
}

/// One piece of work that is under way.
#[derive(Debug, Clone)]
pub struct Call {
    number: u64,
    thread: ThreadId,
    work: Work,
    place: Place,
}

impl Call {
    /// The same for as long as the work runs unbroken, and never used again.
    pub fn number(&self) -> u64 {
        self.number
    }

    /// The thread that it is on.
    pub fn thread(&self) -> ThreadId {
        self.thread
    }

    /// The computing time and the bytes of memory that it may take; `None` if it runs nothing of an author's.
    pub fn allowance(&self) -> Option<(Duration, u64)> {
        let time =
            |pieces: usize| FOR_A_DOCUMENT + FOR_EACH_PIECE.saturating_mul(pieces.try_into().unwrap_or(u32::MAX));
        let bytes = |pieces: usize| BYTES + pieces as u64 * BYTES_FOR_EACH_PIECE;
        match self.work {
            Work::Reading => Some((FOR_A_FILE, BYTES)),
            Work::Drawing => Some((FOR_A_DRAW, BYTES)),
            Work::QuestionText => Some((FOR_A_QUESTION, BYTES)),
            Work::Printing(texts) => Some((time(texts), bytes(texts).min(MOST_BYTES_FOR_TEXTS))),
            Work::Writing(pages) => Some((time(pages), bytes(pages))),
            Work::Own => None,
        }
    }

    /// Why it was stopped. `excess` ends a sentence about the work, as `took more than 10 s` does.
    pub fn refusal(&self, excess: &str) -> Diagnostic {
        let in_code = "look for a loop or a repeat in `#` code or between `{% %}`, or for a very intricate image";
        let (doing, hint) = match self.work {
            Work::Reading => ("reading this", "make it smaller or simpler"),
            Work::Drawing => ("drawing values for this question", "give it fewer values, steps and rules"),
            Work::QuestionText | Work::Printing(_) | Work::Writing(_) => ("typesetting this", in_code),
            Work::Own => ("typesetting this", "close other programs, or leave this file out"),
        };
        self.place.diagnostic(InputError::new(format!("{doing} {excess}, and was stopped"), hint))
    }
}

/// What each thread is working on now.
pub fn under_way() -> Vec<Call> {
    let mut innermost: Vec<Call> = Vec::new();
    for call in calls().iter().rev() {
        if innermost.iter().all(|other| other.thread != call.thread) {
            innermost.push(call.clone());
        }
    }
    innermost
}

fn calls() -> MutexGuard<'static, Vec<Call>> {
    CALLS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Keeps a call in the register until it is dropped.
#[must_use]
pub(crate) struct Watch(ThreadId);

impl Watch {
    pub fn start(work: Work, place: Place) -> Self {
        let thread = thread::current().id();
        calls().push(Call { number: NUMBERS.fetch_add(1, Ordering::Relaxed), thread, work, place });
        Self(thread)
    }

    /// For work on one student's copy of `question`.
    pub fn question_text(question: &issued::Question) -> Self {
        Self::start(Work::QuestionText, Place::whole(format!("question {}", question.id)))
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        let mut calls = calls();
        if let Some(own) = calls.iter().rposition(|call| call.thread == self.0) {
            calls.remove(own);
        }
        // A thread that waits inside Typst takes up other papers meanwhile, which must not count against the first.
        if let Some(outer) = calls.iter_mut().rfind(|call| call.thread == self.0) {
            outer.number = NUMBERS.fetch_add(1, Ordering::Relaxed);
        }
    }
}
