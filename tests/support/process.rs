use std::process::{Child, Command, ExitStatus, Stdio};

use nix::sys::signal::{Signal, kill};
use nix::sys::wait::{WaitPidFlag, waitpid};
use nix::unistd::Pid;
use tempfile::NamedTempFile;

use super::eventually;

/// The binary, with none of the settings of whoever runs the tests.
pub fn earmark() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_earmark"));
    for (name, _) in std::env::vars().filter(|(name, _)| name.starts_with("EARMARK_") || name == "DATABASE_URL") {
        command.env_remove(name);
    }
    command.stdin(Stdio::null());
    command
}

/// It is killed when dropped, and its output is shown if the test has failed.
pub struct Process {
    child: Child,
    output: NamedTempFile,
}

impl Process {
    pub fn start(command: &mut Command) -> Self {
        let output = NamedTempFile::new().unwrap();
        let file = output.as_file();
        Self {
            child: command.stdout(file.try_clone().unwrap()).stderr(file.try_clone().unwrap()).spawn().unwrap(),
            output,
        }
    }

    pub fn output(&self) -> String {
        std::fs::read_to_string(&self.output).unwrap()
    }

    /// Waits for a text, and gives the word that follows it.
    pub async fn says(&mut self, text: &str) -> String {
        eventually(text, async || {
            let (ended, output) = (self.child.try_wait().unwrap(), self.output());
            let word = output
                .split_once(text)
                .and_then(|(_, rest)| rest.split_once(['\n', ' ', '"']))
                .map(|(word, _)| word.to_owned());
            assert!(word.is_some() || ended.is_none(), "it ended without saying {text:?}");
            word
        })
        .await
    }

    pub fn signal(&self, signal: Signal) {
        let process = Pid::from_raw(self.child.id() as i32);
        kill(process, signal).unwrap();
        // Its other threads go on until one of them has taken the signal.
        if signal == Signal::SIGSTOP {
            waitpid(process, Some(WaitPidFlag::WUNTRACED)).unwrap();
        }
    }

    pub async fn ended(&mut self) -> ExitStatus {
        eventually("the process ends", async || self.child.try_wait().unwrap()).await
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
        if std::thread::panicking() {
            eprintln!("--- process {} said:\n{:.3000}", self.child.id(), self.output());
        }
    }
}
