//! Reads Rust sources into what each module defines, imports and mentions.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{Attribute, Item, Meta, UseTree};

/// The segments of a path. A whole one starts with its crate, as in `["flyball_server", "store"]`.
pub type Path = Vec<String>;

pub fn path(text: &str) -> Path {
    text.split("::").map(str::to_owned).collect()
}

#[derive(Default)]
pub struct Workspace {
    pub modules: BTreeMap<Path, Module>,
}

#[derive(Default)]
pub struct Module {
    /// Under `crates/`.
    pub file: String,
    /// Whether it is declared under `#[cfg(test)]`.
    is_for_tests: bool,
    pub items: BTreeSet<String>,
    pub imports: Vec<Import>,
    /// The paths before `::*`.
    pub globs: Vec<Path>,
    pub mentions: Vec<Mention>,
    /// The string literals outside tests and doc comments.
    pub strings: Vec<String>,
}

pub struct Import {
    pub name: String,
    pub path: Path,
}

/// A path, as it is written.
pub struct Mention {
    pub path: Path,
    pub context: Context,
    pub is_in_test: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Context {
    Code,
    Use,
    PubUse,
}

impl Workspace {
    /// Each file is its name under `crates/`, and its text.
    pub fn parse<'a>(files: impl IntoIterator<Item = (&'a str, &'a str)>) -> Self {
        let mut workspace = Self::default();
        for (file, text) in files {
            let syntax = syn::parse_file(text).unwrap_or_else(|error| panic!("{file}: {error}"));
            let mut reader = Reader { workspace: &mut workspace, file, module: module_of(file), is_in_test: false };
            reader.current().file = file.to_owned();
            reader.visit_file(&syntax);
        }
        workspace
    }

    /// Whether the module, or one that holds it, is compiled only for tests.
    pub fn is_for_tests(&self, module: &[String]) -> bool {
        (1..=module.len()).filter_map(|length| self.modules.get(&module[..length])).any(|outer| outer.is_for_tests)
    }
}

/// `server/src/store/mod.rs` is `flyball_server::store`.
fn module_of(file: &str) -> Path {
    let (folder, inside) = file.strip_suffix(".rs").unwrap().split_once("/src/").unwrap();
    let mut module = vec![format!("flyball_{folder}")];
    if !matches!(inside, "lib" | "main") {
        module.extend(inside.trim_end_matches("/mod").split('/').map(str::to_owned));
    }
    module
}

fn is_cfg_test(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| match &attribute.meta {
        Meta::List(list) if list.path.is_ident("cfg") => {
            let condition = list.tokens.to_string().replace(' ', "");
            condition == "test" || condition.starts_with("all(test,")
        }
        _ => false,
    })
}

/// An item's attributes, and the name that it defines unless it is a module or an import.
fn heading(item: &Item) -> (&[Attribute], Option<&syn::Ident>) {
    match item {
        Item::Const(item) => (&item.attrs, Some(&item.ident)),
        Item::Enum(item) => (&item.attrs, Some(&item.ident)),
        Item::Fn(item) => (&item.attrs, Some(&item.sig.ident)),
        Item::Macro(item) => (&item.attrs, item.ident.as_ref()),
        Item::Static(item) => (&item.attrs, Some(&item.ident)),
        Item::Struct(item) => (&item.attrs, Some(&item.ident)),
        Item::Trait(item) => (&item.attrs, Some(&item.ident)),
        Item::Type(item) => (&item.attrs, Some(&item.ident)),
        Item::Impl(item) => (&item.attrs, None),
        Item::Mod(item) => (&item.attrs, None),
        Item::Use(item) => (&item.attrs, None),
        _ => (&[], None),
    }
}

struct Reader<'a> {
    workspace: &'a mut Workspace,
    file: &'a str,
    module: Path,
    is_in_test: bool,
}

