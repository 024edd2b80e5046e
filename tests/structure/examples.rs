//! Each rule is seen to fail, and to pass, on a small made-up workspace.

use crate::sources::Workspace;
use crate::{circles, rules};

const NONE: [&str; 0] = [];

/// The circles of a crate in which `high` uses `low`, and `low/inner.rs` has this text.
fn circles_with(inner: &str) -> Vec<String> {
    let root = "mod high; mod low; pub use high::{High, Other as Renamed}; pub use high::more::*; pub use low::Low;";
    circles::find(&Workspace::parse([
        ("a/src/lib.rs", root),
        ("a/src/high.rs", "use crate::low::Low; pub struct High; pub struct Other; pub mod more { pub fn more() {} }"),
        ("a/src/low/mod.rs", "mod inner; #[cfg(test)] mod tests; pub struct Low;"),
        ("a/src/low/inner.rs", inner),
        ("a/src/low/tests/mod.rs", "mod deep; use crate::High;"),
        ("a/src/low/tests/deep.rs", "use crate::High;"),
    ]))
}

#[test]
fn a_circle_is_found_however_its_path_is_written() {
    for (inner, path) in [
        ("use crate::high::High;", "crate::high::High"),
        ("use crate::{low::Low, high::{self as up}};", "crate::high"),
        ("use crate::high::*;", "crate::high"),
        ("use super::super::high::High;", "super::super::high::High"),
        ("mod deep { use super::super::super::high; }", "super::super::super::high"),
        ("fn f() { use crate::high::High; }", "crate::high::High"),
        ("fn f(_: Vec<crate::high::High>) {}", "crate::high::High"),
        ("fn f() { vec![(1, S { a: crate::high::f::<u8>() })]; }", "crate::high::f"),
        ("macro_rules! m { () => { $crate::high::High } }", "crate::high::High"),
        ("struct S(#[serde(with = \"crate::high::form\")] u8);", "crate::high::form"),
        ("#[cfg(not(test))] use crate::high::High;", "crate::high::High"),
        ("impl crate::High {}", "crate::High"),
        ("use crate::Renamed;", "crate::Renamed"),
        ("use crate::more;", "crate::more"),
        ("use crate::*; fn f(_: High) {}", "High"),
    ] {
        let expected = "flyball_a has a circle: high -> low -> high\n  a/src/high.rs uses crate::low::Low";
        assert_eq!(circles_with(inner), [format!("{expected}\n  a/src/low/inner.rs uses {path}")], "{inner}");
    }
}

#[test]
fn tests_comments_and_a_modules_own_names_make_no_circle() {
    for inner in [
        "use crate::Low; use super::*;",
        "/// See [`crate::high::High`].\nfn f() {} // crate::high",
        "#[cfg(test)] mod tests { use crate::high::High; }",
        "#[cfg(test)] use crate::high::High;",
        "impl super::Low { #[cfg(test)] fn f(_: crate::High) {} }",
        "use crate::*; fn f(high: u8) -> u8 { high }",
        "mod high { pub struct High; } use high::High;",
    ] {
        assert_eq!(circles_with(inner), NONE, "{inner}");
    }
}

#[test]
fn a_long_circle_through_the_root_is_reported_once() {
    let workspace = Workspace::parse([
        ("a/src/main.rs", "mod b; mod c; struct App; fn main() { b::run() }"),
        ("a/src/b.rs", "pub fn run() { super::c::run() }"),
        ("a/src/c.rs", "use crate::App; pub fn run() {}"),
    ]);
    let expected = "flyball_a has a circle: b -> c -> the crate's root -> b
  a/src/b.rs uses super::c::run
  a/src/c.rs uses crate::App
  a/src/main.rs uses b::run";
    assert_eq!(circles::find(&workspace), [expected]);
}

#[test]
#[should_panic(expected = "a/src/low/inner.rs: `#[path]` hides")]
fn a_module_may_not_borrow_anothers_file() {
    circles_with("#[path = \"../high.rs\"] mod high;");
}

