//! `flyball release`

use anyhow::bail;
use flyball_exam::issued::Issued;
use flyball_exam::words::{counted, first_few_ending};
use flyball_grader::marking::{Marker, Script};
use flyball_server::{StillSitting, Store};
use jiff::Timestamp;

use crate::console::{say, warn};
use crate::flags::{ManualMarks, StoredExam};

/// How many ids a message lists.
const MOST_NAMED: usize = 10;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    exam: StoredExam,
    #[command(flatten)]
    marks: ManualMarks,
    /// Release although some could still be sitting: end their attempts, and keep what they have saved
    #[arg(long)]
    force: bool,
    /// Make the totals final: give 0 to each answer that waits for you, and take each script in doubt as it stands
    #[arg(long)]
    settle: bool,
    /// Hide the results again. Whoever could see their solution cannot write again
    #[arg(long, conflicts_with_all = ["marks", "force", "settle"])]
    undo: bool,
    /// With --undo: let this student write again, although they could see their solution. May be repeated
    #[arg(long, value_name = "ID", requires = "undo", conflicts_with_all = ["marks", "force", "settle"])]
    reopen: Vec<String>,
    /// With --undo: the same for everyone
    #[arg(long, requires = "undo", conflicts_with_all = ["marks", "force", "settle", "reopen"])]
    reopen_all: bool,
}

#[tokio::main]
pub async fn run(arguments: &Arguments) -> anyhow::Result<()> {
    let (store, issued) = arguments.exam.open().await?;
    if arguments.undo { hide(arguments, &store, &issued).await } else { release(arguments, &store, &issued).await }
}

async fn release(arguments: &Arguments, store: &Store, issued: &Issued) -> anyhow::Result<()> {
    let scripts = arguments.marks.read(store, issued).await?.scripts;
    let shut_out = match store.release(&issued.id, scripts, arguments.force, Timestamp::now()).await? {
        Ok(shut_out) => shut_out,
        Err(sitting) => bail!(still_sitting_message(&sitting)),
    };
    for (what, students) in
        [("Ended, with what was saved", &shut_out.writing), ("Can no longer start", &shut_out.unstarted)]
    {
        if !students.is_empty() {
            say(format_args!("{what}: {}", students.join(", ")));
        }
    }
    if arguments.settle {
        match store.settle_waiting(&issued.id, Timestamp::now()).await?.as_slice() {
            [] => say("Nothing was left to settle."),
            all => say(format_args!("Settled what was waiting in {}: {}", counted(all.len(), "script"), listed(all))),
        }
    }
    ManualMarks::warn_of_doubts(store, issued).await?;

    let scripts = store.scripts(&issued.id).await?;
    let given = counted(scripts.iter().map(|script| script.given.len()).sum::<usize>(), "mark");
    say(format_args!("Released \"{}\": {}, with {given} of your own.", issued.title, counted(scripts.len(), "script")));
    let is_provisional = |script: &&Script| {
        issued.paper(&script.paper).is_some_and(|paper| Marker::new(issued, paper).mark_script(script).provisional)
    };
    let provisional = Vec::from_iter(scripts.iter().filter(is_provisional).map(|script| script.student.clone()));
    if !provisional.is_empty() {
        say(format_args!(
            "Students see {} as provisional: {}",
            counted(provisional.len(), "total"),
            listed(&provisional)
        ));
        if arguments.settle {
            say("These cannot be settled by a flag. The Gradebook page of `flyball serve` says what each needs.");
        } else {
            say(
                "Fill in the review.csv that `flyball results` writes, and release again with --marks. Add --settle to \
                 give 0 to whatever still waits.",
            );
        }
    }
    Ok(())
}

async fn hide(arguments: &Arguments, store: &Store, issued: &Issued) -> anyhow::Result<()> {
    let is_reopening = arguments.reopen_all || !arguments.reopen.is_empty();
    if store.withdraw_results(&issued.id).await? {
        say(format_args!("The results of \"{}\" are hidden again. Your marks are kept.", issued.title));
        warn("until the exam closes, anyone who was absent can start it, and may have seen another student's solution");
    } else if !is_reopening {
        say(format_args!("The results of \"{}\" were not out. Nothing has changed.", issued.title));
    }
    if is_reopening {
        let students = if arguments.reopen_all { store.barred(&issued.id).await? } else { arguments.reopen.clone() };
        report_readmitted(store.readmit(&issued.id, &students, Timestamp::now()).await?);
    }
    let barred = store.barred(&issued.id).await?;
    if !barred.is_empty() {
        let how_many = counted(barred.len(), "student");
        say(format_args!("{how_many} could see a solution, and cannot write again: {}", listed(&barred)));
        say("To let them all the same, add --reopen ID or --reopen-all.");
    }
    Ok(())
}

fn report_readmitted(readmitted: Vec<(String, bool)>) {
    if readmitted.is_empty() {
        say("Nobody needed reopening.");
    }
    let kinds = [
        (true, "Can go on with their attempts"),
        (false, "May write again, if they have not submitted and the times allow (see `flyball sitting`)"),
    ];
    for (goes_on, what) in kinds {
        let of_this_kind = readmitted.iter().filter(|(_, can_go_on)| *can_go_on == goes_on);
        let students: Vec<String> = of_this_kind.map(|(student, _)| student.clone()).collect();
        if !students.is_empty() {
            say(format_args!("{what}: {}", listed(&students)));
        }
    }
}

fn listed(students: &[String]) -> String {
    first_few_ending(students, MOST_NAMED, |_| ", …".to_owned())
}

fn still_sitting_message(sitting: &StillSitting) -> String {
    let mut message = "nothing was released or stored, because students could still be sitting".to_owned();
    for (what, students) in [("still writing", &sitting.writing), ("yet to start", &sitting.unstarted)] {
        if !students.is_empty() {
            message += &format!("\n  {} {what}: {}", students.len(), listed(students));
        }
    }
    message + "\n  hint: wait for them, or add --force to end every attempt now and let nobody else start"
}
