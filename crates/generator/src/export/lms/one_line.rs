//! Formulas written along one line, as `√(k/m)`, which takes a tenth of the characters that MathML does.
//!
//! What is read here was written by `safe_html`: every element is closed, and `<` and `>` occur only in tags.

use unicode_normalization::UnicodeNormalization;

/// The signs that have a space on each side when they stand between two things.
const OPERATORS: [&str; 13] = ["=", "+", "−", "×", "⋅", "÷", "±", "∓", "≈", "≤", "≥", "&lt;", "&gt;"];

/// How a piece of a formula holds together beside others.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    /// It needs no brackets anywhere.
    Whole,
    Fraction,
    /// Several things in a row.
    Run,
    Operator,
    /// An operator whose left side is in the `math` element before.
    Continuation,
    Function,
    Opening,
    Closing,
    Comma,
}

struct Piece {
    html: String,
    kind: Kind,
}

impl Piece {
    fn bracketed(&self) -> String {
        if [Kind::Fraction, Kind::Run].contains(&self.kind) { format!("({})", self.html) } else { self.html.clone() }
    }
}

/// `html` with each formula on one line. One that cannot be, such as a matrix, stays as it is.
pub(super) fn formulas(html: &str) -> String {
    let rewritten = |run: &str| {
        let (before, math) = run.split_at(run.find("<math")?);
        Some(format!("{before}{}", formula(math)?))
    };
    html.split_inclusive("</math>").map(|run| rewritten(run).unwrap_or_else(|| run.to_owned())).collect()
}

fn formula(math: &str) -> Option<String> {
    let mut open: Vec<(&str, Vec<Piece>)> = Vec::new();
    for tagged in math.split_inclusive('>') {
        let (text, tag) = tagged.strip_suffix('>')?.split_once('<')?;
        if !tag.starts_with('/') {
            open.push((tag, Vec::new()));
            continue;
        }
        let (opening, children) = open.pop()?;
        let piece = element(opening, text, &children)?;
        match open.last_mut() {
            Some((_, siblings)) => siblings.push(piece),
            None if opening.contains("\"block\"") => return Some(format!(" {} ", piece.html)),
            None => return Some(piece.html),
        }
    }
    None
}

/// The element that has this `opening` tag, and either `text` or `children`.
fn element(opening: &str, text: &str, children: &[Piece]) -> Option<Piece> {
    let scripted = |base: &Piece, scripts: String| {
        let kind = if base.kind == Kind::Function { Kind::Function } else { Kind::Whole };
        (base.bracketed() + &scripts, kind)
    };
    let (html, kind) = match (opening.split(' ').next()?, children) {
        // The letters of maths are characters of their own, and italic.
        ("mi", []) => (text.nfkc().collect(), Kind::Whole),
        ("mn" | "mtext", []) => (text.to_owned(), if text.contains(['/', '·']) { Kind::Run } else { Kind::Whole }),
        ("mspace", []) => (" ".to_owned(), Kind::Whole),
        ("mo", []) => (text.to_owned(), sign(opening, text)),
        ("math" | "mrow" | "mstyle", _) => return Some(row(children)),
        ("mfrac", [above, below]) if !opening.contains("linethickness") => {
            (format!("{}/{}", above.bracketed(), below.bracketed()), Kind::Fraction)
        }
        ("msqrt", _) => (format!("√({})", row(children).html), Kind::Whole),
        ("mroot", [under, degree]) => (format!("<sup>{}</sup>√({})", degree.html, under.html), Kind::Run),
        ("msub", [base, low]) => scripted(base, format!("<sub>{}</sub>", low.html)),
        ("msup", [base, high]) if high.html.chars().all(|c| "′″".contains(c)) => scripted(base, high.html.clone()),
        ("msup", [base, high]) => scripted(base, format!("<sup>{}</sup>", high.html)),
        ("msubsup", [base, low, high]) => scripted(base, format!("<sub>{}</sub><sup>{}</sup>", low.html, high.html)),
        ("mover", [base, dots]) if base.html.chars().count() == 1 && ["\u{307}", "\u{308}"].contains(&&*dots.html) => {
            scripted(base, dots.html.clone())
        }
        _ => return None,
    };
    Some(Piece { html, kind })
}

fn sign(opening: &str, text: &str) -> Kind {
    match text {
        "(" | "[" | "⌈" | "⌊" => Kind::Opening,
        ")" | "]" | "⌉" | "⌋" => Kind::Closing,
        "," => Kind::Comma,
        _ if OPERATORS.contains(&text) && opening.contains("\"infix\"") => Kind::Continuation,
        _ if OPERATORS.contains(&text) => Kind::Operator,
        _ if text.starts_with(char::is_alphabetic) => Kind::Function,
        _ => Kind::Whole,
    }
}

fn row(pieces: &[Piece]) -> Piece {
    let kind_at = |place: Option<usize>| place.and_then(|place| pieces.get(place)).map(|piece| piece.kind);
    let is_factor = |kind| matches!(kind, Some(Kind::Whole | Kind::Fraction | Kind::Run | Kind::Function));
    let mut html = String::new();
    for (place, piece) in pieces.iter().enumerate() {
        let before = kind_at(place.checked_sub(1));
        let after = kind_at(Some(place + 1));
        let follows_factor = is_factor(before) || before == Some(Kind::Closing);
        let precedes_factor = is_factor(after) || after == Some(Kind::Opening);
        let own = &piece.html;
        html += &match piece.kind {
            Kind::Continuation => format!(" {own} "),
            Kind::Operator if follows_factor => format!(" {own} "),
            Kind::Comma => format!("{own} "),
            Kind::Function => format!("{}{own} ", if follows_factor { " " } else { "" }),
            // Without brackets, 1/2 m could be 1/(2m).
            Kind::Fraction if follows_factor || precedes_factor => piece.bracketed(),
            _ => own.clone(),
        };
    }
    let kind = match pieces {
        [only] => only.kind,
        [first, inside @ .., last] if first.kind == Kind::Opening && last.kind == Kind::Closing => {
            if inside.iter().any(|piece| piece.kind == Kind::Closing) { Kind::Run } else { Kind::Whole }
        }
        _ => Kind::Run,
    };
    Piece { html, kind }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_formula_keeps_its_meaning_on_one_line() {
        let cases = [
            ("sqrt(k / m)", "√(k/m)"),
            ("(a + b) / (2 c)", "(a + b)/(2c)"),
            ("1 / 2 m v^2", "(1/2)mv<sup>2</sup>"),
            ("(a / b) / c - (-3) times d", "(a/b)/c − (−3) × d"),
            ("(a / b)^2", "(a/b)<sup>2</sup>"),
            ("r sin theta / 2", "r sin (θ/2)"),
            ("1 / ((a + b) (c + d))", "1/((a + b)(c + d))"),
            ("omega_n^2 dot.double(x)", "ω<sub>n</sub><sup>2</sup>x\u{308}"),
        ];
        for (maths, line) in cases {
            let html = crate::typeset::html([format!("${maths}$").as_str()].into_iter()).unwrap();
            assert_eq!(super::formulas(&html[0]), line, "{}", html[0]);
        }
        let matrix = crate::typeset::html(["$mat(1, 2; 3, 4)$"].into_iter()).unwrap().remove(0);
        assert_eq!(super::formulas(&matrix), matrix);
    }
}
