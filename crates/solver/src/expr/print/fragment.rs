//! A part of a printed formula, and when it needs brackets.

/// How tightly a fragment holds together, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Precedence {
    Sum,
    Product,
    Power,
    Atom,
}

pub(super) struct Fragment {
    pub text: String,
    pub precedence: Precedence,
}

impl Fragment {
    pub fn new(text: String, precedence: Precedence) -> Self {
        Self { text, precedence }
    }

    /// The text, in brackets if it holds less tightly than `precedence` or would put two signs together.
    pub fn bracketed_below(self, precedence: Precedence) -> String {
        if self.precedence < precedence || self.text.starts_with('−') {
            format!("({})", self.text)
        } else {
            self.text
        }
    }

    /// The same at the start of a product, where a minus sign does no harm.
    pub fn into_first_factor(self) -> String {
        if self.precedence < Precedence::Product { format!("({})", self.text) } else { self.text }
    }
}
