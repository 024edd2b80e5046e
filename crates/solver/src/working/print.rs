//! Writing a formula in symbols, or with its numbers put in.

use super::expr::{Expr, Leaf};
use super::operations::{Fold, Function, Operator};
use super::{scale, symbol};
use crate::{Unit, number};

/// Given values are put in with up to this many figures.
const GIVEN_FIGURES: usize = 7;

/// How mathematics is written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// One line of Unicode text.
    Text,
    /// What stands between dollar signs in Typst.
    Typst,
}

/// What stands for the leaves of a formula.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Leaves {
    Symbols,
    /// Symbols, with this row of a table written as i.
    SymbolsOfRow(usize),
    /// Numbers, to this many figures.
    Numbers(usize),
    /// The same, but each in its own unit.
    NumbersAsWritten(usize),
}

/// How tightly a piece holds together, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Grip {
    Sum,
    Product,
    Power,
    Whole,
}

struct Piece {
    text: String,
    grip: Grip,
}

impl Piece {
    fn new(text: String, grip: Grip) -> Self {
        Self { text, grip }
    }

    /// The text, in brackets if it holds less tightly than `grip` or would put two signs together.
    fn held(self, grip: Grip) -> String {
        if self.grip < grip || self.text.starts_with('−') { format!("({})", self.text) } else { self.text }
    }

    /// The same at the start of a product, where a minus sign does no harm.
    fn leading(self) -> String {
        if self.grip < Grip::Product { format!("({})", self.text) } else { self.text }
    }
}

pub(super) struct Printer {
    pub notation: Notation,
    pub leaves: Leaves,
}

impl Printer {
    /// `unit` is the one that the formula is worked in, if it is not plain SI.
    pub fn write(&self, formula: &Expr, unit: Option<&Unit>) -> String {
        self.piece(formula, unit).text
    }

    /// A number followed by its unit.
    pub fn quantity(&self, value: f64, unit: &Unit, figures: usize) -> String {
        let digits = self.number(value, figures).text;
        match (self.notation, unit.name()) {
            (Notation::Text, _) | (_, "" | "deg") => unit.after(&digits).replace('\u{a0}', " "),
            (Notation::Typst, _) => format!("{digits} med upright({})", symbol::quoted(&unit.pretty())),
        }
    }

    pub fn symbol(&self, symbol: &str, item: Option<usize>) -> String {
        let item = match (item, self.leaves) {
            (None, _) => String::new(),
            (Some(item), Leaves::SymbolsOfRow(row)) if item == row => "i".to_owned(),
            (Some(item), Leaves::SymbolsOfRow(row)) if item + 1 == row => "i−1".to_owned(),
            (Some(item), Leaves::SymbolsOfRow(row)) if item == row + 1 => "i+1".to_owned(),
            (Some(item), _) => item.to_string(),
        };
        symbol::write(symbol, &item, self.notation)
    }

    fn is_typst(&self) -> bool {
        self.notation == Notation::Typst
    }

    fn has_numbers(&self) -> bool {
        matches!(self.leaves, Leaves::Numbers(_) | Leaves::NumbersAsWritten(_))
    }

    fn piece(&self, formula: &Expr, unit: Option<&Unit>) -> Piece {
        let unit = unit.filter(|unit| !scale::stands_apart(formula, unit));
        match formula {
            Expr::Number(value) => self.number(*value, GIVEN_FIGURES),
            Expr::Pi => Piece::new("π".to_owned(), Grip::Whole),
            Expr::Nothing => Piece::new("0".to_owned(), Grip::Whole),
            Expr::Leaf(leaf) => self.leaf(leaf, unit),
            Expr::Binary(Operator::Add, a, b) => self.sum(&[a, b], unit),
            Expr::Binary(Operator::Subtract, a, b) => {
                let (a, b) = (self.piece(a, unit).text, self.piece(b, unit).held(Grip::Product));
                Piece::new(format!("{a} − {b}"), Grip::Sum)
            }
            Expr::Binary(Operator::Multiply, a, b) => self.product(a, b, unit),
            Expr::Binary(Operator::Divide, a, b) => self.quotient(a, b, unit),
            Expr::Binary(Operator::Power, base, power) => self.power(base, power, unit),
            Expr::Call(function, argument) => self.call(*function, argument, unit, ""),
            Expr::Fold(Fold::Sum, terms) => self.sum(&terms.iter().map(|term| &**term).collect::<Vec<_>>(), unit),
            Expr::Fold(fold, terms) => {
                let name = if *fold == Fold::Least { "min" } else { "max" };
                let terms: Vec<String> = terms.iter().map(|term| self.piece(term, unit).text).collect();
                Piece::new(format!("{name}({})", terms.join(", ")), Grip::Whole)
            }
        }
    }

