//! Typesetting many documents on all cores.
//!
//! While Typst waits for a part of its own work, it takes up any other job in Rayon's queues. Under `par_iter` that
//! would be the next document, and then the next, all in memory at once. So here documents are never jobs.

use std::sync::atomic::{AtomicUsize, Ordering};

/// What `work` gives for each item, in order, or the failure of the earliest item that fails.
pub(crate) fn each<'i, I: Sync, T: Send, E: Send>(
    items: &'i [I],
    work: impl Fn(usize, &'i I) -> Result<T, E> + Sync,
) -> Result<Vec<T>, E> {
    let next = AtomicUsize::new(0);
    let one_thread = |_: rayon::BroadcastContext| {
        let mut done = Vec::new();
        loop {
            let place = next.fetch_add(1, Ordering::Relaxed);
            let Some(item) = items.get(place) else { return done };
            done.push((place, work(place, item).inspect_err(|_| next.store(items.len(), Ordering::Relaxed))));
        }
    };
    let mut done: Vec<_> = rayon::broadcast(one_thread).into_iter().flatten().collect();
    done.sort_unstable_by_key(|(place, _)| *place);
    done.into_iter().map(|(_, outcome)| outcome).collect()
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    #[test]
    fn results_are_in_order_and_no_item_starts_inside_another() {
        thread_local!(static IS_BUSY: Cell<bool> = const { Cell::new(false) });
        let numbers: Vec<usize> = (0..500).collect();
        let double = |_, number: &usize| {
            assert!(!IS_BUSY.replace(true));
            while rayon::yield_now() == Some(rayon::Yield::Executed) {}
            IS_BUSY.set(false);
            Ok::<_, ()>(2 * number)
        };
        assert_eq!(super::each(&numbers, double), Ok((0..1000).step_by(2).collect()));
        assert_eq!(super::each(&numbers, |place, _| if place < 70 { Ok(()) } else { Err(place) }), Err(70));
    }
}
