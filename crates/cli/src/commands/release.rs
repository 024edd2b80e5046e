//! `flyball release`

use anyhow::bail;
use flyball_grader::marking::Marker;
use flyball_grader::sheet::Script;
use flyball_server::StillSitting;

use crate::console::{count, say, warn};
use crate::flags::{OwnMarks, StoredExam};

/// How many ids a refusal lists.
const NAMED: usize = 10;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    exam: StoredExam,
    #[command(flatten)]
    marks: OwnMarks,
    /// Release although some could still be sitting: end their attempts, and keep what they have saved
    #[arg(long)]
    force: bool,
    /// Hide the results again
    #[arg(long, conflicts_with_all = ["marks", "force"])]
    undo: bool,
}

#[tokio::main]
pub async fn run(arguments: &Arguments) -> anyhow::Result<()> {
    let (store, issued) = arguments.exam.open().await?;
    if arguments.undo {
        if store.withdraw_results(&issued.id).await? {
            say(format_args!("The results of \"{}\" are hidden again. Your marks are kept.", issued.title));
            warn("students may have seen solutions, and until the exam closes anyone who has not started it can");
        } else {
            say(format_args!("The results of \"{}\" were not out. Nothing has changed.", issued.title));
        }
        return Ok(());
    }
    let (scripts, _) = arguments.marks.read(&store, &issued).await?;
    let shut_out = match store.release(&issued.id, scripts, arguments.force, jiff::Timestamp::now()).await? {
        Ok(shut_out) => shut_out,
        Err(sitting) => bail!(refusal(&sitting)),
    };
    for (what, students) in
        [("Ended, with what was saved", &shut_out.writing), ("Can no longer start", &shut_out.unstarted)]
    {
        if !students.is_empty() {
            say(format_args!("{what}: {}", students.join(", ")));
        }
    }

    let scripts = store.scripts(&issued.id).await?;
    let given = count(scripts.iter().map(|script| script.given.len()).sum(), "mark");
    say(format_args!("Released \"{}\": {}, with {given} of your own.", issued.title, count(scripts.len(), "script")));
    let is_provisional = |script: &&Script| {
        let paper = issued.paper(&script.paper);
        paper.is_some_and(|paper| Marker::new(&issued, paper).mark(&script.answers, &script.given).provisional)
    };
    let provisional = scripts.iter().filter(is_provisional).count();
    if provisional > 0 {
        let remedy = "Fill in the review.csv that `flyball results` writes, and release again with --marks.";
        say(format_args!("Students see {} as provisional. {remedy}", count(provisional, "total")));
    }
    Ok(())
}

fn refusal(sitting: &StillSitting) -> String {
    let mut message = "nothing was released or stored, because students could still be sitting".to_owned();
    for (what, students) in [("still writing", &sitting.writing), ("yet to start", &sitting.unstarted)] {
        let more = if students.len() > NAMED { ", …" } else { "" };
        if !students.is_empty() {
            message +=
                &format!("\n  {} {what}: {}{more}", students.len(), students[..students.len().min(NAMED)].join(", "));
        }
    }
    message + "\n  hint: wait for them, or add --force to end every attempt now and let nobody else start"
}
