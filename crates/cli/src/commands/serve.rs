//! `flyball serve`

use std::net::SocketAddr;
use std::path::{Path, PathBuf};

use flyball_exam::words::counted;
use flyball_grader::input::codes;
use flyball_server::{ExamSummary, InstructorConfig, Practice, Store};
use tokio::net::TcpListener;

use crate::console::say;
use crate::flags::DEFAULT_DATABASE;
use crate::interrupt::stop_signal;
use crate::network::{DEFAULT_ADDRESS, listen, raise_open_file_limit, url};
use crate::paths::{exam_folder, open_issued};

/// Threads for typesetting and marking. Tokio's own limit is 512.
const BLOCKING_THREADS: usize = 16;

#[derive(clap::Args)]
pub struct Arguments {
    /// Folders that `flyball generate` wrote. Exams already in the database are served too
    #[arg(value_name = "DIR")]
    exams: Vec<PathBuf>,
    /// The file that keeps the answers; it is made if need be
    #[arg(long, value_name = "FILE", default_value = DEFAULT_DATABASE)]
    db: PathBuf,
    /// Where to listen; 0.0.0.0:8080 lets other machines in
    #[arg(long, value_name = "ADDR", default_value = DEFAULT_ADDRESS)]
    listen: String,
    /// Let students practise on the built-in questions while no exam of theirs is open
    #[arg(long)]
    practice: bool,
    /// A folder of your own questions to practise on too. Never name an exam's own. May be repeated
    #[arg(long, value_name = "DIR", requires = "practice")]
    bank: Vec<PathBuf>,
}

pub fn run(arguments: &Arguments) -> anyhow::Result<()> {
    let runtime =
        tokio::runtime::Builder::new_multi_thread().max_blocking_threads(BLOCKING_THREADS).enable_all().build()?;
    runtime.block_on(serve(arguments))
}

async fn serve(arguments: &Arguments) -> anyhow::Result<()> {
    let practice = arguments.practice.then(|| Practice::load(&arguments.bank)).transpose()?;
    let listener = listen(&arguments.listen).await?;
    let store = open_store(&arguments.db, &arguments.exams).await?;
    let stop = stop_signal();
    let exams = store.preload_exams().await?;
    raise_open_file_limit(exams.iter().map(|exam| exam.papers).max().unwrap_or(0));
    for ExamSummary { id, title, papers, is_archived } in exams {
        if is_archived {
            say(format_args!("Not serving \"{title}\" ({id}), which is archived"));
            continue;
        }
        say(format_args!("Serving \"{title}\" ({id}), {}", counted(papers, "paper")));
        let schedule = store.schedule(&id).await?;
        for (event, time) in [("Opens", schedule.opens), ("Closes", schedule.closes)] {
            if let Some(time) = time {
                say(format_args!("  {event} at {}", schedule.in_words(time)));
            }
        }
    }
    if practice.is_some() {
        say(
            "Practice is on, but closed to a class while their exam is open: with no closing time, until `flyball release`.",
        );
    }
    say(format_args!("Students sign in at {}", url(listener.local_addr()?)));
    report_instructor_link(&store, listener.local_addr()?).await?;
    say(format_args!("Answers are kept in {}. Press Ctrl-C to stop.", arguments.db.display()));
    run_until_stopped(store, &arguments.db, &arguments.exams, practice, listener, stop).await
}

pub async fn report_instructor_link(store: &Store, address: SocketAddr) -> anyhow::Result<()> {
    let host =
        if address.ip().is_unspecified() { format!("localhost:{}", address.port()) } else { address.to_string() };
    match store.first_invitation(jiff::Timestamp::now()).await? {
        Some(path) => say(format_args!(
            "To make the first instructor's account, open this link. It works once.\n  http://{host}{path}"
        )),
        None => say(format_args!("Instructors sign in at http://{host}/instructor")),
    }
    Ok(())
}

/// The database, with these exams in it. It is not touched unless they can all be read.
pub async fn open_store(database: &Path, folders: &[PathBuf]) -> anyhow::Result<Store> {
    let mut exams = Vec::new();
    for path in folders {
        exams.push((open_issued(path)?, codes::read(&exam_folder(path))?));
    }
    let store = Store::open(database).await?;
    #[cfg(unix)]
    warn_if_open_to_all(database);
    for (issued, codes) in exams {
        store.add_exam(issued, &codes).await?;
    }
    Ok(store)
}

pub async fn run_until_stopped(
    store: Store,
    database: &Path,
    folders: &[PathBuf],
    practice: Option<Practice>,
    listener: TcpListener,
    stop: impl Future<Output = ()>,
) -> anyhow::Result<()> {
    let folder = Store::exams_folder(&std::path::absolute(database)?);
    let config =
        InstructorConfig::new(folder, vec![std::env::current_exe()?.into(), "worker".into()]).with_codes_in(folders);
    Ok(flyball_server::serve_with_instructor_pages(store, practice, config, listener, stop).await?)
}

/// Flyball makes a database private, but a copy that was downloaded or carried over may not be.
#[cfg(unix)]
fn warn_if_open_to_all(database: &Path) {
    use std::os::unix::fs::PermissionsExt;

    const OTHERS_READ: u32 = 0o004;
    if database.metadata().is_ok_and(|metadata| metadata.permissions().mode() & OTHERS_READ != 0) {
        crate::console::warn(format_args!(
            "other users of this computer may be able to read {}, which holds every key and access code\n  \
             hint: run `chmod o-r {}*`",
            database.display(),
            crate::paths::shell_quoted(database)
        ));
    }
}
