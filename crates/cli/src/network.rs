//! The socket that `serve` and `demo` listen on.

use std::net::SocketAddr;

use anyhow::anyhow;
use flyball_exam::words::counted;
use tokio::net::{TcpListener, TcpSocket};

use crate::console::warn;

pub const DEFAULT_ADDRESS: &str = "127.0.0.1:8080";
/// Connections that may wait to be accepted. The system's usual 128 turns away a class that starts together.
const BACKLOG: u32 = 4096;
/// Each connection is an open file, and a browser holds up to this many.
const CONNECTIONS_EACH: u64 = 6;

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
pub fn raise_open_file_limit(students: usize) {
    let wanted = students as u64 * CONNECTIONS_EACH + 100;
    if let Ok(allowed) = rlimit::increase_nofile_limit(u64::MAX)
        && allowed < wanted
    {
        warn(format_args!(
            "the system allows {allowed} open files, and {} may need {wanted}\n  hint: raise the hard limit, as \
             `LimitNOFILE={wanted}` does for a systemd service",
            counted(students, "student")
        ));
    }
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
