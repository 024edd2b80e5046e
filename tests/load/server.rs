//! The sample exam, issued and served from a scratch folder.

use std::io::{BufRead, BufReader};
use std::net::SocketAddr;
use std::path::Path;
use std::process::{Child, Command, Stdio};

use anyhow::{Context, ensure};
use tempfile::TempDir;

const EXAM: &str = include_str!("../../templates/exams/demo.yaml");

/// It is killed when it is dropped.
pub struct Server {
    pub address: SocketAddr,
    process: Child,
    folder: TempDir,
}

impl Server {
    pub fn start(binary: &Path, students: u32) -> anyhow::Result<Self> {
        let binary = binary.canonicalize().with_context(|| format!("cannot find {}", binary.display()))?;
        // The system's folder for temporary files may be in memory, where a sync to disk costs nothing.
        std::fs::create_dir_all(env!("CARGO_TARGET_TMPDIR"))?;
        let folder = TempDir::new_in(env!("CARGO_TARGET_TMPDIR"))?;
        std::fs::write(folder.path().join("exam.yaml"), EXAM)?;
        let flyball = |line: &str| {
            let mut command = Command::new(&binary);
            command.args(line.split(' ')).current_dir(folder.path()).stdout(Stdio::piped());
            command
        };
        let issued =
            flyball(&format!("generate exam.yaml --papers {students} --seed load --pdf none --out issued")).output()?;
        ensure!(issued.status.success(), "{}", String::from_utf8_lossy(&issued.stderr));

        let process = flyball("serve issued --listen 127.0.0.1:0").spawn()?;
        let mut server = Self { address: SocketAddr::from(([127, 0, 0, 1], 0)), process, folder };
        let mut lines =
            BufReader::new(server.process.stdout.as_mut().context("no output")?).lines().map_while(Result::ok);
        let port = lines.find_map(|line| line.split_once("http://127.0.0.1:")?.1.trim_end_matches('/').parse().ok());
        server.address.set_port(port.context("the server did not start")?);
        Ok(server)
    }

    /// Each student's id and access code.
    pub fn codes(&self) -> anyhow::Result<Vec<(String, String)>> {
        Ok(flyball_grader::codes::read(&self.folder.path().join("issued"))?)
    }

    /// The most memory that it has held. Only Linux tells.
    pub fn peak_megabytes(&self) -> Option<f64> {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.process.id())).ok()?;
        let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
        Some(peak.split_whitespace().next()?.parse::<f64>().ok()? * 1024.0 / 1e6)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill().and_then(|()| self.process.wait());
    }
}
