//! Numbers that remember how they were computed.
//!
//! A model does its arithmetic on terms. The formula that a student is shown is the record of that very
//! arithmetic, so the two cannot differ.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::Arc;

use super::operations::{Fold, Function, Operator};
use super::tape::{self, TapeIndex};
use super::tree::{Expr, Leaf};
use crate::units::{Unit, known_unit};

/// A value in plain SI, with its formula while a working is being explained.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Term {
    value: f64,
    place: TapeIndex,
}

/// π, which prints as π.
pub(crate) const PI: Term = Term { value: std::f64::consts::PI, place: TapeIndex::PI };

impl Term {
    #[inline]
    pub(crate) fn new(value: f64, formula: impl FnOnce() -> Arc<Expr>) -> Self {
        Self { value, place: tape::record(formula) }
    }

    #[inline]
    pub(crate) fn leaf(si: f64, leaf: impl FnOnce() -> Leaf) -> Self {
        Self::new(si, || Arc::new(Expr::Leaf(leaf())))
    }

    /// A constant with a unit, from its value in plain SI.
    #[inline]
    pub fn constant(si: f64, unit: impl FnOnce() -> Unit) -> Self {
        let name = String::new();
        let symbol = String::new();
        Self::leaf(si, || Leaf { name, symbol, item: None, si, unit: unit(), is_given: true })
    }

    /// A zero that drops out of any formula, with whatever it multiplies.
    #[inline]
    pub fn omitted() -> Self {
        Self::new(0.0, || Arc::new(Expr::Omitted))
    }

    pub(crate) fn formula(self) -> Arc<Expr> {
        tape::recall(self.place, self.value)
    }

    /// The bare number, for decisions and searches. What is computed from it has no formula to show.
    #[inline]
    pub fn value(self) -> f64 {
        self.value
    }

    #[inline]
    pub fn combine(self, operator: Operator, other: Self) -> Self {
        Self::new(operator.apply(self.value, other.value), || Expr::binary(operator, self.formula(), other.formula()))
    }

    #[inline]
    pub fn call(self, function: Function) -> Self {
        Self::new(function.apply(self.value), || Expr::call(function, self.formula()))
    }

    #[inline]
    pub fn fold(fold: Fold, terms: &[Self]) -> Self {
        let value = fold.apply(terms.iter().map(|term| term.value));
        Self::new(value, || Expr::fold(fold, terms.iter().map(|term| term.formula()).collect()))
    }

    #[inline]
    pub fn pow(self, power: impl Into<Self>) -> Self {
        self.combine(Operator::Power, power.into())
    }

    #[inline]
    pub fn squared(self) -> Self {
        self.pow(2.0)
    }
}

impl From<f64> for Term {
    #[inline]
    fn from(value: f64) -> Self {
        Self { value, place: TapeIndex::NUMBER }
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident $operator:ident),*) => {$(
        impl<T: Into<Term>> $trait<T> for Term {
            type Output = Term;
            #[inline]
            fn $method(self, other: T) -> Term {
                self.combine(Operator::$operator, other.into())
            }
        }

        impl $trait<Term> for f64 {
            type Output = Term;
            #[inline]
            fn $method(self, other: Term) -> Term {
                Term::from(self).combine(Operator::$operator, other)
            }
        }
    )*};
}

operators!(Add add Add, Sub sub Subtract, Mul mul Multiply, Div div Divide);

impl Neg for Term {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.call(Function::Negate)
    }
}

/// Terms that differ only by rounding are equal, so 0.3 m does not exceed 300 mm.
impl<T: Into<Term> + Copy> PartialOrd<T> for Term {
    #[inline]
    fn partial_cmp(&self, other: &T) -> Option<Ordering> {
        Operator::Subtract.apply(self.value, (*other).into().value).partial_cmp(&0.0)
    }
}

impl<T: Into<Term> + Copy> PartialEq<T> for Term {
    #[inline]
    fn eq(&self, other: &T) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

macro_rules! functions {
    ($($name:ident $function:ident),*) => {$(
        #[inline]
        pub(crate) fn $name(x: impl Into<Term>) -> Term {
            x.into().call(Function::$function)
        }
    )*};
}

functions!(sqrt Sqrt, abs Abs, sin Sin, cos Cos, tan Tan, asin Asin, acos Acos, atan Atan, exp Exp);
functions!(ln Ln, ceil Ceil);

/// The sum, which is zero if it is under 10⁻⁹ of the sizes of its terms.
#[inline]
pub(crate) fn sum(terms: &[Term]) -> Term {
    Term::fold(Fold::Sum, terms)
}

#[inline]
pub(crate) fn least(terms: &[Term]) -> Term {
    Term::fold(Fold::Least, terms)
}

#[inline]
pub(crate) fn greatest(terms: &[Term]) -> Term {
    Term::fold(Fold::Greatest, terms)
}

/// A fixed angle, which prints in degrees.
#[inline]
pub(crate) fn degrees(angle: f64) -> Term {
    Term::constant(angle.to_radians(), || known_unit("deg"))
}

/// The length of the vector (`x`, `y`).
#[inline]
pub(crate) fn hypot(x: Term, y: Term) -> Term {
    sqrt(x.squared() + y.squared())
}

/// The direction of the vector (`x`, `y`), from −90° up to 270°, written for a calculator that has only tan⁻¹.
#[inline]
pub(crate) fn angle_of(x: Term, y: Term) -> Term {
    if x == 0.0 && y == 0.0 {
        f64::NAN.into()
    } else if x == 0.0 {
        degrees(if y > 0.0 { 90.0 } else { 270.0 })
    } else if x < 0.0 {
        degrees(180.0) + atan(y / x)
    } else {
        atan(y / x)
    }
}

/// The same direction from 0 up to 360°.
#[inline]
pub(crate) fn within_a_turn(angle: Term) -> Term {
    let turns = (angle.value / std::f64::consts::TAU + 1e-13).floor();
    match turns.partial_cmp(&0.0) {
        Some(Ordering::Less) => angle + degrees(-360.0 * turns),
        Some(Ordering::Greater) => angle - degrees(360.0 * turns),
        _ => Term { value: if angle.value < 0.0 { 0.0 } else { angle.value }, ..angle },
    }
}