    fn number(&self, value: f64, figures: usize) -> Piece {
        match number::digits(value, figures) {
            (digits, None) => Piece::new(digits, Grip::Whole),
            (digits, Some(power)) if self.is_typst() => Piece::new(format!("{digits} × 10^({power})"), Grip::Product),
            _ => Piece::new(number::pretty(value, figures), Grip::Product),
        }
    }

    fn leaf(&self, leaf: &Leaf, unit: Option<&Unit>) -> Piece {
        let figures = match self.leaves {
            Leaves::Numbers(figures) | Leaves::NumbersAsWritten(figures) if !leaf.is_given => figures,
            Leaves::Numbers(_) | Leaves::NumbersAsWritten(_) => GIVEN_FIGURES,
            _ if leaf.symbol.is_empty() => {
                let text = self.quantity(leaf.unit.number_of(leaf.si), &leaf.unit, GIVEN_FIGURES);
                return Piece::new(text, if leaf.unit.is_angle() { Grip::Power } else { Grip::Product });
            }
            _ => {
                let grip = if leaf.symbol.contains(['^', ' ', 'Σ']) { Grip::Power } else { Grip::Whole };
                return Piece::new(self.symbol(&leaf.symbol, leaf.item), grip);
            }
        };
        match if matches!(self.leaves, Leaves::NumbersAsWritten(_)) { Some(&leaf.unit) } else { unit } {
            Some(unit) if unit.name() == "deg" => {
                let Piece { text, grip } = self.number(unit.number_of(leaf.si), figures);
                Piece::new(format!("{text}°"), if grip == Grip::Whole { Grip::Power } else { grip })
            }
            Some(unit) => self.number(unit.number_of(leaf.si), figures),
            // A given value that is not round in SI, such as 240 km/h, is a computed one here.
            None => match self.leaves {
                Leaves::Numbers(fewer) if number::round(leaf.si, figures) != number::round(leaf.si, 12) => {
                    self.number(leaf.si, fewer)
                }
                _ => self.number(leaf.si, figures),
            },
        }
    }

    fn sum(&self, terms: &[&Expr], unit: Option<&Unit>) -> Piece {
        let mut text = String::new();
        for term in terms {
            let piece = self.piece(term, unit).text;
            text += &match piece.strip_prefix('−') {
                _ if text.is_empty() => piece,
                Some(size) => format!(" − {size}"),
                None => format!(" + {piece}"),
            };
        }
        Piece::new(text, Grip::Sum)
    }

    fn product(&self, a: &Expr, b: &Expr, unit: Option<&Unit>) -> Piece {
        let is_quotient = matches!(a, Expr::Binary(Operator::Divide, ..)) && !self.is_typst();
        let left = if is_quotient { self.piece(a, unit).held(Grip::Power) } else { self.piece(a, unit).leading() };
        let right = self.piece(b, unit).held(Grip::Product);
        let leaves = || [a, b].into_iter().flat_map(Expr::leaves);
        let in_words = leaves().any(|leaf| symbol::is_words(&leaf.symbol));
        let sign = match (a, b) {
            (Expr::Number(_), Expr::Pi) => "",
            _ if self.has_numbers() || in_words || right.starts_with(|c: char| c.is_ascii_digit()) => " × ",
            _ if !self.is_typst() => "·",
            // sin θ r would read as the sine of a product.
            _ if ends_in_function(a) && !ends_in_function(b) => " dot ",
            // ΔA s would read as Δ times A times s.
            _ if leaves().any(|leaf| leaf.symbol.starts_with(['Δ', 'Σ'])) => " thin ",
            _ => " ",
        };
        let sign = if sign.is_empty() && self.is_typst() { " " } else { sign };
        Piece::new(format!("{left}{sign}{right}"), Grip::Product)
    }

