//! What several commands make of the paths that they are given.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::bail;
use flyball_exam::issued::Issued;
use flyball_files::output::Staging;

/// The folder that `file` is in. It is never the empty path.
pub fn folder_of(file: &Path) -> PathBuf {
    file.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new(".")).to_owned()
}

/// The issued exam at `named`. What is plainly another of the user's files is not called a damaged exam.
pub fn open_issued(named: &Path) -> anyhow::Result<Issued> {
    let name = named.display();
    if !named.is_dir() && has_extension(named, &["yaml", "yml"]) {
        bail!("{name} is an exam file\n  hint: issue it with `flyball generate`, and name the folder that writes");
    } else if named.is_file() && has_extension(named, &["csv", "tsv", "xlsx", "ods", "db"]) {
        bail!("{name} is not an issued exam\n  hint: first name the folder that `flyball generate` wrote");
    }
    Ok(Issued::open(named)?)
}

/// An issued exam's folder, which may have been named by its `issued.json`.
pub fn exam_folder(named: &Path) -> PathBuf {
    if named.is_file() { folder_of(named) } else { named.to_owned() }
}

/// Whether `path` has one of `extensions`, in any case.
pub fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|own| extensions.iter().any(|extension| own.eq_ignore_ascii_case(extension)))
}

/// Writes what `make` gives as `file`, whole or not at all, and gives its length. A place that cannot be written is
/// refused before the work is done.
pub fn write_atomically<E: Into<anyhow::Error>>(
    file: &Path,
    make: impl FnOnce() -> Result<Vec<u8>, E>,
) -> anyhow::Result<usize> {
    let staging = Staging::new(&folder_of(file))?;
    let bytes = make().map_err(Into::into)?;
    staging.write(&file.file_name().unwrap_or_default().to_string_lossy(), |out| out.write_all(&bytes))?;
    staging.commit(&[])?;
    Ok(bytes.len())
}

/// `path` as it is typed in a command. Every shell, cmd.exe too, takes double quotation marks.
pub fn shell_quoted(path: &Path) -> String {
    let text = path.display().to_string();
    if text.contains([' ', '&', '(', ')', ';', '\'']) { format!("\"{text}\"") } else { text }
}
