//! `flyball serve`

use std::net::SocketAddr;
use std::path::{Path, PathBuf};

use anyhow::{anyhow, bail};
use flyball_grader::codes;
use flyball_grader::issued::Issued;
use flyball_server::{Desk, Practice, Store};
use tokio::net::{TcpListener, TcpSocket};

use crate::console::{count, say};

pub const DEFAULT_DATABASE: &str = "flyball.db";
pub const DEFAULT_ADDRESS: &str = "127.0.0.1:8080";
/// Connections that may wait to be accepted. The system's usual 128 turns away a hall that starts together.
const BACKLOG: u32 = 4096;
/// Each connection is an open file, and a browser holds up to this many.
const CONNECTIONS_EACH: u64 = 6;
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
    let store = open(&arguments.db, &arguments.exams).await?;
    // Only the headings are kept, since the store is about to hold each exam whole.
    let exams: Vec<_> = store.exams().await?.into_iter().map(|exam| (exam.id, exam.title, exam.papers.len())).collect();
    make_room_for(exams.iter().map(|(_, _, papers)| *papers).max().unwrap_or(0));
    for (id, title, papers) in exams {
        if store.is_archived(&id).await? {
            say(format_args!("Not serving \"{title}\" ({id}), which is archived"));
            continue;
        }
        say(format_args!("Serving \"{title}\" ({id}), {}", count(papers, "paper")));
        let schedule = store.schedule(&id).await?;
        for (event, time) in [("Opens", schedule.opens), ("Closes", schedule.closes)] {
            time.inspect(|time| say(format_args!("  {event} at {}", schedule.in_words(*time))));
        }
    }
    if practice.is_some() {
        say(
            "Practice is on, but closed to a class while their exam is open: with no closing time, until `flyball release`.",
        );
    }
    say(format_args!("Students sign in at {}", url(listener.local_addr()?)));
    greet_instructors(&store, listener.local_addr()?).await?;
    say(format_args!("Answers are kept in {}. Press Ctrl-C to stop.", arguments.db.display()));
    until_stopped(store, &arguments.db, &arguments.exams, practice, listener).await
}

pub async fn greet_instructors(store: &Store, address: SocketAddr) -> anyhow::Result<()> {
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

pub async fn listen(address: &str) -> anyhow::Result<TcpListener> {
    let hint = "give --listen an address of this machine with a free port, such as 127.0.0.1:8081";
    let refused = |cause| anyhow!("cannot listen on {address}: {cause}\n  hint: {hint}");
    let mut listener = Err(std::io::ErrorKind::AddrNotAvailable.into());
    for place in tokio::net::lookup_host(address).await.map_err(refused)? {
        listener = listener.or_else(|_| bind(place));
    }
    listener.map_err(refused)
}

fn bind(address: SocketAddr) -> std::io::Result<TcpListener> {
    let socket = if address.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() }?;
    // On Unix this lets a restarted server have its port at once. On Windows it would let two share it.
    socket.set_reuseaddr(cfg!(unix))?;
    socket.bind(address)?;
    socket.listen(BACKLOG)
}

/// Raises the limit on open files, which is often 256 or 1,024, as far as the system allows.
fn make_room_for(students: usize) {
    let wanted = students as u64 * CONNECTIONS_EACH + 100;
    if let Ok(allowed) = rlimit::increase_nofile_limit(u64::MAX)
        && allowed < wanted
    {
        crate::console::warn(format_args!(
            "the system allows {allowed} open files, and {} may need {wanted}\n  hint: raise the hard limit, as \
             `LimitNOFILE={wanted}` does for a systemd service",
            count(students, "student")
        ));
    }
}

/// The database, with these exams in it. It is not touched unless they can all be read.
pub async fn open(database: &Path, folders: &[PathBuf]) -> anyhow::Result<Store> {
    let mut exams = Vec::new();
    for path in folders {
        if path.extension().is_some_and(|ending| ending == "yaml" || ending == "yml") {
            bail!(
                "{} is an exam file\n  hint: issue it with `flyball generate`, and name the folder that writes",
                path.display()
            );
        }
        let folder = path.parent().filter(|_| path.is_file()).unwrap_or(path);
        exams.push((Issued::open(path)?, codes::read(folder)?));
    }
    let store = Store::open(database).await?;
    for (issued, codes) in exams {
        store.add_exam(issued, &codes).await?;
    }
    Ok(store)
}

pub fn url(address: SocketAddr) -> String {
    if address.ip().is_unspecified() {
        format!(
            "http://localhost:{0}/ here, and at this machine's name or address with :{0} from others",
            address.port()
        )
    } else {
        format!("http://{address}/")
    }
}

pub async fn until_stopped(
    store: Store,
    database: &Path,
    folders: &[PathBuf],
    practice: Option<Practice>,
    listener: TcpListener,
) -> anyhow::Result<()> {
    let mut folder = std::path::absolute(database)?.into_os_string();
    folder.push("-exams");
    let desk = Desk::new(folder, vec![std::env::current_exe()?.into(), "worker".into()]).with_codes_in(folders);
    Ok(flyball_server::serve_with_desk(store, practice, desk, listener, stop_signal()).await?)
}

/// Ctrl-C, or the signal with which a system stops a service.
async fn stop_signal() {
    #[cfg(unix)]
    if let Ok(mut terminate) = tokio::signal::unix::signal(tokio::signal::unix::SignalKind::terminate()) {
        tokio::select! {
            Ok(()) = tokio::signal::ctrl_c() => return,
            _ = terminate.recv() => return,
        }
    }
    if tokio::signal::ctrl_c().await.is_err() {
        std::future::pending::<()>().await;
    }
}
