//! The rules other than that against circles. Each returns a line for every place that breaks it.

use std::collections::{BTreeMap, BTreeSet};

use crate::names::resolve;
use crate::sources::{Context, Mention, Module, Path, Workspace, path};

const MOST_LOOSE_FILES: usize = 12;
const SERVER: &str = "flyball_server";
/// The layer, and the two files that mount it and listen.
const HTTP_MODULES: [&str; 3] = ["http", "router", "serve"];
const HTTP_LIBRARIES: [&str; 3] = ["axum", "hyper", "hyper_util"];
const MARKING: [&str; 2] = ["flyball_grader::marking::Marker", "flyball_grader::marking::mark"];
/// SQL is written in capitals, which tells it from English.
const SQL: [&str; 9] =
    ["SELECT ", "INSERT ", "UPDATE ", "DELETE FROM ", "CREATE ", "WHERE ", "ORDER BY ", "PRAGMA ", "VACUUM"];

pub fn is_compat(module: &[String]) -> bool {
    module.get(1).is_some_and(|top| top == "compat")
}

pub fn crowded_folders(workspace: &Workspace) -> Vec<String> {
    let mut folders = BTreeMap::<&str, BTreeSet<&str>>::new();
    for (folder, file) in workspace.modules.values().filter_map(|module| module.file.rsplit_once('/')) {
        folders.entry(folder).or_default().insert(file);
    }
    folders.retain(|folder, files| folder.ends_with("/src") && files.len() > MOST_LOOSE_FILES);
    folders.iter().map(|(folder, files)| format!("{folder} has {} loose files: group them", files.len())).collect()
}

pub fn uses_of_old_paths(workspace: &Workspace) -> Vec<String> {
    let mut faults = Vec::new();
    for (name, module) in workspace.modules.iter().filter(|(name, _)| !is_compat(name)) {
        // One line is enough for each item, and the first to mention it is usually its import.
        let mut reported = BTreeSet::new();
        for mention in &module.mentions {
            let publishes_compat = mention.context == Context::PubUse && mention.path.contains(&"compat".to_owned());
            let Some(resolved) = resolve(workspace, name, mention).filter(|_| !publishes_compat) else { continue };
            if resolved.route.iter().any(|module| is_compat(module)) && reported.insert(resolved.target.clone()) {
                faults.push(format!("{}, an old path to {}", place(module, mention), resolved.target.join("::")));
            }
        }
    }
    faults
}

pub fn sql_outside_store(workspace: &Workspace) -> Vec<String> {
    let mut faults = Vec::new();
    for (_, module) in server_modules(workspace, |layer| layer != Some("store")) {
        faults.extend(uses_of_libraries(module, &["sqlx"]));
        let statements = module.strings.iter().filter(|text| SQL.iter().any(|words| text.contains(words)));
        faults.extend(statements.map(|text| format!("{} has SQL: {text}", module.file)));
    }
    faults
}

pub fn http_outside_its_layer(workspace: &Workspace) -> Vec<String> {
    let others = server_modules(workspace, |layer| layer.is_some_and(|layer| !HTTP_MODULES.contains(&layer)));
    others.flat_map(|(_, module)| uses_of_libraries(module, &HTTP_LIBRARIES)).collect()
}

pub fn marking_in_store(workspace: &Workspace) -> Vec<String> {
    let forbidden = MARKING.map(|item| definition_of(workspace, item));
    let mut faults = Vec::new();
    for (name, module) in server_modules(workspace, |layer| layer == Some("store")) {
        for mention in module.mentions.iter().filter(|mention| !mention.is_in_test) {
            if resolve(workspace, name, mention).is_some_and(|resolved| forbidden.contains(&resolved.target)) {
                faults.push(place(module, mention));
            }
        }
    }
    faults
}

/// Panics if there is no such item, so that renaming it cannot switch a rule off.
fn definition_of(workspace: &Workspace, item: &str) -> Path {
    let mention = Mention { path: path(item), context: Context::Code, is_in_test: false };
    let target = resolve(workspace, &path(SERVER), &mention).unwrap().target;
    let (name, module) = target.split_last().unwrap();
    assert!(workspace.modules[module].items.contains(name), "there is no `{item}`");
    target
}

/// The server's modules, but for tests, in the layers that are wanted. The crate's root is in no layer.
fn server_modules(
    workspace: &Workspace,
    is_wanted: impl Fn(Option<&str>) -> bool,
) -> impl Iterator<Item = (&Path, &Module)> {
    let modules = workspace.modules.iter().filter(|(name, _)| name[0] == SERVER && !workspace.is_for_tests(name));
    modules.filter(move |(name, _)| is_wanted(name.get(1).map(String::as_str)))
}

fn uses_of_libraries(module: &Module, libraries: &[&str]) -> Vec<String> {
    let mentions = module.mentions.iter().filter(|mention| !mention.is_in_test);
    let uses = mentions.filter(|mention| libraries.contains(&mention.path[0].as_str()));
    uses.map(|mention| place(module, mention)).collect()
}

fn place(module: &Module, mention: &Mention) -> String {
    format!("{} uses {}", module.file, mention.path.join("::"))
}
