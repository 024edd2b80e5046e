//! The sample exam, issued and served from a scratch folder.

use std::io::{BufRead, BufReader};
use std::net::SocketAddr;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

use anyhow::{Context, ensure};
use tempfile::TempDir;

const EXAM: &str = include_str!("../../templates/exams/demo.yaml");

#[derive(clap::Parser)]
pub struct Arguments {
    #[arg(default_value_t = 5000, value_parser = clap::value_parser!(u32).range(1..=50_000))]
    pub students: u32,
    /// The `flyball` to try
    #[arg(default_value = env!("CARGO_BIN_EXE_flyball"))]
    pub binary: PathBuf,
    /// Cargo passes this
    #[arg(long, hide = true)]
    bench: bool,
}

/// It is killed when it is dropped.
pub struct Server {
    pub address: SocketAddr,
    /// The address that makes the first instructor's account.
    pub invitation: String,
    pub exam_id: String,
    process: Option<Child>,
    binary: PathBuf,
    folder: TempDir,
}

impl Server {
    pub fn start(binary: &Path, students: u32) -> anyhow::Result<Self> {
        let binary = binary.canonicalize().with_context(|| format!("cannot find {}", binary.display()))?;
        // The system's folder for temporary files may be in memory, where a sync to disk costs nothing.
        std::fs::create_dir_all(env!("CARGO_TARGET_TMPDIR"))?;
        let folder = TempDir::new_in(env!("CARGO_TARGET_TMPDIR"))?;
        std::fs::write(folder.path().join("exam.yaml"), EXAM)?;
        let address = SocketAddr::from(([127, 0, 0, 1], 0));
        let mut server =
            Self { address, invitation: String::new(), exam_id: String::new(), process: None, binary, folder };
        server.run(&format!("generate exam.yaml --papers {students} --seed load --pdf none --out issued"))?;
        server.exam_id = flyball_exam::issued::Issued::open(&server.exam_folder())?.id;
        server.restart().map(|()| server)
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(&self.binary);
        command.args(line.split(' ')).current_dir(self.folder.path()).stdout(Stdio::piped());
        command
    }

    /// Runs another command in its folder.
    pub fn run(&self, line: &str) -> anyhow::Result<()> {
        let output = self.command(line).output()?;
        ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        Ok(())
    }

    /// It comes back on another port.
    pub fn restart(&mut self) -> anyhow::Result<()> {
        self.stop();
        let process = self.command("serve issued --listen 127.0.0.1:0").spawn()?;
        let output = self.process.insert(process).stdout.as_mut().context("no output")?;
        let link = BufReader::new(output).lines().map_while(Result::ok).find(|line| line.contains("/instructor"));
        let link = link.context("the server did not start")?;
        let (port, path) = link.rsplit_once(':').and_then(|(_, rest)| rest.split_once('/')).context("no link")?;
        self.address.set_port(port.parse()?);
        self.invitation = format!("/{path}");
        Ok(())
    }

    fn stop(&mut self) {
        if let Some(mut process) = self.process.take() {
            let _ = process.kill().and_then(|()| process.wait());
        }
    }

    pub fn exam_folder(&self) -> PathBuf {
        self.folder.path().join("issued")
    }

    /// Each student's id and access code.
    pub fn codes(&self) -> anyhow::Result<Vec<(String, String)>> {
        Ok(flyball_grader::input::codes::read(&self.exam_folder())?)
    }

    pub fn process_id(&self) -> Option<u32> {
        self.process.as_ref().map(Child::id)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.stop();
    }
}
