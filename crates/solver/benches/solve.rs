//! Times every model on each of its examples, with no text asked for: `cargo bench -p flyball-solver`.

use std::hint::black_box;
use std::time::Instant;

use flyball_solver::{Problem, models};

/// The best of several rounds, since other work on the machine only ever adds time.
fn microseconds(problem: &Problem) -> f64 {
    const SOLVES: u32 = 500;
    let round = |_| {
        let start = Instant::now();
        (0..SOLVES).for_each(|_| drop(black_box(black_box(problem).solve())));
        start.elapsed().as_secs_f64() * 1e6 / f64::from(SOLVES)
    };
    (0..15).map(round).fold(f64::INFINITY, f64::min)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut times = Vec::new();
    for model in models() {
        let problems = model.examples().map(|example| model.read(example)).collect::<Result<Vec<_>, _>>()?;
        times.push((problems.iter().map(microseconds).fold(0.0, f64::max), model.name));
    }
    times.sort_by(|a, b| a.0.total_cmp(&b.0));
    times.iter().for_each(|(time, name)| println!("{time:8.2} µs  {name}"));
    println!("{:8.2} µs  median of {} models, each at its slowest example", times[times.len() / 2].0, times.len());
    Ok(())
}
