//! Writing a formula in symbols, or with its numbers put in.

mod fragment;
mod functions;

use fragment::{Fragment, Precedence};

use super::operations::{Fold, Function, Operator};
use super::tree::{Expr, Leaf};
use super::{shown_units, symbol};
use crate::units::{Unit, number};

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
pub(crate) enum LeafStyle {
    Symbols,
    /// Symbols, with this row of a table written as i.
    SymbolsOfRow(usize),
    /// Numbers, to this many figures.
    Numbers(usize),
    /// The same, but each in its own unit.
    NumbersAsWritten(usize),
}

pub(crate) struct Printer {
    pub notation: Notation,
    pub leaves: LeafStyle,
}

impl Printer {
    /// `unit` is the one that the formula is worked in, if it is not plain SI.
    pub fn write(&self, formula: &Expr, unit: Option<&Unit>) -> String {
        self.fragment(formula, unit).text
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
            (Some(item), LeafStyle::SymbolsOfRow(row)) if item == row => "i".to_owned(),
            (Some(item), LeafStyle::SymbolsOfRow(row)) if item + 1 == row => "i−1".to_owned(),
            (Some(item), LeafStyle::SymbolsOfRow(row)) if item == row + 1 => "i+1".to_owned(),
            (Some(item), _) => item.to_string(),
        };
        symbol::write(symbol, &item, self.notation)
    }

    fn is_typst(&self) -> bool {
        self.notation == Notation::Typst
    }

    fn has_numbers(&self) -> bool {
        matches!(self.leaves, LeafStyle::Numbers(_) | LeafStyle::NumbersAsWritten(_))
    }

    fn fragment(&self, formula: &Expr, unit: Option<&Unit>) -> Fragment {
        let unit = unit.filter(|unit| !shown_units::is_pure_number(formula, unit));
        match formula {
            Expr::Number(value) => self.number(*value, GIVEN_FIGURES),
            Expr::Pi => Fragment::new("π".to_owned(), Precedence::Atom),
            Expr::Omitted => Fragment::new("0".to_owned(), Precedence::Atom),
            Expr::Leaf(leaf) => self.leaf(leaf, unit),
            Expr::Binary(Operator::Add, a, b) => self.sum(&[a, b], unit),
            Expr::Binary(Operator::Subtract, a, b) => {
                let a = self.fragment(a, unit).text;
                let b = self.fragment(b, unit).bracketed_below(Precedence::Product);
                Fragment::new(format!("{a} − {b}"), Precedence::Sum)
            }
            Expr::Binary(Operator::Multiply, a, b) => self.product(a, b, unit),
            Expr::Binary(Operator::Divide, a, b) => self.quotient(a, b, unit),
            Expr::Binary(Operator::Power, base, power) => self.power(base, power, unit),
            Expr::Call(function, argument) => self.call(*function, argument, unit, ""),
            Expr::Fold(Fold::Sum, terms) => self.sum(&terms.iter().map(|term| &**term).collect::<Vec<_>>(), unit),
            Expr::Fold(fold, terms) => {
                let name = if *fold == Fold::Least { "min" } else { "max" };
                let terms: Vec<String> = terms.iter().map(|term| self.fragment(term, unit).text).collect();
                Fragment::new(format!("{name}({})", terms.join(", ")), Precedence::Atom)
            }
        }
    }

    fn number(&self, value: f64, figures: usize) -> Fragment {
        match number::digits(value, figures) {
            (digits, None) => Fragment::new(digits, Precedence::Atom),
            (digits, Some(power)) if self.is_typst() => {
                Fragment::new(format!("{digits} × 10^({power})"), Precedence::Product)
            }
            _ => Fragment::new(number::pretty(value, figures), Precedence::Product),
        }
    }

    fn leaf(&self, leaf: &Leaf, unit: Option<&Unit>) -> Fragment {
        let figures = match self.leaves {
            LeafStyle::Numbers(figures) | LeafStyle::NumbersAsWritten(figures) if !leaf.is_given => figures,
            LeafStyle::Numbers(_) | LeafStyle::NumbersAsWritten(_) => GIVEN_FIGURES,
            _ if leaf.symbol.is_empty() => {
                let text = self.quantity(leaf.unit.number_of(leaf.si), &leaf.unit, GIVEN_FIGURES);
                return Fragment::new(text, if leaf.unit.is_angle() { Precedence::Power } else { Precedence::Product });
            }
            _ => {
                let precedence =
                    if leaf.symbol.contains(['^', ' ', 'Σ']) { Precedence::Power } else { Precedence::Atom };
                return Fragment::new(self.symbol(&leaf.symbol, leaf.item), precedence);
            }
        };
        let unit = if matches!(self.leaves, LeafStyle::NumbersAsWritten(_)) { Some(&leaf.unit) } else { unit };
        match unit {
            Some(unit) if unit.name() == "deg" => {
                let Fragment { text, precedence } = self.number(unit.number_of(leaf.si), figures);
                Fragment::new(
                    format!("{text}°"),
                    if precedence == Precedence::Atom { Precedence::Power } else { precedence },
                )
            }
            Some(unit) => self.number(unit.number_of(leaf.si), figures),
            // A given value that is not round in SI, such as 240 km/h, is a computed one here.
            None => match self.leaves {
                LeafStyle::Numbers(fewer) if number::round(leaf.si, figures) != number::round(leaf.si, 12) => {
                    self.number(leaf.si, fewer)
                }
                _ => self.number(leaf.si, figures),
            },
        }
    }

    fn sum(&self, terms: &[&Expr], unit: Option<&Unit>) -> Fragment {
        let mut text = String::new();
        for term in terms {
            let fragment = self.fragment(term, unit).text;
            text += &match fragment.strip_prefix('−') {
                _ if text.is_empty() => fragment,
                Some(size) => format!(" − {size}"),
                None => format!(" + {fragment}"),
            };
        }
        Fragment::new(text, Precedence::Sum)
    }

    fn product(&self, a: &Expr, b: &Expr, unit: Option<&Unit>) -> Fragment {
        let is_quotient = matches!(a, Expr::Binary(Operator::Divide, ..)) && !self.is_typst();
        let left = if is_quotient {
            self.fragment(a, unit).bracketed_below(Precedence::Power)
        } else {
            self.fragment(a, unit).into_first_factor()
        };
        let right = self.fragment(b, unit).bracketed_below(Precedence::Product);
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
        Fragment::new(format!("{left}{sign}{right}"), Precedence::Product)
    }

    fn quotient(&self, above: &Expr, below: &Expr, unit: Option<&Unit>) -> Fragment {
        let cancelling = shown_units::for_ratio(above, below);
        let unit = unit.or(cancelling.as_ref());
        let above = self.fragment(above, unit);
        let below = self.fragment(below, unit);
        if self.is_typst() {
            // A fraction within a fraction would be set too small to read.
            let full_size = |text: String| if text.contains("frac(") { format!("display({text})") } else { text };
            Fragment::new(format!("frac({}, {})", full_size(above.text), full_size(below.text)), Precedence::Power)
        } else {
            Fragment::new(
                format!("{} / {}", above.into_first_factor(), below.bracketed_below(Precedence::Power)),
                Precedence::Product,
            )
        }
    }

    fn power(&self, base: &Expr, power: &Expr, unit: Option<&Unit>) -> Fragment {
        let raised = match power {
            _ if self.is_typst() => format!("^({})", self.fragment(power, None).text),
            Expr::Number(whole) if whole.fract() == 0.0 => number::superscript(&whole.to_string()),
            _ => format!("^{}", self.fragment(power, None).bracketed_below(Precedence::Atom)),
        };
        match (base, power) {
            (Expr::Call(function, angle), Expr::Number(2.0 | 3.0 | 4.0)) if function.takes_angle() => {
                self.call(*function, angle, None, &raised)
            }
            _ => Fragment::new(
                format!("{}{raised}", self.fragment(base, unit).bracketed_below(Precedence::Atom)),
                Precedence::Power,
            ),
        }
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
