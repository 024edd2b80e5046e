//! The script of a student's page, which travels inside the page.
//!
//! A script that is fetched apart can fail to arrive, and leave a page of questions that saves nothing. So a page's
//! modules are joined, in the order of their imports. They then share one scope: an import is one line and renames
//! nothing, and no two modules of a page give the same name to anything at their top level.

use std::collections::HashMap;
use std::sync::LazyLock;

use base64::prelude::{BASE64_STANDARD, Engine};
use sha2::{Digest, Sha256};

use super::assets;

/// The modules that pages name.
const FIRST_MODULES: [&str; 5] = ["page.js", "paper.js", "photo-page.js", "review.js", "receipt.js"];

static JOINED: LazyLock<[(&str, String); 5]> = LazyLock::new(|| {
    FIRST_MODULES.map(|name| {
        let mut script = String::from("\"use strict\";\n(() => {\n");
        append(name, &mut assets::files("js").collect(), &mut script);
        (name, script + "})();")
    })
});

/// Adds the module `name` after those that it imports, unless it has been taken from `unused` already.
fn append(name: &str, unused: &mut HashMap<String, &str>, script: &mut String) {
    let Some(module) = unused.remove(name) else { return };
    for line in module.lines() {
        if let Some(imported) = imported_by(line) {
            append(imported, unused, script);
        } else {
            script.push_str(line.strip_prefix("export ").unwrap_or(line));
            script.push('\n');
        }
    }
}

fn imported_by(line: &str) -> Option<&str> {
    line.strip_prefix("import ")?.split_once("\"./")?.1.strip_suffix("\";")
}

/// The element that runs the module `name`.
pub fn element(name: &str) -> Option<String> {
    let (_, script) = JOINED.iter().find(|(own, _)| *own == name)?;
    Some(format!("<script id=\"script\">{script}</script>"))
}

/// What a content security policy lists, so that these scripts run and no other text in a page does.
pub fn hashes() -> String {
    let hash = |script: &str| format!("'sha256-{}'", BASE64_STANDARD.encode(Sha256::digest(script)));
    JOINED.iter().map(|(_, script)| hash(script)).collect::<Vec<_>>().join(" ")
}
