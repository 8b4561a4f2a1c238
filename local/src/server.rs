//! A private PostgreSQL on loopback, which stops when this process ends, however it ends.

use std::fs::{self, File, OpenOptions};
use std::io::Write;
use std::net::TcpListener;
use std::os::unix::fs::OpenOptionsExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Stdio};

use anyhow::{Context, Result, bail};
use rand::distr::{Alphanumeric, SampleString};

use crate::programs::Programs;

/// It waits for its input to close, which even `kill -9` of this process does. It holds the folder's lock as its output.
const WATCHDOG: &str = r#"read _; "$0" stop --silent --pgdata "$1" --mode "$2"; if [ -n "$3" ]; then rm -rf "$3"; fi"#;
const START_ATTEMPTS: usize = 3;

pub struct Postgres {
    pub programs: Programs,
    pub folder: PathBuf,
    pub port: u16,
    password: String,
    settings: String,
    watchdog: Child,
}

pub fn free_port() -> Result<u16> {
    Ok(TcpListener::bind("127.0.0.1:0")?.local_addr()?.port())
}

/// Writes a file that only its owner can read.
pub fn write_private(path: &Path, text: &str) -> Result<()> {
    let file = OpenOptions::new().write(true).create(true).truncate(true).mode(0o600).open(path);
    file.and_then(|mut file| file.write_all(text.as_bytes()))
        .with_context(|| format!("{} cannot be written", path.display()))
}

impl Postgres {
    /// One whose data is deleted when it stops. `settings` are such as `fsync=off`.
    pub async fn temporary(settings: &[&str]) -> Result<Self> {
        let mut server = Self::unstarted(Programs::find(None).await?, settings)?;
        // The password is checked by the server alone, which spares a debug build's clients the slow SCRAM.
        server.initialise(&["--auth=password", "--no-sync"])?;
        server.start_on_a_free_port()?;
        Ok(server)
    }

    /// A streaming standby of this one, deleted when it stops.
    pub fn standby(&self, settings: &[&str]) -> Result<Self> {
        let mut standby = Self::unstarted(self.programs.clone(), settings)?;
        standby.password.clone_from(&self.password);
        let arguments =
            ["--write-recovery-conf", "--checkpoint=fast", "--no-sync", "--dbname", &self.url("postgres"), "--pgdata"];
        self.programs.run("pg_basebackup", |command| command.args(arguments).arg(standby.data()))?;
        standby.start_on_a_free_port()?;
        Ok(standby)
    }

    /// One that keeps its data in a folder, durably.
    pub async fn kept_in(folder: &Path) -> Result<Self> {
        fs::create_dir_all(folder).with_context(|| format!("{} cannot be made", folder.display()))?;
        let folder = folder.canonicalize()?;
        let major =
            fs::read_to_string(folder.join("postgres/PG_VERSION")).ok().and_then(|text| text.trim().parse().ok());
        let mut server = Self::watched(Programs::find(major).await?, folder, &[], false)?;
        match major {
            Some(_) => {
                server.password =
                    fs::read_to_string(server.folder.join("password")).context("The data's password is lost")?
            }
            None => server.initialise(&["--auth=scram-sha-256"])?,
        }
        server.start_on_a_free_port()?;
        Ok(server)
    }

    fn unstarted(programs: Programs, settings: &[&str]) -> Result<Self> {
        let folder = tempfile::Builder::new().prefix("earmark-").tempdir()?.keep();
        programs.hand_over(&folder)?;
        Self::watched(programs, folder, settings, true)
    }

    fn watched(programs: Programs, folder: PathBuf, settings: &[&str], temporary: bool) -> Result<Self> {
        let lock =
            File::create(folder.join("lock")).with_context(|| format!("{} cannot be written", folder.display()))?;
        if lock.try_lock().is_err() {
            bail!("Another `earmark dev` is using {}. Stop it, or give another --data-dir.", folder.display());
        }
        let mut watchdog = programs.command("/bin/sh");
        watchdog.args(["-c", WATCHDOG]).arg(programs.path("pg_ctl")).arg(folder.join("postgres"));
        match temporary {
            true => watchdog.arg("immediate").arg(&folder),
            false => watchdog.arg("fast"),
        };
        let watchdog = watchdog.stdin(Stdio::piped()).stdout(lock).stderr(Stdio::null()).spawn()?;
        let settings = settings.iter().map(|setting| format!(" -c {setting}")).collect();
        Ok(Self {
            programs,
            folder,
            port: 0,
            password: Alphanumeric.sample_string(&mut rand::rng(), 24),
            settings,
            watchdog,
        })
    }

    pub fn data(&self) -> PathBuf {
        self.folder.join("postgres")
    }

    pub fn url(&self, database: &str) -> String {
        format!("postgres://postgres:{}@127.0.0.1:{}/{database}?sslmode=disable", self.password, self.port)
    }

    fn initialise(&self, options: &[&str]) -> Result<()> {
        let password = self.folder.join("password");
        write_private(&password, &self.password)?;
        fs::create_dir_all(self.data())?;
        self.programs.hand_over(&password)?;
        self.programs.hand_over(&self.data())?;
        self.programs.run("initdb", |command| {
            command.args(["--username=postgres", "--encoding=UTF8", "--locale=C"]).args(options);
            command.arg("--pwfile").arg(&password).arg("--pgdata").arg(self.data())
        })
    }

    /// Another process may take a port between the choice and the start.
    fn start_on_a_free_port(&mut self) -> Result<()> {
        let mut started = Ok(());
        for _ in 0..START_ATTEMPTS {
            self.port = free_port()?;
            started = self.start();
            if started.is_ok() {
                break;
            }
        }
        started
    }

    pub fn start(&self) -> Result<()> {
        let (options, log) =
            (format!("-h 127.0.0.1 -p {} -k ''{}", self.port, self.settings), self.data().join("server.log"));
        let started = self.programs.run("pg_ctl", |command| {
            command.args(["start", "--wait", "-o", &options, "--log"]).arg(&log).arg("--pgdata").arg(self.data())
        });
        started.with_context(|| {
            let log = fs::read_to_string(&log).unwrap_or_default();
            let lines = Vec::from_iter(log.lines());
            format!("PostgreSQL did not start:\n{}", lines[lines.len().saturating_sub(5)..].join("\n"))
        })
    }

    /// Runs `pg_ctl`, such as with `["stop", "--mode=immediate"]`.
    pub fn control(&self, arguments: &[&str]) -> Result<()> {
        self.programs.run("pg_ctl", |command| command.args(arguments).arg("--pgdata").arg(self.data()))
    }
}

impl Drop for Postgres {
    fn drop(&mut self) {
        // Waiting closes its input first.
        let _ = self.watchdog.wait();
    }
}
