//! A class of students against the real server, on loopback.
//!
//! `cargo bench -p flyball --bench load -- [STUDENTS] [BINARY]`

mod connection;
#[expect(dead_code, reason = "the other benchmark uses the rest")]
mod instructor;
#[path = "../support/memory.rs"]
mod memory;
mod server;
mod student;

use std::time::Duration;

use anyhow::ensure;
use clap::Parser;
use tokio::task::JoinSet;
use tokio::time::{Instant, sleep_until, timeout_at};

use instructor::Instructor;
use server::{Arguments, Server};
use student::Student;

/// The whole class signs in within this time of each other, and later submits within it.
const RUSH: Duration = Duration::from_secs(1);
const BETWEEN_SAVES: Duration = Duration::from_secs(5);
const SAVES_EACH: u32 = 6;
const SAVE_LIMIT_MS: f64 = 100.0;
/// To find where it stops holding, the time between saves is halved up to this many times, for 10 s each.
const MOST_HALVINGS: u32 = 5;
/// Whoever has not finished a stage in this time counts as an error.
const STAGE_LIMIT: Duration = Duration::from_secs(120);

#[tokio::main(flavor = "current_thread")]
async fn main() -> anyhow::Result<()> {
    let arguments = Arguments::parse();
    let server = Server::start(&arguments.binary, arguments.students)?;
    // Only now, so that the server has to raise its own.
    rlimit::increase_nofile_limit(u64::MAX)?;
    let address = server.address;
    let mut errors = Vec::new();

    let arrive = move |(id, code), _| Student::arrive(address, id, code);
    let (mut class, opening) = stage(server.codes()?, RUSH, arrive, &mut errors).await;
    let alone = save_in_rounds(&mut class, BETWEEN_SAVES, SAVES_EACH, &mut errors).await;
    let megabytes = server.process_id().and_then(memory::peak_megabytes);

    let mut paces = Vec::new();
    for halvings in 1..=MOST_HALVINGS {
        let every = BETWEEN_SAVES / 2_u32.pow(halvings);
        let slowest = save_in_rounds(&mut class, every, 2 * 2_u32.pow(halvings), &mut errors).await.percentile(99);
        paces.push((f64::from(arguments.students) / every.as_secs_f64(), slowest));
        if slowest.is_none_or(|slowest| slowest > SAVE_LIMIT_MS) {
            break;
        }
    }

    let instructor = Instructor::join(&server).await?;
    let job = instructor.start_job(&server, &format!("/instructor/exams/{}/files", server.exam_id)).await?;
    let beside_job = save_in_rounds(&mut class, BETWEEN_SAVES, SAVES_EACH, &mut errors).await;
    let reached = instructor.open(&server, &format!("{job}/stage")).await?;
    ensure!(reached != "null", "the PDFs were not being set throughout: {}", instructor.open(&server, &job).await?);
    let (_, closing) = stage(class, RUSH, |student, _| student.submit(), &mut errors).await;

    println!("{} students; the job had got to {reached}", arguments.students);
    errors.iter().take(5).for_each(|error| eprintln!("error: {error:#}"));
    let size = f64::from(arguments.students.max(5000)) / 5000.0;
    let shown = |measured: Option<f64>| measured.map_or_else(|| "unknown".to_owned(), |number| format!("{number:.1}"));
    let mut is_met = true;
    for (name, measured, target) in [
        ("errors", Some(errors.len() as f64), 0.0),
        ("all have their papers, s", Some(opening.as_secs_f64()), 30.0 * size),
        ("median save, ms", alone.percentile(50), SAVE_LIMIT_MS),
        ("99 % of saves, ms", alone.percentile(99), SAVE_LIMIT_MS),
        ("server's peak memory by then, MB", megabytes, 500.0 * size),
        ("99 % of saves while PDFs are set, ms", beside_job.percentile(99), SAVE_LIMIT_MS),
        ("all have submitted, s", Some(closing.as_secs_f64()), 10.0 * size),
    ] {
        is_met &= measured.is_some_and(|measured| measured <= target);
        println!("{name:40}{:>9}   at most {target}", shown(measured));
    }
    for (pace, slowest) in paces {
        println!("{:40}{:>9}", format!("99 % of {pace:.0} saves a second, ms"), shown(slowest));
    }
    ensure!(is_met, "a target was missed, or could not be measured");
    Ok(())
}

/// Has each of `class` act, starting evenly over `spread`. Gives those who succeeded, and how long it all took.
async fn stage<T: Send + 'static, U: Send + 'static, F: Future<Output = anyhow::Result<U>> + Send + 'static>(
    class: Vec<T>,
    spread: Duration,
    act: impl Fn(T, Instant) -> F + Copy + Send + 'static,
    errors: &mut Vec<anyhow::Error>,
) -> (Vec<U>, Duration) {
    let start = Instant::now();
    let size = class.len() as f64;
    let mut tasks = JoinSet::new();
    for (place, one) in class.into_iter().enumerate() {
        let due = start + spread.mul_f64(place as f64 / size);
        tasks.spawn(async move {
            sleep_until(due).await;
            timeout_at(start + STAGE_LIMIT, act(one, due)).await?
        });
    }
    let done = tasks.join_all().await.into_iter().filter_map(|done| done.map_err(|error| errors.push(error)).ok());
    (done.collect(), start.elapsed())
}

/// The times of saves in milliseconds, from the least.
struct Times(Vec<f64>);

impl Times {
    fn percentile(&self, rank: usize) -> Option<f64> {
        self.0.get((self.0.len() * rank).div_ceil(100).saturating_sub(1)).copied()
    }
}

/// Has everyone save for some `rounds`. A save is timed from when it was due, so a slow reply cannot hide the wait of
/// the next.
async fn save_in_rounds(
    class: &mut Vec<Student>,
    every: Duration,
    rounds: u32,
    errors: &mut Vec<anyhow::Error>,
) -> Times {
    let one = move |mut student: Student, first: Instant| async move {
        let mut times = Vec::new();
        for round in 0..rounds {
            let due = first + every * round;
            sleep_until(due).await;
            student.save().await?;
            times.push(due.elapsed().as_secs_f64() * 1000.0);
        }
        Ok((student, times))
    };
    let (finished, _) = stage(std::mem::take(class), every, one, errors).await;
    let mut times = Vec::new();
    for (student, own_times) in finished {
        class.push(student);
        times.extend(own_times);
    }
    times.sort_by(f64::total_cmp);
    Times(times)
}
