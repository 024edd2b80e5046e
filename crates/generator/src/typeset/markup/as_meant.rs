//! Making an author's text print as it was meant.
//!
//! Typst gives a meaning to many signs that a lecturer types as themselves, and drops them or what follows in silence.
//! Its own parser says how it would read a text. Each misreading is put right, and the text is read again, since that
//! may change how the rest is read.

use std::ops::Range;

use flyball_solver::InputError;
use typst::syntax::{self, LinkedNode, SyntaxKind, SyntaxMode};

use super::{formulas, lists, signs};

/// Far more than any text needs, and few enough to bound the work.
const MOST_EDITS: usize = 2000;

/// Something that Typst may not print as its author meant, and that only they can settle.
#[derive(Debug)]
pub(crate) struct Doubt {
    /// The text from that point on, by which to find its line.
    pub words: String,
    pub fault: InputError,
}

/// `markup` with each sign that was meant as itself escaped, and each value in brackets where a formula needs them.
pub(crate) fn as_meant(mut markup: String) -> (String, Vec<Doubt>) {
    for _ in 0..MOST_EDITS {
        let mut edits = Vec::new();
        let mut doubts = Vec::new();
        for finding in findings(&markup) {
            match finding {
                Finding::Edit(edit) => edits.push(edit),
                Finding::Doubt(doubt) => doubts.push(doubt),
            }
        }
        let Some(edit) = edits.into_iter().min_by_key(|edit| !edit.goes_first) else { return (markup, doubts) };
        markup.replace_range(edit.range, &edit.text);
    }
    let problem = format!("this text has more than {MOST_EDITS} signs that are also markup, and the rest may be lost");
    let doubt = Doubt { words: markup.clone(), fault: InputError::new(problem, "put `\\` before each of them") };
    (markup, vec![doubt])
}

fn findings(source: &str) -> Vec<Finding> {
    let root = syntax::parse(source);
    let mut spots = Vec::new();
    gather(LinkedNode::new(&root), SyntaxMode::Markup, source, &mut spots);
    let examine = |spot: &Spot| match (spot.mode, spot.node.kind()) {
        (_, SyntaxKind::Str) => formulas::value_in_quotes(spot),
        (SyntaxMode::Code, _) => None,
        (_, SyntaxKind::LineComment | SyntaxKind::BlockComment) => signs::comment(spot),
        (SyntaxMode::Math, _) => formulas::in_maths(spot),
        (_, SyntaxKind::ListItem | SyntaxKind::EnumItem | SyntaxKind::TermItem | SyntaxKind::Heading) => {
            lists::marker(spot)
        }
        _ => formulas::in_prose(spot).or_else(|| signs::in_prose(spot, &spots)),
    };
    spots.iter().filter_map(examine).collect()
}

/// Lists `node`, which stands in this `mode`, and all that is in it. The parser bounds how deep that goes.
fn gather<'a>(node: LinkedNode<'a>, mode: SyntaxMode, source: &'a str, spots: &mut Vec<Spot<'a>>) {
    if matches!(node.kind(), SyntaxKind::Text | SyntaxKind::Space) {
        return;
    }
    let inner = match node.kind() {
        SyntaxKind::Markup => SyntaxMode::Markup,
        SyntaxKind::Equation => SyntaxMode::Math,
        _ => mode,
    };
    spots.push(Spot { node: node.clone(), mode, source });
    if node.get().children().len() == 0 {
        return;
    }
    let mut follows_hash = false;
    for child in node.children() {
        let mode = if follows_hash { SyntaxMode::Code } else { inner };
        follows_hash = child.kind() == SyntaxKind::Hash;
        gather(child, mode, source, spots);
    }
}

pub(super) enum Finding {
    Edit(Edit),
    Doubt(Doubt),
}

pub(super) struct Edit {
    range: Range<usize>,
    text: String,
    /// Whether it undoes something that may have swallowed the end of a bold or of a formula round it.
    goes_first: bool,
}

impl Finding {
    pub fn replace(range: Range<usize>, text: String) -> Self {
        Self::Edit(Edit { range, text, goes_first: false })
    }

    pub fn before_all_others(self) -> Self {
        match self {
            Self::Edit(edit) => Self::Edit(Edit { goes_first: true, ..edit }),
            doubt => doubt,
        }
    }
}

/// A piece of a text, as Typst reads it.
pub(super) struct Spot<'a> {
    pub node: LinkedNode<'a>,
    pub mode: SyntaxMode,
    pub source: &'a str,
}

impl<'a> Spot<'a> {
    pub fn start(&self) -> usize {
        self.node.offset()
    }

    pub fn typed(&self) -> &'a str {
        &self.source[self.node.range()]
    }

    pub fn before(&self) -> &'a str {
        &self.source[..self.start()]
    }

    /// It, and all that follows.
    pub fn onward(&self) -> &'a str {
        &self.source[self.start()..]
    }

    pub fn after(&self) -> &'a str {
        &self.source[self.node.range().end..]
    }

    /// Has the ASCII signs in this `range` of the text printed as themselves.
    pub fn escape_range(&self, range: Range<usize>) -> Finding {
        Finding::replace(range.clone(), self.source[range].chars().flat_map(|sign| ['\\', sign]).collect())
    }

    /// The same for the first `count` of its own.
    pub fn escape(&self, count: usize) -> Finding {
        self.escape_range(self.start()..self.start() + count)
    }

    pub fn doubt(&self, problem: impl Into<String>, hint: &str) -> Finding {
        Finding::Doubt(Doubt { words: self.onward().to_owned(), fault: InputError::new(problem, hint) })
    }
}

/// The value that was put in at the start of `markup`, and the length of the code that holds it.
pub(super) fn value_at(markup: &str) -> Option<(&str, usize)> {
    let (value, rest) = markup.strip_prefix("#\"")?.split_once('"')?;
    rest.starts_with(';').then_some((value, value.len() + "#\"\";".len()))
}

/// Whether `markup` starts with a number, be it typed or put in.
pub(super) fn starts_with_number(markup: &str) -> bool {
    let printed = value_at(markup).map_or(markup, |(value, _)| value);
    printed.strip_prefix(['−', '.']).unwrap_or(printed).starts_with(|c: char| c.is_ascii_digit())
}

pub(super) fn ends_with_value(markup: &str) -> bool {
    markup.ends_with("\";")
}
