//! From the text of a formula to its tree.

use super::functions::call;
use super::{Comparison, Node};
use crate::expr::{Function, Operator};
use crate::units::{InputError, Quantity, Unit, number_length};

const LONGEST_FORMULA: usize = 1000;
const DEEPEST_NESTING: usize = 32;
const MOST_OPERANDS: usize = 120;

/// Longer signs come before those that they start with.
const COMPARISONS: [(&str, Comparison); 10] = [
    ("<=", Comparison::AtMost),
    ("≤", Comparison::AtMost),
    (">=", Comparison::AtLeast),
    ("≥", Comparison::AtLeast),
    ("==", Comparison::Equal),
    ("!=", Comparison::Unequal),
    ("≠", Comparison::Unequal),
    ("=", Comparison::Equal),
    ("<", Comparison::Less),
    (">", Comparison::Greater),
];

/// Words with a meaning of their own, which nothing can be named.
pub(super) const RESERVED: [&str; 5] = ["pi", "π", "and", "or", "not"];

pub(super) fn parse(text: &str) -> Result<Node, InputError> {
    if text.chars().count() > LONGEST_FORMULA {
        return Err(too_big());
    }
    let text = text.replace(['−', '–'], "-").replace(['×', '·'], "*").replace("**", "^");
    let mut parser = Parser { rest: &text, depth: 0, operands: 0 };
    let root = parser.or_expression()?;
    match parser.rest.trim() {
        "" => Ok(root),
        rest if rest.starts_with(')') => Err(InputError::new("a `)` closes no bracket", "remove it, or add its `(`")),
        rest => Err(InputError::new(
            format!("`{rest}` does not follow on from what stands before it"),
            "put an operator between values, as in `2 * pi * radius`",
        )),
    }
}

fn too_big() -> InputError {
    InputError::new("the formula is too long or too deeply nested", "split it into several steps")
}

fn is_name_part(c: char) -> bool {
    c.is_alphabetic() || c.is_ascii_digit() || c == '_'
}

struct Parser<'t> {
    rest: &'t str,
    depth: usize,
    operands: usize,
}

impl<'t> Parser<'t> {
    fn take(&mut self, sign: &str) -> bool {
        let found = self.rest.trim_start().strip_prefix(sign);
        let found = found.filter(|after| !(sign.ends_with(is_name_part) && after.starts_with(is_name_part)));
        if let Some(after) = found {
            self.rest = after;
        }
        found.is_some()
    }

    fn take_one_of<T: Copy>(&mut self, signs: &[(&str, T)]) -> Option<T> {
        signs.iter().find(|(sign, _)| self.take(sign)).map(|(_, meaning)| *meaning)
    }

    fn close(&mut self, bracket: &str) -> Result<(), InputError> {
        if self.take(bracket) {
            return Ok(());
        }
        let place =
            if self.rest.trim().is_empty() { "at the end".to_owned() } else { format!("at `{}`", self.rest.trim()) };
        Err(InputError::new(
            format!("a `{bracket}` is missing {place}"),
            "close every bracket, and put an operator between values",
        ))
    }

    fn nested(&mut self, parse: fn(&mut Self) -> Result<Node, InputError>) -> Result<Node, InputError> {
        self.depth += 1;
        let node = if self.depth > DEEPEST_NESTING { Err(too_big()) } else { parse(self) };
        self.depth -= 1;
        node
    }

    fn or_expression(&mut self) -> Result<Node, InputError> {
        let mut node = self.and_expression()?;
        while self.take("or") || self.take("||") {
            node = Node::Or(node.into(), self.and_expression()?.into());
        }
        Ok(node)
    }

    fn and_expression(&mut self) -> Result<Node, InputError> {
        let mut node = self.comparison()?;
        while self.take("and") || self.take("&&") {
            node = Node::And(node.into(), self.comparison()?.into());
        }
        Ok(node)
    }

    /// `a < b < c` is `a < b and b < c`.
    fn comparison(&mut self) -> Result<Node, InputError> {
        if self.take("not") {
            return Ok(Node::Not(self.nested(Self::comparison)?.into()));
        }
        let mut left = self.sum()?;
        let mut chain = None;
        while let Some(comparison) = self.take_one_of(&COMPARISONS) {
            let right = self.sum()?;
            if chain.is_some() {
                self.count_again(&left)?;
            }
            let link = Node::Compare(comparison, left.into(), right.clone().into());
            chain = Some(match chain {
                Some(before) => Node::And(Box::new(before), link.into()),
                None => link,
            });
            left = right;
        }
        Ok(chain.unwrap_or(left))
    }

    /// Counts a node that stands twice in the tree, or nested chains would double its size each time.
    fn count_again(&mut self, node: &Node) -> Result<(), InputError> {
        self.operands += node.walk().len();
        if self.operands > MOST_OPERANDS { Err(too_big()) } else { Ok(()) }
    }

