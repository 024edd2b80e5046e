//! A formula as it was computed, kept so that it can be printed.

use std::f64::consts::PI;
use std::sync::Arc;

use super::operations::{Fold, Function, Operator};
use crate::units::{Dimension, Unit};

/// An input, an earlier step or a constant with a unit, where it stands in a formula.
#[derive(Debug, Clone)]
pub(crate) struct Leaf {
    /// Empty for a constant.
    pub name: String,
    /// Empty for a constant.
    pub symbol: String,
    /// Its place in a list, from 1.
    pub item: Option<usize>,
    pub si: f64,
    pub unit: Unit,
    /// Given values are put in with all their figures; computed ones are rounded.
    pub is_given: bool,
}

#[derive(Debug, Clone)]
pub(crate) enum Expr {
    Number(f64),
    Pi,
    /// An input left at a default of zero. A textbook would not mention it, so its terms drop out.
    Omitted,
    Leaf(Leaf),
    Binary(Operator, Arc<Expr>, Arc<Expr>),
    Call(Function, Arc<Expr>),
    Fold(Fold, Vec<Arc<Expr>>),
}

impl Expr {
    pub fn binary(operator: Operator, a: Arc<Self>, b: Arc<Self>) -> Arc<Self> {
        use Operator::{Add, Divide, Multiply, Power, Subtract};
        match (operator, &*a, &*b) {
            (Add | Subtract, _, Self::Omitted) | (Multiply | Divide, Self::Omitted, _) => a,
            (Power, Self::Omitted, Self::Number(power)) if *power > 0.0 => a,
            (Add, Self::Omitted, _) | (Multiply, _, Self::Omitted) => b,
            (Subtract, Self::Omitted, _) => Self::call(Function::Negate, b),
            _ => Arc::new(Self::Binary(operator, a, b)),
        }
    }

    pub fn call(function: Function, argument: Arc<Self>) -> Arc<Self> {
        match *argument {
            Self::Omitted if function.apply(0.0) == 0.0 => argument,
            _ => Arc::new(Self::Call(function, argument)),
        }
    }

    pub fn fold(fold: Fold, mut terms: Vec<Arc<Self>>) -> Arc<Self> {
        terms.retain(|term| fold != Fold::Sum || !matches!(**term, Self::Omitted));
        match terms.as_slice() {
            [] => Arc::new(Self::Omitted),
            [only] => only.clone(),
            _ => Arc::new(Self::Fold(fold, terms)),
        }
    }

    /// Its value when each leaf is read by `read`.
    pub fn value(&self, read: &dyn Fn(&Leaf) -> f64) -> f64 {
        match self {
            Self::Number(number) => *number,
            Self::Pi => PI,
            Self::Omitted => 0.0,
            Self::Leaf(leaf) => read(leaf),
            Self::Binary(operator, a, b) => operator.apply(a.value(read), b.value(read)),
            Self::Call(function, argument) => function.apply(argument.value(read)),
            Self::Fold(fold, terms) => fold.apply(terms.iter().map(|term| term.value(read))),
        }
    }

    /// Whether it is a bare zero, which has whatever dimension its neighbours have.
    pub fn is_zero(&self) -> bool {
        matches!(self, Self::Omitted | Self::Number(0.0))
    }

    /// `None` if it adds unlike things.
    pub fn dimension(&self) -> Option<Dimension> {
        match self {
            Self::Number(_) | Self::Pi | Self::Omitted => Some(Dimension::NONE),
            Self::Leaf(leaf) => Some(leaf.unit.dimension()),
            Self::Binary(Operator::Add | Operator::Subtract, ..) | Self::Fold(..) => {
                self.common(Self::dimension, Dimension::NONE)
            }
            Self::Binary(Operator::Multiply, a, b) => Some(a.dimension()?.times(b.dimension()?)),
            Self::Binary(Operator::Divide, a, b) => Some(a.dimension()?.over(b.dimension()?)),
            Self::Binary(Operator::Power, base, power) => {
                if power.dimension()? != Dimension::NONE {
                    return None;
                }
                base.dimension()?.to_power(power.value(&|leaf| leaf.si))
            }
            Self::Call(function, argument) => function.dimension(argument.dimension()?),
        }
    }

    /// The `property` that all its operands but zeros share.
    pub fn common<T: PartialEq>(&self, property: impl Fn(&Self) -> Option<T>, of_zero: T) -> Option<T> {
        let mut properties = self.operands().into_iter().filter(|operand| !operand.is_zero()).map(property);
        let first = properties.next().unwrap_or(Some(of_zero))?;
        properties.all(|other| other.as_ref() == Some(&first)).then_some(first)
    }

    fn operands(&self) -> Vec<&Self> {
        match self {
            Self::Binary(_, a, b) => vec![a, b],
            Self::Call(_, argument) => vec![argument],
            Self::Fold(_, terms) => terms.iter().map(|term| &**term).collect(),
            _ => Vec::new(),
        }
    }

    /// Its leaves, from left to right.
    pub fn leaves(&self) -> Vec<&Leaf> {
        match self {
            Self::Leaf(leaf) => vec![leaf],
            _ => self.operands().into_iter().flat_map(Self::leaves).collect(),
        }
    }
}
