//! Watches over the folders that are embedded.

use std::fs;

fn main() -> std::io::Result<()> {
    // The macros cannot tell Cargo when a file in these changes.
    println!("cargo::rerun-if-changed=../../migrations");
    println!("cargo::rerun-if-changed=../../templates/instructor");
    println!("cargo::rerun-if-changed=../../templates/web");
    // With other line ends the checksums would differ, and no database could pass between this build and any other.
    for migration in fs::read_dir("../../migrations")? {
        let path = migration?.path();
        if path.extension().is_some_and(|ending| ending == "sql") && fs::read(&path)?.contains(&b'\r') {
            println!("cargo::error={} has Windows line ends; clone again, or save it with LF", path.display());
        }
    }
    Ok(())
}