    fn sum(&mut self) -> Result<Node, InputError> {
        let mut node = self.product()?;
        while let Some(operator) = self.take_one_of(&[("+", Operator::Add), ("-", Operator::Subtract)]) {
            node = Node::Binary(operator, node.into(), self.product()?.into());
        }
        Ok(node)
    }

    fn product(&mut self) -> Result<Node, InputError> {
        let mut node = self.signed()?;
        while let Some(operator) = self.take_one_of(&[("*", Operator::Multiply), ("/", Operator::Divide)]) {
            node = Node::Binary(operator, node.into(), self.signed()?.into());
        }
        Ok(node)
    }

    fn signed(&mut self) -> Result<Node, InputError> {
        if self.take("-") {
            return Ok(Node::Call(Function::Negate, self.nested(Self::signed)?.into()));
        }
        self.take("+");
        let base = self.operand()?;
        let power = match self.take_one_of(&[("²", 2.0), ("³", 3.0)]) {
            Some(power) => Node::pure_number(power),
            None if self.take("^") => self.nested(Self::signed)?,
            None => return Ok(base),
        };
        Ok(Node::Binary(Operator::Power, base.into(), power.into()))
    }

    fn operand(&mut self) -> Result<Node, InputError> {
        self.operands += 1;
        self.rest = self.rest.trim_start();
        if self.operands > MOST_OPERANDS {
            Err(too_big())
        } else if self.take("(") {
            let inner = self.nested(Self::or_expression)?;
            self.close(")").map(|()| inner)
        } else if self.rest.starts_with(|c: char| c.is_ascii_digit() || c == '.') {
            self.literal()
        } else if let Some(quote) = self.take_one_of(&[("\"", "\""), ("'", "'")]) {
            let word = self.take_while(|c| !quote.contains(c));
            self.close(quote).map(|()| Node::Word(word.to_owned()))
        } else if self.rest.starts_with(char::is_alphabetic) {
            self.named()
        } else {
            let place = if self.rest.is_empty() { "at the end".to_owned() } else { format!("at `{}`", self.rest) };
            Err(InputError::new(format!("a value is missing {place}"), "write a number, a name or a bracket there"))
        }
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'t str {
        let (taken, rest) = self.rest.split_at(self.rest.find(|c| !wanted(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    /// A number, with the unit that follows it. A unit has no spaces in it, so `2 m/s` is a speed and `2 m / s`
    /// divides by something named s.
    fn literal(&mut self) -> Result<Node, InputError> {
        let (digits, after) = self.rest.split_at(number_length(self.rest));
        let number = digits.parse::<Quantity>()?.number();
        self.rest = after;
        let after = after.trim_start();
        let word = after.split(|c| !is_name_part(c)).next().unwrap_or("");
        let is_rate = after.starts_with("1/");
        if !(is_rate || after.starts_with(|c: char| c.is_alphabetic() || "%°".contains(c)))
            || ["and", "or"].contains(&word)
        {
            return Ok(Node::pure_number(number));
        }
        let tight = after.split(|c: char| c.is_whitespace() || "+,()<>=!".contains(c)).next().unwrap_or("");
        let cuts = tight.char_indices().filter(|(_, c)| "*/-".contains(*c)).map(|(at, _)| at).chain([tight.len()]);
        let has_no_subtraction = |text: &&str| !text.replace("^-", "").contains('-');
        let mut spellings = cuts.rev().map(|cut| &tight[..cut]).filter(has_no_subtraction);
        let Some((spelling, unit)) = spellings.find_map(|text| Some((text, text.parse::<Unit>().ok()?))) else {
            let hint = word.parse::<Unit>().err().map(|error| error.hint).unwrap_or_default();
            return Err(InputError::new(
                format!("unknown unit `{word}`"),
                format!("{hint} To multiply, write `{digits} * {word}`"),
            ));
        };
        self.rest = &after[spelling.len()..];
        Quantity::new(number, unit).within_range().map(Node::Literal)
    }

    fn named(&mut self) -> Result<Node, InputError> {
        let name = self.take_while(is_name_part);
        if self.take("(") {
            let mut arguments = vec![self.nested(Self::or_expression)?];
            while self.take(",") {
                arguments.push(self.nested(Self::or_expression)?);
            }
            self.close(")")?;
            call(name, arguments)
        } else if self.take("[") {
            let place = self.take_while(|c| c != ']');
            self.close("]")?;
            match place.trim().parse() {
                Ok(item @ 1..) => Ok(Node::Item(name.to_owned(), item)),
                _ => Err(InputError::new(
                    format!("`{name}[{place}]` is not an item of a list"),
                    format!("items count from 1: the first is `{name}[1]`"),
                )),
            }
        } else {
            Ok(if matches!(name, "pi" | "π") { Node::Pi } else { Node::Name(name.to_owned()) })
        }
    }
}
