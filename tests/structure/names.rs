//! Follows a path through imports and re-exports to what it names.
//!
//! It is simpler than the compiler: privacy is ignored, and a `use` in a function counts for its whole module.

use crate::sources::{Context, Mention, Path, Workspace};

pub struct Resolved {
    /// The whole path of the module or item. A method or a variant resolves to its type.
    pub target: Path,
    pub is_module: bool,
    /// The modules that the path went through, in order.
    pub route: Vec<Path>,
}

impl Resolved {
    fn module(target: Path) -> Self {
        Self { route: vec![target.clone()], target, is_module: true }
    }

    fn item(module: &[String], name: &str) -> Self {
        Self { target: joined(module, name), is_module: false, route: vec![module.to_vec()] }
    }

    fn after(mut self, mut route: Vec<Path>) -> Self {
        route.append(&mut self.route);
        Self { route, ..self }
    }
}

/// A module and a function may share a name. Where a path stands decides which is meant.
#[derive(Clone, Copy, PartialEq)]
enum Expected {
    /// Before `::`.
    Container,
    /// At the end of a path in code.
    Item,
    /// At the end of a `use`.
    Either,
}

/// What `mention` names in the workspace. `None` for a local variable, or anything of a library.
pub fn resolve(workspace: &Workspace, module: &[String], mention: &Mention) -> Option<Resolved> {
    let expected = if mention.context == Context::Code { Expected::Item } else { Expected::Either };
    Resolver { workspace, open: Vec::new() }.path(module, &mention.path, expected)
}

fn joined(module: &[String], name: &str) -> Path {
    [module, &[name.to_owned()]].concat()
}

struct Resolver<'a> {
    workspace: &'a Workspace,
    /// The names being looked up, since modules may import each other's `*`.
    open: Vec<Path>,
}

impl Resolver<'_> {
    fn path(&mut self, module: &[String], path: &[String], expected: Expected) -> Option<Resolved> {
        let (name, before) = path.split_last()?;
        if before.is_empty() {
            return self.first_segment(module, name, expected);
        }
        let outer = self.path(module, before, Expected::Container)?;
        if !outer.is_module {
            return Some(outer);
        }
        let inner = match name.as_str() {
            "super" => self.first_segment(&outer.target, name, expected)?,
            // What is not found there was defined by a macro, or belongs to a library.
            _ => self.member(&outer.target, name, expected).unwrap_or_else(|| Resolved::item(&outer.target, name)),
        };
        Some(inner.after(outer.route))
    }

    fn first_segment(&mut self, module: &[String], name: &str, expected: Expected) -> Option<Resolved> {
        match name {
            "crate" => Some(Resolved::module(module[..1].to_vec())),
            "self" => Some(Resolved::module(module.to_vec())),
            "super" => Some(Resolved::module(module[..module.len() - 1].to_vec())),
            _ if self.workspace.modules.contains_key(&joined(&[], name)) => Some(Resolved::module(joined(&[], name))),
            _ => self.member(module, name, expected),
        }
    }

    fn member(&mut self, module: &[String], name: &str, expected: Expected) -> Option<Resolved> {
        let whole = joined(module, name);
        if expected != Expected::Item && self.workspace.modules.contains_key(&whole) {
            return Some(Resolved::module(whole));
        }
        let fits = |is_module: bool| match expected {
            Expected::Container => is_module || name.starts_with(char::is_uppercase),
            Expected::Item => !is_module,
            Expected::Either => true,
        };
        if self.workspace.modules.get(module)?.items.contains(name) && fits(false) {
            return Some(Resolved::item(module, name));
        }
        if self.open.contains(&whole) {
            return None;
        }
        self.open.push(whole);
        let found = self.imported(module, name, expected).filter(|found| fits(found.is_module));
        self.open.pop();
        Some(found?.after(vec![module.to_vec()]))
    }

    fn imported(&mut self, module: &[String], name: &str, expected: Expected) -> Option<Resolved> {
        let source = &self.workspace.modules[module];
        let mut imports = source.imports.iter().filter(|import| import.name == name).peekable();
        if imports.peek().is_some() {
            return imports.find_map(|import| self.path(module, &import.path, expected));
        }
        source.globs.iter().find_map(|glob| {
            let outer = self.path(module, glob, Expected::Container).filter(|outer| outer.is_module)?;
            Some(self.member(&outer.target, name, expected)?.after(outer.route))
        })
    }
}