#[test]
fn the_thirteenth_loose_file_is_one_too_many() {
    let crowded = |folder: &str, count: usize| {
        let names: Vec<_> = (0..count).map(|number| format!("{folder}/m{number}.rs")).collect();
        rules::crowded_folders(&Workspace::parse(names.iter().map(|name| (name.as_str(), "mod inline {}"))))
    };
    assert_eq!(crowded("a/src", 12), NONE);
    assert_eq!(crowded("a/src/models", 13), NONE);
    assert_eq!(crowded("a/src", 13), ["a/src has 13 loose files: group them"]);
}

#[test]
fn an_old_path_is_found_in_its_own_crate_and_in_others() {
    let old_paths = |file: &str, text: &str| {
        rules::uses_of_old_paths(&Workspace::parse([
            ("a/src/lib.rs", "mod compat; pub mod new; pub use compat::*; pub use new::New;"),
            ("a/src/compat.rs", "pub use crate::New as Old; pub mod old { pub use crate::new::*; }"),
            ("a/src/new.rs", "pub struct New;"),
            (file, text),
        ]))
    };
    for (file, text, path) in [
        ("a/src/user.rs", "use crate::Old; fn f(_: Old) {}", "crate::Old"),
        ("a/src/user.rs", "#[cfg(test)] mod tests { use crate::compat::Old; }", "crate::compat::Old"),
        ("b/src/lib.rs", "pub use flyball_a::old::New;", "flyball_a::old::New"),
        ("b/src/lib.rs", "use flyball_a as a; fn f() { a::Old::new(); }", "a::Old::new"),
    ] {
        assert_eq!(old_paths(file, text), [format!("{file} uses {path}, an old path to flyball_a::new::New")]);
    }
    assert_eq!(old_paths("b/src/lib.rs", "use flyball_a::{New, new::New as Same};"), NONE);
}

/// A server that has this file, beside a grader.
fn server_with(file: &str, text: &str) -> Workspace {
    Workspace::parse([
        ("grader/src/lib.rs", "pub mod marking;"),
        ("grader/src/marking/mod.rs", "mod marker; pub use marker::{Marker, mark}; pub struct Verdict;"),
        ("grader/src/marking/marker.rs", "pub struct Marker; pub fn mark() {}"),
        (format!("server/src/{file}").as_str(), text),
    ])
}

#[test]
fn sql_is_found_outside_the_store() {
    let faults = |file, text| rules::sql_outside_store(&server_with(file, text));
    let query = "fn f() { sqlx::query(&format!(\"SELECT {} FROM t\", 1)); }";
    assert_eq!(
        faults("lib.rs", query),
        ["server/src/lib.rs uses sqlx::query", "server/src/lib.rs has SQL: SELECT {} FROM t"]
    );
    assert_eq!(faults("auth.rs", "#[derive(sqlx::FromRow)] struct S;"), ["server/src/auth.rs uses sqlx::FromRow"]);
    assert_eq!(faults("store/marks.rs", query), NONE);
    assert_eq!(faults("auth.rs", "/// No SELECT here.\nconst HINT: &str = \"Select a file\";"), NONE);
    assert_eq!(faults("auth.rs", &format!("#[cfg(test)] {query}")), NONE);
}

#[test]
fn http_is_found_outside_its_layer() {
    let faults = |file| rules::http_outside_its_layer(&server_with(file, "use axum::Json; fn f(_: hyper::Error) {}"));
    assert_eq!(
        faults("jobs/mod.rs"),
        ["server/src/jobs/mod.rs uses axum::Json", "server/src/jobs/mod.rs uses hyper::Error"]
    );
    assert_eq!(faults("http/api.rs"), NONE);
    assert_eq!(faults("lib.rs"), NONE);
}

#[test]
fn marking_is_found_in_the_store() {
    let faults = |file, text| rules::marking_in_store(&server_with(file, text));
    let call = "use flyball_grader::marking::{self, Verdict}; fn f() { marking::mark() }";
    assert_eq!(faults("store/marks.rs", call), ["server/src/store/marks.rs uses marking::mark"]);
    let import = "use flyball_grader::marking::Marker as M;";
    assert_eq!(faults("store/mod.rs", import), ["server/src/store/mod.rs uses flyball_grader::marking::Marker"]);
    assert_eq!(faults("services/marks.rs", call), NONE);
    assert_eq!(faults("store/marks.rs", "use flyball_grader::marking::Verdict; fn mark() { mark() }"), NONE);
}
