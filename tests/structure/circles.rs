//! Finds top-level modules of a crate that use each other, directly or through others.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use crate::names::{Resolved, resolve};
use crate::rules::is_compat;
use crate::sources::{Context, Workspace};

/// What `lib.rs` or `main.rs` defines itself, as against what it only re-exports.
const ROOT: &str = "the crate's root";

/// For each top-level module, those that it uses, and one place where it does.
type Uses = BTreeMap<String, BTreeMap<String, String>>;

/// The shortest circle through each module that is in one.
pub fn find(workspace: &Workspace) -> Vec<String> {
    let mut faults = Vec::new();
    for root in workspace.modules.keys().filter(|module| module.len() == 1) {
        let uses = uses_in(workspace, &root[0]);
        let circles: BTreeSet<_> = uses.keys().filter_map(|start| shortest_circle(&uses, start)).collect();
        for circle in circles {
            let mut fault = format!("{} has a circle: {}", root[0], circle.join(" -> "));
            for step in circle.windows(2) {
                fault += &format!("\n  {}", uses[step[0]][step[1]]);
            }
            faults.push(fault);
        }
    }
    faults
}

fn uses_in(workspace: &Workspace, crate_name: &str) -> Uses {
    let mut uses = Uses::new();
    for (name, module) in &workspace.modules {
        if name[0] != crate_name || is_compat(name) || workspace.is_for_tests(name) {
            continue;
        }
        let user = name.get(1).map_or(ROOT, String::as_str);
        for mention in &module.mentions {
            if mention.is_in_test || (user == ROOT && mention.context == Context::PubUse) {
                continue;
            }
            let Some(resolved) = resolve(workspace, name, mention) else { continue };
            if let Some(used) = module_used(&resolved, crate_name, user) {
                let place = format!("{} uses {}", module.file, mention.path.join("::"));
                uses.entry(user.to_owned()).or_default().entry(used.to_owned()).or_insert(place);
            }
        }
    }
    uses
}

/// The first top-level module other than `user` that a path enters.
fn module_used<'a>(resolved: &'a Resolved, crate_name: &str, user: &str) -> Option<&'a str> {
    let entered = resolved.route.iter().filter(|module| module[0] == crate_name && !is_compat(module));
    if let Some(other) = entered.filter_map(|module| module.get(1)).find(|top| *top != user) {
        return Some(other);
    }
    let is_defined_in_root = !resolved.is_module && resolved.target.len() == 2 && resolved.target[0] == crate_name;
    (is_defined_in_root && user != ROOT).then_some(ROOT)
}

/// It starts and ends with the first of its modules in the alphabet, so that one circle is always written alike.
fn shortest_circle<'a>(uses: &'a Uses, start: &'a str) -> Option<Vec<&'a str>> {
    let mut seen = BTreeSet::new();
    let mut chains = VecDeque::from([vec![start]]);
    while let Some(mut chain) = chains.pop_front() {
        let Some(used) = uses.get(chain[chain.len() - 1]) else { continue };
        if used.contains_key(start) {
            let first = (0..chain.len()).min_by_key(|&place| chain[place])?;
            chain.rotate_left(first);
            chain.push(chain[0]);
            return Some(chain);
        }
        for next in used.keys().filter(|next| seen.insert(*next)) {
            chains.push_back([&chain[..], &[next.as_str()]].concat());
        }
    }
    None
}