    fn quotient(&self, above: &Expr, below: &Expr, unit: Option<&Unit>) -> Piece {
        let cancelling = scale::for_ratio(above, below);
        let unit = unit.or(cancelling.as_ref());
        let (above, below) = (self.piece(above, unit), self.piece(below, unit));
        if self.is_typst() {
            // A fraction within a fraction would be set too small to read.
            let full_size = |text: String| if text.contains("frac(") { format!("display({text})") } else { text };
            Piece::new(format!("frac({}, {})", full_size(above.text), full_size(below.text)), Grip::Power)
        } else {
            Piece::new(format!("{} / {}", above.leading(), below.held(Grip::Power)), Grip::Product)
        }
    }

    fn power(&self, base: &Expr, power: &Expr, unit: Option<&Unit>) -> Piece {
        let raised = match power {
            _ if self.is_typst() => format!("^({})", self.piece(power, None).text),
            Expr::Number(whole) if whole.fract() == 0.0 => number::superscript(&whole.to_string()),
            _ => format!("^{}", self.piece(power, None).held(Grip::Whole)),
        };
        match (base, power) {
            (Expr::Call(function, angle), Expr::Number(2.0 | 3.0 | 4.0)) if function.takes_angle() => {
                self.call(*function, angle, None, &raised)
            }
            _ => Piece::new(format!("{}{raised}", self.piece(base, unit).held(Grip::Whole)), Grip::Power),
        }
    }

    fn call(&self, function: Function, argument: &Expr, unit: Option<&Unit>, raised: &str) -> Piece {
        let degrees = scale::for_angle(argument).filter(|_| function.takes_angle());
        let inner = self.piece(argument, function.unit_power().and(unit).or(degrees.as_ref()));
        let around = |text: (&str, &str), typst: (&str, &str), grip: Grip| {
            let (open, close) = if self.is_typst() { typst } else { text };
            Piece::new(format!("{open}{}{close}", inner.text), grip)
        };
        let name = match function {
            Function::Negate if inner.text == "0" => return inner,
            Function::Negate => return Piece::new(format!("−{}", inner.held(Grip::Product)), Grip::Product),
            Function::Sqrt => return around(("√(", ")"), ("sqrt(", ")"), Grip::Power),
            Function::Cbrt => return around(("∛(", ")"), ("root(3, ", ")"), Grip::Power),
            Function::Abs => return around(("|", "|"), ("abs(", ")"), Grip::Whole),
            Function::Floor => return around(("⌊", "⌋"), ("floor(", ")"), Grip::Whole),
            Function::Ceil => return around(("⌈", "⌉"), ("ceil(", ")"), Grip::Whole),
            // A fraction would be too small to read as a power.
            Function::Exp if inner.text.contains("frac(") => return around(("", ""), ("exp(", ")"), Grip::Power),
            Function::Exp => return around(("exp(", ")"), ("e^(", ")"), Grip::Power),
            Function::Sign => return around(("sign(", ")"), ("op(\"sign\")(", ")"), Grip::Whole),
            Function::Round => return around(("round(", ")"), ("op(\"round\")(", ")"), Grip::Whole),
            Function::Log10 => return around(("log₁₀(", ")"), ("log_10 (", ")"), Grip::Power),
            Function::Sin | Function::Asin => "sin",
            Function::Cos | Function::Acos => "cos",
            Function::Tan | Function::Atan => "tan",
            Function::Sinh => "sinh",
            Function::Cosh => "cosh",
            Function::Tanh => "tanh",
            Function::Ln => "ln",
        };
        let inverse = if self.is_typst() { "^(-1)" } else { "⁻¹" };
        let raised = if function.gives_angle() { inverse } else { raised };
        let in_radians = function.takes_angle() && degrees.is_none() && self.has_numbers() && !argument.is_zero();
        let argument = match (in_radians, self.is_typst()) {
            (true, true) => format!(" ({} thin \"rad\")", inner.leading()),
            (true, false) => format!("({} rad)", inner.leading()),
            (false, true) if matches!(argument, Expr::Leaf(_)) => format!(" {}", inner.held(Grip::Power)),
            (false, true) if !raised.is_empty() => format!(" ({})", inner.text),
            (false, _) => format!("({})", inner.text),
        };
        Piece::new(format!("{name}{raised}{argument}"), Grip::Power)
    }
}

fn ends_in_function(formula: &Expr) -> bool {
    match formula {
        Expr::Binary(Operator::Multiply, _, last) | Expr::Binary(Operator::Power, last, _) => ends_in_function(last),
        Expr::Call(Function::Negate, inner) => ends_in_function(inner),
        Expr::Call(function, _) => function.unit_power().is_none() && *function != Function::Exp,
        _ => false,
    }
}