impl Reader<'_> {
    fn current(&mut self) -> &mut Module {
        self.workspace.modules.entry(self.module.clone()).or_default()
    }

    fn mention(&mut self, path: Path, context: Context) {
        let mention = Mention { path, context, is_in_test: self.is_in_test };
        self.current().mentions.push(mention);
    }

    fn under(&mut self, attributes: &[Attribute], read: impl FnOnce(&mut Self)) {
        let before = self.is_in_test;
        self.is_in_test |= is_cfg_test(attributes);
        read(self);
        self.is_in_test = before;
    }

    fn read_use(&mut self, mut path: Path, tree: &UseTree, context: Context) {
        match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                self.read_use(path, &step.tree, context);
            }
            UseTree::Group(group) => group.items.iter().for_each(|tree| self.read_use(path.clone(), tree, context)),
            UseTree::Name(last) => self.import(path, &last.ident, None, context),
            UseTree::Rename(last) => self.import(path, &last.ident, Some(&last.rename), context),
            UseTree::Glob(_) => {
                self.current().globs.push(path.clone());
                self.mention(path, context);
            }
        }
    }

    fn import(&mut self, mut path: Path, last: &syn::Ident, rename: Option<&syn::Ident>, context: Context) {
        if last != "self" {
            path.push(last.to_string());
        }
        let name = rename.map_or_else(|| path[path.len() - 1].clone(), ToString::to_string);
        self.current().imports.push(Import { name, path: path.clone() });
        self.mention(path, context);
    }

    /// The arguments of a macro or an attribute have no grammar, so any words joined by `::` are taken for a path.
    fn read_tokens(&mut self, tokens: TokenStream) {
        let mut words = String::new();
        for token in tokens {
            match token {
                TokenTree::Ident(word) if words.ends_with("::") => words += &word.to_string(),
                TokenTree::Ident(word) => words += &format!(" {word}"),
                TokenTree::Punct(sign) if sign.as_char() == ':' => words.push(':'),
                TokenTree::Punct(_) => words.push(' '),
                TokenTree::Literal(literal) => {
                    words.push(' ');
                    self.visit_lit(&syn::Lit::new(literal));
                }
                TokenTree::Group(group) => {
                    words.push(' ');
                    self.read_tokens(group.stream());
                }
            }
        }
        for joined in words.split(' ').filter(|joined| joined.contains("::")) {
            self.mention(path(joined.trim_matches(':')), Context::Code);
        }
    }
}

impl Visit<'_> for Reader<'_> {
    fn visit_item(&mut self, item: &Item) {
        let (attributes, name) = heading(item);
        self.current().items.extend(name.map(ToString::to_string));
        self.under(attributes, |reader| visit::visit_item(reader, item));
    }

    fn visit_impl_item_fn(&mut self, method: &syn::ImplItemFn) {
        self.under(&method.attrs, |reader| visit::visit_impl_item_fn(reader, method));
    }

    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        let has_path = item.attrs.iter().any(|attribute| attribute.path().is_ident("path"));
        assert!(!has_path, "{}: `#[path]` hides which module a file belongs to", self.file);
        self.module.push(item.ident.to_string());
        self.current().is_for_tests = self.is_in_test;
        if let Some((_, items)) = &item.content {
            self.current().file = self.file.to_owned();
            items.iter().for_each(|item| self.visit_item(item));
        }
        self.module.pop();
    }

    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        let is_public = matches!(item.vis, syn::Visibility::Public(_));
        self.read_use(Path::new(), &item.tree, if is_public { Context::PubUse } else { Context::Use });
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.mention(path.segments.iter().map(|segment| segment.ident.to_string()).collect(), Context::Code);
        visit::visit_path(self, path);
    }

    /// `pub(in crate::a)` does not use `a`.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.visit_path(&call.path);
        self.read_tokens(call.tokens.clone());
    }

    fn visit_attribute(&mut self, attribute: &Attribute) {
        self.visit_path(attribute.path());
        if let Meta::List(list) = &attribute.meta {
            self.read_tokens(list.tokens.clone());
        }
    }

    fn visit_lit_str(&mut self, literal: &syn::LitStr) {
        let text = literal.value();
        // As in `#[serde(with = "crate::a")]`.
        if text.starts_with("crate::") || text.starts_with("super::") {
            self.mention(path(&text), Context::Code);
        }
        if !self.is_in_test {
            self.current().strings.push(text);
        }
    }
}
