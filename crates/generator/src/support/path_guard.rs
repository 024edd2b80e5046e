//! Keeping what strangers' files name within the folder that they were put in.

use std::path::Path;

use flyball_exam::Diagnostic;

/// Whether `name`, with `/` between its parts, stays below the folder that it is joined to on every system.
pub(super) fn leads_down(name: &str) -> bool {
    // Windows drops the spaces and full stops that end a name.
    let is_up = |part: &str| part.starts_with("..");
    !name.starts_with('/') && !name.contains(':') && !name.split('/').any(is_up)
}

/// Checks that `path` is in `root`, and that `root` holds only plain files and folders. A name that [`leads_down`] from
/// there can then reach nothing else.
pub(super) fn check(path: &Path, root: &Path) -> Result<(), Diagnostic> {
    let canonical = |path: &Path| Path::new(".").join(path).canonicalize().ok();
    let Some((_, root)) = canonical(path).zip(canonical(root)).filter(|(path, root)| path.starts_with(root)) else {
        return Err(no_such_file(path));
    };
    for entry in walkdir::WalkDir::new(&root).sort_by_file_name() {
        let unsafe_path = match &entry {
            Ok(entry) if entry.file_type().is_file() || entry.file_type().is_dir() => continue,
            Ok(entry) => entry.path(),
            Err(error) => error.path().unwrap_or(&root),
        };
        let name = unsafe_path.strip_prefix(&root).unwrap_or(unsafe_path).display();
        return Err(Diagnostic::new(name, None, "it is not a plain file", "put the file itself here, and not a link"));
    }
    Ok(())
}

pub(super) fn no_such_file(path: &Path) -> Diagnostic {
    Diagnostic::new(path.display(), None, "there is no such file in the folder", "check its name")
}
