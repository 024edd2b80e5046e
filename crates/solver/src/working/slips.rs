//! How a model names the mistakes that students make in it.

use super::{Input, Working};

/// A kind of mistake.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct SlipKind {
    /// Its lasting name.
    pub name: &'static str,
    /// What was done, with `{}` for the value that it was done to.
    pub reason: &'static str,
}

impl SlipKind {
    pub const fn new(name: &'static str, reason: &'static str) -> Self {
        Self { name, reason }
    }
}

/// A mistake that multiplies the input or step `subject` by `factor`.
pub(crate) struct ModelSlip {
    pub kind: SlipKind,
    pub subject: &'static str,
    pub is_in_given: bool,
    pub factor: f64,
}

impl Working<'_, '_> {
    /// Notes a mistake that multiplies `step` by `factor`, so that marking can name it.
    #[inline]
    pub fn slip_in_step(&mut self, kind: SlipKind, step: &'static str, factor: f64) {
        if let Some(slips) = &mut self.slips {
            slips.push(ModelSlip { kind, subject: step, is_in_given: false, factor });
        }
    }

    /// The same for a mistake that multiplies an input.
    #[inline]
    pub fn slip_in_input(&mut self, kind: SlipKind, input: Input, factor: f64) {
        self.assert_declared(&input);
        if let Some(slips) = &mut self.slips {
            slips.push(ModelSlip { kind, subject: input.name, is_in_given: true, factor });
        }
    }
}
