//! A hall of students against the real server, on loopback.
//!
//! `cargo bench -p flyball --bench load -- [STUDENTS] [BINARY]`

mod connection;
mod server;
mod student;

use std::time::Duration;

use anyhow::ensure;
use clap::Parser;
use tokio::task::JoinSet;
use tokio::time::{Instant, sleep_until, timeout_at};

use server::{Arguments, Server};
use student::Student;

/// The whole hall signs in within this time of each other, and later submits within it.
const RUSH: Duration = Duration::from_secs(1);
const BETWEEN_SAVES: Duration = Duration::from_secs(5);
const SAVES_EACH: u32 = 6;
/// Whoever has not finished a stage in this time counts as an error.
const STAGE_LIMIT: Duration = Duration::from_secs(120);

#[tokio::main(flavor = "current_thread")]
async fn main() -> anyhow::Result<()> {
    let arguments = Arguments::parse();
    let server = Server::start(&arguments.binary, arguments.students)?;
    // Only now, so that the server has to raise its own.
    rlimit::increase_nofile_limit(u64::MAX)?;
    let (address, mut errors) = (server.address, Vec::new());

    let arrive = move |(id, code), _| Student::arrive(address, id, code);
    let (students, opening) = stage(server.codes()?, RUSH, arrive, &mut errors).await;
    let (students, _) = stage(students, BETWEEN_SAVES, write, &mut errors).await;
    let (students, saves): (Vec<_>, Vec<_>) = students.into_iter().unzip();
    let (_, closing) = stage(students, RUSH, |student, _| student.submit(), &mut errors).await;

    let mut saves: Vec<f64> = saves.concat().iter().map(|time| time.as_secs_f64() * 1000.0).collect();
    saves.sort_by(f64::total_cmp);
    let percentile = |rank: usize| saves.get((saves.len() * rank).div_ceil(100).saturating_sub(1)).copied();
    println!("{} students, {} saves", arguments.students, saves.len());
    errors.iter().take(5).for_each(|error| eprintln!("error: {error:#}"));
    let mut is_met = true;
    for (name, measured, target) in [
        ("errors", Some(errors.len() as f64), 0.0),
        ("all have their papers, s", Some(opening.as_secs_f64()), 30.0),
        ("median save, ms", percentile(50), 100.0),
        ("99th percentile of saves, ms", percentile(99), 100.0),
        ("all have submitted, s", Some(closing.as_secs_f64()), 10.0),
        ("server's peak memory, MB", server.peak_megabytes(), 500.0),
    ] {
        is_met &= measured.is_some_and(|measured| measured <= target);
        let measured = measured.map_or_else(|| "unknown".to_owned(), |measured| format!("{measured:.1}"));
        println!("{name:30}{measured:>9}   at most {target}");
    }
    ensure!(is_met, "a target was missed, or could not be measured");
    Ok(())
}

/// Has each of `hall` act, starting evenly over `spread`. Gives those who succeeded, and how long it all took.
async fn stage<T: Send + 'static, U: Send + 'static, F: Future<Output = anyhow::Result<U>> + Send + 'static>(
    hall: Vec<T>,
    spread: Duration,
    act: impl Fn(T, Instant) -> F + Copy + Send + 'static,
    errors: &mut Vec<anyhow::Error>,
) -> (Vec<U>, Duration) {
    let (start, size, mut tasks) = (Instant::now(), hall.len() as f64, JoinSet::new());
    for (seat, one) in hall.into_iter().enumerate() {
        let due = start + spread.mul_f64(seat as f64 / size);
        tasks.spawn(async move {
            sleep_until(due).await;
            timeout_at(start + STAGE_LIMIT, act(one, due)).await?
        });
    }
    let done = tasks.join_all().await.into_iter().filter_map(|done| done.map_err(|error| errors.push(error)).ok());
    (done.collect(), start.elapsed())
}

/// A save is timed from when it was due, so a slow reply cannot hide the wait of the next.
async fn write(mut student: Student, first: Instant) -> anyhow::Result<(Student, Vec<Duration>)> {
    let mut times = Vec::new();
    for round in 0..SAVES_EACH {
        let due = first + BETWEEN_SAVES * round;
        sleep_until(due).await;
        student.save().await?;
        times.push(due.elapsed());
    }
    Ok((student, times))
}
