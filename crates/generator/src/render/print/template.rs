//! Filling in templates, ours and the instructor's, and setting what comes out.

use std::sync::LazyLock;

use flyball_exam::Diagnostic;
use flyball_exam::issued::Template;
use flyball_solver::InputError;
use serde::Serialize;
use tera::{Context, ErrorKind, Tera};
use typst_layout::PagedDocument;

use crate::support::place::Place;
use crate::support::watch::{Watch, Work};
use crate::typeset;
use crate::typeset::markup::{isolated_in, tera_for_typst};

static BUILT_IN: LazyLock<Result<Tera, String>> = LazyLock::new(|| {
    let mut tera = tera_for_typst();
    let added = tera.add_raw_templates([
        ("paper.typ", include_str!("../../../../../templates/print/paper.typ")),
        ("solution.typ", include_str!("../../../../../templates/print/solution.typ")),
        ("scheme.typ", include_str!("../../../../../templates/print/scheme.typ")),
        ("scheme-keys.typ", include_str!("../../../../../templates/print/scheme-keys.typ")),
        ("class-report.typ", include_str!("../../../../../templates/print/class-report.typ")),
        ("slips.typ", include_str!("../../../../../templates/print/slips.typ")),
        ("back.typ", include_str!("../../../../../templates/print/back.typ")),
    ]);
    added.map(|()| tera).map_err(|error| error.to_string())
});

/// Stands on both sides of a line's number. Unicode keeps it out of all text.
const LINE_MARK: char = '\u{fdd0}';

/// The Typst source that our template of this `name` makes of `view`.
pub(super) fn source(name: &str, view: &impl Serialize) -> Result<String, InputError> {
    let broken =
        |error: String| InputError::new(format!("the template cannot be used: {error}"), "install Flyball again");
    let tera = BUILT_IN.as_ref().map_err(|error| broken(error.clone()))?;
    let source = Context::from_serialize(view).and_then(|context| tera.render(name, &context));
    source.map_err(|error| broken(error.to_string()))
}

/// The same, set as pages.
pub(super) fn built_in(name: &str, view: &impl Serialize) -> Result<PagedDocument, InputError> {
    let source = source(name, view)?;
    let name = name.trim_end_matches(".typ");
    if isolated_in(&source) == 0 {
        let _watch = Watch::start(Work::Own, Place::whole(format!("the {name}")));
        return typeset::pages(source);
    }
    typeset::authors_pages(source, Place::whole(format!("a question in the {name}")))
}

/// The pages that the instructor's `template` makes of `view`.
pub(super) fn instructors(template: &Template, view: &impl Serialize) -> Result<PagedDocument, Diagnostic> {
    let place = Place::whole(template.file.clone());
    let _watch = Watch::start(Work::Printing(0), place.clone());
    let render = |text: &str| {
        // The ending of the name is what has values escaped.
        let mut tera = tera_for_typst();
        tera.add_raw_template("paper.typ", text)?;
        tera.render("paper.typ", &Context::from_serialize(view)?)
    };
    let source = render(&template.text).map_err(|error| {
        let (line, message) = match error.kind() {
            ErrorKind::SyntaxError(report) | ErrorKind::RenderingError(report) => {
                (Some(report.span().start_line), report.message().to_owned())
            }
            _ => (None, error.to_string()),
        };
        let hint = "check each `{{ }}` and `{% %}` against \"Your own template\" in the manual's page on exams";
        Diagnostic::new(&template.file, line, format!("the template cannot be filled in: {message}"), hint)
    })?;
    let texts = isolated_in(&source);
    typeset::authors_pages(source, place.clone()).map_err(|fault| {
        let _watch = Watch::start(Work::Printing(texts), place);
        let line = render(&with_line_marks(&template.text)).ok().and_then(|marked| failing_line(&marked));
        Diagnostic::of(&template.file, line, fault)
    })
}

/// Loops and values move lines about. So each stretch of the template is marked with its line, outside Tera's tags.
fn with_line_marks(text: &str) -> String {
    let mut marked = String::new();
    let mut in_tag = false;
    for (line, number) in text.split_inclusive('\n').zip(1_usize..) {
        for piece in line.split_inclusive("%}") {
            if !in_tag {
                marked += &format!("{LINE_MARK}{number}{LINE_MARK}");
            }
            marked += piece;
            let opens = piece.rfind("{{").max(piece.rfind("{%"));
            let closes = piece.rfind("}}").max(piece.rfind("%}"));
            in_tag = opens > closes || in_tag && closes.is_none();
        }
    }
    marked
}

/// The template's line for the first error in what it gave.
fn failing_line(marked: &str) -> Option<usize> {
    let mut source = String::new();
    let mut starts = Vec::new();
    let mut pieces = marked.split(LINE_MARK).skip(1);
    while let (Some(number), Some(text)) = (pieces.next(), pieces.next()) {
        starts.push((source.len(), number));
        source += text;
    }
    let error = typeset::first_error(source)?;
    starts.iter().rfind(|(start, _)| *start <= error)?.1.parse().ok()
}
