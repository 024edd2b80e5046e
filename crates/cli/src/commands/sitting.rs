//! `flyball sitting`

use anyhow::anyhow;
use flyball_exam::issued::{Schedule, length_in_words, seconds_in};
use flyball_exam::words::counted;
use flyball_server::Store;
use jiff::Timestamp;

use crate::console::{columns, say, warn};
use crate::flags::StoredExam;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    exam: StoredExam,
    /// When students can start: "2030-05-14 09:30", now or none
    #[arg(long, value_name = "TIME")]
    opens: Option<String>,
    /// When every attempt ends: "2030-05-14 12:30", now or none
    #[arg(long, value_name = "TIME")]
    closes: Option<String>,
    /// The zone in which times are written and shown, such as Asia/Kolkata
    #[arg(long, value_name = "ZONE")]
    time_zone: Option<String>,
    /// The student who is to have --extra-time
    #[arg(long, value_name = "ID", requires = "extra_time", conflicts_with_all = ["opens", "closes", "time_zone"])]
    student: Option<String>,
    /// All of that student's extra time, such as "20 min"; none takes it away
    #[arg(long, value_name = "LENGTH", requires = "student")]
    extra_time: Option<String>,
}

#[tokio::main]
pub async fn run(arguments: &Arguments) -> anyhow::Result<()> {
    let (store, issued) = arguments.exam.open().await?;
    let reopened = change(arguments, &store, &issued.id).await?;
    if reopened > 0 {
        warn(format_args!("{} that had run out of time can now go on", counted(reopened, "attempt")));
    }

    let schedule = store.schedule(&issued.id).await?;
    let progress = store.progress(&issued.id).await?;
    let time = |time: Option<Timestamp>| time.map_or_else(|| "not set".to_owned(), |time| schedule.in_words(time));
    let mut rows = vec![
        ("Opens", time(schedule.opens)),
        ("Closes", time(schedule.closes)),
        ("Time allowed", issued.duration.map_or_else(|| "no limit".to_owned(), length_in_words)),
        ("Writing", progress.writing.to_string()),
        ("Submitted", progress.submitted.to_string()),
        ("Out of time", progress.timed_out.to_string()),
    ];
    for (student, seconds) in store.extra_times(&issued.id).await? {
        rows.push(("Extra time", format!("{} for {student}", length_in_words(seconds))));
    }
    say(format_args!("{} ({})", issued.title, issued.id));
    say(columns("  ", rows.into_iter().map(|(name, value)| [name.to_owned(), value])));
    let barred = store.barred(&issued.id).await?;
    if !barred.is_empty() {
        warn(format_args!(
            "{} could see a solution before the results were hidden, and no change of times lets them write\n  \
             hint: to allow it, run `flyball release --undo --reopen ID`, or `--reopen-all`",
            counted(barred.len(), "student")
        ));
    }
    Ok(())
}

/// Counts the attempts that it reopens.
async fn change(arguments: &Arguments, store: &Store, exam: &str) -> anyhow::Result<usize> {
    let now = Timestamp::now();
    if let Some((student, extra)) = arguments.student.as_ref().zip(arguments.extra_time.as_deref()) {
        let seconds = if matches!(extra, "none" | "0") { Some(0) } else { seconds_in(extra) };
        let unread = || anyhow!("`{extra}` is not a length of time\n  hint: write one such as \"20 min\", or none");
        return Ok(store.set_extra_time(exam, student, seconds.ok_or_else(unread)?, now).await?.into());
    }
    let before = store.schedule(exam).await?;
    let mut schedule = before.clone();
    if let Some(zone) = &arguments.time_zone {
        schedule.set_time_zone(zone)?;
    }
    let read = |schedule: &Schedule, given: Option<&str>, unchanged| match given {
        None => Ok(unchanged),
        Some("none") => Ok(None),
        Some("now") => Ok(Some(now)),
        Some(text) => schedule.read_time(text).map(Some).map_err(|fault| match schedule.time_zone {
            Some(_) => anyhow!(fault),
            None => anyhow!("{fault}\n  hint: this exam has no time zone yet, so add --time-zone"),
        }),
    };
    schedule.opens = read(&schedule, arguments.opens.as_deref(), before.opens)?;
    schedule.closes = read(&schedule, arguments.closes.as_deref(), before.closes)?;
    let reopened = if schedule == before { 0 } else { store.set_schedule(exam, &schedule, now).await? };
    if let Some(closes) = schedule.closes.filter(|closes| arguments.closes.is_some() && *closes < now) {
        warn(format_args!(
            "the closing time, {}, has passed, so the exam is closed and attempts under way have ended\n  \
             hint: if that is a slip, give a later --closes, and they can go on",
            schedule.in_words(closes)
        ));
    }
    Ok(reopened)
}
