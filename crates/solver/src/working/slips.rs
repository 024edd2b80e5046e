//! How a model names the mistakes that students make in it.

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
