//! Holds the sources to the layout that `docs/architecture.md` describes.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a test fails by panicking")]

mod circles;
mod examples;
mod names;
mod rules;
mod sources;

use std::fs;
use std::sync::LazyLock;

use walkdir::WalkDir;

use sources::Workspace;

static WORKSPACE: LazyLock<Workspace> = LazyLock::new(read_workspace);

/// Every crate's `src`. Cargo runs a test in the folder of its package, which lies beside the others.
fn read_workspace() -> Workspace {
    let mut files = Vec::new();
    for entry in WalkDir::new("..").sort_by_file_name() {
        let path = entry.unwrap().into_path();
        let name = path.strip_prefix("..").unwrap().to_str().unwrap().replace('\\', "/");
        if name.split('/').nth(1) == Some("src") && name.ends_with(".rs") {
            files.push((name, fs::read_to_string(path).unwrap()));
        }
    }
    assert!(files.iter().any(|(name, _)| name == "server/src/lib.rs"), "the sources were not found");
    Workspace::parse(files.iter().map(|(name, text)| (name.as_str(), text.as_str())))
}

#[track_caller]
fn assert_none(faults: &[String]) {
    assert!(faults.is_empty(), "\n{}\n", faults.join("\n"));
}

#[test]
fn no_crate_has_a_circle_between_its_top_level_modules() {
    assert_none(&circles::find(&WORKSPACE));
}

#[test]
fn no_src_has_more_than_twelve_loose_files() {
    assert_none(&rules::crowded_folders(&WORKSPACE));
}

#[test]
fn old_paths_are_only_for_other_programs() {
    assert_none(&rules::uses_of_old_paths(&WORKSPACE));
}

#[test]
fn only_the_store_has_sql() {
    assert_none(&rules::sql_outside_store(&WORKSPACE));
}

#[test]
fn only_the_http_layer_knows_http() {
    assert_none(&rules::http_outside_its_layer(&WORKSPACE));
}

#[test]
fn the_store_does_not_mark() {
    assert_none(&rules::marking_in_store(&WORKSPACE));
}
