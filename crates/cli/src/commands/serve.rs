//! `flyball serve`

use std::net::SocketAddr;
use std::path::{Path, PathBuf};

use anyhow::{anyhow, bail};
use flyball_grader::codes;
use flyball_grader::issued::Issued;
use flyball_server::Store;
use tokio::net::TcpListener;

use crate::console::{count, say};

pub const DEFAULT_DATABASE: &str = "flyball.db";
pub const DEFAULT_ADDRESS: &str = "127.0.0.1:8080";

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
}

#[tokio::main]
pub async fn run(arguments: &Arguments) -> anyhow::Result<()> {
    let listener = listen(&arguments.listen).await?;
    let store = open(&arguments.db, &arguments.exams).await?;
    let exams = store.exams().await?;
    if exams.is_empty() {
        crate::console::warn("there is no exam to serve\n  hint: name a folder that `flyball generate` wrote");
    }
    for exam in exams {
        say(format_args!("Serving \"{}\" ({}), {}", exam.title, exam.id, count(exam.papers.len(), "paper")));
    }
    say(format_args!("Students sign in at {}", url(listener.local_addr()?)));
    say(format_args!("Answers are kept in {}. Press Ctrl-C to stop.", arguments.db.display()));
    until_stopped(store, listener).await
}

pub async fn listen(address: &str) -> anyhow::Result<TcpListener> {
    let hint = "give --listen an address of this machine with a free port, such as 127.0.0.1:8081";
    TcpListener::bind(address).await.map_err(|cause| anyhow!("cannot listen on {address}: {cause}\n  hint: {hint}"))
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
    for (issued, codes) in &exams {
        store.add_exam(issued, codes).await?;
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

pub async fn until_stopped(store: Store, listener: TcpListener) -> anyhow::Result<()> {
    Ok(flyball_server::serve(store, listener, stop_signal()).await?)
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
