//! The templates, styles and scripts in `templates/instructor`, which the binary carries.

use axum::Router;
use axum::http::header::CONTENT_TYPE;
use axum::routing::get;
use include_dir::{Dir, include_dir};
use tera::{Kwargs, State, Tera, TeraResult};

use crate::app::App;

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../templates/instructor");

/// The name, such as `instructor/base.html`, and the text of each file with this ending.
fn files(ending: &'static str) -> impl Iterator<Item = (String, &'static str)> {
    let files = FILES.files().filter(move |file| file.path().extension().is_some_and(|own| own == ending));
    files.filter_map(|file| Some((format!("instructor/{}", file.path().display()), file.contents_utf8()?)))
}

pub fn add_templates(tera: &mut Tera) -> TeraResult<()> {
    tera.register_filter("sentence", |text: &str, _: Kwargs, _: &State| sentence(text));
    tera.add_raw_templates(files("html"))
}

/// A fault or a hint, which the commands print as a bare clause, with a capital, quotation marks and a full stop.
fn sentence(text: &str) -> String {
    let quoted =
        |(piece, place): (&str, usize)| if place % 2 == 1 { format!("“{piece}”") } else { piece.to_owned() };
    let is_paired = text.matches('`').count().is_multiple_of(2);
    let text = if is_paired { text.split('`').zip(0..).map(quoted).collect() } else { text.to_owned() };
    let (first, rest) = text.split_at(text.ceil_char_boundary(1));
    let is_word = rest.split(' ').next().is_some_and(|word| word.chars().all(char::is_alphabetic));
    let first = if is_word { first.to_uppercase() } else { first.to_owned() };
    first + rest + if text.ends_with(['.', '?', ':']) { "" } else { "." }
}

pub fn routes() -> Router<App> {
    let mut router = Router::new();
    for (ending, kind) in [("css", "text/css; charset=utf-8"), ("js", "text/javascript; charset=utf-8")] {
        for (name, text) in files(ending) {
            router = router.route(&format!("/assets/{name}"), get(async move || ([(CONTENT_TYPE, kind)], text)));
        }
    }
    router
}
