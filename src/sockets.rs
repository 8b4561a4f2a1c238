//! The sockets of a process: listening, and the limits of each connection.

use std::net::SocketAddr;
use std::time::Duration;

use anyhow::{Context, Result};
use nix::sys::resource::{Resource, getrlimit, setrlimit};
use tokio::net::{TcpListener, TcpSocket, TcpStream};

const WAITING_CONNECTIONS: u32 = 4096;

pub async fn listen(address: SocketAddr) -> Result<TcpListener> {
    let socket = if address.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() }?;
    socket.set_reuseaddr(true)?;
    let listener = socket.bind(address).and_then(|()| socket.listen(WAITING_CONNECTIONS));
    listener
        .with_context(|| format!("Earmark cannot listen on {address}. Stop what uses it, or choose another address."))
}

/// An answer that is not read holds memory, and perhaps one of its tenant's places. So the kernel is told to give up on it.
#[cfg_attr(not(target_os = "linux"), expect(unused_variables, reason = "only Linux has the option"))]
pub fn configure(connection: &TcpStream, unread: Duration) {
    let _ = connection.set_nodelay(true);
    #[cfg(target_os = "linux")]
    {
        use nix::sys::socket::{setsockopt, sockopt::TcpUserTimeout};
        let _ = setsockopt(connection, TcpUserTimeout, &(unread.as_millis() as u32));
    }
}

/// The usual soft limit of 1,024 open files is less than one tenant's subscribers or webhook requests may take.
pub fn allow_many() {
    let _ = getrlimit(Resource::RLIMIT_NOFILE).and_then(|(_, hard)| setrlimit(Resource::RLIMIT_NOFILE, hard, hard));
}
